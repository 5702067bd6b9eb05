package dev.tagalong.lab;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.encoding.FloatEncodings;
import dev.tagalong.encoding.SelfTagging;
import dev.tagalong.lab.emit.Language;
import dev.tagalong.runtime.WordLayout;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AdviseCommandTest {
  @TempDir Path folder;

  @Test
  void theJsonDefinesTheBestScheme() throws IOException {
    double[] floats = {1.1e100, -3.3e120, 7.7e110};
    JsonObject best =
        advise(floats, "--free-tags=1", "--give-up=all", "--format=json")
            .json()
            .getAsJsonObject("best");
    long bias = Long.parseUnsignedLong(best.get("bias").getAsString(), 16);
    List<Integer> tags =
        best.getAsJsonArray("tags").asList().stream().map(JsonElement::getAsInt).toList();
    assertEquals(1, tags.size());
    for (double value : floats) {
      long word =
          Long.rotateLeft(
              Double.doubleToRawLongBits(value) + bias, best.get("rotation").getAsInt());
      assertEquals(tags.getFirst(), (int) word & 7);
    }
    advise(floats, "--give-up=all")
        .assertPrints("100.00% immediate")
        .assertPrints("tagalong compare --floats=boxed," + best.get("name").getAsString())
        .assertPrints("self1 6 yes - 0.00% 3 8.7e99 .. 5.2e120 (100.00%)");
  }

  @Test
  void aResultForTagalongsWordsAlwaysRuns() throws IOException {
    double[] everywhere =
        IntStream.range(-1020, 1020).mapToDouble(n -> Math.scalb(Math.sin(n), n)).toArray();
    Run run = advise(everywhere, "--free-tags=7", "--format=json");
    String name = run.json().getAsJsonObject("best").get("name").getAsString();
    assertEquals(6, Integer.bitCount(new WordLayout(FloatEncodings.parse(name)).encoding.tagSet()));
    assertTrue(run.err().contains("at most 6 tags"), run.err());
  }

  @Test
  void takesOnlyTheTagsItIsGiven() throws IOException {
    double[] floats = {1.1, 1.1e100, 1.3e-200, 3.7e200, 2.9e-90, 5.3e45, 8.1e-150};
    for (String list : List.of("1,5", "1+5", "001,101")) {
      assertEquals(
          "[1,5]",
          advise(floats, "--free-tags=" + list, "--give-up=all", "--format=json")
              .json()
              .getAsJsonObject("best")
              .get("tags")
              .toString());
    }
    advise(floats, "--free-tags=5,").assertPrints("tags 5\n");
  }

  @ParameterizedTest
  @CsvSource({"001, [1]", "000, [0]", "110, [6]", "0b1, [1]", "1, [6]"})
  void severalDigitsAreABinaryTagAndNeverACount(String freeTags, String tags) {
    assertEquals(
        tags, best(withoutData("--free-tags=" + freeTags, "--format=json")).get("tags").toString());
  }

  @Test
  void aTagOfTheWrongLengthIsAnError() {
    withoutData("--free-tags=01").assertFails("write 3 digits, or say --tag-bits=2");
    withoutData("--free-tags=001", "--width=32").assertFails("write 2 digits");
    withoutData("--free-tags=0001").assertFails("write 3 digits");
    withoutData("--free-tags=002").assertFails("a tag is from 0 to 7, not 002");
  }

  @ParameterizedTest
  @CsvSource({"1, self1", "2, self2", "3, self3", "6, self4", "'2,6', self2", "'0,1', self2"})
  void withoutDataItGivesThePapersWidestVariantThatFits(String freeTags, String variant) {
    Run run = withoutData("--free-tags=" + freeTags, "--format=json");
    assertEquals(variant, best(run).get("variant").getAsString());
  }

  @Test
  void keepsARangeWithOrWithoutData() throws IOException {
    for (Run run :
        List.of(
            withoutData("--range=1e-3..1e25", "--format=json"),
            advise(new double[] {1.1, 1e-15}, "--range=1e-3..1e25", "--format=json"))) {
      FloatEncoding scheme = FloatEncodings.parse(best(run).get("name").getAsString());
      for (double value : new double[] {0, -0.0, 1e-3, -1, 1e12, 1e25, -1e25}) {
        assertTrue(scheme.isImmediate(Double.doubleToRawLongBits(value)), scheme + " " + value);
      }
    }
    withoutData("--range=1e-30..1e30").assertFails("--free-tags=2 or --give-up=zero would do it");
    withoutData("--range=1e-30..1e30", "--free-tags=2").assertPrints("as the paper's self2");
    withoutData("--range=1e-30..1e30", "--give-up=zero").assertPrints("loses zero");
    withoutData("--range=1e-300..1e300").assertFails("use nan or nun");
  }

  @Test
  void oneOutlierLeavesThePapersVariantAndGetsANote() throws IOException {
    double[] floats = IntStream.range(0, 1000).mapToDouble(n -> n == 0 ? 1e90 : n / 4.0).toArray();
    Run run =
        advise(floats)
            .assertPrints("99.90% immediate, as the paper's self1")
            .assertPrints("leaves out 5.1e89 .. 1e90 (0.10%)")
            .assertPrints("The outliers (1 float)");
    assertFalse(run.out().contains("Alternative"));
  }

  @Test
  void noSampleTalksTheAdviceOutOfTimestamps() throws IOException {
    // A window that ends near 1e6 would keep the tiny ones too.
    double[] floats =
        IntStream.range(0, 100).mapToDouble(n -> n < 20 ? 1.1e-30 : n / 7.0).toArray();
    FloatEncoding safe =
        FloatEncodings.parse(best(advise(floats, "--format=json")).get("name").getAsString());
    for (double value : new double[] {1.7e9, 1.7e12, -1.7e15, 1e16}) {
      assertTrue(safe.isImmediate(Double.doubleToRawLongBits(value)), safe + " " + value);
    }
    advise(floats).assertPrints("Alternative, with --give-up=");
    advise(floats, "--give-up=near-one", "--range=1e-6..1e6").assertPrints("word: 100.00% imm");
  }

  @Test
  void saysWhyARowThatBoxesLessIsNotBest() throws IOException {
    double[] floats = IntStream.range(0, 100).mapToDouble(n -> n == 0 ? 1e25 : n / 7.0).toArray();
    advise(floats).assertPrints("self2: it takes 2 tags").assertPrints("is taken for noise");
    advise(floats, "--free-tags=1,4").assertPrints("self2: it takes tags that are not free");
    advise(new double[] {1e100, 1.1}, "--free-tags=1").assertPrints("it needs --give-up=");
    assertFalse(advise(new double[] {1.1}).out().contains("are not best"));
  }

  @Test
  void anAlternativeSaysWhatItLosesAndItsFlagSelectsIt() throws IOException {
    double[] floats = {1.1e100, -2.3e100, 1.7e101, 1.3};
    advise(floats)
        .assertPrints("as the paper's self1")
        .assertPrints("loses zero; everyday magnitudes");
    JsonArray alternatives = advise(floats, "--format=json").json().getAsJsonArray("alternatives");
    assertFalse(alternatives.isEmpty());
    for (JsonElement element : alternatives) {
      JsonObject alternative = element.getAsJsonObject();
      assertEquals(
          alternative.get("scheme"),
          best(advise(floats, alternative.get("flag").getAsString(), "--format=json")));
    }
  }

  @Test
  void aMantissaSchemeAlwaysComesWithThePapersWarning() throws IOException {
    double[] powers = IntStream.range(-1000, 1000).mapToDouble(n -> Math.scalb(3.0, n)).toArray();
    String warning = "The paper warns against it";
    advise(powers).assertPrints("--give-up=near-one,predictability").assertPrints(warning);
    advise(powers, "--give-up=all").assertPrints(warning);
    assertTrue(advise(powers, "--give-up=all", "--format=json").json().has("warning"));
    assertTrue(advise(powers, "--give-up=all", "--emit=c").err().contains(warning));
    assertTrue(withoutData("--emit=c", "--floats=mantissa").err().contains(warning));
  }

  @Test
  void scoresTheUsersEncodingAndKeepsToItsTags() throws IOException {
    advise(new double[] {1.1, -0.0, 1e-30, 0}, "--floats=ruby")
        .assertPrints("Your ruby: 75.00% immediate")
        .assertPrints("leaves out negative zeros (25.00%)")
        .assertPrints("100.00% immediate, as the paper's self2")
        .assertPrints("tags 2, 6");
  }

  @Test
  void advisesOnOtherWords() throws IOException {
    Run narrow = advise(new double[] {1.1, 1e100}, "--width=32");
    narrow
        .assertPrints("of 2 bits in a 32-bit word")
        .assertPrints("self1-32")
        .assertPrints("turned 1 float into");
    assertFalse(narrow.out().contains("tagalong compare"));
    advise(new double[] {1.1}, "--tag-bits=2")
        .assertPrints("--floats=self-64-2:")
        .assertPrints("self1 6 no");
  }

  @Test
  void emitsOnlyCodeOnStandardOutput() throws IOException {
    SelfTagging self1 = FloatEncodings.SELF1;
    assertEquals(Language.C.emit(self1), advise(new double[] {1.1}, "--emit=c").out());
    assertEquals(
        Language.RUST.emit(self1),
        Run.of(new AdviseCommand(), "--emit=rust", "--floats=self1").out());
    JsonObject json = advise(new double[] {1.1}, "--emit=java", "--format=json").json();
    assertEquals(Language.JAVA.emit(self1), json.get("code").getAsString());
  }

  @Test
  void rejectsWhatCannotBeDone() throws IOException {
    double[] one = {1};
    advise(one, "--free-tags=0").assertFails("from 1 to 7");
    advise(one, "--free-tags=4", "--tag-bits=2").assertFails("from 1 to 3");
    advise(one, "--free-tags=2,8").assertFails("a tag is from 0 to 7, not 8");
    advise(one, "--free-tags=two").assertFails("a count such as 2");
    advise(one, "--emit=rsut").assertFails("did you mean rust?");
    advise(one, "--tag-bits=4").assertFails("2 or 3");
    advise(one, "--width=16").assertFails("64 or 32");
    advise(one, "--emit=c", "--floats=self1").assertFails("takes no program, data");
    Run.of(new AdviseCommand(), "--emit=c", "--floats=boxed").assertFails("no code for it");
    advise(one, "--give-up=zeros").assertFails("did you mean zero?");
    advise(one, "--floats=self1-32", "--width=64").assertFails("is for 32-bit words");
    advise(one, "--range=1e30").assertFails("two magnitudes");
    advise(one, "--range=-1e9..1e9").assertFails("magnitudes above zero");
    advise(one, "--range=9..1").assertFails("9 is greater than 1");
    advise(one, "--range=1..1e50", "--width=32").assertFails("32-bit floats reach only");
    withoutData("--columns=x").assertFails("applies only to --data");
  }

  private static JsonObject best(Run run) {
    return run.json().getAsJsonObject("best");
  }

  private static Run withoutData(Object... options) {
    return Run.of(new AdviseCommand(), options);
  }

  private Run advise(double[] floats, String... options) throws IOException {
    Path file =
        Files.write(
            folder.resolve("a.txt"), DoubleStream.of(floats).mapToObj(Double::toString).toList());
    return Run.of(
        new AdviseCommand(),
        Stream.concat(Stream.of("--data=" + file), Stream.of(options)).toArray());
  }
}
