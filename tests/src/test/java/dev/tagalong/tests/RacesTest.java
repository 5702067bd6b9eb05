package dev.tagalong.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Stresses the memory model that the manual states, for each layout and in each tier. */
class RacesTest {
  static Stream<Arguments> runs() {
    return InProcess.programsIn(InProcess.SCHEME.resolve("threads")).stream()
        .flatMap(
            program ->
                Stream.of(
                    Arguments.of(program, "self1", "never"),
                    Arguments.of(program, "self1", "hot"),
                    Arguments.of(program, "nan", "always"),
                    Arguments.of(program, "wide", "hot"),
                    Arguments.of(program, "jvm", "hot")));
  }

  @ParameterizedTest
  @MethodSource("runs")
  void passes(Path program, String floats, String bytecode) {
    String transcript =
        InProcess.transcript(
            InProcess.builder(floats, "all").option("scheme.bytecode", bytecode),
            InProcess.source(program));
    assertTrue(transcript.matches("[1-9]\\d* checks passed, 0 failed\n"), transcript);
  }
}
