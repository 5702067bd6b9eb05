package dev.tagalong.numbers;

import java.math.BigInteger;

/** Greatest common divisors, which bound the speed of rational arithmetic. */
final class Gcd {
  /** Leading bits that one round of Lehmer's method works on; its sums must fit a long. */
  private static final int WINDOW = 61;

  private Gcd() {}

  /** For operands that are not negative. */
  static long of(long a, long b) {
    long dividend = a;
    long divisor = b;
    while (divisor != 0) {
      long remainder = dividend % divisor;
      dividend = divisor;
      divisor = remainder;
    }
    return dividend;
  }

  /**
   * Lehmer's method: runs Euclid's on the leading bits, then applies all its steps at once. {@link
   * BigInteger#gcd} instead passes over the whole of both numbers for every bit or two.
   */
  static BigInteger of(BigInteger first, BigInteger second) {
    BigInteger u = first.abs().max(second.abs());
    BigInteger v = first.abs().min(second.abs());
    while (v.bitLength() > WINDOW) {
      int dropped = u.bitLength() - WINDOW;
      long x = u.shiftRight(dropped).longValue();
      long y = v.shiftRight(dropped).longValue();
      long a = 1;
      long b = 0;
      long c = 0;
      long d = 1;
      while (y + c != 0 && y + d != 0) {
        long quotient = (x + a) / (y + c);
        if (quotient != (x + b) / (y + d)) {
          break;
        }
        long nextC = a - quotient * c;
        long nextD = b - quotient * d;
        long nextY = x - quotient * y;
        a = c;
        b = d;
        x = y;
        c = nextC;
        d = nextD;
        y = nextY;
      }
      BigInteger nextU = b == 0 ? v : combine(a, u, b, v);
      v = b == 0 ? u.mod(v) : combine(c, u, d, v);
      u = nextU;
    }
    if (v.signum() == 0) {
      return u;
    }
    BigInteger reduced = u.bitLength() < Long.SIZE ? u : u.mod(v);
    return BigInteger.valueOf(of(v.longValue(), reduced.longValue()));
  }

  private static BigInteger combine(long a, BigInteger u, long b, BigInteger v) {
    return u.multiply(BigInteger.valueOf(a)).add(v.multiply(BigInteger.valueOf(b)));
  }
}
