package dev.tagalong.bytecode;

import dev.tagalong.runtime.WordLayout;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;

/**
 * The tests and conversions of {@link WordLayout}, as instructions on constants. HotSpot would not
 * fold the fields of the layout itself.
 */
final class Words {
  private final Assembler out;
  private final CodeBuilder code;
  private final WordLayout layout;

  Words(Assembler out) {
    this.out = out;
    this.code = out.code;
    this.layout = out.layout;
  }

  boolean isKnownFixnum(Operand value) {
    return value.isConstant() && layout.isFixnum(value.word());
  }

  void requireFixnums(Label otherwise, Operand... values) {
    int tested = 0;
    for (Operand value : values) {
      if (!isKnownFixnum(value)) {
        out.word(value);
        add(layout.fixnumTestOffset);
        if (tested++ > 0) {
          code.lor();
        }
      }
    }
    if (tested == 0) {
      return;
    } else if (layout.fixnumTestMask >= 0) {
      code.l2i().loadConstant((int) layout.fixnumTestMask).iand();
    } else {
      code.loadConstant(layout.fixnumTestMask).land().lconst_0().lcmp();
    }
    code.ifne(otherwise);
  }

  /** Leaves an int that is zero if the value is a character. */
  void compareWithChar(Operand value) {
    out.word(value);
    code.loadConstant(~WordLayout.CODE_POINT_BITS).land().loadConstant(layout.charBase).lcmp();
  }

  /** Leaves an int that is zero if the value is a number on the heap. */
  void compareWithHeapNumber(Operand value) {
    out.word(value);
    code.loadConstant(layout.heapFloatWord ^ layout.heapNumberWord).lor();
    code.loadConstant(layout.heapNumberWord).lcmp();
  }

  void compare(Operand value, long word) {
    out.word(value);
    code.loadConstant(word).lcmp();
  }

  void fixnumValue(Operand value) {
    if (value.isConstant()) {
      code.loadConstant(layout.fixnumValue(value.word()));
    } else {
      out.word(value);
      add(-layout.fixnumZero);
      shift(-layout.fixnumTagBits);
    }
  }

  /** Turns the long on the stack into its word. */
  void toFixnum() {
    shift(layout.fixnumTagBits);
    add(layout.fixnumZero);
  }

  void scaled(Operand value) {
    if (value.isConstant()) {
      code.loadConstant(layout.scaled(value.word()));
    } else {
      out.word(value);
      add(-layout.fixnumZero);
      shift(layout.fixnumScale - layout.fixnumTagBits);
    }
  }

  void fromScaled() {
    shift(layout.fixnumTagBits - layout.fixnumScale);
    add(layout.fixnumZero);
  }

  void codePoint(Operand value) {
    out.word(value);
    code.l2i().loadConstant(WordLayout.PAYLOAD_SHIFT).iushr();
  }

  /** Turns the int on the stack into a character's word. */
  void toChar() {
    code.i2l();
    shift(WordLayout.PAYLOAD_SHIFT);
    code.loadConstant(layout.charBase).lor();
  }

  /** Takes a length from the stack, and jumps unless the value is a fixnum from zero to below it. */
  void requireIndex(Operand value, Label otherwise) {
    code.i2l();
    fixnumValue(value);
    code.lcmp().ifle(otherwise);
    requireFixnums(otherwise, value);
    if (!isKnownFixnum(value) || layout.fixnumValue(value.word()) < 0) {
      compare(value, layout.fixnumZero);
      code.iflt(otherwise);
    }
  }

  void index(Operand value) {
    fixnumValue(value);
    code.l2i();
  }

  void add(long addend) {
    if (addend != 0) {
      code.loadConstant(addend).ladd();
    }
  }

  /** Shifts left, or arithmetically right for a negative count. */
  void shift(int count) {
    if (count > 0) {
      code.loadConstant(count).lshl();
    } else if (count < 0) {
      code.loadConstant(-count).lshr();
    }
  }
}
