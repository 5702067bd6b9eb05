package dev.tagalong.nodes.number;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.NotAFloat;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.nodes.Slots;
import dev.tagalong.runtime.Linked;
import dev.tagalong.runtime.SchemeError;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A function of one number, specialised on what its operand has been. */
public final class UnaryArithmetic extends PrimitiveNode {
  public static final int FIXNUM = 1;
  public static final int FLOAT = 2;
  public static final int OTHER = 4;

  /** Null if fixnums take the general case. */
  public final Cases.@Nullable OnFixnum onFixnum;

  /** Which floats {@link #onFloat} serves; null for all. */
  public final Cases.@Nullable FloatTest domain;

  public final Cases.OnFloat onFloat;
  private final UnaryOperator<Object> general;
  @Child private Expr operand;

  public UnaryArithmetic(
      Expr operand,
      Cases.@Nullable OnFixnum onFixnum,
      Cases.@Nullable FloatTest domain,
      Cases.OnFloat onFloat,
      UnaryOperator<Object> general) {
    this.operand = operand;
    this.onFixnum = onFixnum;
    this.domain = domain;
    this.onFloat = onFloat;
    this.general = general;
  }

  @Override
  public long execute(VirtualFrame frame) {
    if (seen() == FLOAT) {
      try {
        return deliverFloat(frame, executeFloat(frame));
      } catch (NotAFloat other) {
        return Slots.give(frame, other.word, other.ref);
      }
    }
    long word = operand.execute(frame);
    return apply(frame, word, Slots.take(frame));
  }

  @Override
  public double executeDouble(VirtualFrame frame) throws NotAFloat {
    return seen() == FLOAT ? executeFloat(frame) : super.executeDouble(frame);
  }

  private double executeFloat(VirtualFrame frame) throws NotAFloat {
    double value;
    try {
      value = operand.executeDouble(frame);
    } catch (NotAFloat other) {
      return decode(apply(frame, other.word, other.ref), Slots.take(frame));
    }
    if (isInDomain(value)) {
      return computed(onFloat.apply(computed(value)));
    }
    note(OTHER);
    return expectFloat(onAny(value));
  }

  private boolean isInDomain(double value) {
    return domain == null || domain.test(value);
  }

  private long apply(VirtualFrame frame, long word, @Nullable Object ref) {
    if (onFixnum != null && layout.isFixnum(word, ref)) {
      long result = onFixnum.apply(layout.fixnumValue(word));
      if (layout.fitsFixnum(result)) {
        note(FIXNUM);
        return layout.fixnum(result);
      }
    }
    if (seen() == FIXNUM) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
    }
    if (layout.floats.isFloat(word, ref) && isInDomain(layout.floats.floatValue(word, ref))) {
      note(FLOAT);
      return deliverFloat(
          frame, computed(onFloat.apply(computed(layout.floats.floatValue(word, ref)))));
    }
    note(OTHER);
    return deliver(frame, onAny(box(word, ref)));
  }

  /** The function on any boxed value. */
  @Linked
  @TruffleBoundary
  public Object onAny(Object value) {
    try {
      return report(general.apply(report(value)));
    } catch (SchemeError error) {
      throw blame(error);
    }
  }
}
