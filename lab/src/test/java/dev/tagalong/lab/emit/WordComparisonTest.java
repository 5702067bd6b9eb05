package dev.tagalong.lab.emit;

import static dev.tagalong.lab.emit.EmitOptionsTest.emit;
import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tagalong.lab.census.FloatFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * The emitted code compares and hashes every pair of some awkward floats. Each is boxed anew for
 * each pair, so equal heap floats have different words. No heap tag is given.
 */
class WordComparisonTest {
  private static final double[] MAGNITUDES = {
    0, 0x1p-140, 1e-30, 0.1, 1, 1.5, 2, 1e10, 1e30, Double.POSITIVE_INFINITY
  };

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"self1", "self3", "ruby", "spur", "nan", "nun", "self1-32"})
  void inC(String encoding) throws IOException {
    new Tools(folder).needC("");
    check(
        encoding,
        "c",
        """
        #include <stdio.h>
        static REAL heap[2];
        static uint32_t next;
        WORD allocate_heap_float(REAL x) { heap[next ^= 1] = x; return next << 3 | 1; }
        REAL read_heap_float(WORD word) { return heap[word >> 3]; }
        int main(void) {
          WORD bits[] = {FLOATS};
          size_t count = sizeof bits / sizeof *bits;
          for (size_t i = 0; i < count * count; i++) {
            WORD a = box_float(float_value_(bits[i / count]));
            WORD b = box_float(float_value_(bits[i % count]));
            printf("%d %d %d %d %d\\n", float_words_less(a, b), float_words_equal(a, b),
                float_words_compare(a, b), float_words_eqv(a, b), float_word_hash(a) == float_word_hash(b));
          }
        }
        """
            .replace("WORD", "uintWIDTH_t"),
        "cc -std=c99 -O1 " + Tools.STRICT + " -Wno-unused-function main.c && ./a.out");
  }

  @ParameterizedTest
  @ValueSource(strings = {"self3", "nun", "self1-32"})
  void inRust(String encoding) throws IOException {
    new Tools(folder).need("rustc");
    check(
        encoding,
        "rust",
        """
        fn main() {
          let floats = [FLOATS].map(|bits: uWIDTH| fWIDTH::from_bits(bits));
          for x in floats { for y in floats {
            let (a, b) = (box_float(x, |_| 1), box_float(y, |_| 9));
            let read = |word| if word == 1 { x } else { y };
            println!("{} {} {} {} {}", float_words_less(a, b, read) as u8, float_words_equal(a, b, read) as u8,
                float_words_compare(a, b, read) as i8, float_words_eqv(a, b, read) as u8,
                (float_word_hash(a, read) == float_word_hash(b, read)) as u8);
          } }
        }
        """,
        "rustc -D warnings -o run main.rust && ./run");
  }

  @ParameterizedTest
  @ValueSource(strings = {"self3", "self1-32"})
  void inJava(String encoding) throws IOException {
    boolean narrow = encoding.endsWith("-32");
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    check(
        encoding,
        "java",
        """
        final java.util.List<Number> cells = new java.util.ArrayList<>();
        final SelfTaggedFloats.Heap heap = new SelfTaggedFloats.Heap() {
          public WORD allocate(REAL x) { cells.add(x); return cells.size() << 3 | 1; }
          public REAL read(WORD word) { return cells.get((int) (word >> 3) - 1).REALValue(); }
        };
        int bit(boolean holds) { return holds ? 1 : 0; }
        void main() {
          long[] floats = {FLOATS};
          for (long x : floats) for (long y : floats) {
            WORD a = F.boxFloat(FROM x), heap), b = F.boxFloat(FROM y), heap);
            System.out.println(bit(F.floatWordsLess(a, b, heap)) + " " + bit(F.floatWordsEqual(a, b, heap))
                + " " + F.floatWordsCompare(a, b, heap) + " " + bit(F.floatWordsEqv(a, b, heap))
                + " " + bit(F.floatWordHash(a, heap) == F.floatWordHash(b, heap)));
          }
        }
        """
            .replace("F.", "SelfTaggedFloats.")
            .replace("WORD", narrow ? "int" : "long")
            .replace("FROM", narrow ? "Float.intBitsToFloat((int)" : "Double.longBitsToDouble("),
        "'" + java + "' -XX:TieredStopAtLevel=1 main.java");
  }

  private void check(String encoding, String language, String driver, String command)
      throws IOException {
    FloatFormat format = encoding.endsWith("-32") ? FloatFormat.F32 : FloatFormat.F64;
    long nan = format.bits(Double.NaN);
    List<Long> floats =
        LongStream.concat(
                DoubleStream.of(MAGNITUDES).mapToLong(format::bits), LongStream.of(nan, nan + 5))
            .boxed()
            .flatMap(bits -> List.of(bits, bits | format.signBit()).stream())
            .toList();
    String suffix = language.equals("java") ? "L" : "";
    Tools tools = new Tools(folder);
    tools.write(
        "main." + language,
        emit(encoding, "--emit=" + language)
            + driver
                .replace("WIDTH", Integer.toString(format.width()))
                .replace("REAL", format == FloatFormat.F64 ? "double" : "float")
                .replace(
                    "FLOATS",
                    floats.stream().map(b -> "0x" + format.hex(b) + suffix).collect(joining(","))));
    Iterator<String> lines = tools.run(command).iterator();
    for (long a : floats) {
      for (long b : floats) {
        double x = format.value(a);
        double y = format.value(b);
        int order = Double.compare(x, y);
        assertEquals(
            "%s %s %s %s %s"
                .formatted(
                    bit(x < y), bit(x == y), order, bit(order == 0), bit(x == y || order == 0)),
            lines.next(),
            x + " and " + y);
      }
    }
  }

  private static int bit(boolean holds) {
    return holds ? 1 : 0;
  }
}
