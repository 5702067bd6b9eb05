package dev.tagalong.nodes.call;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.Slots;
import dev.tagalong.nodes.flow.LiveSet;
import dev.tagalong.nodes.flow.Liveness;
import dev.tagalong.nodes.flow.Statement;

/**
 * A call in tail position. It is a Java call, which keeps its own inline cache and can be inlined;
 * but it saves no frame when the stack unwinds, and a long chain of them bounces.
 */
public final class TailCall extends Statement {
  @Child private Invocation invocation;

  public TailCall(Invocation invocation) {
    this.invocation = invocation;
  }

  public Invocation invocation() {
    return invocation;
  }

  @Override
  public int execute(VirtualFrame frame) {
    Slots.give(frame, 0, invocation.invoke(frame, Slots.depth(frame)));
    return EXIT;
  }

  @Override
  protected LiveSet findLive(Liveness liveness) {
    LiveSet reads = Liveness.reads(invocation);
    invocation.dying = Liveness.dead(reads, liveness.at(EXIT));
    return reads;
  }
}
