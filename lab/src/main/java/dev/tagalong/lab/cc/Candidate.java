package dev.tagalong.lab.cc;

import dev.tagalong.cli.Encodings;
import dev.tagalong.cli.UserError;
import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.encoding.FloatEncodings;
import dev.tagalong.lab.emit.Emission;
import dev.tagalong.lab.emit.Language;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** An encoding to build the runtime with. The width matters only to {@code boxed}. */
record Candidate(FloatEncoding encoding, int width) {
  private static final Candidate BOXED_32 = new Candidate(FloatEncodings.BOXED, Integer.SIZE);

  /** The baseline and every named encoding of this width. */
  static List<Candidate> all(int width) {
    return Stream.concat(
            Stream.of(FloatEncodings.BOXED),
            (width == Long.SIZE ? FloatEncodings.all64() : FloatEncodings.all32())
                .stream().filter(Emission::hasCode))
        .map(encoding -> new Candidate(encoding, width))
        .toList();
  }

  /** The encodings that the user named. Among 32-bit ones alone, {@code boxed} has 32 bits too. */
  static List<Candidate> named(List<String> names, @Nullable Integer width) {
    List<Candidate> named = names.stream().map(Candidate::parse).toList();
    List<Integer> widths =
        named.stream().filter(c -> !c.name().equals("boxed")).map(Candidate::width).toList();
    boolean narrow = width == null ? widths.contains(32) && !widths.contains(64) : width == 32;
    List<Candidate> candidates =
        named.stream().map(c -> narrow && c.isBoxed() ? BOXED_32 : c).distinct().toList();
    for (Candidate candidate : candidates) {
      if (width != null && candidate.width != width) {
        throw new UserError(
            candidate.name() + " has " + candidate.width + "-bit words, but --width is " + width);
      }
    }
    return candidates;
  }

  private static Candidate parse(String name) {
    if (name.equals(BOXED_32.name())) {
      return BOXED_32;
    }
    FloatEncoding encoding = Encodings.parse(name);
    if (!Emission.hasCode(encoding) && !encoding.equals(FloatEncodings.BOXED)) {
      throw new UserError(name + " has no counterpart in C; the baseline there is boxed");
    }
    if (encoding.tagSet() != 0 && Emission.of(encoding).freeTags().size() < 2) {
      throw new UserError(name + " takes too many tags: fixnums and pointers need one each");
    }
    return new Candidate(encoding, encoding.width());
  }

  boolean isBoxed() {
    return encoding.equals(FloatEncodings.BOXED);
  }

  String name() {
    return encoding.name() + (width == encoding.width() ? "" : "-" + width);
  }

  /** The name without the characters that mean something to make. */
  String fileName() {
    return name().replaceAll("[:+]", "_");
  }

  /** No word outlives a run, so each encoding gets the cheapest sequence that it has. */
  String header() {
    Integer heapTag =
        new Emission(encoding, width, "", null, true, List.of()).cheapestHeapTag().orElse(null);
    return Language.C.emit(new Emission(encoding, width, "", heapTag, true, List.of()));
  }
}
