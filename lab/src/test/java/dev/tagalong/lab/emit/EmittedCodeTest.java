package dev.tagalong.lab.emit;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertIterableEquals;

import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.encoding.FloatEncodings;
import dev.tagalong.lab.census.FloatFormat;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Compiles and runs the emitted code. Each driver boxes and unboxes the same floats under every
 * encoding and prints a line for each, which must be the line that the Java API gives. The code of
 * all the encodings shares one file, so the prefix must reach every name.
 */
class EmittedCodeTest {
  private static final List<FloatEncoding> ENCODINGS =
      Stream.of(
              "self1",
              "self2",
              "self2z",
              "self3",
              "self4",
              "mantissa",
              "nan",
              "nun",
              "ruby",
              "spur",
              "self1-32",
              "self2-32",
              "self:fedcba9876543210:63:1+2+4+7",
              "self:e000000000000000:3:1+2",
              "self-64-2:1:1:0+1+2",
              "self-32-2:40000000:3:2+3",
              "self-32-3:fedcba98:0:0+2+7",
              "self-32-2:80000000:31:1+2+3")
          .map(FloatEncodings::parse)
          .toList();

  /** Multiples of this number spread evenly over all bit patterns. */
  private static final long STEP = 0x9e3779b97f4a7c15L;

  /** What a driver's heap adds to the heap tag, for an allocated float and for the two zeros. */
  private static final int ALLOCATED = 8;

  private static final int PLUS_ZERO = 16;
  private static final int MINUS_ZERO = 24;

  @TempDir Path folder;
  private Tools tools;

  @BeforeEach
  void findTools() {
    tools = new Tools(folder);
  }

  @Test
  void theCAgreesWithTheJavaApi() throws IOException {
    tools.needC("");
    writeC();
    assertIterableEquals(
        expected(), tools.run("cc -std=c99 -O1 " + Tools.STRICT + " main.c -o run && ./run"));
  }

  @Test
  void theCIsAlsoCPlusPlus() throws IOException {
    tools.need("c++");
    writeC();
    tools.run("c++ -std=c++11 -fsyntax-only " + Tools.STRICT + " -DE0_COUNT_FLOATS -x c++ main.c");
  }

  private void writeC() throws IOException {
    String driver =
        """
        static REAL P_heap;
        WORD P_allocate_heap_float(REAL value) { P_heap = value; return TAG + ALLOCATED; }
        WORD P_preallocated_zero(bool negative) { return negative ? TAG + MINUS_ZERO : TAG + PLUS_ZERO; }
        REAL P_read_heap_float(WORD word) {
          return word == TAG + PLUS_ZERO ? 0.0f : word == TAG + MINUS_ZERO ? -0.0f : P_heap;
        }
        static void P_run(void) {
          static const WORD samples[] = {SAMPLES};
          for (size_t i = 0; i < sizeof samples / sizeof *samples; i++) {
            REAL value;
            memcpy(&value, &samples[i], sizeof value);
            WORD word = P_box_float(value), back;
            bool fits = P_fits_immediate_float(value);
            value = P_unbox_float(word);
            memcpy(&back, &value, sizeof back);
            printf("%d %llx %llx %d%d\\n", fits, (unsigned long long)word, (unsigned long long)back,
                P_is_immediate_float(samples[i]), P_is_any_float(samples[i]));
          }
        }
        """;
    StringBuilder source = new StringBuilder("#include <stdio.h>\n");
    StringBuilder main = new StringBuilder("int main(void) {\n");
    for (int i = 0; i < ENCODINGS.size(); i++) {
      boolean wide = ENCODINGS.get(i).width() == 64;
      tools.write(i + ".h", Language.C.emit(emission(i)));
      source.append("#include \"" + i + ".h\"\n");
      source.append(fill(driver, i, wide ? "uint64_t" : "uint32_t", wide ? "double" : "float", ""));
      main.append("e" + i + "_run();\n");
    }
    tools.write("main.c", source.toString() + main + "}\n");
  }

  @Test
  void theRustAgreesWithTheJavaApi() throws IOException {
    tools.need("rustc");
    String driver =
        """
        const _: () = assert!(P_float_constant(SOME_BITS) == NAMED_CONSTANT);
        fn P_run() {
          let samples: &[WORD] = &[SAMPLES];
          for &bits in samples {
            let value = REAL::from_bits(bits);
            let word = P_box_float(value, ZEROS |_| TAG + ALLOCATED);
            let back = P_unbox_float(word, |w| match w - TAG { PLUS_ZERO => 0.0, MINUS_ZERO => -0.0, _ => value });
            println!("{} {:x} {:x} {}{}", P_fits_immediate_float(value) as u8, word, back.to_bits(),
                P_is_immediate_float(bits) as u8, P_is_any_float(bits) as u8);
          }
        }
        """;
    StringBuilder source = new StringBuilder();
    StringBuilder main = new StringBuilder("fn main() {\n");
    for (int i = 0; i < ENCODINGS.size(); i++) {
      int width = ENCODINGS.get(i).width();
      String zeros = hasZeros(ENCODINGS.get(i)) ? "&[TAG + PLUS_ZERO, TAG + MINUS_ZERO]," : "";
      source.append(Language.RUST.emit(emission(i)));
      source.append(fill(driver.replace("ZEROS", zeros), i, "u" + width, "f" + width, ""));
      main.append("e" + i + "_run();\n");
    }
    tools.write("main.rs", source.toString() + main + "}\n");
    assertIterableEquals(expected(), tools.run("rustc -D warnings -o run main.rs && ./run"));
    String report = String.join("\n", tools.run("rustc --test -o test main.rs && ./test"));
    assertEquals(
        ENCODINGS.size(), report.split("float_test_vectors ... ok", -1).length - 1, report);
  }

  @Test
  void theJavaAgreesWithTheJavaApi() throws IOException {
    String driver =
        """
        class P_Driver implements CLASS.Heap {
          REAL heap;
          public WORD allocate(REAL value) { heap = value; return TAG + ALLOCATED; }
          public WORD preallocatedZero(boolean negative) { return negative ? TAG + MINUS_ZERO : TAG + PLUS_ZERO; }
          public REAL read(WORD word) {
            return word == TAG + PLUS_ZERO ? 0.0f : word == TAG + MINUS_ZERO ? -0.0f : heap;
          }
          void run() {
            for (WORD bits : new WORD[] {SAMPLES}) {
              WORD word = CLASS.boxFloat(FROM(bits), this);
              System.out.printf("%d %x %x %d%d%n", CLASS.fitsImmediateFloat(FROM(bits)) ? 1 : 0, word,
                  TO(CLASS.unboxFloat(word, this)), CLASS.isImmediateFloat(bits) ? 1 : 0, CLASS.isAnyFloat(bits) ? 1 : 0);
            }
            CLASS.main(null);
          }
        }
        """;
    StringBuilder source = new StringBuilder();
    StringBuilder main = new StringBuilder("class Main { public static void main(String[] a) {\n");
    for (int i = 0; i < ENCODINGS.size(); i++) {
      boolean wide = ENCODINGS.get(i).width() == 64;
      String named =
          driver
              .replace("CLASS", "E" + i + "SelfTaggedFloats")
              .replace("FROM", wide ? "Double.longBitsToDouble" : "Float.intBitsToFloat")
              .replace("TO", wide ? "Double.doubleToRawLongBits" : "Float.floatToRawIntBits");
      source.append(Language.JAVA.emit(emission(i)));
      source.append(
          fill(named, i, wide ? "long" : "int", wide ? "double" : "float", wide ? "L" : ""));
      main.append("new e" + i + "_Driver().run();\n");
    }
    tools.write("Main.java", main + "}}\n" + source);
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    List<String> lines =
        new ArrayList<>(
            tools.run("'" + java + "' -XX:TieredStopAtLevel=1 -Duser.language=en Main.java"));
    int printed = lines.size();
    lines.removeIf(line -> line.endsWith("test vectors pass"));
    assertEquals(ENCODINGS.size(), printed - lines.size());
    assertIterableEquals(expected(), lines);
  }

  private static Emission emission(int index) {
    FloatEncoding encoding = ENCODINGS.get(index);
    List<Emission.Constant> constants =
        List.of(new Emission.Constant("SOME", someImmediate(encoding)));
    Integer heapTag = Emission.of(encoding).cheapestHeapTag().orElse(null);
    return new Emission(encoding, encoding.width(), "e" + index + "_", heapTag, false, constants);
  }

  private static long someImmediate(FloatEncoding encoding) {
    return samples(encoding).stream()
        .skip(2)
        .filter(encoding::isImmediate)
        .findFirst()
        .orElseThrow();
  }

  private static String fill(String driver, int index, String word, String real, String suffix) {
    FloatEncoding encoding = ENCODINGS.get(index);
    return driver
        .replace("P_", "e" + index + "_")
        .replace("WORD", word)
        .replace("SOME_BITS", "0x" + Long.toHexString(someImmediate(encoding)) + suffix)
        .replace("NAMED_CONSTANT", "E" + index + "_SOME_WORD")
        .replace("REAL", real)
        .replace("TAG", Integer.toString(heapTag(encoding)))
        .replace("ALLOCATED", Integer.toString(ALLOCATED))
        .replace("PLUS_ZERO", Integer.toString(PLUS_ZERO))
        .replace("MINUS_ZERO", Integer.toString(MINUS_ZERO))
        .replace(
            "SAMPLES",
            samples(encoding).stream()
                .map(bits -> "0x" + Long.toHexString(bits) + suffix)
                .collect(joining(",")));
  }

  /** Each serves as a float, and as a word to test. The last few are NaNs at the edge of floats. */
  private static List<Long> samples(FloatEncoding encoding) {
    int shift = 64 - encoding.width();
    LongStream edges =
        LongStream.of(0xfff8, 0xfffe, 0xffff, 1)
            .flatMap(top -> LongStream.of((top << 48) - 1, top << 48, (top << 48) + 1));
    return Stream.concat(
            TestVectors.of(encoding, FloatFormat.ofWidth(encoding.width())).stream(),
            LongStream.concat(LongStream.range(0, 300).map(i -> i * STEP), edges)
                .mapToObj(bits -> bits >>> shift))
        .toList();
  }

  private static List<String> expected() {
    List<String> lines = new ArrayList<>();
    for (FloatEncoding encoding : ENCODINGS) {
      Emission emission = Emission.of(encoding);
      FloatFormat format = FloatFormat.ofWidth(encoding.width());
      for (long bits : samples(encoding)) {
        boolean immediate = encoding.isImmediate(bits);
        boolean shared = hasZeros(encoding) && format.value(bits) == 0;
        long heapWord =
            (long) heapTag(encoding) + (!shared ? ALLOCATED : bits == 0 ? PLUS_ZERO : MINUS_ZERO);
        boolean hasHeapTag =
            emission.cheapestHeapTag().isPresent()
                && (bits & ((1 << emission.tagBits()) - 1)) == heapTag(encoding);
        lines.add(
            "%s %x %x %s%s"
                .formatted(
                    immediate ? 1 : 0,
                    immediate ? encoding.encode(bits) : heapWord,
                    immediate ? encoding.decode(encoding.encode(bits)) : bits,
                    encoding.isFloat(bits) ? 1 : 0,
                    encoding.isFloat(bits) || hasHeapTag ? 1 : 0));
      }
    }
    return lines;
  }

  private static int heapTag(FloatEncoding encoding) {
    return Emission.of(encoding).cheapestHeapTag().orElse(0);
  }

  private static boolean hasZeros(FloatEncoding encoding) {
    return encoding.equals(FloatEncodings.SELF2Z);
  }
}
