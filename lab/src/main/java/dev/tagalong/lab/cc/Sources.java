package dev.tagalong.lab.cc;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import dev.tagalong.cli.Resources;
import dev.tagalong.cli.UserError;
import dev.tagalong.lab.advice.HeapKind;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The runtime's files, with a header for each encoding, a Makefile and a script to time them. */
final class Sources {
  /** The files whose code depends most on the encoding, and whose size is reported. */
  static final List<String> MEASURED = List.of("direct.c", "interpreter.c");

  private static final List<String> COMMON =
      List.of(
          "heap.c",
          "compiler.c",
          "main.c",
          "value.h",
          "wide.h",
          "object.h",
          "heap.h",
          "runtime.h",
          "kernels.scm");
  private static final List<String> FREE_LISTS = List.of("cells.c", "cells.h");

  private final Map<String, String> files = new LinkedHashMap<>();

  Sources(List<Candidate> candidates, Schedule schedule) {
    Stream.of(MEASURED, COMMON, schedule.heap() == HeapKind.BUMP ? List.<String>of() : FREE_LISTS)
        .flatMap(List::stream)
        .forEach(name -> files.put(name, Resources.text(Sources.class, name)));
    for (String ending : List.of(".c", ".h")) {
      files.put("collector" + ending, Resources.text(Sources.class, schedule.heap() + ending));
    }
    if (schedule.data() != null) {
      files.put("data.txt", schedule.data().text());
    }
    candidates.forEach(candidate -> files.put(header(candidate), candidate.header()));
    files.put(
        "Makefile",
        Resources.text(Sources.class, "Makefile")
            .replace("@CFLAGS@", Toolchain.DEFAULT_FLAGS)
            .replace("@STANDARD@", String.join(" ", Toolchain.STANDARD))
            .replace("@SOURCES@", String.join(" ", MEASURED) + " " + String.join(" ", support()))
            .replace("@HEAP@", schedule.heap().toString())
            .replace("@PROGRAMS64@", programs(candidates, 64))
            .replace("@PROGRAMS32@", programs(candidates, 32)));
    files.put(
        "run.sh",
        Resources.text(Sources.class, "run.sh")
            .replace("@ROUNDS@", Integer.toString(schedule.rounds()))
            .replace("@LIVE_FIELDS@", Integer.toString(schedule.liveFields()))
            .replace("@TURN_SECONDS@", Schedule.turnSeconds(schedule.liveFields()))
            .replace(
                "@KERNELS@",
                schedule.kernels().stream().map(Kernel::toString).collect(joining(" "))));
  }

  /** The other files to compile. */
  List<String> support() {
    return names().stream()
        .filter(name -> name.endsWith(".c") && !MEASURED.contains(name))
        .toList();
  }

  /** Where an encoding's header lies among the sources. */
  static String header(Candidate candidate) {
    return "floats/" + candidate.fileName() + ".h";
  }

  /** The baseline comes first. */
  private static String programs(List<Candidate> candidates, int width) {
    return candidates.stream()
        .filter(candidate -> candidate.width() == width)
        .sorted((a, b) -> Boolean.compare(b.isBoxed(), a.isBoxed()))
        .map(candidate -> "bin/" + candidate.fileName())
        .collect(joining(" "));
  }

  /** Writes every file, or none if one would replace something else. */
  void write(Path directory) {
    try {
      for (Map.Entry<String, String> file : files.entrySet()) {
        Path path = directory.resolve(file.getKey());
        if (Files.exists(path)
            && !Arrays.equals(Files.readAllBytes(path), file.getValue().getBytes(UTF_8))) {
          throw new UserError(
              path + " exists with other contents; remove it, or choose another directory");
        }
      }
      for (Map.Entry<String, String> file : files.entrySet()) {
        Path path = directory.resolve(file.getKey()).toAbsolutePath();
        Files.createDirectories(path.getParent());
        Files.writeString(path, file.getValue());
      }
    } catch (IOException e) {
      throw UserError.cannot("write to", directory, e);
    }
  }

  List<String> names() {
    return List.copyOf(files.keySet());
  }
}
