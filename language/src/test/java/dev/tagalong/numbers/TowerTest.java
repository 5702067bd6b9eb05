package dev.tagalong.numbers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.junit.jupiter.api.Test;

/** Seeded properties of arithmetic, mostly against the JDK's own big numbers. */
class TowerTest {
  private static final int TRIALS = 2000;

  private final RandomNumbers numbers = new RandomNumbers(1);

  @Test
  void integerOperationsMatchBigInteger() {
    for (int i = 0; i < 5 * TRIALS; i++) {
      Number x = numbers.integer();
      Number y = numbers.integer();
      BigInteger a = Integers.big(x);
      BigInteger b = Integers.big(y);
      int places = numbers.random.nextInt(-130, 130);
      assertInteger(a.add(b), Tower.add(x, y));
      assertInteger(a.subtract(b), Tower.subtract(x, y));
      assertInteger(a.multiply(b), Tower.multiply(x, y));
      assertInteger(a.negate(), Tower.negate(x));
      assertInteger(a.abs(), Tower.abs(x));
      assertInteger(a.and(b), Tower.bitwiseAnd(x, y));
      assertInteger(a.or(b), Tower.bitwiseIor(x, y));
      assertInteger(a.xor(b), Tower.bitwiseXor(x, y));
      assertInteger(a.shiftLeft(places), Tower.arithmeticShift(x, (long) places));
      assertInteger(a.gcd(b), IntegerDivision.gcd(x, y));
      assertEquals(a.bitCount(), Bits.count(x));
      assertEquals(a.bitLength(), Bits.length(x));
      assertEquals(a.testBit(Math.abs(places)), Bits.isSet(x, Math.abs(places)));
      if (b.signum() != 0) {
        BigInteger floor =
            new BigDecimal(a).divide(new BigDecimal(b), 0, RoundingMode.FLOOR).toBigInteger();
        assertInteger(a.divide(b), Tower.quotient(x, y));
        assertInteger(a.remainder(b), Tower.remainder(x, y));
        assertInteger(floor, IntegerDivision.floorQuotient(x, y));
        assertInteger(a.subtract(floor.multiply(b)), Tower.modulo(x, y));
      }
    }
  }

  /** Also checks the representation: a Long whenever the value fits one. */
  private static void assertInteger(BigInteger expected, Object actual) {
    assertEquals(expected.bitLength() < 64 ? (Object) expected.longValue() : expected, actual);
  }

  @Test
  void gcdOfLargeNumbersMatchesBigInteger() {
    for (int i = 0; i < TRIALS; i++) {
      BigInteger factor = numbers.big(300);
      BigInteger a = numbers.big(1500).multiply(factor);
      BigInteger b = numbers.big(1500).multiply(factor);
      assertEquals(a.gcd(b), Gcd.of(a, b));
    }
  }

  @Test
  void fourierProductsMatchBigInteger() {
    for (int i = 0; i < TRIALS / 4; i++) {
      BigInteger a = numbers.big(i % 2 == 0 ? 70 : 5000);
      BigInteger b = i % 5 == 0 ? a : numbers.big(i % 3 == 0 ? 70 : 5000);
      assertEquals(a.multiply(b), FourierProduct.of(a, b));
    }
  }

  @Test
  void hugePowersAreRightModuloAPrime() {
    BigInteger prime = BigInteger.probablePrime(100, numbers.random);
    BigInteger exponent = BigInteger.valueOf(1_000_003);
    BigInteger power = Integers.big(Tower.expt(-14L, exponent.longValue()));
    assertEquals(BigInteger.valueOf(-14).modPow(exponent, prime), power.mod(prime));
  }

  @Test
  void powersNearTheSizeOfALongMatchBigInteger() {
    for (int i = 0; i < 5 * TRIALS; i++) {
      BigInteger base = numbers.big(numbers.random.nextBoolean() ? 4 : 64);
      int exponent = numbers.random.nextInt(3 + 64 / Math.max(1, base.bitLength()));
      assertInteger(base.pow(exponent), Tower.expt(Integers.of(base), (long) exponent));
    }
  }

  @Test
  void ratiosWithShortPartsMatchBigInteger() {
    for (int i = 0; i < 5 * TRIALS; i++) {
      BigInteger a = numbers.big(33);
      BigInteger b = numbers.big(33).abs().add(BigInteger.ONE);
      BigInteger c = numbers.big(33);
      BigInteger d = numbers.big(33).abs().add(BigInteger.ONE);
      Number x = Rationals.of(a, b);
      Number y = Rationals.of(c, d);
      assertEquals(Rationals.of(a.multiply(d).add(c.multiply(b)), b.multiply(d)), Tower.add(x, y));
      assertEquals(Rationals.of(a.multiply(c), b.multiply(d)), Tower.multiply(x, y));
      if (c.signum() != 0) {
        assertEquals(Rationals.of(a.multiply(d), b.multiply(c)), Tower.divide(x, y));
      }
    }
  }

  @Test
  void exactNumbersFormAField() {
    for (int i = 0; i < TRIALS; i++) {
      Object x = numbers.exact();
      Object y = numbers.exact();
      Object z = numbers.exact();
      assertEquals(x, Tower.subtract(Tower.add(x, y), y));
      assertEquals(0L, Tower.add(x, Tower.negate(x)));
      assertEquals(
          Tower.multiply(x, Tower.add(y, z)),
          Tower.add(Tower.multiply(x, y), Tower.multiply(x, z)));
      if (!y.equals(0L)) {
        assertEquals(x, Tower.multiply(Tower.divide(x, y), y));
      }
    }
  }

  @Test
  void roundingMatchesBigDecimal() {
    for (int i = 0; i < TRIALS; i++) {
      BigInteger numerator = numbers.big(70);
      BigInteger denominator = BigInteger.valueOf(numbers.random.nextInt(1, 7));
      Number x = Rationals.of(numerator, denominator);
      BigDecimal quotient =
          new BigDecimal(numerator).divide(new BigDecimal(denominator), MathContext.DECIMAL128);
      assertInteger(quotient.setScale(0, RoundingMode.FLOOR).toBigInteger(), Tower.floor(x));
      assertInteger(quotient.setScale(0, RoundingMode.CEILING).toBigInteger(), Tower.ceiling(x));
      assertInteger(quotient.setScale(0, RoundingMode.DOWN).toBigInteger(), Tower.truncate(x));
      assertInteger(quotient.setScale(0, RoundingMode.HALF_EVEN).toBigInteger(), Tower.round(x));
    }
  }

  @Test
  void ratiosRoundToTheNearestFloatAndTiesToEven() {
    Object nudge = Tower.expt(3L, -900L);
    for (int i = 0; i < TRIALS; i++) {
      double below = Math.abs(numbers.finiteFloat());
      double above = Math.nextUp(below);
      Object midpoint =
          Tower.add(Tower.exact(below), Tower.divide(Tower.exact(Math.ulp(below)), 2L));
      boolean belowIsEven = (Double.doubleToLongBits(below) & 1) == 0;
      assertEquals(below, Tower.inexact(Tower.exact(below)));
      assertEquals(below, Tower.inexact(Tower.subtract(midpoint, nudge)));
      assertEquals(above, Tower.inexact(Tower.add(midpoint, nudge)));
      assertEquals(belowIsEven ? below : above, Tower.inexact(midpoint));
      assertEquals(-above, Tower.inexact(Tower.negate(Tower.add(midpoint, nudge))));
    }
  }

  @Test
  void comparisonWithFloatsIsExact() {
    Object nudge = Tower.expt(3L, -700L);
    for (int i = 0; i < TRIALS; i++) {
      double x = numbers.finiteFloat();
      Object exact = Tower.exact(x);
      Object step = i % 2 == 0 ? nudge : (Object) 1L;
      assertTrue(Tower.numericEquals(x, exact));
      assertTrue(Tower.less(x, Tower.add(exact, step)));
      assertTrue(Tower.less(Tower.subtract(exact, step), x));
      assertFalse(Tower.lessOrEqual(Tower.add(exact, step), x));
      assertFalse(Tower.numericEquals(Tower.subtract(exact, step), x));
    }
  }

  @Test
  void rootsOfExactPowersAreExact() {
    for (int i = 0; i < TRIALS / 4; i++) {
      Object x = Tower.abs(numbers.rational());
      long degree = numbers.random.nextInt(2, 12);
      assertEquals(x, Tower.expt(Tower.expt(x, degree), Tower.divide(1L, degree)));
      Object z = numbers.exact();
      Object root = Tower.sqrt(Tower.multiply(z, z));
      assertTrue(root.equals(z) || root.equals(Tower.negate(z)), z::toString);
    }
  }

  @Test
  void irrationalSquareRootsAreCorrectlyRounded() {
    MathContext digits = new MathContext(60);
    for (int i = 0; i < TRIALS / 4; i++) {
      BigInteger numerator = numbers.big(2200).abs();
      BigInteger denominator = numbers.big(2200).abs().add(BigInteger.ONE);
      if (Tower.sqrt(Rationals.of(numerator, denominator)) instanceof Double root) {
        BigDecimal square = new BigDecimal(numerator).divide(new BigDecimal(denominator), digits);
        assertEquals(square.sqrt(digits).doubleValue(), root);
      }
    }
  }

  @Test
  void rationalizeFindsTheLeastDenominator() {
    for (int i = 0; i < TRIALS / 4; i++) {
      Number x =
          Rationals.divide(numbers.random.nextLong(-5000, 5000), numbers.random.nextLong(1, 999));
      Number tolerance = Rationals.divide(1L, numbers.random.nextLong(3, 2000));
      Object low = Tower.subtract(x, tolerance);
      Object candidate;
      long denominator = 0;
      do {
        denominator++;
        candidate = Tower.divide(Tower.ceiling(Tower.multiply(low, denominator)), denominator);
      } while (Tower.less(Tower.add(x, tolerance), candidate));
      assertEquals(candidate, Reals.rationalize(x, tolerance));
    }
  }

  @Test
  void complexFunctionsUndoTheirInverses() {
    for (int i = 0; i < TRIALS; i++) {
      Object z =
          new Complex.Inexact(3 * numbers.random.nextGaussian(), 3 * numbers.random.nextGaussian());
      assertNear(z, Tower.exp(Tower.log(z)));
      assertNear(z, Tower.sin(Transcendental.asin(z)));
      assertNear(z, Tower.cos(Transcendental.acos(z)));
      assertNear(z, Tower.tan(Tower.atan(z)));
      assertNear(z, Tower.multiply(Tower.sqrt(z), Tower.sqrt(z)));
      assertNear(z, Tower.divide(Tower.expt(z, 3L), Tower.expt(z, 2.0)));
    }
  }

  private static void assertNear(Object expected, Object actual) {
    double error = ComplexArithmetic.magnitude(Tower.subtract(expected, actual)).doubleValue();
    assertEquals(0, error, 1e-12, () -> expected + " became " + actual);
  }
}
