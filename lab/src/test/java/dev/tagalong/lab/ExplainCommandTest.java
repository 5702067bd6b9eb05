package dev.tagalong.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.encoding.FloatEncodings;
import dev.tagalong.lab.census.FloatFormat;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExplainCommandTest {
  @Test
  void drawsEachStep() {
    assertEquals(
        """
        3.14 in 32 bits: exponent 128 (2^1)
                           s exponent mantissa
          float            0 10000000 10010001111010111000011  4048f5c3

        self1-32: immediate, as tag 00 is in {00}
          float            0 10000000 10010001111010111000011  4048f5c3
          bias             0 00010000 00000000000000000000000  08000000
          float + bias     0 10010000 10010001111010111000011  4848f5c3
                              ^^
          rotate left 4    100001001000111101011100001101  00  848f5c34
        """,
        explain("3.14", "--floats=self1-32").out());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "3.14",
        "0",
        "-0.0",
        "-1e-30",
        "1e300",
        "5e-324",
        "-inf",
        "nan",
        "0x1p-255",
        "0x1p-127",
        "0xffffffffffffffff"
      })
  void theStepsEndInTheWordAndTheVerdictIsTrue(String number) {
    JsonArray encodings = explain(number, "--format=json").json().getAsJsonArray("encodings");
    assertEquals(FloatEncodings.all64().size() + FloatEncodings.all32().size(), encodings.size());
    for (JsonElement element : encodings) {
      JsonObject encoded = element.getAsJsonObject();
      boolean immediate = encoded.get("immediate").getAsBoolean();
      assertEquals(
          immediate,
          encoded.get("verdict").getAsString().startsWith("immediate"),
          encoded.toString());
      JsonElement lastStep =
          immediate
              ? encoded.getAsJsonArray("steps").asList().getLast().getAsJsonObject().get("bits")
              : null;
      assertEquals(lastStep, encoded.get("word"), encoded.toString());
    }
  }

  @Test
  void explainsTheSpecialCases() {
    explain("-0").assertPrints("self2z: a preallocated zero").assertPrints("ruby: heap");
    explain("0x1p-255").assertPrints("+0.0 has taken the word of 2^-255");
    explain("-0x1p-127").assertPrints("spur: heap, as the zeros have taken");
    explain("0xfffe000000000001").assertPrints("drop payload");
  }

  @Test
  void takesTheBitsOfA32BitFloat() {
    assertEquals(explain("3.14", "--floats=self1-32"), explain("0x4048f5c3", "--floats=self1-32"));
    explain("0x7f800001", "--floats=self2-32").assertPrints("7f800001");
    explain("0x3fc00000").assertPrints("1.5 in 64 bits");
  }

  @Test
  void decodesAWordStepByStep() {
    assertEquals(
        """
        self1-32: the float 3.14, as tag 00 is in {00}
          word             100001001000111101011100001101  00  848f5c34
                                                           ^^
          rotate right 4   0 10010000 10010001111010111000011  4848f5c3
          bias             0 00010000 00000000000000000000000  08000000
          less bias        0 10000000 10010001111010111000011  4048f5c3
        """,
        explain("--word", "0x848f5c34", "--floats=self1-32").out());
    explain("--word=0x8123d70a3d70a3ee")
        .assertPrints("self1: the float 3.14,")
        .assertPrints("spur: not an immediate float, as tag 110 is not in {100}");
    explain("0x28", "--word").assertPrints("nun: not an immediate float, as it begins with 0000");
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -0.0, 1.5, -3.14, 1e-30, Double.NEGATIVE_INFINITY})
  void theStepsOfAWordEndInItsFloat(double value) {
    for (FloatEncoding encoding :
        Stream.concat(FloatEncodings.all64().stream(), FloatEncodings.all32().stream()).toList()) {
      FloatFormat format = FloatFormat.ofWidth(encoding.width());
      long bits = format.bits(value);
      if (encoding.isImmediate(bits)) {
        String word = format.hex(encoding.encode(bits));
        JsonObject decoded =
            explain("--word", word, "--floats=" + encoding, "--format=json")
                .json()
                .getAsJsonArray("encodings")
                .get(0)
                .getAsJsonObject();
        JsonObject last = decoded.getAsJsonArray("steps").asList().getLast().getAsJsonObject();
        assertEquals(format.hex(bits), last.get("bits").getAsString(), encoding.name());
        assertEquals(last.get("bits"), decoded.get("bits"));
      }
    }
  }

  @Test
  void wideKeepsEveryFloatOffTheHeap() {
    explain("--floats=wide", "1e100").assertPrints("wide: immediate, as a second word marks it");
    explain("--floats=wide", "--word=0x3ff8000000000000")
        .assertPrints("wide: the float 1.5, as any word is one if the second word says so");
  }

  @Test
  void rejectsWhatIsNotAWord() {
    explain("--word", "3.14").assertFails("'3.14' is not a word");
    explain("--word", "0x100000000", "--floats=self1-32").assertFails("does not fit the 32-bit");
    explain("0x28").assertFails("a tagged word needs --word");
  }

  @Test
  void rejectsWhatIsNotAFloat() {
    explain("3,14").assertFails("'3,14' is not a float");
    explain("pi").assertFails("'pi' is not a float");
    explain("1", "--floats=slef1").assertFails("did you mean self1?");
  }

  private static Run explain(Object... arguments) {
    return Run.of(new ExplainCommand(), arguments);
  }
}
