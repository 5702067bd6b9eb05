package dev.tagalong.numbers;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/**
 * Reads the written form of a number. Beyond the report's grammar, it takes any radix from 2 to 36,
 * a point in every radix, and the exponent markers s, f, d and l.
 */
public final class NumberParser {
  /** Exponents stop growing here: far outside any range, and safe to add to a digit count. */
  private static final long HUGE_EXPONENT = 1L << 40;

  /** Up to this many digits, BigInteger's quadratic conversion is the faster one. */
  private static final int SHORT_DIGITS = 1000;

  /** A {@code long} holds so many decimal digits. */
  private static final int LONG_DIGITS = 18;

  /** A float holds so many digits exactly, so that one division rounds them correctly. */
  private static final int EXACT_DIGITS = 15;

  private static final int INFINITY_LENGTH = "+inf.0".length();

  private enum Exactness {
    AS_WRITTEN,
    EXACT,
    INEXACT
  }

  private final String text;
  private final int radix;
  private final Exactness exactness;

  private NumberParser(String text, int radix, Exactness exactness) {
    this.text = text;
    this.radix = radix;
    this.exactness = exactness;
  }

  /**
   * The boxed number that a text denotes, or null if it denotes none. A prefix overrides the radix.
   * Raises an error only for an exact number that is over the size limit.
   */
  @TruffleBoundary
  public static @Nullable Object parse(String text, int radix) {
    if (text.isEmpty()) {
      return null;
    }
    char first = text.charAt(0);
    if (first == '#') {
      return parsePrefixed(text, radix);
    } else if (!isSign(first) && first != '.' && digit(first) >= radix) {
      return null;
    }
    return new NumberParser(text, radix, Exactness.AS_WRITTEN).complex(0);
  }

  /**
   * Reads in one pass what most data hold: a few decimal digits, with perhaps a minus and a point.
   * Null for any other text.
   */
  public static @Nullable Number parseShort(String text) {
    int length = text.length();
    if (length > LONG_DIGITS) {
      return null;
    }
    int start = text.charAt(0) == '-' ? 1 : 0;
    int point = -1;
    long digits = 0;
    for (int i = start; i < length; i++) {
      char c = text.charAt(i);
      if (c >= '0' && c <= '9') {
        digits = 10 * digits + (c - '0');
      } else if (c == '.' && point < 0 && i > start) {
        point = i;
      } else {
        return null;
      }
    }
    int sign = 1 - 2 * start;
    if (point < 0) {
      return start == length ? null : sign * digits;
    } else if (length > EXACT_DIGITS) {
      return null;
    }
    return sign * (digits / DecimalFloats.EXACT_POWERS[length - point - 1]);
  }

  private static @Nullable Object parsePrefixed(String text, int defaultRadix) {
    int radix = 0;
    Exactness exactness = Exactness.AS_WRITTEN;
    int start = 0;
    for (; start + 1 < text.length() && text.charAt(start) == '#'; start += 2) {
      char letter = lowerCase(text.charAt(start + 1));
      int named =
          switch (letter) {
            case 'b' -> 2;
            case 'o' -> 8;
            case 'd' -> 10;
            case 'x' -> 16;
            default -> 0;
          };
      if (named != 0 && radix == 0) {
        radix = named;
      } else if ((letter == 'e' || letter == 'i') && exactness == Exactness.AS_WRITTEN) {
        exactness = letter == 'e' ? Exactness.EXACT : Exactness.INEXACT;
      } else {
        return null;
      }
    }
    return new NumberParser(text, radix == 0 ? defaultRadix : radix, exactness).complex(start);
  }

  private @Nullable Object complex(int start) {
    int end = text.length();
    Number whole = real(start, end);
    if (whole != null || start == end) {
      return whole;
    }
    int at = text.indexOf('@', start);
    if (at >= 0) {
      return polar(real(start, at), real(at + 1, end));
    } else if (lowerCase(text.charAt(end - 1)) != 'i') {
      return null;
    }
    int sign = end - 2;
    while (sign >= start && (!isSign(text.charAt(sign)) || followsExponentMarker(start, sign))) {
      sign--;
    }
    if (sign < start) {
      return null;
    }
    Number real = sign == start ? (Number) 0L : real(start, sign);
    Number imaginary = sign == end - 2 ? unit(text.charAt(sign)) : real(sign, end - 1);
    return real == null || imaginary == null ? null : Complex.rectangular(real, imaginary);
  }

  private boolean followsExponentMarker(int start, int index) {
    return index > start && isExponentMarker(text.charAt(index - 1));
  }

  private Number unit(char sign) {
    Number unit = sign == '-' ? -1L : 1L;
    return exactness == Exactness.INEXACT ? (Number) unit.doubleValue() : unit;
  }

  private @Nullable Object polar(@Nullable Number magnitude, @Nullable Number angle) {
    if (magnitude == null || angle == null) {
      return null;
    }
    Object z = Complex.polar(magnitude, angle);
    if (exactness != Exactness.EXACT) {
      return z;
    }
    boolean finite =
        Reals.isRational(ComplexArithmetic.realPart(z))
            && Reals.isRational(ComplexArithmetic.imaginaryPart(z));
    return finite ? Tower.exact(z) : null;
  }

  /** The real that fills a range of the text, or null. */
  private @Nullable Number real(int start, int end) {
    if (start == end) {
      return null;
    }
    char sign = text.charAt(start);
    if (!isSign(sign)) {
      return unsignedReal(start, end);
    }
    Number size = end - start == INFINITY_LENGTH ? nonFinite(start + 1) : null;
    if (size == null) {
      size = unsignedReal(start + 1, end);
    }
    return size != null && sign == '-' ? Reals.negate(size) : size;
  }

  private @Nullable Number nonFinite(int start) {
    if (exactness == Exactness.EXACT) {
      return null;
    } else if (spells(start, "inf.0")) {
      return Double.POSITIVE_INFINITY;
    }
    return spells(start, "nan.0") ? (Number) Double.NaN : null;
  }

  private boolean spells(int start, String word) {
    for (int i = 0; i < word.length(); i++) {
      if (lowerCase(text.charAt(start + i)) != word.charAt(i)) {
        return false;
      }
    }
    return true;
  }

  private @Nullable Number unsignedReal(int start, int end) {
    int point = skipDigits(start, end);
    if (point == end) {
      return point == start ? null : asRequested(integer(start, end));
    } else if (text.charAt(point) == '/') {
      return point == start ? null : ratio(start, point, end);
    }
    boolean hasPoint = text.charAt(point) == '.';
    int digitsEnd = hasPoint ? skipDigits(point + 1, end) : point;
    int fractionDigits = hasPoint ? digitsEnd - point - 1 : 0;
    if ((point == start && fractionDigits == 0) || !isSuffix(digitsEnd, end)) {
      return null;
    }
    long exponent = (digitsEnd == end ? 0 : exponent(digitsEnd + 1, end)) - fractionDigits;
    if (radix == 10 && exactness != Exactness.EXACT) {
      return DecimalFloats.nearest(text, start, digitsEnd, exponent);
    }
    String digits =
        text.substring(start, point) + text.substring(digitsEnd - fractionDigits, digitsEnd);
    return scaled(bigInteger(digits, 0, digits.length()), exponent);
  }

  private Number scaled(BigInteger digits, long exponent) {
    if (digits.signum() == 0) {
      return exactness == Exactness.EXACT ? (Number) 0L : (Number) 0.0;
    }
    BigInteger scale =
        Integers.power(BigInteger.valueOf(radix), BigInteger.valueOf(Math.abs(exponent)));
    BigInteger numerator = exponent > 0 ? Integers.multiply(digits, scale) : digits;
    BigInteger denominator = exponent > 0 ? BigInteger.ONE : scale;
    return exactness == Exactness.EXACT
        ? Rationals.of(numerator, denominator)
        : (Number) Rationals.nearestDouble(numerator, denominator);
  }

  private @Nullable Number ratio(int start, int slash, int end) {
    if (slash + 1 == end || skipDigits(slash + 1, end) != end) {
      return null;
    }
    Number numerator = integer(start, slash);
    Number denominator = integer(slash + 1, end);
    if (Integers.isZero(denominator)) {
      return exactness == Exactness.INEXACT ? Reals.divide(numerator, 0.0) : null;
    }
    return asRequested(Rationals.divide(numerator, denominator));
  }

  private Number asRequested(Number exact) {
    return exactness == Exactness.INEXACT ? (Number) exact.doubleValue() : exact;
  }

  /** Whether a range is empty or a well-formed exponent. */
  private boolean isSuffix(int start, int end) {
    if (start == end) {
      return true;
    }
    int digits = start + 1 < end && isSign(text.charAt(start + 1)) ? start + 2 : start + 1;
    return isExponentMarker(text.charAt(start)) && digits < end && skipDigits(digits, end) == end;
  }

  private long exponent(int start, int end) {
    char sign = text.charAt(start);
    long size = 0;
    for (int i = isSign(sign) ? start + 1 : start; i < end; i++) {
      size = Math.min(10 * size + digit(text.charAt(i)), HUGE_EXPONENT);
    }
    return sign == '-' ? -size : size;
  }

  private Number integer(int start, int end) {
    if (end - start > (radix <= 10 ? LONG_DIGITS : 12)) {
      Integers.checkSize((end - start) * Integers.log2(BigInteger.valueOf(radix)));
      return Integers.of(bigInteger(text, start, end));
    }
    long value = 0;
    for (int i = start; i < end; i++) {
      value = value * radix + digit(text.charAt(i));
    }
    return value;
  }

  private BigInteger bigInteger(String digits, int start, int end) {
    if (end - start <= SHORT_DIGITS) {
      return new BigInteger(digits.substring(start, end), radix);
    }
    int middle = (start + end) >>> 1;
    BigInteger scale = Integers.power(BigInteger.valueOf(radix), BigInteger.valueOf(end - middle));
    return Integers.multiply(bigInteger(digits, start, middle), scale)
        .add(bigInteger(digits, middle, end));
  }

  private int skipDigits(int start, int end) {
    int index = start;
    while (index < end && digit(text.charAt(index)) < radix) {
      index++;
    }
    return index;
  }

  private boolean isExponentMarker(char c) {
    return radix == 10 && "esfdl".indexOf(lowerCase(c)) >= 0;
  }

  private static boolean isSign(char c) {
    return c == '+' || c == '-';
  }

  /** The value of an ASCII digit or letter; for any other character, more than any radix. */
  private static int digit(char c) {
    if (c >= '0' && c <= '9') {
      return c - '0';
    }
    char letter = lowerCase(c);
    return letter >= 'a' && letter <= 'z' ? letter - 'a' + 10 : Integer.MAX_VALUE;
  }

  private static char lowerCase(char c) {
    return c >= 'A' && c <= 'Z' ? (char) (c - 'A' + 'a') : c;
  }
}
