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
  void scientificRoundsTheExactValueOfAnyFloat() {
    for (int i = 0; i < 20_000; i++) {
      int places = random.nextInt(20);
      double x = Double.longBitsToDouble(random.nextLong(1, 0x7ffL << 52));
      BigDecimal shown = new BigDecimal(RoundedDecimals.scientific(x, places));
      MathContext digits = new MathContext(places + 1, RoundingMode.HALF_EVEN);
      assertEquals(0, new BigDecimal(x).round(digits).compareTo(shown), x + " as " + shown);
      assertEquals(places + 1, shown.precision());
    }
  }
}
