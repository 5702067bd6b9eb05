package dev.tagalong.numbers;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.runtime.SchemeError;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** Seeded properties of reading and writing numbers. */
class NumberSyntaxTest {
  private final RandomNumbers numbers = new RandomNumbers(2);
  private final Random random = numbers.random;

  @Test
  void decimalsReadAsTheJdkReadsThem() {
    for (int i = 0; i < 100_000; i++) {
      String digits = new BigInteger(random.nextInt(1, 90), random).toString();
      int point = random.nextInt(digits.length() + 1);
      int exponent = random.nextBoolean() ? random.nextInt(-25, 25) : random.nextInt(-370, 330);
      assertReads(digits.substring(0, point) + "." + digits.substring(point) + "e" + exponent);
    }
  }

  @Test
  void theShortWayReadsATextAsTheLongWayDoesOrNotAtAll() {
    int floats = 0;
    for (int i = 0; i < 100_000; i++) {
      StringBuilder text = new StringBuilder();
      for (int left = random.nextInt(1, 22); left > 0; left--) {
        text.append("-..e000123456789999".charAt(random.nextInt(19)));
      }
      if (NumberParser.parseShort(text.toString()) instanceof Number number) {
        assertEquals(NumberParser.parse(text.toString(), 10), number, text::toString);
        floats += number instanceof Double ? 1 : 0;
      }
    }
    assertTrue(floats > 5000);
  }

  @Test
  void decimalsAtAndBesideATieReadCorrectly() {
    for (int i = 0; i < 3000; i++) {
      double x =
          i % 2 == 0
              ? numbers.finiteFloat()
              : Math.scalb(1 + random.nextDouble(), random.nextInt(45, 66));
      BigDecimal tie = new BigDecimal(x).add(new BigDecimal(Math.ulp(x)).divide(BigDecimal.TWO));
      assertReads(scientific(tie));
      for (RoundingMode mode : List.of(RoundingMode.UP, RoundingMode.DOWN)) {
        assertReads(scientific(tie.round(new MathContext(random.nextInt(16, 30), mode))));
      }
    }
  }

  private static String scientific(BigDecimal x) {
    return x.unscaledValue() + "e" + -x.scale();
  }

  private static void assertReads(String text) {
    assertEquals(Double.parseDouble(text), NumberParser.parse(text, 10), text);
  }

  @Test
  void floatsPrintWithTheFewestDigitsThatReadBack() {
    for (int i = 1; i < 10_000; i++) {
      double x = i < 3000 ? i * Double.MIN_VALUE : numbers.finiteFloat();
      String text = NumberPrinter.print(x, 10);
      assertEquals(x, NumberParser.parse(text, 10), text);
      assertTrue(text.matches("-?(0|[1-9]\\d*)\\.(0|\\d*[1-9])(e[+-][1-9]\\d*)?"), text);
      int digits = new BigDecimal(text).stripTrailingZeros().precision();
      if (digits > 1) {
        for (RoundingMode mode : List.of(RoundingMode.UP, RoundingMode.DOWN)) {
          assertNotEquals(
              x, new BigDecimal(x).round(new MathContext(digits - 1, mode)).doubleValue(), text);
        }
      }
    }
  }

  @Test
  void everyNumberReadsBackInEveryRadix() {
    for (int i = 0; i < 2000; i++) {
      Object number = numbers.any();
      int radix = random.nextInt(2, 37);
      String text = NumberPrinter.print(number, radix);
      assertEquals(number, NumberParser.parse(text, radix), text);
    }
  }

  @Test
  void longIntegersReadBack() {
    for (int radix : new int[] {2, 10, 16, 36}) {
      BigInteger integer = new BigInteger(60_000, random);
      assertEquals(integer, NumberParser.parse(integer.toString(radix), radix));
    }
  }

  @Test
  void anyTextIsANumberThatReadsBackOrNoNumberOrTooLarge() {
    String[] pieces =
        "0 1 9 23 . . + + - - / e e d i i @ #e #i #x #b # inf.0 nan.0 99999999999 ١".split(" ", -1);
    int accepted = 0;
    for (int i = 0; i < 100_000; i++) {
      StringBuilder text = new StringBuilder();
      random.ints(random.nextInt(8), 0, pieces.length).forEach(k -> text.append(pieces[k]));
      try {
        Object number = NumberParser.parse(text.toString(), 10);
        if (number != null) {
          accepted++;
          assertEquals(
              number, NumberParser.parse(NumberPrinter.print(number, 10), 10), text::toString);
        }
      } catch (SchemeError error) {
        assertTrue(
            text.indexOf("#e") >= 0 && error.getMessage().contains("too large"), text::toString);
      }
    }
    assertTrue(accepted > 1000);
  }
}
