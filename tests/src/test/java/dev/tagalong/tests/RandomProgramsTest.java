package dev.tagalong.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A program prints the same however its floats are encoded and however it is run. */
class RandomProgramsTest {
  private static final Map<String, String> COMPILED_EARLY =
      Map.of(
          "scheme.bytecode",
          "never",
          "engine.BackgroundCompilation",
          "false",
          "engine.MultiTier",
          "false",
          "engine.SingleTierCompilationThreshold",
          "50",
          "compiler.Inlining",
          "false",
          "engine.CompileOnly",
          "f0,f1,f2",
          "engine.CompilationFailureAction",
          "Throw",
          "compiler.DeoptCycleDetectionThreshold",
          "-1");

  static IntStream seeds() {
    return IntStream.range(0, 12);
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void printsTheSameEverywhere(int seed) {
    Source program = Source.create("scheme", RandomProgram.generate(seed));
    String expected =
        interpret(
            InProcess.builder("boxed", "expressions").option("scheme.optimize", "false"), program);
    assertFalse(expected.contains("error"), expected);

    List<String> encodings = InProcess.encodings().toList();
    for (String floats : encodings) {
      for (String unbox : List.of("expressions", "locals")) {
        assertEquals(
            expected, interpret(InProcess.builder(floats, unbox), program), floats + " " + unbox);
      }
      assertEquals(
          expected,
          InProcess.transcript(
              InProcess.builder(floats, "locals").options(InProcess.AS_BYTECODE), program),
          floats + " as bytecode");
    }
    assertEquals(
        expected,
        interpret(
            InProcess.builder("self1", "locals").option("scheme.capture-every-call", "true"),
            program));
    // Compiling is slow, so each seed compiles under one encoding, and each encoding has a seed.
    Context.Builder compiled =
        InProcess.builder(
            encodings.get(seed % encodings.size()), seed % 3 == 0 ? "expressions" : "locals");
    assertEquals(expected, InProcess.transcript(compiled.options(COMPILED_EARLY), program));
  }

  private static String interpret(Context.Builder builder, Source program) {
    return InProcess.transcript(builder.options(InProcess.INTERPRETED), program);
  }
}
