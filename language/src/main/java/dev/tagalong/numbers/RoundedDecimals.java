package dev.tagalong.numbers;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** Writes a real number with a given count of places after the point. A tie goes to even. */
public final class RoundedDecimals {
  private static final double LOG10_OF_2 = 0.3010299956639812;

  private RoundedDecimals() {}

  /** The exact value of a boxed real, rounded once, as in {@code 0.000200}. */
  @TruffleBoundary
  public static String fixed(Number x, int places) {
    if (x instanceof Double real) {
      return Double.isFinite(real)
          ? withPoint(sign(x), scaled(Math.abs(real), places), places).toString()
          : NumberPrinter.print(x, 10);
    }
    BigDecimal size = numerator(x).divide(denominator(x), places, RoundingMode.HALF_EVEN);
    return withPoint(sign(x), size.unscaledValue().toString(), places).toString();
  }

  /** The exact value of a boxed real, rounded once, as in {@code 2.00e-4}. */
  @TruffleBoundary
  public static String scientific(Number x, int places) {
    if (x instanceof Double real) {
      String text =
          Double.isFinite(real) ? quickScientific(real, places) : NumberPrinter.print(x, 10);
      if (text != null) {
        return text;
      }
    }
    MathContext digits = new MathContext(places + 1, RoundingMode.HALF_EVEN);
    BigDecimal size =
        x instanceof Double real
            ? new BigDecimal(Math.abs(real), digits)
            : numerator(x).divide(denominator(x), digits);
    return withExponent(sign(x), size, places, "");
  }

  /** Null if the digits need more than a long's arithmetic. */
  private static @Nullable String quickScientific(double x, int places) {
    if (x == 0 || places > 17) {
      return null;
    }
    // This is the exponent or one less. In that case, or if rounding carries, a digit is over.
    int exponent = (int) Math.floor(Math.getExponent(x) * LOG10_OF_2);
    long digits = DecimalFloats.nearestInteger(Math.abs(x), places - exponent);
    if (digits >= (long) DecimalFloats.EXACT_POWERS[places + 1]) {
      exponent++;
      digits = DecimalFloats.nearestInteger(Math.abs(x), places - exponent);
    }
    return digits < 0
        ? null
        : withPoint(sign(x), Long.toString(digits), places).append('e').append(exponent).toString();
  }

  /**
   * SRFI 48's {@code ~F}, which rounds the digits that {@code write} shows and always has a point.
   * If {@code places} is negative, it keeps all those digits.
   */
  @TruffleBoundary
  public static String general(double x, int places) {
    if (!Double.isFinite(x)) {
      return NumberPrinter.print(x, 10);
    }
    double size = Math.abs(x);
    String point = places == 0 ? "." : "";
    if (size == 0 || (size >= 1e-3 && size < 1e10)) {
      int shown = places < 0 ? Math.max(1, written(size).scale()) : places;
      return withPoint(sign(x), scaledAsWritten(size, shown), shown).append(point).toString();
    }
    BigDecimal value = written(size);
    int shown = places < 0 ? Math.max(1, value.precision() - 1) : places;
    MathContext digits = new MathContext(shown + 1, RoundingMode.HALF_EVEN);
    return withExponent(sign(x), value.round(digits), shown, point);
  }

  /** The digits of the integer nearest to {@code size} times ten to the {@code places}. */
  private static String scaled(double size, int places) {
    long nearest = DecimalFloats.nearestInteger(size, places);
    return nearest >= 0 ? Long.toString(nearest) : scaled(new BigDecimal(size), places);
  }

  private static String scaled(BigDecimal size, int places) {
    return size.setScale(places, RoundingMode.HALF_EVEN).unscaledValue().toString();
  }

  private static String scaledAsWritten(double size, int places) {
    if (places < DecimalFloats.EXACT_POWERS.length) {
      double product = size * DecimalFloats.EXACT_POWERS[places];
      double nearest = Math.rint(product);
      // The true product of the written form is within two ulps of this one.
      if (0.5 - Math.abs(product - nearest) > 2 * Math.ulp(product)) {
        return Long.toString((long) nearest);
      }
    }
    return scaled(written(size), places);
  }

  private static BigDecimal written(double size) {
    return new BigDecimal(NumberPrinter.print(size, 10)).stripTrailingZeros();
  }

  private static StringBuilder withPoint(String sign, String digits, int places) {
    StringBuilder text = new StringBuilder(digits.length() + places + 8).append(sign);
    text.repeat('0', Math.max(0, places + 1 - digits.length())).append(digits);
    return places == 0 ? text : text.insert(text.length() - places, '.');
  }

  private static String withExponent(
      String sign, BigDecimal size, int places, String beforeExponent) {
    int exponent = size.signum() == 0 ? 0 : size.precision() - size.scale() - 1;
    String digits = size.unscaledValue() + "0".repeat(places + 1 - size.precision());
    return withPoint(sign, digits, places) + beforeExponent + "e" + exponent;
  }

  private static String sign(Number x) {
    boolean negative = x instanceof Double real ? Math.copySign(1, real) < 0 : Reals.isNegative(x);
    return negative ? "-" : "";
  }

  private static BigDecimal numerator(Number x) {
    return new BigDecimal(Integers.big(Reals.numerator(x)).abs());
  }

  private static BigDecimal denominator(Number x) {
    return new BigDecimal(Integers.big(Reals.denominator(x)));
  }
}
