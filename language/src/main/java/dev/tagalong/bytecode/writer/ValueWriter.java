package dev.tagalong.bytecode.writer;

import dev.tagalong.bytecode.graph.Condition;
import dev.tagalong.bytecode.graph.Jdk;
import dev.tagalong.bytecode.graph.Member;
import dev.tagalong.bytecode.graph.Op;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.classfile.instruction.ConvertInstruction;
import java.lang.classfile.instruction.OperatorInstruction;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDesc;
import java.lang.constant.MethodTypeDesc;
import java.util.Objects;

/** Writes the code that puts values on the operand stack, and that tests them. */
final class ValueWriter {
  private final CodeBuilder code;
  private final ConstantFields constants;
  private final StackPlan stack;
  private final LocalPlan locals;

  ValueWriter(CodeBuilder code, ConstantFields constants, StackPlan stack, LocalPlan locals) {
    this.code = code;
    this.constants = constants;
    this.stack = stack;
    this.locals = locals;
  }

  void load(Op value) {
    if (value instanceof Op.Constant constant) {
      if (constant.value == null) {
        code.aconst_null();
      } else if (constant.kind == TypeKind.REFERENCE) {
        constants.load(code, constant);
      } else if (constant.value instanceof Double real && real.isNaN()) {
        // A class file has only one NaN.
        code.loadConstant(Double.doubleToRawLongBits(real));
        use(Jdk.FROM_BITS);
      } else {
        code.loadConstant((ConstantDesc) constant.value);
      }
    } else if (stack.isNested(value)) {
      loadOperands((Op.Compute) value);
      apply((Op.Compute) value);
    } else {
      code.loadLocal(value.kind, locals.slot(value));
    }
  }

  void loadOperands(Op.Compute op) {
    if (op.opcode == Opcode.INVOKESPECIAL && op.subject instanceof Member constructor) {
      code.new_(constructor.owner).dup();
    }
    for (Op operand : op.operands()) {
      load(operand);
    }
  }

  /** Writes the instruction of an operation whose operands are on the stack. */
  void apply(Op.Compute op) {
    if (op.subject instanceof Member member) {
      if (op.opcode == Opcode.PUTFIELD) {
        code.putfield(member.owner, member.name, (ClassDesc) member.type);
      } else {
        use(member);
      }
    } else if (op.subject instanceof Class<?> type) {
      if (op.opcode == Opcode.CHECKCAST) {
        code.checkcast(Member.describe(type));
      } else if (type.isPrimitive()) {
        code.newarray(TypeKind.from(type));
      } else {
        code.anewarray(Member.describe(type));
      }
    } else if (op.opcode == Opcode.AALOAD) {
      code.arrayLoad(op.kind);
    } else if (op.opcode == Opcode.AASTORE) {
      code.arrayStore(op.operands()[2].kind);
    } else if (op.opcode.kind() == Opcode.Kind.CONVERT) {
      code.with(ConvertInstruction.of(op.opcode));
    } else {
      code.with(OperatorInstruction.of(op.opcode));
    }
  }

  void use(Member member) {
    if (member.type instanceof MethodTypeDesc method) {
      boolean isInterface = member.access == Opcode.INVOKEINTERFACE;
      code.invoke(member.access, member.owner, member.name, method, isInterface);
    } else {
      code.getfield(member.owner, member.name, (ClassDesc) member.type);
    }
  }

  void jumpIf(Condition condition, Label target) {
    boolean sense = condition.sense();
    load(condition.left());
    Op right = condition.right();
    if (right == null) {
      code.instanceOf(Member.describe(Objects.requireNonNull(condition.type())));
      code.branch(sense ? Opcode.IFNE : Opcode.IFEQ, target);
    } else if (right.isNull()) {
      code.branch(sense ? Opcode.IFNULL : Opcode.IFNONNULL, target);
    } else if (right.kind == TypeKind.INT && right.is(0)) {
      code.branch(againstZero(condition), target);
    } else {
      load(right);
      code.branch(compare(condition, right.kind), target);
    }
  }

  /** Writes any instruction that the jump needs before it, and returns the jump. */
  private Opcode compare(Condition condition, TypeKind kind) {
    boolean sense = condition.sense();
    if (kind == TypeKind.REFERENCE) {
      return sense ? Opcode.IF_ACMPEQ : Opcode.IF_ACMPNE;
    } else if (kind == TypeKind.INT) {
      return switch (condition.test()) {
        case LESS -> sense ? Opcode.IF_ICMPLT : Opcode.IF_ICMPGE;
        case AT_MOST -> sense ? Opcode.IF_ICMPLE : Opcode.IF_ICMPGT;
        default -> sense ? Opcode.IF_ICMPEQ : Opcode.IF_ICMPNE;
      };
    }
    // With dcmpg a NaN is greater, and so fails all three tests.
    code.with(OperatorInstruction.of(kind == TypeKind.LONG ? Opcode.LCMP : Opcode.DCMPG));
    return againstZero(condition);
  }

  private static Opcode againstZero(Condition condition) {
    boolean sense = condition.sense();
    return switch (condition.test()) {
      case LESS -> sense ? Opcode.IFLT : Opcode.IFGE;
      case AT_MOST -> sense ? Opcode.IFLE : Opcode.IFGT;
      default -> sense ? Opcode.IFEQ : Opcode.IFNE;
    };
  }
}
