package dev.tagalong.nodes.call;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.context.Continuation;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.Slots;

/** Passes a value to a {@link Continuation}. */
public final class JumpInvocation extends Invocation {
  @Child private Expr continuation;
  @Child private Expr value;

  public JumpInvocation(Expr continuation, Expr value) {
    this.continuation = continuation;
    this.value = value;
  }

  public Expr continuation() {
    return continuation;
  }

  public Expr value() {
    return value;
  }

  @Override
  Object execute(VirtualFrame frame, int depth) {
    Continuation target = (Continuation) continuation.executeObject(frame);
    long word = value.execute(frame);
    Object ref = Slots.take(frame);
    Slots.clear(frame, dying);
    return machine().jump(target, word, ref);
  }
}
