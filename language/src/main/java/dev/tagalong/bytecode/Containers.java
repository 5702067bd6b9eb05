package dev.tagalong.bytecode;

import dev.tagalong.runtime.MultipleValues;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.RecordType;
import dev.tagalong.runtime.SchemeRecord;
import java.lang.classfile.Label;
import java.lang.classfile.Opcode;
import java.util.List;

/** Pairs, records and multiple values, in line. */
final class Containers {
  private Containers() {}

  /** False, with nothing written, for any other builtin. */
  static boolean emit(Use use) {
    String name = use.builtin();
    switch (name) {
      case "cons" -> list(use, use.operands.subList(0, 1), use.at(1));
      case "list" -> list(use, use.operands, Operand.constant(use.layout.nilWord, null));
      case "set-car!" -> setHalf(use, "car");
      case "set-cdr!" -> setHalf(use, "cdr");
      case "%record" -> record(use);
      case "%record?" -> isRecord(use);
      case "%record-ref", "%record-set!" -> field(use);
      case "%values" -> values(use);
      case "%expect-values" -> expectValues(use);
      default -> {
        if (!isPath(name)) {
          return false;
        }
        path(use, name);
      }
    }
    return true;
  }

  private static boolean isPath(String name) {
    return name.replace("a", "").replace("d", "").equals("cr")
        && name.startsWith("c")
        && name.endsWith("r");
  }

  private static void list(Use use, List<Operand> elements, Operand tail) {
    Assembler out = use.out;
    Operand rest = tail;
    Operand partial = out.temporary();
    for (int i = elements.size() - 1; i >= 0; i--) {
      out.allocate(Pair.class);
      out.load(elements.get(i));
      out.load(rest);
      out.construct(Pair.class);
      rest = i == 0 ? use.result() : partial;
      out.storeObject(rest, use.layout.pairWord);
    }
    if (elements.isEmpty()) {
      out.load(tail);
      out.store(use.result());
    }
  }

  private static void path(Use use, String name) {
    Assembler out = use.out;
    Operand pair = use.at(0);
    Operand inner = out.temporary();
    for (int i = name.length() - 2; i >= 1; i--) {
      String half = name.charAt(i) == 'a' ? "car" : "cdr";
      out.requireInstance(pair, Pair.class, use.failure());
      out.ref(pair, Pair.class);
      if (i == 1) {
        out.storeFields(use.result(), Pair.class, half + "Word", half + "Ref");
      } else {
        out.get(Pair.class, half + "Ref");
        out.storeRef(inner);
        pair = inner;
      }
    }
  }

  private static void setHalf(Use use, String half) {
    use.out.requireInstance(use.at(0), Pair.class, use.failure());
    use.out.ref(use.at(0), Pair.class);
    use.out.putFields(Pair.class, half + "Word", half + "Ref", use.at(1));
    use.giveUnspecified();
  }

  private static void record(Use use) {
    List<Operand> values = use.operands.subList(1, use.operands.size());
    Fields fields = Fields.ofRecord(use.out, values.size());
    use.out.requireInstance(use.at(0), RecordType.class, use.failure());
    fields.create(values.size(), () -> use.out.ref(use.at(0), RecordType.class));
    fields.fill(values);
    use.out.storeObject(use.result(), use.layout.objectWord);
  }

  /** Loads a record's type and the expected one, unless it is not even of this class. */
  private static void types(Use use, Class<?> shape, Label otherwise) {
    use.out.requireInstance(use.at(1), shape, otherwise);
    use.out.ref(use.at(1), shape);
    use.out.get(SchemeRecord.class, "type");
    use.out.ref(use.at(0));
  }

  private static void isRecord(Use use) {
    types(use, SchemeRecord.class, use.when(false));
    use.holdsIf(Opcode.IF_ACMPEQ);
  }

  private static void field(Use use) {
    int index = (int) use.layout.fixnumValue(use.at(3).word());
    Fields fields = Fields.ofRecord(use.out, index + 1);
    types(use, fields.shape(), use.failure());
    use.code.if_acmpne(use.failure());
    if (use.operands.size() == 4) {
      fields.read(use.at(1), index, use.result());
    } else {
      use.out.ref(use.at(1), fields.shape());
      fields.write(index, use.at(4));
      use.giveUnspecified();
    }
  }

  private static void values(Use use) {
    use.out.allocate(MultipleValues.class);
    use.out.ref(use.at(0), Pair.class);
    use.out.construct(MultipleValues.class);
    use.out.storeObject(use.result(), use.layout.objectWord);
  }

  private static void expectValues(Use use) {
    long count = use.layout.fixnumValue(use.at(1).word());
    if (count < 2) {
      use.applyNode();
      return;
    }
    Assembler out = use.out;
    Operand rest = out.temporary();
    out.requireInstance(use.at(0), MultipleValues.class, use.failure());
    out.ref(use.at(0), MultipleValues.class);
    out.invoke(MultipleValues.class, "list");
    for (int i = 0; i < count; i++) {
      out.storeRef(rest);
      out.ref(rest);
      use.code.ifnull(use.failure());
      out.ref(rest, Pair.class);
      out.get(Pair.class, "cdrRef");
    }
    use.code.ifnonnull(use.failure());
    out.ref(use.at(0), MultipleValues.class);
    out.invoke(MultipleValues.class, "list");
    out.storeObject(use.result(), use.layout.pairWord);
  }
}
