package dev.tagalong.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Runs each program of checks under every encoding, and in each special mode. */
class ConformanceTest {
  private static final Pattern ALL_PASSED =
      Pattern.compile("[1-9]\\d* checks passed, 0 failed\n\\z");

  static List<Path> programs() {
    return InProcess.programsIn(InProcess.SCHEME.resolve("conformance"));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void passesUnderEveryEncoding(Path program) {
    InProcess.encodings()
        .forEach(floats -> assertPasses(program, floats, InProcess.builder(floats, "expressions")));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void passesWithARawHeapUnderEveryLayout(Path program) {
    for (String floats : List.of("self2z", "nan", "wide", "boxed", "jvm")) {
      assertPasses(program, floats, InProcess.builder(floats, "all"));
    }
  }

  /** All but the program that spells out the words of the named encodings. */
  static Stream<Path> programsForAnyEncoding() {
    return programs().stream().filter(program -> !program.endsWith("float-words.scm"));
  }

  @ParameterizedTest
  @MethodSource("programsForAnyEncoding")
  void passesWithRawLocalsUnderACustomEncoding(Path program) {
    assertPasses(program, "custom", InProcess.builder("self:1000000000000000:4:0+1+5", "locals"));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void passesWithACaptureAtEveryCall(Path program) {
    assertPasses(
        program,
        "captures",
        InProcess.builder("self1", "all").option("scheme.capture-every-call", "true"));
    assertPasses(
        program,
        "captures without inlining",
        InProcess.builder("nun", "locals")
            .option("scheme.capture-every-call", "true")
            .option("scheme.optimize", "false"));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void passesAsBytecode(Path program) {
    for (String floats : List.of("self1", "nan", "wide", "jvm")) {
      assertAllPassed(
          program, floats, InProcess.builder(floats, "all").options(InProcess.AS_BYTECODE));
    }
    assertAllPassed(
        program,
        "captures",
        InProcess.builder("nun", "all")
            .options(InProcess.AS_BYTECODE)
            .option("scheme.capture-every-call", "true"));
  }

  @ParameterizedTest
  @MethodSource("programs")
  void passesAsBytecodeThatCountsStatements(Path program) {
    assertAllPassed(
        program,
        "a limit",
        InProcess.builder("self1", "all")
            .options(InProcess.AS_BYTECODE)
            .resourceLimits(InProcess.AMPLE_LIMIT));
  }

  @Test
  void failedChecksAreReported() {
    String program =
        "(import (scheme base) (tagalong-test check)) (check 1 2) (check-error 3) (check 4 4) (check-report)";
    String transcript =
        InProcess.transcript(
            InProcess.builder("self1", "locals"), Source.create("scheme", program));
    assertEquals(
        List.of("1 checks passed, 2 failed", "exit 1"), transcript.lines().skip(6).toList());
  }

  private static void assertPasses(Path program, String mode, Context.Builder builder) {
    assertAllPassed(program, mode, builder.options(InProcess.INTERPRETED));
  }

  private static void assertAllPassed(Path program, String mode, Context.Builder builder) {
    String transcript = InProcess.transcript(builder, InProcess.source(program));
    assertTrue(
        ALL_PASSED.matcher(transcript).find(), program + " with " + mode + ":\n" + transcript);
  }
}
