package dev.tagalong.optimizer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.expander.TestSystem;
import dev.tagalong.ir.Form;
import dev.tagalong.ir.Forms;
import dev.tagalong.ir.Unit;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What becomes of recursion, and of SRFI 231's procedures, which ask to be specialized. */
class InliningPolicyTest {
  private static final String SUM = "(array-fold-left + 0. a)";

  @Test
  void aFoldBecomesALoopWithItsProcedureInside() {
    String text = optimized("(define (f a) (array-fold-left (lambda (s x) (+ s (sin x))) 0. a))");
    String loop = text.substring(text.lastIndexOf("(labels "));
    assertTrue(loop.contains("[f64vector-ref data "), loop);
    assertTrue(loop.contains("[sin "), loop);
    assertFalse(text.contains("(array-fold-left "), text);
    assertFalse(text.contains("%specialize"), text);
  }

  @Test
  void aLargeProcedureThatDoesNotAskIsCalled() {
    assertEquals(
        "(define f (lambda (a) (array-permute a a)))",
        optimized("(define (f a) (array-permute a a))"));
  }

  @Test
  void aProcedureThatIsOnlyMentionedIsNotCopied() {
    assertEquals(
        "(define f (lambda (g) (g array-map)))", optimized("(define (f g) (g array-map))"));
  }

  @Test
  void nestedCallsGrowLinearly() {
    int one = size("(define (f a) " + SUM + ")");
    String body = SUM;
    for (int i = 0; i < 4; i++) {
      body = "(array-reduce (lambda (s a) (array-fold-right (lambda (a s) " + body + ") s a)) a)";
    }
    int nine = size("(define (f a) " + body + ")");
    assertTrue(nine < 2 * 9 * one, nine + " forms for nine calls, and " + one + " for one");
  }

  @Test
  void wrappersDoNotMultiplyACopy() {
    String wrappers =
        """
        (define (one a) %s)
        (define (three a) (+ (one a) (one a) (one a)))
        (define (nine a) (+ (three a) (three a) (three a)))
        """
            .formatted(SUM);
    int one = size("(define (f a) " + SUM + ")");
    int wrapped = size(wrappers + "(define (f a) (nine a))");
    assertTrue(wrapped < 2 * one, wrapped + " forms through wrappers, and " + one + " without");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          (+ (f (car t)) (f (cdr t)))                    | 8
          (+ 1 (f (cdr t)))                              | 1
          (f (f (cdr t)))                                | 1
          (cons (f (car t)) (f (cdr t)))                 | 2
          (+ (f (car t)) (f (cdr t)) (t (lambda () t)))  | 2
          """)
  void onlyASmallTreeRecursionIsCopiedIntoItself(String step, int calls) {
    String text = optimized("(define (f t) (if (pair? t) " + step + " 1))");
    assertEquals(calls, Pattern.compile("\\(f [^(]").matcher(text).results().count(), text);
  }

  private static int size(String program) {
    return Forms.size(lastForm(program), Integer.MAX_VALUE - 1);
  }

  private static String optimized(String program) {
    return Text.show(List.of(lastForm(program)));
  }

  private static Form lastForm(String program) {
    String imports = "(import (scheme base) (scheme inexact) (srfi 231))";
    Optimizer optimizer = new Optimizer(Text.SYSTEM, false, true);
    List<Unit> units = TestSystem.expand(TestSystem.newExpander(), imports + program, true);
    Form last = units.stream().map(optimizer::optimize).toList().getLast();
    return last instanceof Form.Sequence all ? all.forms().getLast() : last;
  }
}
