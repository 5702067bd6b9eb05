package dev.tagalong.runtime;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.encoding.FloatEncodings;
import dev.tagalong.encoding.SelfTagging;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** No word is ever read as two types, under any encoding that a program can run with. */
class WordLayoutPropertiesTest {
  /** Every value of the top 16 bits, which covers NaN payloads, over zeros, ones and noise. */
  private static final long[] FLOATS =
      LongStream.range(0, 1 << 16)
          .flatMap(
              top ->
                  LongStream.of(0, -1, top * 0x9e37_79b9_7f4a_7c15L)
                      .map(low -> top << 48 | low >>> 16))
          .toArray();

  static List<FloatEncoding> named() {
    return FloatEncodings.all64();
  }

  @ParameterizedTest
  @MethodSource("named")
  void typesStayApartUnderTheNamedEncodings(FloatEncoding encoding) {
    checkTypesStayApart(new WordLayout(encoding), 1);
  }

  @Test
  void typesStayApartUnderEveryTagSetThatLeavesTwoFree() {
    SplittableRandom random = new SplittableRandom(6);
    for (int set : IntStream.range(1, 256).filter(n -> Integer.bitCount(n) <= 6).toArray()) {
      int[] tags = IntStream.range(0, 8).filter(tag -> (set >> tag & 1) != 0).toArray();
      SelfTagging scheme = SelfTagging.of(64, 3, random.nextLong(), random.nextInt(64), tags);
      checkTypesStayApart(new WordLayout(scheme), 61);
    }
  }

  @ParameterizedTest
  @MethodSource("named")
  void fixnumsHaveTheDocumentedRange(FloatEncoding encoding) {
    int bits =
        switch (encoding.name()) {
          case "nan" -> 50;
          case "nun" -> 48;
          default -> 61;
        };
    WordLayout layout = new WordLayout(encoding);
    long limit = 1L << (bits - 1);
    assertTrue(layout.fitsFixnum(limit - 1) && layout.fitsFixnum(-limit));
    assertFalse(layout.fitsFixnum(limit) || layout.fitsFixnum(-limit - 1));
    assertFalse(layout.fitsFixnum(Long.MAX_VALUE) || layout.fitsFixnum(Long.MIN_VALUE));
    long largest = layout.scaled(layout.fixnum(limit - 1));
    long one = layout.scaled(layout.fixnum(1));
    assertThrows(ArithmeticException.class, () -> assertEquals(0, Math.addExact(largest, one)));
    assertEquals(layout.fixnum(limit - 2), layout.fromScaled(largest - one));
  }

  @ParameterizedTest
  @CsvSource({
    "self:0:4:0+1+2+3+4+5+6, too many tags",
    "self1-32, 64-bit",
    "self-64-2:0:4:1, 3 tag bits"
  })
  void refusesAnEncodingThatLeavesNoRoom(String name, String reason) {
    FloatEncoding encoding = FloatEncodings.parse(name);
    String message =
        assertThrows(IllegalArgumentException.class, () -> new WordLayout(encoding)).getMessage();
    assertTrue(message.contains(reason), message);
  }

  private static void checkTypesStayApart(WordLayout layout, int stride) {
    FloatEncoding encoding = layout.encoding;
    long[] constants = constants(layout);
    assertEquals(constants.length, LongStream.of(constants).distinct().count(), encoding.name());
    for (long word : constants) {
      check(types(layout, constants, word) == 1, "a constant's type", encoding, word);
    }
    for (int i = 0; i < FLOATS.length; i += stride) {
      long bits = FLOATS[i];
      if (encoding.isImmediate(bits)) {
        long word = encoding.encode(bits);
        check(layout.floats.isImmediateFloat(word), "isFloat", encoding, bits);
        check(types(layout, constants, word) == 1, "a float's type", encoding, bits);
      }
    }
    long limit = 1L << (Long.SIZE - 1 - layout.fixnumScale);
    LongStream noise = new SplittableRandom(stride).longs(10_000 / stride, -limit, limit);
    for (long value :
        LongStream.concat(LongStream.of(0, 1, -1, limit - 1, -limit), noise).toArray()) {
      long word = layout.fixnum(value);
      check(
          layout.isFixnum(word) && layout.fixnumValue(word) == value, "a fixnum", encoding, value);
      check(types(layout, constants, word) == 1, "a fixnum's type", encoding, value);
    }
    for (int codePoint : new int[] {0, 'a', 0xff, 0xffff, 0x10000, Character.MAX_CODE_POINT}) {
      long word = layout.character(codePoint);
      check(
          layout.isChar(word, null) && layout.codePoint(word) == codePoint,
          "a character",
          encoding,
          word);
      check(types(layout, constants, word) == 1, "a character's type", encoding, word);
    }
  }

  private static void check(boolean holds, String property, FloatEncoding encoding, long bits) {
    assertTrue(holds, () -> "%s fails under %s for %016x".formatted(property, encoding, bits));
  }

  /** How many types claim the word. */
  private static int types(WordLayout layout, long[] constants, long word) {
    int claims = layout.floats.isImmediateFloat(word) ? 1 : 0;
    claims += layout.isFixnum(word) ? 1 : 0;
    claims += layout.isChar(word, null) ? 1 : 0;
    for (long constant : constants) {
      claims += constant == word ? 1 : 0;
    }
    return claims;
  }

  private static long[] constants(WordLayout layout) {
    return new long[] {
      layout.falseWord,
      layout.trueWord,
      layout.nilWord,
      layout.unspecifiedWord,
      layout.eofWord,
      layout.undefinedWord,
      layout.heapWord,
      layout.unusedWord,
    };
  }
}
