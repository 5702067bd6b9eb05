package dev.tagalong.bytecode.lower;

import dev.tagalong.bytecode.graph.BasicBlock;
import dev.tagalong.bytecode.support.ValueType;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.flow.Branch;
import dev.tagalong.nodes.flow.Jump;
import dev.tagalong.nodes.flow.Loop;
import dev.tagalong.nodes.flow.Statement;
import dev.tagalong.nodes.number.Comparison;
import dev.tagalong.nodes.value.CapturedRead;
import dev.tagalong.nodes.value.LocalNode;
import dev.tagalong.nodes.value.LocalVariable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A label of a loop. If its body starts by comparing a counter, each jump makes that test itself,
 * and the loop's head is the arm that goes round. C2 moves invariant guards out of a loop only if
 * no way out comes before them.
 */
final class LoopLabel {
  final List<LoopHead> versions;
  private final Lowering method;

  /** Null unless the test is made at the jumps. */
  private final @Nullable Branch start;

  private final boolean repeatsIfTrue;
  private final Junction finished;

  LoopLabel(Lowering method, LocalTypes types, Loop loop, int label, BasicBlock before) {
    Statement body = loop.bodies().get(label - loop.firstLabel());
    this.method = method;
    this.finished = new Junction(method, body.liveBefore());
    this.start =
        body instanceof Branch branch && loop.bodies().size() == 1 && isCounted(loop, branch, types)
            ? branch
            : null;
    this.repeatsIfTrue = start != null && repeats(loop, start.then());
    Statement head = start == null ? body : repeatsIfTrue ? start.then() : start.otherwise();
    this.versions = LoopHead.versions(method, types, loop, head.unwrapped(), before);
    for (LocalVariable variable : loop.assigned().values()) {
      if (body.liveBefore().contains(variable.local)) {
        types.noteLoop(variable, start != null);
      }
    }
  }

  private static boolean isCounted(Loop loop, Branch branch, LocalTypes types) {
    return branch.test() instanceof Comparison test
        && (isCounter(test.left(), loop, types) || isCounter(test.right(), loop, types))
        && repeats(loop, branch.then()) != repeats(loop, branch.otherwise());
  }

  private static boolean isCounter(Expr operand, Loop loop, LocalTypes types) {
    return operand instanceof LocalNode read
        && !(read instanceof CapturedRead)
        && loop.assigned().get(read.local) instanceof LocalVariable variable
        && types.of(variable) == ValueType.SMALL;
  }

  private static boolean repeats(Loop loop, Statement arm) {
    boolean[] found = {false};
    arm.accept(
        node -> {
          found[0] |= node instanceof Jump jump && loop.isMine(jump.label());
          return !found[0];
        });
    return found[0];
  }

  void jumpHere() {
    if (start != null) {
      Junction again = new Junction(method);
      method.expressions.tests.decide(
          start.test(), repeatsIfTrue ? again : finished, repeatsIfTrue ? finished : again);
      again.enter();
    }
    if (method.graph.isReachable()) {
      method.firstOf(List.copyOf(versions));
    }
  }

  /**
   * Goes on where the test has ended the loop, and returns what follows; null if there is no such
   * arm.
   */
  @Nullable Statement enterLastArm() {
    finished.enter();
    return start == null ? null : repeatsIfTrue ? start.otherwise() : start.then();
  }
}
