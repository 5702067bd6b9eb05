package dev.tagalong.numbers;

import java.math.BigInteger;

/**
 * Finds the float nearest to a decimal, and the reverse. Clinger's exact case and then the
 * Eisel-Lemire method settle nearly every input in a few multiplications; the JDK takes the rest.
 */
final class DecimalFloats {
  /** So many digits always fit 64 bits without a sign. */
  private static final int MOST_DIGITS = 19;

  static final double[] EXACT_POWERS = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  /** Times a smaller power of ten, any 19 digits round to zero. */
  private static final int LEAST_POWER = -343;

  private static final int GREATEST_POWER = 308;

  /**
   * Filled on demand. Threads may race to fill an entry, which is immutable and always the same.
   */
  private static final Power[] POWERS = new Power[GREATEST_POWER - LEAST_POWER + 1];

  /** A power of ten: its first 128 bits, truncated, and the binary exponent of the first. */
  private record Power(long high, long low, int exponent) {
    static Power of(int power) {
      BigInteger size = BigInteger.TEN.pow(Math.abs(power));
      int length = size.bitLength();
      BigInteger bits =
          power >= 0
              ? size.shiftLeft(128 - length)
              : BigInteger.ONE.shiftLeft(127 + length).divide(size);
      return new Power(
          bits.shiftRight(64).longValue(), bits.longValue(), power >= 0 ? length - 1 : -length);
    }

    /** The second of the three words of the product with an unsigned factor. */
    long lowOfProduct(long factor) {
      return factor * high + Math.unsignedMultiplyHigh(factor, low);
    }

    /** The first word, which takes any carry out of the second. */
    long highOfProduct(long factor, long second) {
      return Math.unsignedMultiplyHigh(factor, high)
          + (Long.compareUnsigned(second, factor * high) < 0 ? 1 : 0);
    }
  }

  private DecimalFloats() {}

  /** The digits in a range of a text, read as an integer past any point, times a power of ten. */
  static double nearest(String text, int start, int end, long exponent) {
    long leading = 0;
    int digits = 0;
    for (int i = start; i < end; i++) {
      char c = text.charAt(i);
      if (c != '.' && (digits > 0 || c != '0') && ++digits <= MOST_DIGITS) {
        leading = 10 * leading + (c - '0');
      }
    }
    long power = exponent + Math.max(0, digits - MOST_DIGITS);
    if (digits == 0 || power < LEAST_POWER) {
      return 0;
    } else if (power > GREATEST_POWER) {
      return Double.POSITIVE_INFINITY;
    } else if (leading >>> Double.PRECISION == 0 && Math.abs(power) < EXACT_POWERS.length) {
      double scale = EXACT_POWERS[(int) Math.abs(power)];
      return power < 0 ? (double) leading / scale : (double) leading * scale;
    }
    double nearest = eiselLemire(leading, (int) power);
    boolean settled =
        digits <= MOST_DIGITS
            ? !Double.isNaN(nearest)
            : nearest == eiselLemire(leading + 1, (int) power);
    return settled
        ? nearest
        : Double.parseDouble(text.substring(start, end).replace(".", "") + "e" + exponent);
  }

  /**
   * The integer nearest to a float without a sign times a power of ten. It is -1 if that is too
   * large or lies too near a tie, or if the float is subnormal.
   */
  static long nearestInteger(double size, int powerOfTen) {
    if (size < Double.MIN_NORMAL || powerOfTen < LEAST_POWER || powerOfTen > GREATEST_POWER) {
      return size == 0 ? 0 : -1;
    }
    Power power = power(powerOfTen);
    int fractionBits = 62 - Math.getExponent(size) - power.exponent;
    if (fractionBits < 2 || fractionBits >= Long.SIZE) {
      return fractionBits > Long.SIZE ? 0 : -1;
    }
    long normalized = Double.doubleToRawLongBits(size) << 11 | Long.MIN_VALUE;
    long low = power.lowOfProduct(normalized);
    long high = power.highOfProduct(normalized, low);
    long half = 1L << (fractionBits - 1);
    long rest = high & (2 * half - 1);
    return mayBeTie(rest, low, half) ? -1 : (high >>> fractionBits) + (rest >= half ? 1 : 0);
  }

  private static Power power(int powerOfTen) {
    Power power = POWERS[powerOfTen - LEAST_POWER];
    if (power == null) {
      power = Power.of(powerOfTen);
      POWERS[powerOfTen - LEAST_POWER] = power;
    }
    return power;
  }

  /**
   * A true product is at least the computed one, and exceeds it by less than two in {@code low}.
   */
  private static boolean mayBeTie(long rest, long low, long half) {
    return (rest == half && low == 0) || (rest == half - 1 && low == -1);
  }

  /** The nearest float, or NaN if it is not a normal one or the product lies too near a tie. */
  private static double eiselLemire(long digits, int powerOfTen) {
    Power power = power(powerOfTen);
    int zeros = Long.numberOfLeadingZeros(digits);
    long normalized = digits << zeros;
    long low = power.lowOfProduct(normalized);
    long high = power.highOfProduct(normalized, low);
    int top = (int) (high >>> 63);
    long half = 1L << (9 + top);
    long rest = high & (2 * half - 1);
    if (mayBeTie(rest, low, half)) {
      return Double.NaN;
    }
    int exponent = power.exponent + 63 - zeros + top;
    if (exponent < Double.MIN_EXPONENT || exponent > Double.MAX_EXPONENT) {
      return Double.NaN;
    }
    long significand = (high >>> (10 + top)) + (rest >= half ? 1 : 0);
    // The significand's leading one, or a carry out of it, adds itself to the exponent field.
    return Double.longBitsToDouble(((long) (exponent - Double.MIN_EXPONENT) << 52) + significand);
  }
}
