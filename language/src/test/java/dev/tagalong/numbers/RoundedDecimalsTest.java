package dev.tagalong.numbers;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class RoundedDecimalsTest {
  private final SplittableRandom random = new SplittableRandom(1);

  /** Where the fast path could go wrong: at a decimal tie, or a few floats away from it. */
  private double nearTie(int places) {
    long digits = random.nextLong(1L << random.nextInt(1, 56));
    double tie = BigDecimal.valueOf(10 * digits + 5, places + 1).doubleValue();
    return tie + random.nextInt(-3, 4) * Math.ulp(tie);
  }

  @Test
  void fixedRoundsTheExactValue() {
    for (int i = 0; i < 200_000; i++) {
      int places = random.nextInt(26);
      double x = nearTie(places);
      assertEquals(
          new BigDecimal(x).setScale(places, RoundingMode.HALF_EVEN).toPlainString(),
          RoundedDecimals.fixed(x, places));
    }
  }

  @Test
  void generalRoundsTheWrittenDigits() {
    for (int i = 0; i < 200_000; i++) {
      int places = random.nextInt(1, 18);
      double x = nearTie(places);
      if (x >= 1e-3 && x < 1e10) {
        assertEquals(
            BigDecimal.valueOf(x).setScale(places, RoundingMode.HALF_EVEN).toPlainString(),
            RoundedDecimals.general(x, places));
      }
    }
  }

  @Test
  void fixedRoundsFloatsOfAnySize() {
    for (int i = 0; i < 50_000; i++) {
      int places = random.nextInt(330);
      double x = Math.pow(10, random.nextDouble(-3, 21) - places);
      assertEquals(
          new BigDecimal(x).setScale(places, RoundingMode.HALF_EVEN).toPlainString(),
          RoundedDecimals.fixed(x, places));
    }
  }

  @Test
  void scientificRoundsTheExactValueOfAnyFloat() {
    for (int i = 0; i < 20_000; i++) {
      double x = Double.longBitsToDouble(random.nextLong(1, 0x7ffL << 52));
      assertScientific(x, random.nextInt(20));
    }
  }

  @Test
  void scientificRoundsAtTies() {
    for (int i = 0; i < 100_000; i++) {
      int places = random.nextInt(18);
      long least = Math.powExact(10L, places);
      long digits = random.nextLong(least, 10 * least);
      double tie = Double.parseDouble(digits + ".5e" + random.nextInt(-25, 25));
      assertScientific(tie + random.nextInt(-1, 2) * Math.ulp(tie), places);
    }
  }

  @Test
  void scientificFindsTheExponentBesideEachPowerOfTenOrTwo() {
    for (int places = 0; places < 19; places++) {
      for (int exponent = -322; exponent <= 308; exponent++) {
        for (double x :
            new double[] {Double.parseDouble("1e" + exponent), Math.scalb(1., 3 * exponent)}) {
          assertScientific(Math.nextDown(x), places);
          assertScientific(x, places);
          assertScientific(Math.nextUp(x), places);
        }
      }
    }
  }

  private static void assertScientific(double x, int places) {
    String text = RoundedDecimals.scientific(x, places);
    MathContext digits = new MathContext(places + 1, RoundingMode.HALF_EVEN);
    assertEquals(
        0, new BigDecimal(x).round(digits).compareTo(new BigDecimal(text)), x + " as " + text);
    assertEquals(places + 1, new BigDecimal(text).precision(), text);
    assertEquals(places == 0 ? -1 : 1, text.indexOf('.'), text);
  }
}
