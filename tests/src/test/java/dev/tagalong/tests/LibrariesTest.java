package dev.tagalong.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the conformance programs cannot check of the bundled libraries, or not quickly. */
class LibrariesTest {
  private static Context.Builder builder() {
    return InProcess.builder("self1", "locals")
        .option("engine.Compilation", "false")
        .option("scheme.bytecode", "hot");
  }

  static List<Path> largePrograms() {
    return InProcess.programsIn(InProcess.SCHEME.resolve("large"));
  }

  @ParameterizedTest
  @MethodSource("largePrograms")
  void largeProgramsPass(Path program) {
    String transcript = InProcess.transcript(builder(), InProcess.source(program));
    assertTrue(transcript.matches("[1-9]\\d* checks passed, 0 failed\n"), transcript);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(array-assign! b (array-map (lambda (x y) (+ x (* 2. y))) a a))",
        "(array-assign! b (array-map (lambda (x y z) (+ x y z)) a (array-map sqrt a) a))",
        "(array-assign! b (array-permute a '#(1 0)))",
        "(array-assign! b (array-map (lambda (p q r s) (/ (+ p q r s) 4.)) a a (array-reverse a) a))",
        "(array-assign! b (array-map (lambda (x) (* x 1e100)) a))",
        "(array-assign! b (make-array (array-domain a) (lambda (i j) (* .5 i j))))",
        "(array-assign! single (array-map * a single))",
        "(array-fold-left + 0. a)",
        "(array-fold-left + 0 (array-map * a single))",
        "(array-fold-right (lambda (x y sum) (+ sum (* x y))) 0. a a)",
        "(array-fold-left (lambda (sum x y) (+ sum (* x y))) 0. a a)",
        "(array-fold-right + 0. a)",
        "(array-reduce max (array-map * a a))",
        "(f64vector-map! + (array-body b) (array-body a))"
      })
  void loopsOverFloatsAllocateNothingForAnElement(String loop) {
    String program =
        """
        (import (scheme base) (scheme inexact) (srfi 231) (srfi 160 f64))
        (define a (make-specialized-array (make-interval '#(1000 1000)) f64-storage-class 1.5))
        (define b (array-copy a))
        (define single (array-copy a f32-storage-class))
        (lambda () %s #t)
        """;
    try (Context context = builder().option("scheme.unbox", "all").build()) {
      Value run = context.eval("scheme", program.replace("%s", loop));
      long bytes = InProcess.leastAllocation(run);
      assertTrue(bytes < 1_000_000, bytes + " bytes for a million elements");
    }
  }

  /** The rows are three characters long, so some buffer ends between a CR and its LF. */
  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE"})
  void anErrorNamesItsLineInAFile(String charset, @TempDir Path directory) throws IOException {
    Path file = directory.resolve("data.json");
    Files.write(file, ("\ufeff" + "1\r\n".repeat(9000) + "[?]\r\n1\r\n").getBytes(charset));
    assertEquals(
        "invalid JSON in " + file + ", line 9001: expected a value, but found \"?\"",
        failureOfReading("json-lines-read", file));
  }

  @ParameterizedTest
  @ValueSource(strings = {"json-lines-read", "json-generator"})
  void bytesThatAreNotTextAreNotJson(String reader, @TempDir Path directory) throws IOException {
    Path file = directory.resolve("data.json");
    Files.writeString(file, "\n\"é\"", StandardCharsets.ISO_8859_1);
    assertEquals(
        "invalid JSON in " + file + ", line 2: byte #xe9 is not valid UTF-8",
        failureOfReading(reader, file));
  }

  private static String failureOfReading(String reader, Path file) {
    String program =
        """
        (import (scheme base) (scheme file) (scheme write) (srfi 180))
        (define next (%s (open-input-file "%s")))
        (guard (e ((json-error? e) (display (json-error-reason e))))
          (do () ((eof-object? (next)))))
        """
            .formatted(reader, file.toString().replace("\\", "\\\\"));
    return InProcess.transcript(builder(), Source.create("scheme", program));
  }
}
