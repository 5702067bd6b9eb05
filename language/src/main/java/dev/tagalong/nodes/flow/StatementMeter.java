package dev.tagalong.nodes.flow;

import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.NodeUtil;
import dev.tagalong.context.Machine;
import dev.tagalong.nodes.SchemeRoot;
import dev.tagalong.runtime.Linked;
import org.jspecify.annotations.Nullable;

/**
 * Counts the calls and iterations of bytecode towards a statement limit, as runs of one statement.
 */
public final class StatementMeter implements Runnable {
  private final StatementWrapper statement;
  private final VirtualFrame emptyFrame;

  /** The child of the statement's probe, which Truffle replaces when its listeners change. */
  private @Nullable Node listeners;

  StatementMeter(StatementWrapper statement) {
    this.statement = statement;
    this.emptyFrame =
        Truffle.getRuntime()
            .createMaterializedFrame(new Object[0], statement.getRootNode().getFrameDescriptor());
  }

  /** Sees that there is credit for a statement. It does not return if the limit is spent. */
  @Linked
  public void topUp(Machine machine) {
    if (machine.statementsLeft <= 0) {
      pay(machine);
    }
  }

  private void pay(Machine machine) {
    machine.statementsLeft += machine.credit.payAhead(this);
    NodeUtil.forEachChild(statement.getProbeNode(), this::lookForTool);
  }

  /** A tool that comes later needs no new wrappers, so nothing else tells of it. */
  private boolean lookForTool(Node currentListeners) {
    if (currentListeners != listeners) {
      listeners = currentListeners;
      if (Watchers.of(statement) instanceof Watchers.Tool) {
        ((SchemeRoot) statement.getRootNode()).instrument();
      }
    }
    return true;
  }

  /** Takes the credit for a statement, if there is any. */
  @Linked
  public static boolean spend(Machine machine) {
    int left = machine.statementsLeft;
    if (left <= 0) {
      return false;
    }
    machine.statementsLeft = left - 1;
    return true;
  }

  /** Does both at once. */
  @Linked
  public void count(Machine machine) {
    if (--machine.statementsLeft < 0) {
      pay(machine);
    }
  }

  @Override
  public void run() {
    statement.getProbeNode().onEnter(emptyFrame);
    statement.getProbeNode().onReturnValue(emptyFrame, null);
  }
}
