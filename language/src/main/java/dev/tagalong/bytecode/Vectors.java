package dev.tagalong.bytecode;

import dev.tagalong.runtime.Limits;
import dev.tagalong.runtime.SchemeString;
import dev.tagalong.runtime.SchemeVector;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.TypeKind;
import java.lang.constant.ConstantDescs;

/** Vectors and strings, in line. */
final class Vectors {
  private Vectors() {}

  /** False, with nothing written, for any other builtin. */
  static boolean emit(Use use) {
    switch (use.builtin()) {
      case "vector" -> literal(use);
      case "make-vector" -> make(use);
      case "vector-ref" -> ref(use);
      case "vector-set!" -> set(use);
      case "string-ref" -> stringRef(use);
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void literal(Use use) {
    Assembler out = use.out;
    CodeBuilder code = use.code;
    int length = use.operands.size();
    out.allocate(SchemeVector.class);
    code.loadConstant(length).newarray(TypeKind.LONG);
    for (int i = 0; i < length; i++) {
      code.dup().loadConstant(i);
      out.word(use.at(i));
      code.lastore();
    }
    Label hasReferences = code.newLabel();
    Label done = code.newLabel();
    for (Operand element : use.operands) {
      out.ref(element);
      code.ifnonnull(hasReferences);
    }
    code.aconst_null();
    if (length > 0) {
      code.goto_(done).labelBinding(hasReferences);
      code.loadConstant(length).anewarray(ConstantDescs.CD_Object);
      for (int i = 0; i < length; i++) {
        code.dup().loadConstant(i);
        out.ref(use.at(i));
        code.aastore();
      }
      code.labelBinding(done);
    }
    out.construct(SchemeVector.class);
    out.storeObject(use.result(), use.layout.vectorWord);
  }

  private static void make(Use use) {
    use.words.requireIndex(
        use.at(0), () -> use.code.loadConstant(Limits.SURELY_FITS), use.general());
    use.words.index(use.at(0));
    use.out.load(
        use.operands.size() > 1 ? use.at(1) : Operand.constant(use.layout.fixnum(0), null));
    use.out.invoke(SchemeVector.class, "filled");
    use.out.storeObject(use.result(), use.layout.vectorWord);
  }

  private static void field(Use use, Class<?> container, String name) {
    use.out.ref(use.at(0), container);
    use.out.get(container, name);
  }

  /** Checks the first two operands, and loads the array and the index. */
  private static void element(Use use, Class<?> container, String array) {
    use.out.requireInstance(use.at(0), container, use.failure());
    use.words.requireIndex(
        use.at(1),
        () -> {
          field(use, container, array);
          use.code.arraylength();
        },
        use.failure());
    field(use, container, array);
    use.words.index(use.at(1));
  }

  private static void ref(Use use) {
    Label none = use.code.newLabel();
    Label loaded = use.code.newLabel();
    element(use, SchemeVector.class, "words");
    use.code.laload();
    field(use, SchemeVector.class, "refs");
    use.code.dup().ifnull(none);
    use.words.index(use.at(1));
    use.code.aaload().goto_(loaded).labelBinding(none).pop().aconst_null().labelBinding(loaded);
    use.out.store(use.result());
  }

  private static void set(Use use) {
    Assembler out = use.out;
    Label none = use.code.newLabel();
    Label stored = use.code.newLabel();
    element(use, SchemeVector.class, "words");
    out.word(use.at(2));
    use.code.lastore();
    field(use, SchemeVector.class, "refs");
    use.code.dup().ifnull(none);
    use.words.index(use.at(1));
    out.ref(use.at(2));
    use.code.aastore().goto_(stored).labelBinding(none).pop();
    out.ref(use.at(2));
    use.code.ifnull(stored);
    out.ref(use.at(0), SchemeVector.class);
    use.words.index(use.at(1));
    out.load(use.at(2));
    out.invoke(SchemeVector.class, "set");
    use.code.labelBinding(stored);
    use.giveUnspecified();
  }

  private static void stringRef(Use use) {
    element(use, SchemeString.class, "codePoints");
    use.code.iaload();
    use.words.toChar();
    use.giveImmediate();
  }
}
