package dev.tagalong.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What hot procedures are lowered to, as {@code --scheme.print-typed} shows it. */
class TypedFormTest {
  private static final String SUM =
      """
      (define (f v start) (do ((i 0 (+ i 1)) (sum start (+ sum (vector-ref v i)))) ((= i (vector-length v)) sum)))
      """;

  /**
   * The last form of {@code f}, which the call makes hot. Assigning it keeps it from being inlined.
   */
  private static String typedForm(String floats, String level, String definitions, String call) {
    String program =
        "%s (set! f f) (do ((n 0 (+ n 1))) ((= n 1000)) %s)".formatted(definitions, call);
    String printed =
        InProcess.transcript(
            InProcess.builder(floats, level).option("scheme.print-typed", "f"),
            Source.create("scheme", program));
    List<String> forms = List.of(printed.split("(?m)^(?=f[,\\n])", -1));
    assertTrue(forms.getLast().startsWith("f"), printed);
    return forms.getLast();
  }

  private static long count(String form, String pattern) {
    return form.lines().filter(line -> line.matches(".*" + pattern + ".*")).count();
  }

  @ParameterizedTest
  @ValueSource(strings = {"self1", "nan", "wide", "boxed", "jvm"})
  void aLoopOverFloatsCountsInAnIntAndEncodesNothing(String floats) {
    String form = typedForm(floats, "all", SUM, "(f (vector 1. 2.) .5)");
    assertTrue(
        form.matches(
            "(?s)f, which takes a (reference|box), a raw float and returns a raw float\\n.*"),
        form);
    assertEquals(1, count(form, "loop b\\d+\\(i\\d+, d\\d+\\)"), form);
    assertEquals(0, count(form, "(FloatWords|Double\\.doubleValue)"), form);
  }

  @Test
  void aTypeIsTestedOnceAndTheMissesOfALoopShareAnExit() {
    String form = typedForm("self1", "all", SUM, "(f (vector 1. 2.) .5)");
    String loop = form.substring(form.indexOf("loop b"));
    assertEquals(1, count(loop, "guard .* is double"), form);
    assertEquals(1, count(loop, "is SchemeVector"), form);
    assertEquals(
        1,
        loop.lines()
            .filter(line -> line.contains("guard"))
            .map(line -> line.replaceAll(".* else ", ""))
            .distinct()
            .count(),
        form);
  }

  @Test
  void aTestOfTheProgramsOwnSparesTheGuard() {
    String form =
        typedForm(
            "self1", "all", "(define (f x) (if (pair? x) (cons (car x) (car x)) x))", "(f '(1))");
    assertEquals(1, count(form, "is WordPair"), form);
    assertEquals(1, count(form, "Pair.car"), form);
  }

  @Test
  void theLowerLevelsEncodeWhatLeavesALocalOrAnExpression() {
    String inLocals = typedForm("self1", "locals", SUM, "(f (vector 1. 2.) .5)");
    assertEquals(1, count(inLocals, "loop b\\d+\\(i\\d+, d\\d+\\)"), inLocals);
    assertTrue(inLocals.contains("start is not raw: the level is locals"), inLocals);
    String inExpressions = typedForm("self1", "expressions", SUM, "(f (vector 1. 2.) .5)");
    assertEquals(1, count(inExpressions, "loop b\\d+\\(i\\d+, w\\d+\\)"), inExpressions);
    assertTrue(inExpressions.contains("sum is not raw: the level is expressions"), inExpressions);
  }

  @Test
  void aSumFromAnExactZeroGetsASecondLoopInWhichItIsRaw() {
    String form = typedForm("self1", "all", SUM, "(f (vector 1. 2.) 0)");
    assertTrue(form.contains("sum is not raw: it has held integers and floats"), form);
    assertEquals(1, count(form, "loop b\\d+\\(i\\d+, d\\d+\\)"), form);
  }

  @Test
  void aCallOfAnyOfSeveralFloatProceduresIsTyped() {
    String form =
        typedForm(
            "self1",
            "all",
            """
            (define all (vector %s))
            (define (f g x) (+ 1. (g x)))
            """
                .formatted("(lambda (x) (* x 2.))".repeat(5)),
            "(f (vector-ref all (remainder n 5)) .5)");
    assertEquals(1, count(form, "TypedFToF.run"), form);
    assertFalse(form.contains("FloatWords"), form);
  }

  @Test
  void aLocalProcedureIsCalledWithNoLookAtItsClosure() {
    String form =
        typedForm(
            "self1",
            "all",
            """
            (define (f base)
              (define (depth n) (if (= n 0) base (+ 1 (depth (- n 1)))))
              (+ (depth 2) (depth 3)))
            """,
            "(f n)");
    assertEquals(2, count(form, "\\.run"), form);
    assertEquals(0, count(form, "Closure.code"), form);
  }

  @Test
  void theArmsOfACondMeetInOneBlock() {
    String form =
        typedForm(
            "self1",
            "all",
            """
            (define v (vector 0))
            (define (f n)
              (let ((x (cond ((< n 5) (vector-set! v 0 1) 5)
                             ((< n 10) (vector-set! v 0 2) 10)
                             ((< n 15) (vector-set! v 0 3) 15)
                             (else (vector-set! v 0 4) n))))
                (list x x)))
            """,
            "(f n)");
    // The other is the block that takes the arguments.
    assertEquals(2, count(form, "^b\\d+\\("), form);
  }

  @Test
  void deadVariablesThatShareALocalAreNotMerged() {
    String form =
        typedForm(
            "self1",
            "all",
            """
            (define v (vector 0 1))
            (define (f x)
              (if (let ((y (- x 500.))) (< 0. (* y y y)))
                  (let ((j (vector-ref v 1))) (vector-set! v j j)))
              (vector-ref v 0))
            """,
            "(f (inexact n))");
    assertFalse(form.contains("FloatWords"), form);
  }

  @Test
  void aDivisionAndATestOfParityCallNothing() {
    String form =
        typedForm(
            "self1",
            "all",
            "(define (f a b) (if (and (exact-integer? a) (odd? a)) (quotient a b) 0))",
            "(f n -3)");
    assertEquals(0, count(form, "= \\w+[.$]"), form);
  }

  @Test
  void onlyACountedLoopComparesItsCounterWithAConstant() {
    String limit = "guard i\\d+ <= \\d+";
    String counted = typedForm("self1", "all", SUM, "(f (vector 1. 2.) .5)");
    assertEquals(1, count(counted.substring(counted.indexOf("loop b")), limit), counted);
    String search =
        typedForm(
            "self1",
            "all",
            "(define (f v) (do ((i 0 (+ i 1))) ((not (vector-ref v i)) i)))",
            "(f (vector 1 2 #f))");
    assertEquals(0, count(search, limit), search);
  }

  @Test
  void aRawFieldIsReadAndWrittenWithNoTestOfItsOwn() {
    String form =
        typedForm(
            "self1",
            "all",
            """
            (define-record-type body (body x v) body? (x x set-x!) (v v))
            (define b (body 0. 1.))
            (define (f b) (set-x! b (+ (x b) (v b))))
            """,
            "(f b)");
    assertEquals(2, count(form, "guard"), form);
    assertFalse(form.contains("FloatWords"), form);
  }
}
