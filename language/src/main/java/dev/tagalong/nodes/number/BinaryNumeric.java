package dev.tagalong.nodes.number;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.Kinds;
import dev.tagalong.nodes.NotAFloat;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.nodes.Slots;
import dev.tagalong.runtime.Linked;
import dev.tagalong.runtime.SchemeError;
import org.jspecify.annotations.Nullable;

/**
 * An operation on two numbers, specialised on what its operands have been. While each has had one
 * kind, floats arrive raw; after that, values arrive as words, and are never boxed either way.
 *
 * <p>A subclass is a table of the operation's cases. The bytecode tier reads the same profile and
 * calls the same methods, so they must not read fields, which HotSpot would not fold.
 */
public abstract class BinaryNumeric extends PrimitiveNode {
  /** Two fixnums, with a fixnum as the result if that is a number. */
  public static final int FIXNUMS = 1;

  public static final int FLOATS = 2;
  public static final int FIXNUM_AND_FLOAT = 4;
  public static final int FLOAT_AND_FIXNUM = 8;

  /** Two inexact complex numbers. */
  public static final int COMPLEXES = 16;

  /** Whatever only {@link #general} handles. */
  public static final int OTHERS = 32;

  public static final int MIXED = FIXNUM_AND_FLOAT | FLOAT_AND_FIXNUM;

  @Child Expr left;
  @Child Expr right;
  private boolean sawLargeFixnum;

  BinaryNumeric(Expr left, Expr right) {
    this.left = left;
    this.right = right;
  }

  public final Expr left() {
    return left;
  }

  public final Expr right() {
    return right;
  }

  /** Whether the operation has a version on doubles. */
  public boolean takesFloats() {
    return true;
  }

  /** Whether this fixnum may be made a float, to meet a float. */
  @Linked
  public boolean convertsToFloat(long value, boolean isRight) {
    return (value + (1L << 53)) >>> 54 == 0;
  }

  /** The operation on any two boxed values. */
  protected abstract Object general(Object a, Object b);

  /** Whether the site has met just one case, in which the operands can arrive raw. */
  static boolean isRaw(int seen) {
    return seen == FLOATS || seen == FIXNUM_AND_FLOAT || seen == FLOAT_AND_FIXNUM;
  }

  /** Which case two operands are. */
  int caseOf(long a, @Nullable Object aRef, long b, @Nullable Object bRef) {
    if (areFixnums(a, aRef, b, bRef)) {
      return FIXNUMS;
    } else if (areFloats(a, aRef, b, bRef)) {
      return FLOATS;
    } else if (isFixnumAndFloat(a, aRef, false, b, bRef)) {
      return FIXNUM_AND_FLOAT;
    }
    return isFixnumAndFloat(b, bRef, true, a, aRef) ? FLOAT_AND_FIXNUM : OTHERS;
  }

  final boolean areFixnums(long a, @Nullable Object aRef, long b, @Nullable Object bRef) {
    boolean both = layout.isFixnum(a, aRef) && layout.isFixnum(b, bRef);
    if (both && setting.isProfiling()) {
      sawLargeFixnum |=
          !Kinds.isSmall(layout.fixnumValue(a)) || !Kinds.isSmall(layout.fixnumValue(b));
    }
    return both;
  }

  /** Whether two fixnum operands have ever been other than {@linkplain Kinds#isSmall small}. */
  public final boolean sawLargeFixnum() {
    return sawLargeFixnum;
  }

  private boolean areFloats(long a, @Nullable Object aRef, long b, @Nullable Object bRef) {
    return takesFloats() && layout.floats.isFloat(a, aRef) && layout.floats.isFloat(b, bRef);
  }

  private boolean isFixnumAndFloat(
      long fixnum, @Nullable Object fixnumRef, boolean isRight, long real, @Nullable Object ref) {
    return takesFloats()
        && layout.isFixnum(fixnum, fixnumRef)
        && layout.floats.isFloat(real, ref)
        && convertsToFloat(layout.fixnumValue(fixnum), isRight);
  }

  /** Whether the operands are a case with floats that this site has met. */
  final boolean areKnownFloats(long a, @Nullable Object aRef, long b, @Nullable Object bRef) {
    return (saw(FLOATS) && areFloats(a, aRef, b, bRef))
        || (saw(FIXNUM_AND_FLOAT) && isFixnumAndFloat(a, aRef, false, b, bRef))
        || (saw(FLOAT_AND_FIXNUM) && isFixnumAndFloat(b, bRef, true, a, aRef));
  }

  final double toFloat(long word, @Nullable Object ref) {
    return saw(MIXED) && layout.isFixnum(word, ref)
        ? (double) layout.fixnumValue(word)
        : computed(layout.floats.floatValue(word, ref));
  }

  /** An operand at a site that {@linkplain #isRaw is raw}. */
  final double rawOperand(VirtualFrame frame, Expr operand, boolean isFixnum) throws NotAFloat {
    if (!isFixnum) {
      return computed(operand.executeDouble(frame));
    }
    long word = operand.execute(frame);
    Object ref = Slots.take(frame);
    if (layout.isFixnum(word, ref) && convertsToFloat(layout.fixnumValue(word), operand == right)) {
      return (double) layout.fixnumValue(word);
    }
    throw new NotAFloat(word, ref);
  }

  /** Applies the operation to operands for which the site has no code of its own so far. */
  final Object learn(long a, @Nullable Object aRef, long b, @Nullable Object bRef) {
    if (!saw(OTHERS) || caseOf(a, aRef, b, bRef) != OTHERS) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      note(caseOf(a, aRef, b, bRef));
    }
    return onAny(a, aRef, b, bRef);
  }

  /** The result for any operands, in boxed form. */
  @Linked
  @TruffleBoundary
  public final Object onAny(long a, @Nullable Object aRef, long b, @Nullable Object bRef) {
    return onBoxed(report(values().box(a, aRef)), report(values().box(b, bRef)));
  }

  private Object onBoxed(Object a, Object b) {
    try {
      return report(general(a, b));
    } catch (SchemeError error) {
      throw blame(error);
    }
  }

  /** Finishes the operation after the left operand turned out not to be raw. */
  final Object recoverLeft(VirtualFrame frame, NotAFloat a) {
    CompilerDirectives.transferToInterpreterAndInvalidate();
    return learn(a.word, a.ref, right.execute(frame), Slots.take(frame));
  }

  /** Finishes the operation after the right operand turned out not to be raw. */
  final Object recoverRight(double a, boolean aWasFixnum, NotAFloat b) {
    CompilerDirectives.transferToInterpreterAndInvalidate();
    Object boxed = aWasFixnum ? (Object) (long) a : (Object) a;
    note(caseOf(values().word(boxed), values().ref(boxed), b.word, b.ref));
    return onBoxed(boxed, report(values().box(b.word, b.ref)));
  }
}
