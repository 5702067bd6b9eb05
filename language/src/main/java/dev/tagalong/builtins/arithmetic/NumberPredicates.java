package dev.tagalong.builtins.arithmetic;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.Builtin;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.Slots;
import dev.tagalong.nodes.TestNode;
import dev.tagalong.nodes.number.Cases;
import dev.tagalong.nodes.number.Cases.Parity;
import dev.tagalong.numbers.Complex;
import dev.tagalong.numbers.IntegerDivision;
import dev.tagalong.numbers.Integers;
import dev.tagalong.numbers.Reals;
import dev.tagalong.runtime.Linked;
import dev.tagalong.runtime.SchemeError;
import java.util.function.DoublePredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Tests of the kind and the properties of a number, which box no fixnum and no float. */
public final class NumberPredicates {
  private NumberPredicates() {}

  @Builtin("real?")
  static Expr isReal(Expr operand) {
    return new Property(operand, Parity.ANY, x -> true, Number.class::isInstance);
  }

  @Builtin("rational?")
  static Expr isRational(Expr operand) {
    return new Property(operand, Parity.ANY, Double::isFinite, Reals::isRational);
  }

  @Builtin("integer?")
  static Expr isInteger(Expr operand) {
    return new Property(operand, Parity.ANY, Reals::isInteger, Reals::isInteger);
  }

  @Builtin("exact-integer?")
  static Expr isExactInteger(Expr operand) {
    return new Property(operand, Parity.ANY, x -> false, Integers::isExactInteger);
  }

  @Builtin("exact?")
  static Expr isExact(Expr operand) {
    return new Property(operand, Parity.ANY, x -> false, z -> !hasFloat(z, x -> true));
  }

  @Builtin("inexact?")
  static Expr isInexact(Expr operand) {
    return new Property(operand, Parity.NONE, x -> true, z -> hasFloat(z, x -> true));
  }

  @Builtin("nan?")
  static Expr isNan(Expr operand) {
    return new Property(operand, Parity.NONE, Double::isNaN, z -> hasFloat(z, Double::isNaN));
  }

  @Builtin("infinite?")
  static Expr isInfinite(Expr operand) {
    return new Property(
        operand, Parity.NONE, Double::isInfinite, z -> hasFloat(z, Double::isInfinite));
  }

  @Builtin("finite?")
  static Expr isFinite(Expr operand) {
    return new Property(
        operand, Parity.ANY, Double::isFinite, z -> !hasFloat(z, x -> !Double.isFinite(x)));
  }

  @Builtin("odd?")
  static Expr isOdd(Expr operand) {
    return new Property(operand, Parity.ODD, IntegerDivision::isOdd, IntegerDivision::isOdd);
  }

  @Builtin("even?")
  static Expr isEven(Expr operand) {
    return new Property(
        operand, Parity.EVEN, x -> !IntegerDivision.isOdd(x), n -> !IntegerDivision.isOdd(n));
  }

  /** Whether a number that is not itself a float has one as a part that passes a test. */
  private static boolean hasFloat(Object z, DoublePredicate test) {
    return Folds.number(z) instanceof Complex.Inexact(double re, double im)
        && (test.test(re) || test.test(im));
  }

  /** One test, with its cases. */
  public static final class Property extends TestNode {
    public static final int NOT_FIXNUM = 1;

    public final Parity onFixnum;
    public final Cases.FloatTest onFloat;
    private final Predicate<Object> onOther;
    @Child private Expr operand;

    Property(Expr operand, Parity onFixnum, Cases.FloatTest onFloat, Predicate<Object> onOther) {
      this.operand = operand;
      this.onFixnum = onFixnum;
      this.onFloat = onFloat;
      this.onOther = onOther;
    }

    @Override
    public boolean executeTest(VirtualFrame frame) {
      long word = operand.execute(frame);
      Object ref = Slots.take(frame);
      if (layout.isFixnum(word, ref)) {
        return onFixnum.includes(layout.fixnumValue(word));
      }
      note(NOT_FIXNUM);
      return onAny(word, ref);
    }

    /** The test of anything but a fixnum. */
    @Linked
    public boolean onAny(long word, @Nullable Object ref) {
      try {
        return layout.floats.isFloat(word, ref)
            ? onFloat.test(layout.floats.floatValue(word, ref))
            : testOther(box(word, ref));
      } catch (SchemeError error) {
        throw blame(error);
      }
    }

    @TruffleBoundary
    private boolean testOther(Object value) {
      return onOther.test(value);
    }
  }
}
