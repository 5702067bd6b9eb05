package dev.tagalong.bytecode.graph;

import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Works out what needs no code, because the operands are constants or were just made. */
final class Folding {
  private Folding() {}

  /** The outcome of a condition's test, whatever its sense; null if only running it can tell. */
  static @Nullable Boolean outcome(Condition condition) {
    Op left = condition.left();
    Op right = condition.right();
    if (right == null) {
      Class<?> type = Objects.requireNonNull(condition.type());
      if (left instanceof Op.Constant constant) {
        return type.isInstance(constant.value);
      }
      return (isNew(left) && hasType(left, type)) ? true : null;
    } else if (left.kind == TypeKind.DOUBLE) {
      return null;
    } else if (left == right) {
      return condition.test() != Condition.Comparing.LESS;
    } else if (left instanceof Op.Constant a && right instanceof Op.Constant b) {
      // Equal constants are one operation.
      return condition.test() != Condition.Comparing.EQUAL && a.integer() < b.integer();
    }
    return (isNew(left) && right.isNull()) ? false : null;
  }

  private static boolean isNew(Op op) {
    return op instanceof Op.Compute made && made.opcode == Opcode.INVOKESPECIAL;
  }

  /** Whether the JVM's verifier knows that a value has this type. */
  static boolean hasType(Op op, Class<?> type) {
    if (op instanceof Op.Constant constant) {
      return constant.value != null && type.isAssignableFrom(constant.declaredType());
    }
    return op instanceof Op.Compute made
        && (made.subject instanceof Member member
            ? member.result().descriptorString().equals(type.descriptorString())
            : made.opcode == Opcode.CHECKCAST && made.subject == type);
  }

  /** A simpler operation with the same result, if there is one. */
  static @Nullable Op simplify(GraphBuilder graph, Opcode opcode, Op[] operands) {
    Op first = operands[0];
    if (operands.length == 1) {
      if (first instanceof Op.Constant constant && constant.isInteger()) {
        return convert(graph, opcode, constant.integer());
      }
      boolean undoes =
          opcode == Opcode.L2I && first instanceof Op.Compute wide && wide.opcode == Opcode.I2L;
      return undoes ? first.operands[0] : null;
    } else if (first instanceof Op.Constant a
        && a.isInteger()
        && operands[1] instanceof Op.Constant b) {
      return combine(graph, opcode, a.integer(), b.integer());
    }
    return switch (opcode) {
      case IADD, ISUB, LADD, LSUB, LSHL, LSHR, LOR -> operands[1].is(0) ? first : null;
      case LAND -> operands[1].is(-1) ? first : null;
      default -> null;
    };
  }

  private static @Nullable Op convert(GraphBuilder graph, Opcode opcode, long value) {
    return switch (opcode) {
      case I2L -> graph.longConstant(value);
      case L2I -> graph.intConstant((int) value);
      case I2D, L2D -> graph.doubleConstant((double) value);
      default -> null;
    };
  }

  private static @Nullable Op combine(GraphBuilder graph, Opcode opcode, long a, long b) {
    return switch (opcode) {
      case IADD -> graph.intConstant((int) (a + b));
      case ISUB -> graph.intConstant((int) (a - b));
      case IAND -> graph.intConstant((int) (a & b));
      case LADD -> graph.longConstant(a + b);
      case LSUB -> graph.longConstant(a - b);
      case LAND -> graph.longConstant(a & b);
      case LOR -> graph.longConstant(a | b);
      case LSHL -> graph.longConstant(a << b);
      case LSHR -> graph.longConstant(a >> b);
      default -> null;
    };
  }
}
