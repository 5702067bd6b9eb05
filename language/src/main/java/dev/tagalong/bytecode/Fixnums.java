package dev.tagalong.bytecode;

import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.Opcode;
import java.lang.constant.ClassDesc;
import java.lang.constant.MethodTypeDesc;

/** Arithmetic on fixnums, in line. Other numbers, and results that overflow, go to the nodes. */
final class Fixnums {
  private static final int SMALL = 1 << 10;
  private static final ClassDesc MATH = Members.of(Math.class).descriptor;
  private static final MethodTypeDesc ON_LONGS = MethodTypeDesc.ofDescriptor("(JJ)J");

  private Fixnums() {}

  /** False, with nothing written, for any other builtin. */
  static boolean emit(Use use) {
    return switch (use.operands.size()) {
      case 1 -> unary(use);
      case 2 -> binary(use);
      default -> false;
    };
  }

  private static boolean unary(Use use) {
    Operand zero = Operand.constant(use.layout.fixnum(0), null);
    Operand minusOne = Operand.constant(use.layout.fixnum(-1), null);
    switch (use.builtin()) {
      case "zero?" -> compare(use, zero, Opcode.IFEQ);
      case "positive?" -> compare(use, zero, Opcode.IFGT);
      case "negative?" -> compare(use, zero, Opcode.IFLT);
      case "odd?" -> parity(use, Opcode.IFNE);
      case "even?" -> parity(use, Opcode.IFEQ);
      case "-" -> addOrSubtract(use, zero, use.at(0), false);
      case "square" -> multiply(use, use.at(0), use.at(0));
      case "abs" -> absolute(use);
      case "bitwise-not" -> addOrSubtract(use, minusOne, use.at(0), false);
      case "exact", "inexact->exact", "floor", "ceiling", "round", "truncate" -> unchanged(use);
      case "exact?", "inexact?" -> exactness(use);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static boolean binary(Use use) {
    Operand b = use.at(1);
    CodeBuilder code = use.code;
    switch (use.builtin()) {
      case "=" -> compare(use, b, Opcode.IFEQ);
      case "<" -> compare(use, b, Opcode.IFLT);
      case "<=" -> compare(use, b, Opcode.IFLE);
      case ">" -> compare(use, b, Opcode.IFGT);
      case ">=" -> compare(use, b, Opcode.IFGE);
      case "+" -> addOrSubtract(use, use.at(0), b, true);
      case "-" -> addOrSubtract(use, use.at(0), b, false);
      case "*" -> multiply(use, use.at(0), b);
      case "/" -> divideEvenly(use);
      case "quotient", "truncate-quotient" -> divide(use, code::ldiv);
      case "remainder", "truncate-remainder" -> divide(use, code::lrem);
      case "modulo", "floor-remainder" -> divide(use, () -> math(code, "floorMod"));
      case "floor-quotient" -> divide(use, () -> math(code, "floorDiv"));
      case "min", "max" -> onScaled(use, () -> math(code, use.builtin()));
      case "bitwise-and" -> onScaled(use, code::land);
      case "bitwise-ior" -> onScaled(use, code::lor);
      case "bitwise-xor" -> onScaled(use, code::lxor);
      case "arithmetic-shift" -> shift(use);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void math(CodeBuilder code, String method) {
    code.invokestatic(MATH, method, ON_LONGS);
  }

  /** Under every layout, the words of fixnums are in the order of their values. */
  private static void compare(Use use, Operand right, Opcode holds) {
    use.words.requireFixnums(use.general(), use.at(0), right);
    use.out.word(use.at(0));
    use.out.word(right);
    use.code.lcmp();
    use.holdsIf(holds);
  }

  private static void parity(Use use, Opcode holds) {
    use.words.requireFixnums(use.general(), use.at(0));
    use.words.index(use.at(0));
    use.code.iconst_1().iand();
    use.holdsIf(holds);
  }

  private static void exactness(Use use) {
    use.words.requireFixnums(use.general(), use.at(0));
    use.code.goto_(use.when(use.builtin().equals("exact?")));
  }

  private static void unchanged(Use use) {
    use.words.requireFixnums(use.general(), use.at(0));
    use.out.word(use.at(0));
    use.giveImmediate();
  }

  private static void addOrSubtract(Use use, Operand a, Operand b, boolean adds) {
    Words words = use.words;
    CodeBuilder code = use.code;
    if (adds && words.isKnownFixnum(a) && !words.isKnownFixnum(b)) {
      addOrSubtract(use, b, a, true);
      return;
    }
    words.requireFixnums(use.general(), a, b);
    if (words.isKnownFixnum(b) && Math.abs(use.layout.fixnumValue(b.word())) <= SMALL) {
      addConstant(use, a, use.layout.fixnumValue(b.word()) * (adds ? 1 : -1));
      return;
    }
    int sum = use.out.temporary().wordSlot();
    words.scaled(a);
    words.scaled(b);
    (adds ? code.ladd() : code.lsub()).lstore(sum);
    // It has overflowed if the sign differs from that of both terms.
    words.scaled(a);
    code.lload(sum).lxor();
    words.scaled(b);
    if (adds) {
      code.lload(sum);
    } else {
      words.scaled(a);
    }
    code.lxor().land().lconst_0().lcmp().iflt(use.general());
    giveScaled(use, sum);
  }

  /**
   * HotSpot checks {@code addExact} with one jump, but an overflow costs an exception. A small
   * constant, unlike a variable, can cause that only as a count crosses the last fixnum.
   */
  private static void addConstant(Use use, Operand a, long addend) {
    use.words.scaled(a);
    Label start = use.code.loadConstant(addend << use.layout.fixnumScale).newBoundLabel();
    math(use.code, "addExact");
    Label general = use.general();
    use.code.exceptionCatch(
        start,
        use.code.newBoundLabel(),
        use.out.detours.uncommon(() -> use.code.pop().goto_(general)),
        Members.of(ArithmeticException.class).descriptor);
    use.words.fromScaled();
    use.giveImmediate();
  }

  private static void multiply(Use use, Operand a, Operand b) {
    Words words = use.words;
    int product = use.out.temporary().wordSlot();
    words.requireFixnums(use.general(), a, b);
    words.scaled(a);
    words.fixnumValue(b);
    use.code.lmul().dup2().lstore(product);
    words.shift(1 - Long.SIZE);
    words.scaled(a);
    words.fixnumValue(b);
    math(use.code, "multiplyHigh");
    use.code.lcmp().ifne(use.general());
    giveScaled(use, product);
  }

  private static void giveScaled(Use use, int slot) {
    use.code.lload(slot);
    use.words.fromScaled();
    use.giveImmediate();
  }

  private static void absolute(Use use) {
    Operand value = use.at(0);
    use.words.requireFixnums(use.general(), value);
    use.words.compare(value, use.layout.fromScaled(Long.MIN_VALUE));
    use.code.ifeq(use.general());
    use.words.scaled(value);
    use.code.dup2().lneg();
    math(use.code, "max");
    use.words.fromScaled();
    use.giveImmediate();
  }

  private static void divide(Use use, Runnable operation) {
    requireDivision(use);
    giveOfValues(use, operation);
  }

  private static void divideEvenly(Use use) {
    requireDivision(use);
    use.operands.forEach(use.words::fixnumValue);
    use.code.lrem().lconst_0().lcmp().ifne(use.general());
    giveOfValues(use, use.code::ldiv);
  }

  /** A positive divisor neither fails nor overflows. */
  private static void requireDivision(Use use) {
    use.words.requireFixnums(use.general(), use.at(0), use.at(1));
    use.words.compare(use.at(1), use.layout.fixnum(0));
    use.code.ifle(use.general());
  }

  private static void giveOfValues(Use use, Runnable operation) {
    use.operands.forEach(use.words::fixnumValue);
    operation.run();
    use.words.toFixnum();
    use.giveImmediate();
  }

  private static void onScaled(Use use, Runnable operation) {
    use.words.requireFixnums(use.general(), use.at(0), use.at(1));
    use.operands.forEach(use.words::scaled);
    operation.run();
    use.words.fromScaled();
    use.giveImmediate();
  }

  private static void shift(Use use) {
    Words words = use.words;
    CodeBuilder code = use.code;
    Operand value = use.at(0);
    Operand count = use.at(1);
    Label left = code.newLabel();
    Label done = code.newLabel();
    words.requireFixnums(use.general(), value, count);
    words.compare(count, use.layout.fixnum(0));
    code.ifge(left);
    words.compare(count, use.layout.fixnum(-Long.SIZE));
    code.ifle(use.general());
    words.fixnumValue(value);
    words.index(count);
    code.ineg().lshr();
    words.toFixnum();
    code.goto_(done).labelBinding(left);
    words.compare(count, use.layout.fixnum(Long.SIZE));
    code.ifge(use.general());
    int shifted = use.out.temporary().wordSlot();
    words.scaled(value);
    words.index(count);
    code.lshl().dup2().lstore(shifted);
    words.index(count);
    code.lshr();
    words.scaled(value);
    code.lcmp().ifne(use.general()).lload(shifted);
    words.fromScaled();
    code.labelBinding(done);
    use.giveImmediate();
  }
}
