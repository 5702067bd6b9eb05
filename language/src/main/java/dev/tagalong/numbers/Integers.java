package dev.tagalong.numbers;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.tagalong.runtime.SchemeError;
import java.math.BigInteger;

/**
 * Exact integers: a {@link Long} if the value fits one, and a {@link BigInteger} only otherwise.
 */
public final class Integers {
  /**
   * The most bits in an exact integer, about 40 million digits. Operations that can grow a number
   * by more than a bit check the size of their result before they compute it.
   */
  static final int MAX_BITS = 1 << 27;

  private Integers() {}

  public static boolean isExactInteger(Object value) {
    return value instanceof Long || value instanceof BigInteger;
  }

  /** Whether a value is the exact zero. */
  static boolean isZero(Object value) {
    return value instanceof Long small && small == 0;
  }

  /** The boxed form of an integer. */
  public static Number of(BigInteger value) {
    return value.bitLength() < Long.SIZE ? (Number) value.longValue() : value;
  }

  /** The boxed form of 64 bits read without a sign. */
  public static Number unsigned(long bits) {
    return bits >= 0 ? (Number) bits : withHighBit(bits);
  }

  @TruffleBoundary
  private static BigInteger withHighBit(long bits) {
    return BigInteger.valueOf(bits & Long.MAX_VALUE).setBit(63);
  }

  /** An exact integer of either size; anything else raises an error. */
  public static BigInteger big(Object value) {
    if (value instanceof BigInteger big) {
      return big;
    } else if (value instanceof Long small) {
      return BigInteger.valueOf(small);
    }
    throw SchemeError.wrongType("an exact integer", value);
  }

  /** Raises an error if a result of about this many bits would be over the limit. */
  static void checkSize(double bits) {
    if (bits > MAX_BITS) {
      throw SchemeError.of(
          "the number is too large: an exact number may have up to "
              + MAX_BITS
              + " bits, about 40 million digits");
    }
  }

  static Number add(long a, long b) {
    long sum = a + b;
    boolean overflows = ((a ^ sum) & (b ^ sum)) < 0;
    return overflows ? BigInteger.valueOf(a).add(BigInteger.valueOf(b)) : (Number) sum;
  }

  static Number subtract(long a, long b) {
    long difference = a - b;
    boolean overflows = ((a ^ b) & (a ^ difference)) < 0;
    return overflows ? BigInteger.valueOf(a).subtract(BigInteger.valueOf(b)) : (Number) difference;
  }

  static Number multiply(long a, long b) {
    long low = a * b;
    boolean overflows = Math.multiplyHigh(a, b) != low >> 63;
    return overflows ? BigInteger.valueOf(a).multiply(BigInteger.valueOf(b)) : (Number) low;
  }

  static BigInteger multiply(BigInteger a, BigInteger b) {
    checkSize(a.bitLength() + b.bitLength() - 1);
    boolean huge = Math.min(a.bitLength(), b.bitLength()) >= FourierProduct.LEAST_BITS;
    return huge ? FourierProduct.of(a, b) : a.multiply(b);
  }

  /** Whether a power whose exponent is not negative is sure to fit a long. */
  static boolean isSmallPower(long base, long exponent) {
    // The bits of the greatest magnitude that is less than the base's.
    int bits = Long.SIZE - Long.numberOfLeadingZeros(Math.max(Math.abs(base), 1) - 1);
    return base != Long.MIN_VALUE && exponent < Long.SIZE && bits * exponent < Long.SIZE - 1;
  }

  static long smallPower(long base, long exponent) {
    long power = 1;
    for (int i = 0; i < exponent; i++) {
      power *= base;
    }
    return power;
  }

  /** A power whose exponent is not negative. */
  static BigInteger power(BigInteger base, BigInteger exponent) {
    if (base.abs().bitLength() <= 1) {
      return exponent.signum() == 0 ? BigInteger.ONE : exponent.testBit(0) ? base : base.abs();
    }
    checkSize(log2(base.abs()) * exponent.doubleValue());
    int count = exponent.intValueExact();
    int twos = base.getLowestSetBit();
    return oddPower(base.shiftRight(twos), count).shiftLeft(twos * count);
  }

  private static BigInteger oddPower(BigInteger base, int exponent) {
    if (exponent <= 1 || (long) (base.bitLength() - 1) * exponent < FourierProduct.LEAST_BITS) {
      return base.pow(exponent);
    }
    BigInteger root = oddPower(base, exponent / 2);
    BigInteger square = multiply(root, root);
    return exponent % 2 == 0 ? square : multiply(square, base);
  }

  /** The binary logarithm of a positive integer of any size. */
  static double log2(BigInteger value) {
    int dropped = Math.max(0, value.bitLength() - Long.SIZE);
    return dropped + Elementary.log(value.shiftRight(dropped).doubleValue()) / Elementary.log(2);
  }

  /** The greatest integer whose power of this degree is at most a value that is not negative. */
  static BigInteger root(BigInteger value, int degree) {
    if (degree == 2) {
      return value.sqrt();
    } else if (value.bitLength() <= degree) {
      return BigInteger.valueOf(value.signum());
    }
    // Newton's method falls steadily from a first guess just above the root.
    double rootBits = log2(value) / degree;
    int scale = Math.max(0, (int) rootBits - 40);
    long leading = (long) (Elementary.pow(2, rootBits - scale) * (1 + 1e-6)) + 1;
    BigInteger guess = BigInteger.valueOf(leading).shiftLeft(scale);
    BigInteger n = BigInteger.valueOf(degree);
    while (true) {
      BigInteger excess = guess.subtract(value.divide(guess.pow(degree - 1)));
      if (excess.signum() <= 0) {
        return guess;
      }
      guess = guess.subtract(excess.add(n).subtract(BigInteger.ONE).divide(n));
    }
  }
}
