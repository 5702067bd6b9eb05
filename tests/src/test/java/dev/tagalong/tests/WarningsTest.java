package dev.tagalong.tests;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The warning for a name that a program can never bind. */
class WarningsTest {
  private static Context.Builder builder() {
    return InProcess.builder("self1", "all")
        .options(InProcess.INTERPRETED)
        .option("scheme.warn-unbound", "true");
  }

  private static String transcript(String program) {
    return InProcess.transcript(
        builder(), Source.newBuilder("scheme", program, "p.scm").buildLiteral());
  }

  @Test
  void eachNameIsReportedOnceAndTheProgramStillRuns() {
    assertEquals(
        """
        p.scm:2:18: warning: dispaly is never defined; did you mean display?
        p.scm:3:18: warning: receive is never defined; add (import (srfi 8))
        p.scm:4:17: warning: qqq is never defined
        ran""",
        transcript(
            """
            (display "ran")
            (define (never) (dispaly 1) (dispaly 2))
            (define (later) (receive (a b) (values 1 2) a))
            (define (store) (set! qqq 1))
            """));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(define (f) (qqq)) (define (qqq) 1)",
        "(define (f) (load \"more.scm\") (qqq))",
        "(eval '(define qqq 1) (interaction-environment)) qqq",
        "(for-each eval '((define qqq 1))) qqq",
        "(import (srfi 64)) (test-read-eval-string \"(define qqq 1)\") qqq",
        "(import (tagalong sicp)) (eval '(define qqq 1) user-initial-environment) qqq",
        "(import (scheme base) (tagalong host)) (define (f) (host-eval \"js\" \"\") qqq)",
        "(cond-expand (chibi (qqq)) (else 'qqq))",
        "(define-syntax unused (syntax-rules () ((_) (qqq))))"
      })
  void aNameThatMayBeBoundOrIsNotUsedGetsNone(String program) {
    assertEquals("", transcript(program));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(import (scheme base) (srfi 64)) (define (f) (test-assert qqq))",
        "(import (tagalong sicp)) (define (f) (inc qqq))",
        "(define (f) (eval qqq (environment '(scheme base))))",
        "(define-library (a) (import (scheme base)) (begin (define (f) qqq))) (import (a)) load"
      })
  void evalThatCannotBindTheNameDoesNotHideIt(String program) {
    assertEquals(
        "p.scm:1:" + (program.indexOf("qqq") + 1) + ": warning: qqq is never defined\n",
        transcript(program));
  }

  /** Only the programs in {@code errors} are wrong on purpose. */
  @Test
  void soundProgramsGetNone() throws IOException {
    List<Path> programs = new ArrayList<>();
    for (String directory : List.of("benchmarks/programs", "examples", "tests/src/test/scheme")) {
      try (Stream<Path> files = Files.walk(Tagalong.ROOT.resolve(directory))) {
        files
            .filter(file -> file.toString().endsWith(".scm"))
            .filter(file -> !file.getParent().endsWith("errors"))
            .forEach(programs::add);
      }
    }
    assertFalse(programs.isEmpty());
    for (Path program : programs) {
      assertEquals(List.of(), warningsOn(program), program::toString);
    }
  }

  /** The limit stops the program as it starts. */
  private static List<String> warningsOn(Path program) throws IOException {
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    ResourceLimits limits = ResourceLimits.newBuilder().statementLimit(1, null).build();
    try (Context context =
        builder().resourceLimits(limits).out(OutputStream.nullOutputStream()).err(err).build()) {
      context.eval(Source.newBuilder("scheme", program.toFile()).build());
    } catch (PolyglotException stopped) {
      assertFalse(stopped.isInternalError(), stopped::toString);
    }
    return err.toString(UTF_8).lines().toList();
  }
}
