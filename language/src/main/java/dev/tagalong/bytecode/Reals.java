package dev.tagalong.bytecode;

import dev.tagalong.builtins.arithmetic.Exactness;
import dev.tagalong.builtins.arithmetic.PowerNodes;
import dev.tagalong.builtins.data.AdaptiveElement;
import dev.tagalong.builtins.data.WordElement;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.nodes.number.Arithmetic;
import dev.tagalong.nodes.number.BinaryNumeric;
import dev.tagalong.nodes.number.Cases;
import dev.tagalong.nodes.number.UnaryArithmetic;
import dev.tagalong.nodes.value.Conditional;
import dev.tagalong.nodes.value.ConstantNode;
import dev.tagalong.nodes.value.RawLocalRead;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.TypeKind;
import java.lang.constant.ConstantDescs;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes expressions whose value is wanted as a raw float. */
final class Reals {
  private Reals() {}

  /** Whether an expression has only ever made floats, and so is best computed raw. */
  static boolean givesFloat(Assembler out, Expr expression) {
    if (expression instanceof ConstantNode constant) {
      return constant.boxed instanceof Double;
    } else if (expression instanceof RawLocalRead read) {
      return out.local(read.local, read.variable()).isRaw();
    } else if (expression instanceof Conditional choice) {
      return givesFloat(out, choice.then()) && givesFloat(out, choice.otherwise());
    } else if (expression instanceof Arithmetic node) {
      return takesFloats(out, node);
    } else if (expression instanceof UnaryArithmetic node) {
      return node.seen() == UnaryArithmetic.FLOAT
          || (node.seen() == 0 && (node.onFixnum == null || givesFloat(out, operand(node, 0))));
    } else if (expression instanceof PowerNodes.Power node) {
      return node.seen() == PowerNodes.Power.WHOLE || node.seen() == PowerNodes.Power.REAL;
    } else if (expression instanceof Exactness.ToFloat node) {
      return !node.saw(Exactness.OTHER);
    } else if (expression instanceof AdaptiveElement node) {
      return !node.writes() && node.seen() == AdaptiveElement.FLOATS;
    }
    return expression instanceof PrimitiveNode node
        && MethodCalls.returns(node, ConstantDescs.CD_double);
  }

  /** Whether one operand is always a float. A node that has not run is judged by its operands. */
  static boolean takesFloats(Assembler out, BinaryNumeric node) {
    int seen = node.seen();
    if (seen == 0) {
      return node.takesFloats() && (givesFloat(out, node.left()) || givesFloat(out, node.right()));
    }
    return (seen & ~(BinaryNumeric.FLOATS | BinaryNumeric.FIXNUM_AND_FLOAT)) == 0
        || (seen & ~(BinaryNumeric.FLOATS | BinaryNumeric.FLOAT_AND_FIXNUM)) == 0;
  }

  static Expr operand(PrimitiveNode node, int index) {
    return node.recipe().operands().get(index);
  }

  /** See {@link Attempt#real}. */
  static Runnable real(Attempt attempt, Expr expression) {
    Assembler out = attempt.out;
    if (expression instanceof Conditional choice) {
      attempt.choose(choice, arm -> real(attempt, arm).run());
      return out.keep(TypeKind.DOUBLE);
    } else if (givesFloat(out, expression)
        || (expression instanceof Arithmetic unseen
            && unseen.seen() == 0
            && unseen.takesFloats())) {
      return computed(attempt, expression);
    } else if (out.layout.hasBoxes) {
      return out.member(attempt.instance(expression, Double.class), Jdk.DOUBLE_VALUE);
    }
    attempt.catchMisses();
    if (out.floats.areImmediate(expression)) {
      Operand immediate = attempt.value(expression);
      return () -> out.floats.call(Members.FloatCodec.decodeImmediate, immediate.word());
    } else if (expression instanceof WordElement element && !element.writes()) {
      return Vectors.real(attempt, element);
    }
    Operand value = attempt.value(expression);
    return () -> out.floats.decode(value);
  }

  private static Runnable computed(Attempt attempt, Expr expression) {
    Assembler out = attempt.out;
    if (expression instanceof ConstantNode constant) {
      return () -> out.code.loadConstant((Double) constant.boxed);
    } else if (expression instanceof RawLocalRead read) {
      return out.floats.require(out.local(read.local, read.variable()), attempt.miss());
    } else if (expression instanceof Arithmetic node) {
      return apply(out, node, operands(attempt, node));
    } else if (expression instanceof UnaryArithmetic node) {
      return apply(
          attempt,
          node,
          real(attempt, operand(node, 0)),
          node.domain == null ? null : attempt.miss());
    } else if (expression instanceof PowerNodes.Power node) {
      return power(attempt, node);
    } else if (expression instanceof Exactness.ToFloat node) {
      return inexact(attempt, operand(node, 0), node.saw(Exactness.FLOAT));
    } else if (expression instanceof AdaptiveElement node) {
      return AdaptiveElements.real(attempt, node);
    }
    MethodCalls.call(attempt, (PrimitiveNode) expression);
    return out.keep(TypeKind.DOUBLE);
  }

  static Runnable apply(Assembler out, Arithmetic node, Runnable operands) {
    return () -> {
      out.load(node, Arithmetic.class);
      operands.run();
      out.use(Members.Arithmetic.onFloats);
    };
  }

  /** Applies a function. If it has a domain, the code jumps for a float outside that. */
  static Runnable apply(
      Attempt attempt, UnaryArithmetic node, Runnable operand, @Nullable Label outside) {
    Assembler out = attempt.out;
    Runnable argument = node.domain == null ? operand : settle(out, operand);
    if (node.domain != null) {
      out.load(node.domain, Cases.FloatTest.class);
      argument.run();
      out.use(Members.FloatTest.test);
      out.code.ifeq(Objects.requireNonNull(outside));
    }
    return () -> {
      out.load(node.onFloat, Cases.OnFloat.class);
      argument.run();
      out.use(Members.OnFloat.apply);
    };
  }

  /** The same float, for a consumer that loads it more than once. */
  static Runnable settle(Assembler out, Runnable real) {
    real.run();
    return out.keep(TypeKind.DOUBLE);
  }

  /** Both operands of a node that {@link #takesFloats}. At most one of them may be a fixnum. */
  static Runnable operands(Attempt attempt, BinaryNumeric node) {
    int seen = node.seen();
    boolean leftFixnum =
        seen == 0 ? isFixnum(node.left()) : (seen & BinaryNumeric.FIXNUM_AND_FLOAT) != 0;
    boolean rightFixnum =
        !leftFixnum
            && (seen == 0 ? isFixnum(node.right()) : (seen & BinaryNumeric.FLOAT_AND_FIXNUM) != 0);
    boolean orFloat = (seen & BinaryNumeric.FLOATS) != 0;
    Runnable left =
        leftFixnum
            ? convert(attempt, node, false, attempt.value(node.left()), orFloat, attempt.miss())
            : real(attempt, node.left());
    Runnable right =
        rightFixnum
            ? convert(attempt, node, true, attempt.value(node.right()), orFloat, attempt.miss())
            : real(attempt, node.right());
    return () -> {
      left.run();
      right.run();
    };
  }

  /** Both operands as floats, where they are not both fixnums. The code jumps if they cannot be. */
  static Runnable operands(
      Attempt attempt, BinaryNumeric node, Operand a, Operand b, Label otherwise) {
    Runnable left =
        node.saw(BinaryNumeric.FIXNUM_AND_FLOAT)
            ? convert(attempt, node, false, a, true, otherwise)
            : require(attempt.out, a, otherwise);
    Runnable right =
        node.saw(BinaryNumeric.FLOAT_AND_FIXNUM)
            ? convert(attempt, node, true, b, true, otherwise)
            : require(attempt.out, b, otherwise);
    return () -> {
      left.run();
      right.run();
    };
  }

  private static boolean isFixnum(Expr expression) {
    return expression instanceof ConstantNode constant && constant.layout().isFixnum(constant.word);
  }

  /** Jumps unless a settled value is a float. */
  static Runnable require(Assembler out, Operand value, Label otherwise) {
    out.floats.call(Members.FloatCodec.isFloat, value::load);
    out.code.ifeq(otherwise);
    return () -> out.floats.decode(value);
  }

  /** A fixnum, or with {@code orFloat} also a float, as a float. */
  static Runnable inexact(Attempt attempt, Expr operand, boolean orFloat) {
    return givesFloat(attempt.out, operand)
        ? real(attempt, operand)
        : convert(attempt, null, false, attempt.value(operand), orFloat, attempt.miss());
  }

  /** As {@link #inexact}. A node, if there is one, says which fixnums it lets become floats. */
  private static Runnable convert(
      Attempt attempt,
      @Nullable BinaryNumeric node,
      boolean isRight,
      Operand operand,
      boolean orFloat,
      Label otherwise) {
    Assembler out = attempt.out;
    CodeBuilder code = out.code;
    if (operand.kind() == Operand.Kind.FIXNUM
        && operand.constant() instanceof Operand.Constant known) {
      long value = out.layout.fixnumValue(known.word());
      if (node == null || node.convertsToFloat(value, isRight)) {
        return () -> code.loadConstant((double) value);
      }
    }
    boolean branches = orFloat && operand.kind() != Operand.Kind.FIXNUM;
    Operand value = branches ? out.settle(operand) : operand;
    Label notFixnum = branches ? code.newLabel() : otherwise;
    Operand fixnum = out.words.requireFixnum(value, notFixnum);
    if (node != null) {
      out.load(node, BinaryNumeric.class);
      out.words.fixnumValue(fixnum);
      code.loadConstant(isRight ? 1 : 0);
      out.use(Members.BinaryNumeric.convertsToFloat);
      code.ifeq(otherwise);
    }
    out.words.fixnumValue(fixnum);
    code.l2d();
    if (branches) {
      Label done = code.newLabel();
      code.goto_(done).labelBinding(notFixnum);
      require(out, value, otherwise).run();
      code.labelBinding(done);
    }
    return out.keep(TypeKind.DOUBLE);
  }

  private static Runnable power(Attempt attempt, PowerNodes.Power node) {
    Assembler out = attempt.out;
    Runnable base = settle(out, real(attempt, operand(node, 0)));
    if (node.saw(PowerNodes.Power.WHOLE)) {
      Operand exponent = attempt.fixnum(operand(node, 1));
      base.run();
      out.words.fixnumValue(exponent);
      out.use(Members.Elementary.wholePower);
    } else {
      Runnable exponent = real(attempt, operand(node, 1));
      base.run();
      out.code.dconst_0().dcmpl().iflt(attempt.miss());
      base.run();
      exponent.run();
      out.use(Members.Elementary.pow);
    }
    return out.keep(TypeKind.DOUBLE);
  }
}
