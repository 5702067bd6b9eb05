package dev.tagalong.lab.emit;

import static dev.tagalong.lab.emit.EmitOptionsTest.emit;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Programs written for release 0.1.0, which gave the heap floats of self3 the tag 2 unasked. They
 * still build and run, and the compiler warns until the user chooses the tag.
 */
class FormerHeapTagTest {
  @TempDir Path folder;

  @Test
  void inC() throws IOException {
    new Tools(folder).needC("");
    check(
        "c",
        """
        uint64_t allocate_heap_float(double x) { (void)x; return 8 | HEAP_FLOAT_TAG; }
        int main(void) {
          return !(HEAP_FLOAT_TAG == 2 && is_any_float(box_float(1e300))
              && is_any_float(box_float(1.5)) && !is_any_float(8));
        }
        """,
        "cc -std=c99 main.c && ./a.out");
  }

  @Test
  void inRust() throws IOException {
    new Tools(folder).need("rustc");
    check(
        "rust",
        """
        const HEAP_FLOAT_PASSES: bool = is_any_float(8 | HEAP_FLOAT_TAG);
        fn main() {
          assert!(HEAP_FLOAT_TAG == 2 && HEAP_FLOAT_PASSES);
          assert!(is_any_float(box_float(1.5, |_| 0)) && !is_any_float(8));
        }
        """,
        "rustc -o run main.rust && ./run");
  }

  @Test
  void inJava() throws IOException {
    Path java = Path.of(System.getProperty("java.home"), "bin", "java");
    check(
        "java",
        """
        class Vm {
          public static void main(String[] arguments) {
            assert F.HEAP_FLOAT_TAG == 2 && F.isAnyFloat(8 | F.HEAP_FLOAT_TAG);
            assert F.isAnyFloat(F.encodeFloat(1.5)) && !F.isAnyFloat(8);
          }
        }
        """
            .replace("F.", "SelfTaggedFloats."),
        "'%1$sc' -J-XX:TieredStopAtLevel=1 -deprecation main.java && '%1$s' -ea Vm"
            .formatted(java));
  }

  private void check(String language, String program, String command) throws IOException {
    Tools tools = new Tools(folder);
    tools.write("main." + language, emit("self3", "--emit=" + language) + program);
    assertTrue(tools.run(command).toString().contains("deprecated"));
    tools.write("main." + language, emit("self3", "--emit=" + language, "--heap-tag=2") + program);
    assertFalse(tools.run(command).toString().contains("deprecated"));
  }
}
