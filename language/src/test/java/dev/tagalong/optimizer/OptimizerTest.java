package dev.tagalong.optimizer;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.expander.TestSystem;
import dev.tagalong.ir.Form;
import dev.tagalong.ir.Forms;
import dev.tagalong.ir.Unit;
import java.util.List;
import org.junit.jupiter.api.Test;

/** What the passes do together, and what they may assume of the code around a unit. */
class OptimizerTest {
  private static final String CALLER = "(define (f x) (g x)) (define (g x) (* x x))";
  private static final String MAKER = "(define (make f) (define x (f)) (lambda () x))";

  @Test
  void inlinesAGlobalOfAWholeProgramWhereverItIsDefined() {
    Text.assertShows("(define f (lambda (x) [* x x]))", first(CALLER, true));
    Text.assertShows(
        "(define f (lambda (x) [* x x]))", first(CALLER + "(eval 1 (environment))", true));
  }

  @Test
  void callsAGlobalThatOtherCodeMayChange() {
    String call = "(define f (lambda (x) (g x)))";
    Text.assertShows(call, first(CALLER, false));
    for (String more :
        List.of(
            "(set! g car)", "(define g car)", "(eval 1)", "load", "(interaction-environment)")) {
      Text.assertShows(call, first(CALLER + more, true));
    }
  }

  @Test
  void stillInlinesAfterTheCheckOfAnEarlyUse() {
    Text.assertShows(
        "(define f (lambda (x) (begin g [* x x])))",
        first("(define (f x) (g x)) (define all (list f)) (define (g x) (* x x))", true));
  }

  @Test
  void providesForReentryOnlyWhereAContinuationCanOutliveItsCall() {
    assertFalse(assigns(first(MAKER + "1", true)));
    assertFalse(assigns(first(MAKER + "(call/cc (lambda (k) (k 1)))", true)));
    assertTrue(assigns(first(MAKER + "(call/cc list)", true)));
    assertTrue(assigns(first(MAKER + "1", false)));
  }

  @Test
  void sendsValuesToALabel() {
    Text.assertShows(
        "(define f (lambda (x) (labels ((t1 (a b) [- a b])) (if x (jump t1 1 2) (jump t1 2 1)))))",
        first(
            """
            (define (f x) (let-values (((a b) (pick x))) (- a b)))
            (define (pick x) (if x (values 1 2) (values 2 1)))
            """,
            true));
  }

  private static boolean assigns(Form form) {
    return Text.show(List.of(form)).contains("(set! x");
  }

  private static Form first(String program, boolean whole) {
    Unit unit = TestSystem.expand(TestSystem.newExpander(), program, whole).getLast();
    return Forms.children(new Optimizer(Text.SYSTEM, false, false).optimize(unit)).getFirst();
  }
}
