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

  /** Jumps unless the value is a fixnum that an int can hold and that is not negative. */
  void requireCount(Operand value, Label otherwise) {
    long bits = ~((long) Integer.MAX_VALUE << layout.fixnumTagBits);
    if (!value.isConstant() || ((value.word() - layout.fixnumZero) & bits) != 0) {
      out.word(value);
      add(-layout.fixnumZero);
      code.loadConstant(bits).land().lconst_0().lcmp().ifne(otherwise);
    }
  }

  /**
   * Jumps unless the value is a count below the int that {@code length} loads. The comparison is
   * unsigned, so that HotSpot takes it for its own check of an array's bounds.
   */
  void requireIndex(Operand value, Runnable length, Label otherwise) {
    requireCount(value, otherwise);
    index(value);
    length.run();
    out.invoke(Integer.class, "compareUnsigned");
    code.ifge(otherwise);
  }

  /** Leaves an int that is zero if the value is an immediate but a number, or a heap object. */
  void compareWithOther(Operand value) {
    out.word(value);
    code.loadConstant(~(WordLayout.CODE_POINT_BITS | WordLayout.KIND_BITS)).land();
    code.loadConstant(layout.falseWord).lcmp();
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
