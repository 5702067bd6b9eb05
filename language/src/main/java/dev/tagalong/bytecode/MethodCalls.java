package dev.tagalong.bytecode;

import dev.tagalong.context.SchemeContext;
import dev.tagalong.runtime.Values;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.lang.constant.MethodTypeDesc;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Calls the static method of a builtin, with the conversions that {@link Builtin} describes. */
final class MethodCalls {
  private static final ClassDesc VALUES = Members.of(Values.class).descriptor;
  private static final ClassDesc CONTEXT = Members.of(SchemeContext.class).descriptor;

  private MethodCalls() {}

  /**
   * False, with nothing written, if the method takes or gives floats, which only nodes count, or a
   * variable number of values.
   *
   * @param method as {@link Variant#method} gives it
   */
  static boolean emit(Use use, String method) {
    String[] parts = method.split(" ", 3);
    MethodTypeDesc declared = MethodTypeDesc.ofDescriptor(parts[2]);
    List<ClassDesc> parameters = declared.parameterList();
    if (use.node.recipe().variant().hasRest()
        || parameters.contains(ConstantDescs.CD_double)
        || parameters.contains(ConstantDescs.CD_boolean)
        || declared.returnType().equals(ConstantDescs.CD_double)) {
      return false;
    }
    List<@Nullable Operand> arguments = new ArrayList<>();
    Iterator<Operand> operands = use.operands.iterator();
    for (ClassDesc type : parameters) {
      Operand argument = isInjected(type) || !operands.hasNext() ? null : operands.next();
      arguments.add(argument);
      if (argument != null) {
        check(use, type, argument);
      }
    }
    use.publishDepth();
    List<ClassDesc> actual = new ArrayList<>();
    for (int i = 0; i < parameters.size(); i++) {
      load(use, parameters.get(i), arguments.get(i));
      actual.add(erase(parameters.get(i)));
    }
    use.out.detours.blame(use.node);
    use.code.invokestatic(
        ClassDesc.of(parts[0]), parts[1], MethodTypeDesc.of(erase(declared.returnType()), actual));

    give(use, declared.returnType());
    return true;
  }

  private static boolean isInjected(ClassDesc type) {
    return type.equals(VALUES) || type.equals(CONTEXT);
  }

  private static ClassDesc erase(ClassDesc type) {
    return type.equals(ConstantDescs.CD_char) ? ConstantDescs.CD_int : type;
  }

  private static void check(Use use, ClassDesc type, Operand value) {
    switch (TypeKind.from(type)) {
      case LONG -> use.words.requireFixnums(use.general(), value);
      case INT -> use.words.requireCount(value, use.general());
      case CHAR -> {
        use.words.compareWithChar(value);
        use.code.ifne(use.general());
      }
      default -> {
        if (!type.equals(ConstantDescs.CD_Object)) {
          use.out.ref(value);
          use.code.instanceOf(type).ifeq(use.general());
        }
      }
    }
  }

  private static void load(Use use, ClassDesc type, @Nullable Operand value) {
    Assembler out = use.out;
    if (type.equals(VALUES)) {
      out.constant(out.context.values, Values.class);
    } else if (type.equals(CONTEXT)) {
      out.constant(out.context, SchemeContext.class);
    } else if (value == null) {
      switch (TypeKind.from(type)) {
        case LONG -> use.code.loadConstant(-1L);
        case INT, CHAR -> use.code.iconst_m1();
        default -> use.code.aconst_null();
      }
    } else if (type.equals(ConstantDescs.CD_Object)) {
      out.boxed(value);
    } else {
      switch (TypeKind.from(type)) {
        case LONG -> use.words.fixnumValue(value);
        case INT -> use.words.index(value);
        case CHAR -> use.words.codePoint(value);
        default -> {
          out.ref(value);
          use.code.checkcast(type);
        }
      }
    }
  }

  private static void give(Use use, ClassDesc type) {
    switch (TypeKind.from(type)) {
      case VOID -> use.giveUnspecified();
      case BOOLEAN -> use.holdsIf(Opcode.IFNE);
      case CHAR -> {
        use.words.toChar();
        use.giveImmediate();
      }
      case INT -> {
        use.code.i2l();
        use.words.toFixnum();
        use.giveImmediate();
      }
      default -> {
        use.out.constant(use.out.context.values, Values.class);
        use.out.machine();
        use.out.invoke(Results.class, type.isPrimitive() ? "ofInteger" : "ofBoxed");
        use.out.storeResult(use.result());
      }
    }
  }
}
