package dev.tagalong.nodes;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;

/**
 * A list that stands for a builtin's remaining operands, when they are too many for a node each.
 */
public final class Spread extends Expr {
  @Child private Expr list;

  public Spread(Expr list) {
    this.list = list;
  }

  public Expr list() {
    return list;
  }

  @Override
  public long execute(VirtualFrame frame) {
    return list.execute(frame);
  }

  Object[] elements(VirtualFrame frame) {
    return toArray(list.executeObject(frame));
  }

  @TruffleBoundary
  private Object[] toArray(Object elements) {
    return values().elements(elements).toArray();
  }
}
