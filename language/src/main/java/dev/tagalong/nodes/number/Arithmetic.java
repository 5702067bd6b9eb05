package dev.tagalong.nodes.number;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.NotAFloat;
import dev.tagalong.nodes.Slots;
import dev.tagalong.numbers.Complex;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An operation on two numbers that gives a number. */
public abstract class Arithmetic extends BinaryNumeric {
  private final @Nullable OnComplex onComplex;
  @Child private @Nullable Varied varied;

  /** The operation on two inexact complex numbers, for Graal to inline. */
  public interface OnComplex {
    Complex.Inexact apply(Complex.Inexact a, Complex.Inexact b);
  }

  protected Arithmetic(Expr left, Expr right) {
    this(left, right, null);
  }

  protected Arithmetic(Expr left, Expr right, @Nullable OnComplex onComplex) {
    super(left, right);
    this.onComplex = onComplex;
  }

  /** Whether two {@linkplain WordLayout#scaled scaled} fixnums have a fixnum result. */
  protected boolean staysFixnum(long a, long b) {
    return true;
  }

  /** The scaled result for scaled operands that {@linkplain #staysFixnum stay a fixnum}. */
  protected abstract long onFixnums(long a, long b);

  /** Whether {@link #onFixnums} takes any operands, and throws ArithmeticException on overflow. */
  protected boolean checksOverflow() {
    return false;
  }

  protected abstract double onFloats(double a, double b);

  @Override
  public final long execute(VirtualFrame frame) {
    int current = mode;
    if (current >= FLOATS) {
      try {
        return deliverFloat(frame, executeFloats(frame, current));
      } catch (NotAFloat other) {
        return Slots.give(frame, other.word, other.ref);
      }
    }
    long a = left.execute(frame);
    Object aRef = Slots.take(frame);
    long b = right.execute(frame);
    Object bRef = Slots.take(frame);
    if (current == FIXNUMS
        && layout.isFixnum(a)
        && layout.isFixnum(b)
        && (checksOverflow() || staysFixnum(scaled(a), scaled(b)))) {
      try {
        return layout.fromScaled(onFixnums(layout.scaled(a), layout.scaled(b)));
      } catch (ArithmeticException overflow) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
      }
    }
    if (current != VARIED) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      respecialize(a, b);
      return deliver(frame, general(a, aRef, b, bRef));
    }
    if (varied == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      varied = insert(ArithmeticFactory.VariedNodeGen.create());
    }
    return varied.execute(frame, this, a, aRef, b, bRef);
  }

  @Override
  public final double executeDouble(VirtualFrame frame) throws NotAFloat {
    int current = mode;
    return current >= FLOATS ? executeFloats(frame, current) : super.executeDouble(frame);
  }

  private double executeFloats(VirtualFrame frame, int current) throws NotAFloat {
    double a;
    try {
      a = rawOperand(frame, left, current == FIXNUM_AND_FLOAT);
    } catch (NotAFloat other) {
      return expectFloat(recoverLeft(frame, other));
    }
    double b;
    try {
      b = rawOperand(frame, right, current == FLOAT_AND_FIXNUM);
    } catch (NotAFloat other) {
      return expectFloat(recoverRight(a, current == FIXNUM_AND_FLOAT, other));
    }
    return computed(onFloats(a, b));
  }

  final boolean givesFixnum(long a, long b) {
    return areFixnums(a, b) && staysFixnum(scaled(a), scaled(b));
  }

  final boolean takesComplex() {
    return onComplex != null;
  }

  private long complexResult(VirtualFrame frame, Complex.Inexact a, Complex.Inexact b) {
    countFloat();
    return Slots.give(frame, layout.heapNumberWord, Objects.requireNonNull(onComplex).apply(a, b));
  }

  private long scaled(long word) {
    return layout.scaled(word);
  }

  private long fixnumResult(long a, long b) {
    return layout.fromScaled(onFixnums(scaled(a), scaled(b)));
  }

  /** The operation at a site that has seen several kinds of number. */
  @GenerateInline(false)
  @SuppressWarnings("unused")
  abstract static class Varied extends Node {
    abstract long execute(
        VirtualFrame frame,
        Arithmetic op,
        long a,
        @Nullable Object aRef,
        long b,
        @Nullable Object bRef);

    @Specialization(guards = "op.givesFixnum(a, b)")
    static long fixnums(Arithmetic op, long a, Object aRef, long b, Object bRef) {
      return op.fixnumResult(a, b);
    }

    @Specialization(guards = "op.areFloats(a, b)")
    static long floats(
        VirtualFrame frame, Arithmetic op, long a, Object aRef, long b, Object bRef) {
      return op.deliverFloat(
          frame, op.computed(op.onFloats(op.floatOperand(a, aRef), op.floatOperand(b, bRef))));
    }

    @Specialization(guards = "op.areMixed(a, b)")
    static long mixed(VirtualFrame frame, Arithmetic op, long a, Object aRef, long b, Object bRef) {
      return op.deliverFloat(
          frame, op.computed(op.onFloats(op.toFloat(a, aRef), op.toFloat(b, bRef))));
    }

    @Specialization(guards = "op.takesComplex()")
    static long complex(
        VirtualFrame frame,
        Arithmetic op,
        long a,
        Complex.Inexact aRef,
        long b,
        Complex.Inexact bRef) {
      return op.complexResult(frame, aRef, bRef);
    }

    @Fallback
    static long others(
        VirtualFrame frame, Arithmetic op, long a, Object aRef, long b, Object bRef) {
      return op.deliver(frame, op.general(a, aRef, b, bRef));
    }
  }
}
