package dev.tagalong.lab.cc;

import dev.tagalong.cli.Encodings;
import dev.tagalong.cli.Suggestions;
import dev.tagalong.cli.UserError;
import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.encoding.FloatEncodings;
import dev.tagalong.lab.emit.Emission;
import dev.tagalong.lab.emit.Language;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A representation of values to build the runtime with.
 *
 * @param encoding null for {@code wide}, the two-word value, whose floats need none
 * @param width the encoding's own, except that {@code boxed} and {@code wide} come in either
 */
record Candidate(@Nullable FloatEncoding encoding, int width) {
  private static final String WIDE = "wide";

  /** The baseline, every named encoding of this width, and the two-word value. */
  static List<Candidate> all(int width) {
    List<FloatEncoding> named =
        width == Long.SIZE ? FloatEncodings.all64() : FloatEncodings.all32();
    Stream<Candidate> oneWord =
        Stream.concat(Stream.of(FloatEncodings.BOXED), named.stream().filter(Emission::hasCode))
            .map(encoding -> new Candidate(encoding, width));
    return Stream.concat(oneWord, Stream.of(new Candidate(null, width))).toList();
  }

  /** Those that the user named. Among 32-bit ones alone, those of either width have 32 bits too. */
  static List<Candidate> named(List<String> names, @Nullable Integer width) {
    List<Candidate> named = names.stream().map(Candidate::parse).toList();
    List<Integer> widths =
        named.stream().filter(c -> !c.takesAnyWidth()).map(Candidate::width).toList();
    boolean narrow = width == null ? widths.contains(32) && !widths.contains(64) : width == 32;
    List<Candidate> candidates =
        named.stream()
            .map(c -> narrow && c.takesAnyWidth() ? new Candidate(c.encoding, Integer.SIZE) : c)
            .distinct()
            .toList();
    for (Candidate candidate : candidates) {
      if (width != null && candidate.width != width) {
        throw new UserError(
            candidate.name() + " has " + candidate.width + "-bit words, but --width is " + width);
      }
    }
    return candidates;
  }

  private static Candidate parse(String name) {
    return Stream.of(Long.SIZE, Integer.SIZE)
        .flatMap(width -> all(width).stream())
        .filter(candidate -> candidate.name().equals(name))
        .findFirst()
        .orElseGet(() -> parseOther(name));
  }

  private static Candidate parseOther(String name) {
    if (Suggestions.nearest(name, List.of(WIDE)).isPresent()) {
      throw new UserError("unknown encoding '" + name + "'; did you mean " + WIDE + "?");
    }
    FloatEncoding encoding = Encodings.parse(name);
    if (!Emission.hasCode(encoding)) {
      throw new UserError(name + " has no counterpart in C; the baseline there is boxed");
    }
    if (encoding.tagSet() != 0 && Emission.of(encoding).freeTags().size() < 2) {
      throw new UserError(name + " takes too many tags: fixnums and pointers need one each");
    }
    return new Candidate(encoding, encoding.width());
  }

  boolean isBoxed() {
    return FloatEncodings.BOXED.equals(encoding);
  }

  private boolean takesAnyWidth() {
    return width == Long.SIZE && (encoding == null || isBoxed());
  }

  String name() {
    int usualWidth = encoding == null ? Long.SIZE : encoding.width();
    return (encoding == null ? WIDE : encoding.name()) + (width == usualWidth ? "" : "-" + width);
  }

  /** The name without the characters that mean something to make. */
  String fileName() {
    return name().replaceAll("[:+]", "_");
  }

  /** No word outlives a run, so each encoding gets the cheapest sequence that it has. */
  String header() {
    if (encoding == null) {
      return "#define TWO_WORD_VALUES 1 // see wide.h\n#define FLOAT_WORD_BITS " + width + "\n";
    }
    Integer heapTag =
        new Emission(encoding, width, "", null, true, List.of()).cheapestHeapTag().orElse(null);
    return Language.C.emit(new Emission(encoding, width, "", heapTag, true, List.of()));
  }
}
