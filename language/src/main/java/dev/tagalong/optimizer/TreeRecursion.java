package dev.tagalong.optimizer;

import dev.tagalong.ir.Form;
import dev.tagalong.ir.Forms;
import dev.tagalong.ir.Variable;

/**
 * Recognises a procedure that calls itself twice or more and waits for each result. If it is small,
 * most of its time goes on calls.
 */
final class TreeRecursion {
  private TreeRecursion() {}

  static boolean isIn(Form body, Variable self) {
    int[] calls = {0};
    Forms.visit(body, form -> calls[0] += isCallOf(self, form) ? 1 : 0);
    return calls[0] >= 2 && !mayLoop(body, self);
  }

  /**
   * Whether it ends in a call of itself or in a {@code cons}, of which later passes may make a
   * loop.
   */
  private static boolean mayLoop(Form form, Variable self) {
    if (form instanceof Form.If choice) {
      return mayLoop(choice.then(), self) || mayLoop(choice.otherwise(), self);
    } else if (form instanceof Form.Let let) {
      return mayLoop(let.body(), self);
    } else if (form instanceof Form.Sequence sequence) {
      return mayLoop(sequence.forms().getLast(), self);
    }
    return isCallOf(self, form)
        || (form instanceof Form.Call call
            && call.operator() instanceof Form.SystemRef ref
            && ref.name().equals("cons"));
  }

  private static boolean isCallOf(Variable self, Form form) {
    return form instanceof Form.Call call
        && call.operator() instanceof Form.LocalRef ref
        && ref.variable() == self;
  }
}
