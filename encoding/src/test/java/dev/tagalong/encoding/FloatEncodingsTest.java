package dev.tagalong.encoding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FloatEncodingsTest {
  @Test
  void namesFindTheirEncodings() {
    assertEquals(
        "[self1, self2, self2z, self3, self4, mantissa, nan, nun, ruby, spur, boxed, jvm,"
            + " jvm-arrays]",
        FloatEncodings.all64().toString());
    EncodingPropertiesTest.named().forEach(e -> assertSame(e, FloatEncodings.parse(e.name())));
    assertSame(FloatEncodings.WIDE, FloatEncodings.parse("wide"));
  }

  @Test
  void readsASchemeOfOnesOwn() {
    SelfTagging scheme = (SelfTagging) FloatEncodings.parse("self:0xF400000000000000:5:6+2+2");
    assertEquals(0xf4L << 56, scheme.bias());
    assertEquals(5, scheme.rotation());
    assertEquals(List.of(2, 6), scheme.tags());
    assertEquals("self:f400000000000000:5:2+6", scheme.name());
    assertEquals("self-32-2:8000000:4:0", FloatEncodings.SELF1_32.definition());
  }

  @Test
  void theExampleInTheManualHolds() {
    FloatEncoding encoding = FloatEncodings.SELF1;
    long bits = Double.doubleToRawLongBits(3.14);
    assertTrue(encoding.isImmediate(bits));
    assertEquals(0x8123d70a3d70a3eeL, encoding.encode(bits));
    assertEquals(3.14, Double.longBitsToDouble(encoding.decode(0x8123d70a3d70a3eeL)));
  }

  @ParameterizedTest
  @CsvSource({
    "self9, unknown float encoding 'self9'",
    "self:0:4, self:BIAS:ROTATION:TAGS",
    "self:10000000000000000:4:1, self:BIAS:ROTATION:TAGS",
    "self:0:64:1, rotation must be from 0 to 63",
    "self:0:4:8, tag must be from 0 to 7",
    "self-32-2:100000000:4:1, does not fit in 32 bits",
    "self-32-2:0:32:1, rotation must be from 0 to 31",
    "self-32-2:0:4:4, tag must be from 0 to 3",
    "self-16-2:0:4:1, width must be 64 or 32",
    "self-64-4:0:4:1, 2 or 3 bits"
  })
  void namesWhatIsWrong(String name, String reason) {
    String message =
        assertThrows(IllegalArgumentException.class, () -> FloatEncodings.parse(name)).getMessage();
    assertTrue(message.contains(reason), message);
  }
}
