package dev.tagalong.nodes.number;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.NotAFloat;
import dev.tagalong.nodes.Slots;
import dev.tagalong.numbers.Complex;
import dev.tagalong.runtime.Linked;
import dev.tagalong.runtime.WordLayout;
import org.jspecify.annotations.Nullable;

/**
 * An operation on two numbers that gives a number. Fixnums come {@linkplain WordLayout#scaled
 * scaled}: shifted left by {@code scale} bits, so that they overflow just when a {@code long} does.
 */
public abstract class Arithmetic extends BinaryNumeric {
  protected Arithmetic(Expr left, Expr right) {
    super(left, right);
  }

  /** Whether two fixnums have a fixnum result. */
  @Linked
  public boolean staysFixnum(long a, long b, int scale) {
    return true;
  }

  /** The result for operands that {@linkplain #staysFixnum stay a fixnum}. */
  @Linked
  public abstract long onFixnums(long a, long b, int scale);

  /** Whether {@link #onFixnums} takes any operands, and throws ArithmeticException on overflow. */
  public boolean checksOverflow() {
    return false;
  }

  @Linked
  public abstract double onFloats(double a, double b);

  /** Whether the operation has {@link #onComplexes}. */
  protected boolean takesComplexes() {
    return false;
  }

  @Linked
  public Complex.Inexact onComplexes(Complex.Inexact a, Complex.Inexact b) {
    throw CompilerDirectives.shouldNotReachHere();
  }

  @Override
  public final long execute(VirtualFrame frame) {
    int seen = seen();
    if (isRaw(seen)) {
      try {
        return deliverFloat(frame, executeFloats(frame, seen));
      } catch (NotAFloat other) {
        return Slots.give(frame, other.word, other.ref);
      }
    }
    long a = left.execute(frame);
    Object aRef = Slots.take(frame);
    long b = right.execute(frame);
    Object bRef = Slots.take(frame);
    if (saw(FIXNUMS)
        && areFixnums(a, aRef, b, bRef)
        && ((checksOverflow() && !saw(OTHERS)) || staysFixnum(a, b))) {
      try {
        return layout.fromScaled(onFixnums(layout.scaled(a), layout.scaled(b), layout.fixnumScale));
      } catch (ArithmeticException overflow) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
      }
    }
    if (areKnownFloats(a, aRef, b, bRef)) {
      return deliverFloat(frame, computed(onFloats(toFloat(a, aRef), toFloat(b, bRef))));
    } else if (saw(COMPLEXES)
        && aRef instanceof Complex.Inexact x
        && bRef instanceof Complex.Inexact y) {
      return Slots.give(frame, layout.heapWord, onComplexes(x, y));
    }
    return deliver(frame, learn(a, aRef, b, bRef));
  }

  private boolean staysFixnum(long a, long b) {
    return staysFixnum(layout.scaled(a), layout.scaled(b), layout.fixnumScale);
  }

  @Override
  final int caseOf(long a, @Nullable Object aRef, long b, @Nullable Object bRef) {
    if (areFixnums(a, aRef, b, bRef) && !staysFixnum(a, b)) {
      return OTHERS;
    }
    return takesComplexes() && aRef instanceof Complex.Inexact && bRef instanceof Complex.Inexact
        ? COMPLEXES
        : super.caseOf(a, aRef, b, bRef);
  }

  @Override
  public final double executeDouble(VirtualFrame frame) throws NotAFloat {
    int seen = seen();
    return isRaw(seen) ? executeFloats(frame, seen) : super.executeDouble(frame);
  }

  private double executeFloats(VirtualFrame frame, int seen) throws NotAFloat {
    double a;
    try {
      a = rawOperand(frame, left, seen == FIXNUM_AND_FLOAT);
    } catch (NotAFloat other) {
      return expectFloat(recoverLeft(frame, other));
    }
    double b;
    try {
      b = rawOperand(frame, right, seen == FLOAT_AND_FIXNUM);
    } catch (NotAFloat other) {
      return expectFloat(recoverRight(a, seen == FIXNUM_AND_FLOAT, other));
    }
    return computed(onFloats(a, b));
  }
}
