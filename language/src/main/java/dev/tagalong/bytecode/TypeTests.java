package dev.tagalong.bytecode;

import dev.tagalong.runtime.WordLayout;
import java.lang.classfile.Label;
import java.lang.classfile.Opcode;

/** Type tests and identity, in line. */
final class TypeTests {
  private TypeTests() {}

  /** False, with nothing written, for any other builtin. */
  static boolean emit(Use use) {
    WordLayout layout = use.layout;
    switch (use.builtin()) {
      case "null?" -> hasWord(use, use.at(0), layout.nilWord);
      case "pair?" -> hasWord(use, use.at(0), layout.pairWord);
      case "symbol?" -> hasWord(use, use.at(0), layout.symbolWord);
      case "string?" -> hasWord(use, use.at(0), layout.stringWord);
      case "vector?" -> hasWord(use, use.at(0), layout.vectorWord);
      case "procedure?" -> hasWord(use, use.at(0), layout.procedureWord);
      case "eof-object?" -> hasWord(use, use.at(0), layout.eofWord);
      case "char?" -> {
        use.words.compareWithChar(use.at(0));
        use.holdsIf(Opcode.IFEQ);
      }
      case "boolean?" -> {
        use.words.compare(use.at(0), layout.falseWord);
        use.code.ifeq(use.when(true));
        hasWord(use, use.at(0), layout.trueWord);
      }
      case "number?", "complex?", "real?", "rational?", "integer?", "exact-integer?" -> number(use);
      case "eq?", "eqv?" -> same(use);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void hasWord(Use use, Operand value, long word) {
    use.words.compare(value, word);
    use.holdsIf(Opcode.IFEQ);
  }

  /** All these tests hold for a fixnum, and fail for what is not a number. */
  private static void number(Use use) {
    Label notFixnum = use.code.newLabel();
    use.words.requireFixnums(notFixnum, use.at(0));
    use.code.goto_(use.when(true)).labelBinding(notFixnum);
    use.out.constant(use.layout, WordLayout.class);
    use.out.word(use.at(0));
    use.out.invoke(WordLayout.class, "isNumber");
    if (use.builtin().equals("number?")) {
      use.holdsIf(Opcode.IFNE);
    } else {
      use.code.ifne(use.general()).goto_(use.when(false));
    }
  }

  private static void same(Use use) {
    for (int i = 0; i < 2; i++) {
      Operand constant = use.at(i);
      if (constant.isConstant() && use.layout.isIdentifiable(constant.word())) {
        if (constant.ref() == null) {
          hasWord(use, use.at(1 - i), constant.word());
        } else {
          use.operands.forEach(use.out::ref);
          use.holdsIf(Opcode.IF_ACMPEQ);
        }
        return;
      }
    }
    Label sameRef = use.code.newLabel();
    Label numbers = use.code.newLabel();
    use.operands.forEach(use.out::ref);
    use.code.if_acmpeq(sameRef);
    use.words.compareWithHeapNumber(use.at(0));
    use.code.ifne(use.when(false)).goto_(numbers).labelBinding(sameRef);
    use.operands.forEach(use.out::word);
    use.code.lcmp().ifeq(use.when(true));
    // Only NaNs are alike with different words.
    use.words.compareWithOther(use.at(0));
    use.code.ifeq(use.when(false));
    use.words.requireFixnums(numbers, use.at(0));
    use.code.goto_(use.when(false)).labelBinding(numbers);
    use.out.constant(use.layout, WordLayout.class);
    use.operands.forEach(use.out::load);
    use.out.invoke(WordLayout.class, "eqv");
    use.holdsIf(Opcode.IFNE);
  }
}
