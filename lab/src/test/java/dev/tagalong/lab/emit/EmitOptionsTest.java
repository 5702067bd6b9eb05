package dev.tagalong.lab.emit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.cli.UserError;
import dev.tagalong.encoding.FloatEncodings;
import org.junit.jupiter.api.Test;
import picocli.CommandLine;

class EmitOptionsTest {
  static String emit(String encoding, String... arguments) {
    EmitOptions options = CommandLine.populateCommand(new EmitOptions(), arguments);
    assertTrue(options.isGiven());
    return options.emit(FloatEncodings.parse(encoding));
  }

  @Test
  void thePrefixFollowsEachLanguagesStyle() {
    assertHas("uint64_t my_vm_box_float(", emit("self1", "--emit=c", "--prefix=my_vm"));
    assertHas("#define MY_VM_FLOAT_CONSTANT(", emit("self1", "--emit=c", "--prefix=my_vm_"));
    assertHas("pub fn vm_box_float(", emit("self1", "--emit=rust", "--prefix=VM"));
    assertHas("class MyVmSelfTaggedFloats ", emit("self1", "--emit=java", "--prefix=my_vm"));
    assertHas("class SelfTaggedFloats ", emit("self1", "--emit=java"));
  }

  @Test
  void namesConstants() {
    assertHas(
        "#define VM_PI_WORD UINT64_C(0x8123d70a3d70a3ee) // 3.14\n",
        emit("self1", "--emit=c", "--prefix=vm", "--constant=pi=3.14"));
    assertHas(
        "pub const LOW_WORD: u64 = 0xfff0000000000000;",
        emit("nan", "--emit=rust", "--constant=zero=0,low=-inf"));
    assertHas(
        "  static final int ONE_WORD = 0x78000004; // 1.0\n  static final int TWO_WORD = 0x80000004;",
        emit("self1-32", "--emit=java", "--constant=one=1", "--constant=two=0x1p1"));
  }

  @Test
  void addsAfterTheRotationWhereNoWordChanges() {
    assertHas("(FLOAT_ROTL(bits, 4) + 3)\n", emit("self3", "--emit=c"));
    assertHas("(FLOAT_ROTL(bits, 3) - 1)\n", emit("self:e000000000000000:3:1+2", "--emit=c"));
    String exact = emit("self2", "--emit=c");
    assertHas("FLOAT_ROTL(bits + UINT64_C(0x1800000000000000), 5)", exact);
    assertHas("--add-after-rotation", exact);
    assertHas("(FLOAT_ROTL(bits, 5) + 3)\n", emit("self2", "--emit=c", "--add-after-rotation"));
    assertFalse(emit("self1", "--emit=c").contains("--add-after-rotation"));
  }

  @Test
  void aChosenHeapTagMakesOneTest() {
    assertEquals(2, Emission.of(FloatEncodings.SELF3).cheapestHeapTag().orElseThrow());
    assertHas("return (word & 2) != 0;", emit("self3", "--emit=c", "--heap-tag=2"));
    assertHas("HEAP_FLOAT_TAG 5", emit("self3", "--emit=c", "--heap-tag=5"));
    assertHas("UINT32_C(0xe8e8e8e8)", emit("self3", "--emit=c", "--heap-tag=101"));
  }

  @Test
  void namesTheCauseOfEachMistake() {
    assertFails("need --emit", "self1", "--prefix=vm");
    assertFails("keeps no float in a word", "jvm", "--emit=c");
    assertFails("wide leaves every float as it is", "wide", "--emit=c");
    assertFails("--prefix takes a letter", "self1", "--emit=c", "--prefix=my-vm");
    assertFails("NAME=FLOAT", "self1", "--emit=c", "--constant=3.14");
    assertFails("'three' is not a float", "self1", "--emit=c", "--constant=x=three");
    assertFails("defines X twice", "self1", "--emit=c", "--constant=x=1,X=2");
    assertFails("1e100 is not immediate under self1", "self1", "--emit=c", "--constant=x=1e100");
    assertFails("out of range for a 32-bit", "self1-32", "--emit=c", "--constant=x=1e100");
    assertFails("out of range for a 64-bit", "self1", "--emit=c", "--constant=x=1e-400");
    assertFails("one of [0, 1, 4, 5], not '6'", "self4", "--emit=c", "--heap-tag=6");
    assertFails("nun puts no float on the heap", "nun", "--emit=c", "--heap-tag=1");
    assertFails("self1 has none", "self1", "--emit=c", "--add-after-rotation");
  }

  private static void assertFails(String reason, String encoding, String... arguments) {
    assertHas(reason, assertThrows(UserError.class, () -> emit(encoding, arguments)).getMessage());
  }

  private static void assertHas(String part, String text) {
    assertTrue(text.contains(part), text);
  }
}
