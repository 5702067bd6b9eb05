package dev.tagalong.optimizer;

import static org.junit.jupiter.api.Assertions.assertFalse;

import dev.tagalong.ir.Form;
import dev.tagalong.ir.Forms;
import java.util.Map;
import org.junit.jupiter.api.Test;

class SimplifierTest {
  @Test
  void makesPrimitivesOfBuiltins() {
    assertRewrites("(lambda (f x) (f (car x)))", "(lambda (f x) (f [car x]))");
  }

  @Test
  void inlinesASmallProcedureAndDropsIt() {
    assertRewrites(
        "(lambda (y) (define (twice x) (+ x x)) (twice (twice y)))",
        "(lambda (y) (let* ((x [+ y y])) [+ x x]))");
  }

  @Test
  void propagatesConstantsAndDropsDeadBranches() {
    assertRewrites(
        "(lambda (x) (let ((on #t) (n 2)) (if on (* n x) (read))))", "(lambda (x) [* 2 x])");
  }

  @Test
  void swapsTheBranchesOfANegatedTest() {
    assertRewrites("(lambda (x) (if (not x) 1 2))", "(lambda (x) (if x 2 1))");
  }

  @Test
  void keepsEffectsAndTheirOrder() {
    assertRewrites(
        "(lambda () (let* ((a (read)) (b (read)) (unused (read))) (cons b a)))",
        "(lambda () (let* ((a [read]) (b [read]) (unused [read])) [cons b a]))");
  }

  @Test
  void keepsTheCheckThatAGlobalIsDefined() {
    assertRewrites("(lambda (x) x later 1)", "(lambda (x) (begin later 1))");
  }

  @Test
  void doesNotCopyAnAssignedVariable() {
    assertRewrites(
        "(lambda (x) (let ((old x)) (set! x 1) old))",
        "(lambda (x) (let* ((old x)) (begin (set! x 1) old)))");
  }

  @Test
  void bindsAnAssignedParameterAfterTheLastOperand() {
    assertRewrites(
        "(lambda (f) ((lambda (a b) (set! a b) a) (f) (f)))",
        "(lambda (f) (let* ((t1 (f)) (b (f)) (a t1)) (begin (set! a b) a)))");
  }

  @Test
  void makesBothComparisonsOfAChain() {
    assertRewrites(
        "(lambda (a b c) (< a b c))", "(lambda (a b c) (if [< a b] [< b c] (begin [< b c] #f)))");
  }

  @Test
  void opensTheLoopOfAHigherOrderProcedure() {
    assertRewrites(
        "(lambda (items) (for-each display items))",
        """
        (lambda (items)
          (letrec ((loop (lambda (rest)
                           (if [pair? rest]
                               (begin [display [car rest]] (loop [cdr rest]))
                               (if [null? rest] #unspecified [%type-error for-each a proper list items])))))
            (loop items)))
        """);
  }

  @Test
  void inlinesAForEachWithinTheOperandOfAnother() {
    Form form =
        Text.simplified("(lambda (rows) (for-each (lambda (row) (for-each display row)) rows))");
    Forms.visit(form, part -> assertFalse(part instanceof Form.SystemRef, part::toString));
  }

  private static void assertRewrites(String source, String expected) {
    Form form = Text.prepared(source);
    Text.assertShows(expected, new Simplifier(Text.SYSTEM, Map.of(), false, false).simplify(form));
  }
}
