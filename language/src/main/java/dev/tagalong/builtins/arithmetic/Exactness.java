package dev.tagalong.builtins.arithmetic;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.Builtin;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.NotAFloat;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.nodes.Slots;
import dev.tagalong.numbers.Tower;
import dev.tagalong.runtime.SchemeError;

/** Conversions between exact and inexact numbers. */
public final class Exactness {
  /** The case of a conversion that gets a float. */
  public static final int FLOAT = 1;

  /** Any case but those of floats and fixnums that convert to each other. */
  public static final int OTHER = 2;

  private Exactness() {}

  @Builtin(
      value = {"inexact", "exact->inexact"},
      floats = true)
  static Expr inexact(Expr operand) {
    return new ToFloat(operand);
  }

  @Builtin({"exact", "inexact->exact"})
  static Expr exact(Expr operand) {
    return new ToInteger(operand);
  }

  /** The node of {@code inexact}. */
  public static final class ToFloat extends PrimitiveNode {
    @Child private Expr operand;

    ToFloat(Expr operand) {
      this.operand = operand;
    }

    @Override
    public long execute(VirtualFrame frame) {
      if (saw(OTHER)) {
        return deliver(frame, general(operand.executeObject(frame)));
      }
      try {
        return deliverFloat(frame, executeDouble(frame));
      } catch (NotAFloat complex) {
        return Slots.give(frame, complex.word, complex.ref);
      }
    }

    @Override
    public double executeDouble(VirtualFrame frame) throws NotAFloat {
      long word = operand.execute(frame);
      Object ref = Slots.take(frame);
      if (layout.isFixnum(word, ref)) {
        return computed((double) layout.fixnumValue(word));
      } else if (saw(FLOAT) && layout.floats.isFloat(word, ref)) {
        return layout.floats.floatValue(word, ref);
      } else if (!saw(OTHER)) {
        note(layout.floats.isFloat(word, ref) ? FLOAT : OTHER);
      }
      return expectFloat(general(box(word, ref)));
    }

    @TruffleBoundary
    private Object general(Object number) {
      try {
        return Tower.inexact(number);
      } catch (SchemeError error) {
        throw blame(error);
      }
    }
  }

  /** The node of {@code exact}, which expects a whole float until it has met anything else. */
  public static final class ToInteger extends PrimitiveNode {
    @Child private Expr operand;

    ToInteger(Expr operand) {
      this.operand = operand;
    }

    @Override
    public long execute(VirtualFrame frame) {
      if (saw(OTHER)) {
        long word = operand.execute(frame);
        Object ref = Slots.take(frame);
        return layout.isFixnum(word, ref) ? word : deliver(frame, general(box(word, ref)));
      }
      Object other;
      try {
        double value = computed(operand.executeDouble(frame));
        long integer = (long) value;
        if ((double) integer == value && layout.fitsFixnum(integer)) {
          return layout.fixnum(integer);
        }
        CompilerDirectives.transferToInterpreterAndInvalidate();
        other = value;
      } catch (NotAFloat notFloat) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        other = values().box(notFloat.word, notFloat.ref);
      }
      note(OTHER);
      return deliver(frame, general(other));
    }

    @TruffleBoundary
    private Object general(Object number) {
      try {
        return Tower.exact(number);
      } catch (SchemeError error) {
        throw blame(error);
      }
    }
  }
}
