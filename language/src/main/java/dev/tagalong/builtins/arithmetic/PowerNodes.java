package dev.tagalong.builtins.arithmetic;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.Builtin;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.nodes.Slots;
import dev.tagalong.numbers.Elementary;
import dev.tagalong.numbers.Tower;
import dev.tagalong.numbers.Transcendental;
import dev.tagalong.runtime.SchemeError;

/** Powers, and logarithms in a base. */
@Builtin.Computes
public final class PowerNodes {
  private PowerNodes() {}

  @Builtin(value = "expt", floats = true)
  static Expr expt(Expr base, Expr exponent) {
    return new Power(base, exponent);
  }

  @Builtin("log")
  public static Object log(Object z, Object base) {
    return Transcendental.log(z, base);
  }

  /** Raises a float to a real power without boxing either. */
  public static final class Power extends PrimitiveNode {
    /** A float to the power of a fixnum. */
    public static final int WHOLE = 1;

    /** A float that is not negative to the power of a float. */
    public static final int REAL = 2;

    public static final int OTHER = 4;

    @Child private Expr base;
    @Child private Expr exponent;

    Power(Expr base, Expr exponent) {
      this.base = base;
      this.exponent = exponent;
    }

    @Override
    public long execute(VirtualFrame frame) {
      long a = base.execute(frame);
      Object aRef = Slots.take(frame);
      long b = exponent.execute(frame);
      Object bRef = Slots.take(frame);
      if (layout.floats.isFloat(a, aRef)) {
        double x = layout.floats.floatValue(a, aRef);
        if (layout.isFixnum(b, bRef)) {
          note(WHOLE);
          return deliverFloat(
              frame, computed(Elementary.wholePower(computed(x), layout.fixnumValue(b))));
        } else if (layout.floats.isFloat(b, bRef) && x >= 0) {
          note(REAL);
          double y = computed(layout.floats.floatValue(b, bRef));
          return deliverFloat(frame, computed(Elementary.pow(computed(x), y)));
        }
      }
      note(OTHER);
      return deliver(frame, general(box(a, aRef), box(b, bRef)));
    }

    @TruffleBoundary
    private Object general(Object x, Object y) {
      try {
        return report(Tower.expt(report(x), report(y)));
      } catch (SchemeError error) {
        throw blame(error);
      }
    }
  }
}
