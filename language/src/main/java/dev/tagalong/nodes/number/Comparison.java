package dev.tagalong.nodes.number;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.NotAFloat;
import dev.tagalong.nodes.Slots;

/**
 * Compares two numbers. Under every layout, the words of fixnums are in the order of their values.
 */
public final class Comparison extends BinaryNumeric {
  public final Relation relation;

  public Comparison(Expr left, Relation relation, Expr right) {
    super(left, right);
    this.relation = relation;
  }

  @Override
  protected Object general(Object a, Object b) {
    return relation.holds(a, b);
  }

  @Override
  public long execute(VirtualFrame frame) {
    return layout.bool(executeTest(frame));
  }

  @Override
  public boolean executeTest(VirtualFrame frame) {
    int seen = seen();
    if (isRaw(seen)) {
      return executeFloats(frame, seen);
    }
    long a = left.execute(frame);
    Object aRef = Slots.take(frame);
    long b = right.execute(frame);
    Object bRef = Slots.take(frame);
    if (saw(FIXNUMS) && areFixnums(a, aRef, b, bRef)) {
      return relation.holds(a, b);
    } else if (areKnownFloats(a, aRef, b, bRef)) {
      return relation.holds(toFloat(a, aRef), toFloat(b, bRef));
    }
    return (Boolean) learn(a, aRef, b, bRef);
  }

  private boolean executeFloats(VirtualFrame frame, int seen) {
    double a;
    try {
      a = rawOperand(frame, left, seen == FIXNUM_AND_FLOAT);
    } catch (NotAFloat other) {
      return (Boolean) recoverLeft(frame, other);
    }
    try {
      return relation.holds(a, rawOperand(frame, right, seen == FLOAT_AND_FIXNUM));
    } catch (NotAFloat other) {
      return (Boolean) recoverRight(a, seen == FIXNUM_AND_FLOAT, other);
    }
  }
}
