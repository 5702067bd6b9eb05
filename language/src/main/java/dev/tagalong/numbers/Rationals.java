package dev.tagalong.numbers;

import dev.tagalong.runtime.SchemeError;
import java.math.BigInteger;
import java.math.RoundingMode;

/** Arithmetic on exact rationals: every {@link Number} here is an exact integer or a ratio. */
final class Rationals {
  private static final int FRACTION_BITS = Double.PRECISION - 1;

  /** The exponent of the least subnormal float. */
  private static final int LEAST_EXPONENT = Double.MIN_EXPONENT - FRACTION_BITS;

  private static final int SMALL_BITS = 31;

  private Rationals() {}

  static BigInteger numerator(Number x) {
    return x instanceof Ratio ratio ? ratio.numerator : Integers.big(x);
  }

  static BigInteger denominator(Number x) {
    return x instanceof Ratio ratio ? ratio.denominator : BigInteger.ONE;
  }

  static int signum(Number x) {
    return x instanceof Long small ? Long.signum(small) : numerator(x).signum();
  }

  static SchemeError divisionByZero() {
    return SchemeError.of("division by zero");
  }

  /** The quotient of two integers. */
  static Number of(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() == 0) {
      throw divisionByZero();
    }
    BigInteger common = Gcd.of(numerator, denominator);
    return coprime(cancel(numerator, common), cancel(denominator, common));
  }

  /** Whether both parts are so short that a sum of two products of such parts fits a long. */
  private static boolean isSmall(Number x) {
    return x instanceof Ratio ratio
        ? ratio.numerator.bitLength() < SMALL_BITS && ratio.denominator.bitLength() < SMALL_BITS
        : x instanceof Long whole && whole >> (SMALL_BITS - 1) == whole >> (Long.SIZE - 1);
  }

  /** The numerator of a {@linkplain #isSmall small} rational. */
  private static long top(Number x) {
    return x instanceof Ratio ratio ? ratio.numerator.longValue() : x.longValue();
  }

  private static long bottom(Number x) {
    return x instanceof Ratio ratio ? ratio.denominator.longValue() : 1;
  }

  /** The quotient of two longs, neither the least, of which the second is not zero. */
  private static Number of(long numerator, long denominator) {
    long common = Gcd.of(Math.abs(numerator), Math.abs(denominator)) * Long.signum(denominator);
    return denominator == common
        ? (Number) (numerator / common)
        : new Ratio(
            BigInteger.valueOf(numerator / common), BigInteger.valueOf(denominator / common));
  }

  /** The quotient of two integers that share no factor. */
  static Number coprime(BigInteger numerator, BigInteger denominator) {
    if (denominator.signum() < 0) {
      return coprime(numerator.negate(), denominator.negate());
    }
    return denominator.equals(BigInteger.ONE)
        ? Integers.of(numerator)
        : new Ratio(numerator, denominator);
  }

  private static BigInteger cancel(BigInteger value, BigInteger factor) {
    return factor.equals(BigInteger.ONE) ? value : value.divide(factor);
  }

  static Number negate(Number x) {
    return x instanceof Long small
        ? Integers.subtract(0, small)
        : coprime(numerator(x).negate(), denominator(x));
  }

  static Number add(Number x, Number y) {
    if (x instanceof Long a && y instanceof Long b) {
      return Integers.add(a, b);
    } else if (!(x instanceof Ratio || y instanceof Ratio)) {
      return Integers.of(Integers.big(x).add(Integers.big(y)));
    } else if (isSmall(x) && isSmall(y)) {
      return of(top(x) * bottom(y) + top(y) * bottom(x), bottom(x) * bottom(y));
    }
    // Only a factor that the denominators share can cancel, which keeps the divisors small.
    BigInteger shared = Gcd.of(denominator(x), denominator(y));
    BigInteger xOnly = cancel(denominator(x), shared);
    BigInteger yOnly = cancel(denominator(y), shared);
    BigInteger sum =
        Integers.multiply(numerator(x), yOnly).add(Integers.multiply(numerator(y), xOnly));
    BigInteger common = Gcd.of(sum, shared);
    return coprime(cancel(sum, common), Integers.multiply(xOnly, cancel(denominator(y), common)));
  }

  static Number subtract(Number x, Number y) {
    return x instanceof Long a && y instanceof Long b ? Integers.subtract(a, b) : add(x, negate(y));
  }

  static Number multiply(Number x, Number y) {
    if (x instanceof Long a && y instanceof Long b) {
      return Integers.multiply(a, b);
    } else if (!(x instanceof Ratio || y instanceof Ratio)) {
      return Integers.of(Integers.multiply(Integers.big(x), Integers.big(y)));
    } else if (isSmall(x) && isSmall(y)) {
      return of(top(x) * top(y), bottom(x) * bottom(y));
    }
    return product(numerator(x), denominator(x), numerator(y), denominator(y));
  }

  static Number divide(Number x, Number y) {
    if (Integers.isZero(y)) {
      throw divisionByZero();
    } else if (x instanceof Long a && y instanceof Long b && b != -1 && a % b == 0) {
      return a / b;
    } else if (isSmall(x) && isSmall(y)) {
      return of(top(x) * bottom(y), bottom(x) * top(y));
    }
    return product(numerator(x), denominator(x), denominator(y), numerator(y));
  }

  /** The product of a/b and c/d, each in lowest terms. */
  private static Number product(BigInteger a, BigInteger b, BigInteger c, BigInteger d) {
    BigInteger ad = Gcd.of(a, d);
    BigInteger cb = Gcd.of(c, b);
    return coprime(
        Integers.multiply(cancel(a, ad), cancel(c, cb)),
        Integers.multiply(cancel(b, cb), cancel(d, ad)));
  }

  static int compare(Number x, Number y) {
    if (x instanceof Long a && y instanceof Long b) {
      return Long.compare(a, b);
    } else if (!(x instanceof Ratio || y instanceof Ratio)) {
      return Integers.big(x).compareTo(Integers.big(y));
    }
    return numerator(x).multiply(denominator(y)).compareTo(numerator(y).multiply(denominator(x)));
  }

  /** Rounds to an integer by FLOOR, CEILING, DOWN or HALF_EVEN. */
  static Number round(Number x, RoundingMode mode) {
    if (!(x instanceof Ratio ratio)) {
      return x;
    }
    BigInteger[] division = ratio.numerator.divideAndRemainder(ratio.denominator);
    int sign = ratio.numerator.signum();
    boolean away =
        switch (mode) {
          case FLOOR -> sign < 0;
          case CEILING -> sign > 0;
          case HALF_EVEN -> roundsAway(division, ratio.denominator);
          default -> false;
        };
    return Integers.of(away ? division[0].add(BigInteger.valueOf(sign)) : division[0]);
  }

  /** Whether the nearest integer, the even one in a tie, lies beyond a truncated quotient. */
  private static boolean roundsAway(BigInteger[] quotientAndRemainder, BigInteger divisor) {
    int half = quotientAndRemainder[1].abs().shiftLeft(1).compareTo(divisor);
    return half > 0 || (half == 0 && quotientAndRemainder[0].testBit(0));
  }

  /** The float nearest to a quotient with a positive denominator, found with a single rounding. */
  static double nearestDouble(BigInteger numerator, BigInteger denominator) {
    if (numerator.signum() < 0) {
      return -nearestDouble(numerator.negate(), denominator);
    } else if (Math.max(numerator.bitLength(), denominator.bitLength()) <= Double.PRECISION) {
      return numerator.doubleValue() / denominator.doubleValue();
    }
    int exponent = numerator.bitLength() - denominator.bitLength();
    if (numerator.signum() == 0 || exponent < LEAST_EXPONENT - 2) {
      return 0;
    } else if (exponent > Double.MAX_EXPONENT + 1) {
      return Double.POSITIVE_INFINITY;
    }
    if (scaleUp(numerator, -exponent).compareTo(scaleUp(denominator, exponent)) < 0) {
      exponent--;
    }
    int lastPlace = Math.max(exponent - FRACTION_BITS, LEAST_EXPONENT);
    BigInteger divisor = scaleUp(denominator, lastPlace);
    BigInteger[] division = scaleUp(numerator, -lastPlace).divideAndRemainder(divisor);
    long significand = division[0].longValue() + (roundsAway(division, divisor) ? 1 : 0);
    return Math.scalb((double) significand, lastPlace);
  }

  /** Shifts left by a positive count and ignores any other. */
  static BigInteger scaleUp(BigInteger value, int count) {
    return value.shiftLeft(Math.max(count, 0));
  }

  /** The exact value of a finite float. */
  static Number of(double x) {
    if (Math.abs(x) < 0x1p63 && x == Math.rint(x)) {
      return (long) x;
    }
    int lastPlace = Math.max(Math.getExponent(x) - FRACTION_BITS, LEAST_EXPONENT);
    long significand = (long) Math.scalb(x, -lastPlace);
    int zeros = Long.numberOfTrailingZeros(significand);
    int exponent = lastPlace + zeros;
    return coprime(
        scaleUp(BigInteger.valueOf(significand >> zeros), exponent),
        scaleUp(BigInteger.ONE, -exponent));
  }

  /** The rational with the least numerator and denominator in a closed interval. */
  static Number simplestBetween(Number low, Number high) {
    if (signum(high) < 0) {
      return negate(simplestBetween(negate(high), negate(low)));
    } else if (signum(low) <= 0) {
      return 0L;
    }
    // Follows the continued fractions of both ends until they part; p/q is the last convergent.
    BigInteger[] lower = {numerator(low), denominator(low)};
    BigInteger[] upper = {numerator(high), denominator(high)};
    BigInteger p = BigInteger.ONE;
    BigInteger q = BigInteger.ZERO;
    BigInteger previousP = BigInteger.ZERO;
    BigInteger previousQ = BigInteger.ONE;
    while (true) {
      BigInteger[] lowerParts = lower[0].divideAndRemainder(lower[1]);
      BigInteger[] upperParts = upper[0].divideAndRemainder(upper[1]);
      boolean whole = lowerParts[1].signum() == 0;
      boolean parted = !whole && !lowerParts[0].equals(upperParts[0]);
      BigInteger term = parted ? lowerParts[0].add(BigInteger.ONE) : lowerParts[0];
      BigInteger nextP = term.multiply(p).add(previousP);
      BigInteger nextQ = term.multiply(q).add(previousQ);
      if (whole || parted) {
        return coprime(nextP, nextQ);
      }
      previousP = p;
      previousQ = q;
      p = nextP;
      q = nextQ;
      BigInteger[] nextLower = {upper[1], upperParts[1]};
      upper = new BigInteger[] {lower[1], lowerParts[1]};
      lower = nextLower;
    }
  }
}
