package dev.tagalong.lab.data;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** JSON, and collections as languages print them. */
class NestedFloatsTest {
  private static final List<Double> CLEAN = List.of(1e-30, 2.5, -3.0, 0.25);

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{\"values\":[1e-30,2.5,-3,0.25]}",
        "[\n  {\n \"x\": 1e-30,\n \"y\": 2.5\n },\n {\n \"x\": -3.0,\n \"y\": 0.25\n }\n]\n",
        "{\"x\":1e-30,\"7\":[2.5]}\r\n{\"x\":-3,\"ok\":true,\"z\":null}\r\n\r\n[0.25]",
        "\ufeff{\"at\":\"2024-01-05T12:00:01.5Z\",\"run\":\"run 12\",\"v\":[[1e-30,2.5],[-3,0.25]]}"
      })
  void readsJsonWhateverTheFileIsCalled(String text) {
    for (String name : List.of("a.json", "a.txt")) {
      Data data = read(name, text);
      assertEquals(CLEAN, data.floats());
      assertEquals("json", data.reading().format());
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(1e-30 2.5)\n(-3. .25)\n",
        "; 2 vectors\n#(1e-30 2.5) #f64(-3.0 0.25)",
        "'((a . 1e-30) (b . 2.5) (c -3.0 0.25))",
        "#2A((1.0d-30 2.5) (-3.0 0.25))",
        "{:a 1e-30, :b [2.5 -3.0], :c nil, :d 0.25}",
        "[(1e-30, 2.5), (-3.0, 0.25,)]",
        "{1: 1e-30, 2: 2.5, 'a': -3.0, 'b': None, 7: 0.25}",
        "array([[ 1.0e-30,  2.5e+00],\n       [-3.0e+00,  2.5e-01]], shape=(2, 2), dtype=float64)",
        "[[ 1.e-30  2.5]\n [-3.  0.25]]",
        "[np.float64(1e-30), np.float64(2.5), np.float64(-3.0), np.float64(0.25)]",
        "tensor([1e-30, 2.5, -3.0, 0.25], device='cuda:0')",
        "Float64Array(4) [ 1e-30, 2.5, -3, 0.25 ]",
        "(4) [1e-30, 2.5, -3, 0.25]",
        "{:a=>1e-30, :b=>2.5, 3 => -3.0, d: 0.25}",
        "[Point[x=1.0E-30, y=2.5], Point[x=-3.0, y=0.25]]",
        "vec![Point { x: 1e-30_f64, y: 2.5f32 }, Point { x: -3.0, y: 0.25 }]",
        "static const double table[4] = {1e-30, 2.5f, /* 9.5 */ -3.0L, .25F}; // 4 of them",
        "$1 = {1e-30, 2.5, -3, 0.25}",
        "[4]float64{1e-30, 2.5, -3, 0.25}",
        "map[a:1e-30 b:2.5 c:-3 d:0.25]",
        "[|1e-30; 2.5; -3.; 0.25|]",
        "[1.0e-30 2.5; -3.0 0.25]",
        "[ 1e-30\n; 2.5\n; -3.\n; 0.25 ]",
        "{1e-30: 2.5, 1: -3.0, 2: 0.25}",
        "GET http://host/a [1e-30, 2.5]\nrun # a [-3.0, 0.25]",
        "c(1e-30, 2.5, -3, 0.25)",
        "Array\n(\n [0] => 1.0E-30\n [1] => 2.5\n [2] => -3\n [3] => 0.25\n)\n",
        "array(2) {\n [0]=>\n float(1.0E-30)\n [1]=>\n float(2.5)\n}\n{[1]=-3, [2]=0.25}",
        "12:00:01 step 1: [1e-30, 2.5]\n12:00:02 step 2: [-3.0, 0.25]\n",
        "x=1e-30 y=2.5\nx=-3 y=0.25\n"
      })
  void readsCollectionsAsLanguagesPrintThem(String text) {
    assertEquals(CLEAN, read("a.txt", text).floats());
  }

  @Test
  void readsFloatsThatJsonHasNoNumberFor() {
    List<Double> special = List.of(Double.NaN, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
    String text = "{\"v\": [NaN, -Infinity, \"Infinity\"]}";
    assertEquals(special, read("a.json", text).floats());
    assertEquals(special, read("a.txt", text).floats());
    assertEquals(special, Data.read(folder.resolve("a.json"), text.getBytes(UTF_16)).floats());
  }

  @Test
  void keysAndPositionsAreColumns() {
    String text =
        "{\"id\":1,\"p\":{\"x\":1.5},\"v\":[2.5]}\n{\"id\":2,\"p\":{\"x\":3},\"v\":[4.5]}";
    Reading reading = read("a.jsonl", text).reading();
    assertEquals(List.of("id", "x", "v"), reading.columns());
    assertEquals(List.of("id"), reading.integerColumns());
    assertEquals(List.of(1.5, 2.5, 3.0, 4.5), read("a.jsonl", text, "--columns=p,v").floats());
    assertEquals(List.of("1"), read("a", "(1 1.5)\n(2 2.5)").reading().integerColumns());
    assertEquals(List.of(1.5, 2.5), read("a", "[1, 1.5]\n[2, 2.5]", "--columns=2").floats());
  }

  @ParameterizedTest
  @ValueSource(strings = {"None", "nothing", "undefined", "#f", "--", "<NA>"})
  void aMissingValueKeepsItsPosition(String missing) {
    assertEquals(List.of(2.5), read("a", "(1.5 " + missing + " 2.5)", "--columns=3").floats());
  }

  @Test
  void aQuotedNumberIsReadOnlyFromAChosenColumn() {
    String text = "[{\"price\": \"1.5\", \"x\": 2.5}]";
    Data.assertRejected(
        "'1.5' is a number in quotes", folder.resolve("a.json"), text.getBytes(UTF_8));
    assertEquals(List.of(1.5, 2.5), read("a.json", text, "--columns=price,x").floats());
    assertEquals(List.of(2.5), read("a.json", text, "--force").floats());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.json | [1.5,/2.5                    | :2: the JSON is cut short
          a.json | [1.5,/2.5 3.5]               | :2: the JSON is malformed near column
          a.json | ``                           | the data is empty
          a.json | {"a": "none"}                | found no floats
          a.txt  | [1.5, 2.5, ..., 3.5]         | '...' shows that the printer left elements out
          a.txt  | [ 1.5, 2.5, ... 98 more items ] | left elements out
          a.txt  | {1.5, 0 <repeats 15 times>}  | left elements out
          a.txt  | [1.5, 2.5, c004000000000000] | 'c004000000000000' is not a float
          a.txt  | 0.5/(1.5)/(3.5)              | may be a negative number in brackets
          a.txt  | (1.5 2.53.5)                 | '2.53.5' is not a float
          a.txt  | [1.5, 2.5, (1.5+2j)]         | '1.5+2j' is not a float, but seems to hold numbers
          """)
  void namesTheCauseOfAFailure(String name, String lines, String reason) {
    Data.assertRejected(reason, folder.resolve(name), lines.replace('/', '\n').getBytes(UTF_8));
  }

  @Test
  void anUnknownKeyIsAnError() {
    byte[] text = "{\"mass\": 1.5}".getBytes(UTF_8);
    Data.assertRejected("did you mean mass?", folder.resolve("a"), text, "--columns=mas");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "[|1.25,|1.25]|json",
        "|{\"x\": 1.25}\\n|{\"x\": 1.25}|json",
        "(|1.25 0.5;|1.25)|printed"
      })
  void dataLongerThanTheSampleIsReadToItsEnd(
      String first, String each, String last, String format) {
    String text = (first == null ? "" : first) + each.replace("\\n", "\n").repeat(40_000) + last;
    Data data = read("a", text);
    assertEquals(40_001, data.floats().stream().filter(value -> value == 1.25).count());
    assertEquals(format, data.reading().format());
  }

  @Test
  void decimalCommasInAListAreNotTakenForSeparators() {
    assertEquals(List.of(1.5, 2.25), read("a", "[1,5; 2,25]").floats());
  }

  private Data read(String name, String text, String... options) {
    return Data.read(folder.resolve(name), text.getBytes(UTF_8), options);
  }
}
