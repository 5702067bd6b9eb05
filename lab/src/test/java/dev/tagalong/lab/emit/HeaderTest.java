package dev.tagalong.lab.emit;

import static dev.tagalong.lab.emit.EmitOptionsTest.emit;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What the C header has beside boxing and unboxing. */
class HeaderTest {
  private static final String CC = "cc -std=c99 " + Tools.STRICT;
  private static final String SELF_TEST = CC + " -DFLOAT_SELF_TEST -x c floats.h && ./a.out";

  @TempDir Path folder;
  private Tools tools;

  @BeforeEach
  void findTools() throws IOException {
    tools = new Tools(folder);
    tools.needC("");
  }

  @Test
  void passesItsOwnTestVectors() throws IOException {
    for (String header :
        List.of(
            emit("self2z", "--emit=c"),
            emit("self2", "--emit=c", "--add-after-rotation"),
            emit("self4", "--emit=c", "--add-after-rotation"),
            emit("nun", "--emit=c"),
            emit("spur", "--emit=c"),
            emit("self1-32", "--emit=c"),
            emit("self-32-2:0:4:0+1+2+3", "--emit=c"))) {
      tools.write("floats.h", header);
      assertTrue(runSelfTest().output().matches("(\\d\\d) of \\1 test vectors pass\n"), header);
    }
  }

  @Test
  void theTestVectorsCatchAMistake() throws IOException {
    tools.write("floats.h", emit("self3", "--emit=c").replace("word - 3", "word - 2"));
    Tools.Outcome outcome = runSelfTest();
    assertEquals(1, outcome.status());
    assertTrue(outcome.output().contains("wrong for the float with bits 3ff0000000000000"));
  }

  /** Clang warns of unused inline functions when a header is the main file. */
  private Tools.Outcome runSelfTest() throws IOException {
    return tools.attempt(SELF_TEST.replace(" -D", " -Wno-unused-function -D"));
  }

  @Test
  void theAllocatorGetsItsContext() throws IOException {
    tools.write(
        "main.c",
        """
        struct vm { int allocated, zeros; };
        #define HEAP_FLOAT_CONTEXT struct vm *
        #include "floats.h"
        uint64_t allocate_heap_float(struct vm *vm, double x) { return vm->allocated += x > 1, 0; }
        uint64_t preallocated_zero(struct vm *vm, bool negative) { return vm->zeros += negative, 0; }
        int main(void) {
          struct vm vm = {0, 0};
          box_float(&vm, 1.5), box_float(&vm, 1e100), box_float(&vm, -0.0);
          return vm.allocated * 10 + vm.zeros;
        }
        """);
    for (var expected : Map.of("self1", 10, "self2z", 11, "nan", 0).entrySet()) {
      tools.write("floats.h", emit(expected.getKey(), "--emit=c"));
      tools.run(CC + " main.c");
      assertEquals(expected.getValue(), tools.attempt("./a.out").status(), expected.getKey());
    }
  }

  @Test
  void onlyTheRuntimeSaysWhichWordsAreHeapFloats() throws IOException {
    tools.write("floats.h", emit("self1", "--emit=c"));
    tools.write(
        "main.c",
        """
        #include "floats.h"
        #ifdef HEAP_FLOAT_TAG
        #error a tag is taken
        #endif
        int main(void) {
          for (uint64_t word = 0; word < 64; word++)
            if (is_any_float(word) != (word % 8 == 6 || word == 16)) return 1;
        }
        """);
    tools.run(CC + " '-DIS_HEAP_FLOAT(w)=w == 16' main.c && ./a.out");
  }

  @Test
  void aConstantIsKnownAtCompileTime() throws IOException {
    for (String encoding : List.of("self1", "ruby", "nan")) {
      tools.write("floats.h", emit(encoding, "--emit=c", "--constant=half=0.5"));
      tools.write(
          "main.c",
          """
          #include "floats.h"
          static const uint64_t table[] = {FLOAT_CONSTANT(0), HALF_WORD};
          int main(void) {
            switch (encode_float(1.5)) {
              case FLOAT_CONSTANT(0x3ff8000000000000):
                return table[0] != encode_float(0.0) || table[1] != encode_float(0.5);
              default: return 2;
            }
          }
          """);
      tools.run(CC + " main.c && ./a.out");
    }
  }

  @Test
  void aConstantThatWouldBeWrongDoesNotCompile() throws IOException {
    tools.write("floats.h", emit("self1-32", "--emit=c"));
    tools.write("main.c", "#include \"floats.h\"\nuint32_t word = FLOAT_CONSTANT(BITS);\n");
    tools.run("cc -c main.c -DBITS=0x3fc00000");
    for (String bits : List.of("0x501502f9", "1.5", "0x3ff8000000000000")) {
      assertNotEquals(0, tools.attempt("cc -c main.c -DBITS=" + bits).status(), bits);
    }
  }

  @Test
  void aCanonicalNanStaysAFloatThroughArithmetic() throws IOException {
    for (String encoding : List.of("nan", "nun")) {
      tools.write("floats.h", emit(encoding, "--emit=c"));
      tools.write(
          "main.c",
          """
          #include "floats.h"
          int main(void) {
            double outside = float_value_(0x7fffffffffffffff);
            return is_immediate_float(box_canonical_float(-outside))
                || !is_immediate_float(box_canonical_float(-canonical_float(outside)))
                || box_canonical_float(canonical_float(2.5)) != box_float(2.5);
          }
          """);
      tools.run(CC + " main.c && ./a.out");
    }
  }

  @Test
  void countsTheFloatsOfEverySourceFileAndRun() throws IOException {
    tools.write("floats.h", emit("nan", "--emit=c"));
    tools.write("other.c", "#include \"floats.h\"\nvoid other(void) { box_float(1.0); }\n");
    tools.write(
        "main.c",
        """
        #include "floats.h"
        void other(void);
        int main(void) { other(); box_float(1.0); count_float(-0.0); box_float(0.1); }
        """);
    assertEquals(List.of(), tools.run(CC + " main.c other.c && ./a.out && test ! -e floats.hist"));
    List<String> once =
        List.of(
            "# tagalong float histogram",
            "3fb8000000000002 1",
            "3ff0000000000000 2",
            "8000000000000000 1");
    assertEquals(
        once, tools.run(CC + " -DCOUNT_FLOATS main.c other.c && ./a.out && cat floats.hist"));
    assertEquals(
        2 * once.size(),
        tools.run("export FLOAT_HISTOGRAM=vm.txt; ./a.out && ./a.out && cat vm.txt").size());
  }
}
