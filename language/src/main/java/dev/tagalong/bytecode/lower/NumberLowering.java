package dev.tagalong.bytecode.lower;

import dev.tagalong.builtins.arithmetic.Exactness;
import dev.tagalong.builtins.arithmetic.PowerNodes;
import dev.tagalong.bytecode.graph.Condition;
import dev.tagalong.bytecode.graph.GraphBuilder;
import dev.tagalong.bytecode.graph.Impact;
import dev.tagalong.bytecode.graph.Jdk;
import dev.tagalong.bytecode.graph.Members;
import dev.tagalong.bytecode.graph.Op;
import dev.tagalong.bytecode.support.ValueType;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.nodes.number.Arithmetic;
import dev.tagalong.nodes.number.BinaryNumeric;
import dev.tagalong.nodes.number.Comparison;
import dev.tagalong.nodes.number.UnaryArithmetic;
import dev.tagalong.numbers.Complex;
import java.lang.classfile.Opcode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Arithmetic and comparisons: the cases that a node has met, in turn. */
final class NumberLowering {
  /** A float holds every integer up to this. */
  private static final long EXACT_FLOATS = (1L << 53) - 1;

  private final Lowering method;
  private final GraphBuilder graph;
  private final Conversions convert;
  private final FixnumLowering fixnums;

  NumberLowering(Lowering method) {
    this.method = method;
    this.graph = method.graph;
    this.convert = method.convert;
    this.fixnums = method.fixnums;
  }

  /** Null, with nothing added, for any other node. */
  @Nullable Typed value(PrimitiveNode node, ValueType wanted) {
    if (node instanceof Arithmetic binary) {
      return arithmetic(binary, wanted == ValueType.SMALL);
    } else if (node instanceof UnaryArithmetic unary) {
      return function(unary);
    } else if (node instanceof Exactness.ToFloat && !node.saw(Exactness.OTHER)) {
      return new Typed.Real(inexact(operand(node, 0), node.saw(Exactness.FLOAT)));
    } else if (node instanceof Exactness.ToInteger && !node.saw(Exactness.OTHER)) {
      Op real = convert.real(operand(node, 0));
      Op integer = graph.compute(Opcode.D2L, real);
      method.require(Condition.equal(graph.compute(Opcode.L2D, integer), real));
      return fixnums.checked(integer);
    }
    return node instanceof PowerNodes.Power && !node.saw(PowerNodes.Power.OTHER)
        ? power(node)
        : null;
  }

  private Typed operand(PrimitiveNode node, int position) {
    return method.expressions.value(node.operand(position));
  }

  /**
   * An operand of a node that has met only one case has its type at once, which a choice passes on.
   */
  private Typed operand(BinaryNumeric node, boolean isRight, boolean isIndex) {
    int seen = node.seen();
    int withFixnum = isRight ? BinaryNumeric.FLOAT_AND_FIXNUM : BinaryNumeric.FIXNUM_AND_FLOAT;
    int withFloat = BinaryNumeric.FLOATS | (BinaryNumeric.MIXED & ~withFixnum);
    ValueType type = ValueType.ANY;
    if (seen == BinaryNumeric.FIXNUMS && isIndex && !node.sawLargeFixnum()) {
      return convert.to(
          ValueType.SMALL,
          method.expressions.value(isRight ? node.right() : node.left(), ValueType.SMALL));
    } else if (seen != 0 && (seen & ~(BinaryNumeric.FIXNUMS | withFixnum)) == 0) {
      type = ValueType.INTEGER;
    } else if (seen != 0 && (seen & ~withFloat) == 0) {
      type = ValueType.FLOAT;
    }
    return convert.to(type, method.expressions.value(isRight ? node.right() : node.left(), type));
  }

  /** A node that has not run is judged by its operands. */
  private static int casesOf(BinaryNumeric node, Typed a, Typed b) {
    if (node.seen() != 0) {
      return node.seen();
    } else if (!node.takesFloats() || !(a instanceof Typed.Real || b instanceof Typed.Real)) {
      return BinaryNumeric.FIXNUMS;
    }
    return a instanceof Typed.Fixnum
        ? BinaryNumeric.FIXNUM_AND_FLOAT
        : b instanceof Typed.Fixnum ? BinaryNumeric.FLOAT_AND_FIXNUM : BinaryNumeric.FLOATS;
  }

  /** Adds the cases in which a float meets a float or a fixnum. */
  private void addFloatCases(
      BinaryNumeric node,
      Typed a,
      Typed b,
      List<Supplier<Typed>> cases,
      BiFunction<Op, Op, Typed> onFloats) {
    int seen = casesOf(node, a, b);
    if ((seen & BinaryNumeric.FLOATS) != 0) {
      cases.add(() -> onFloats.apply(convert.real(a), convert.real(b)));
    }
    if ((seen & BinaryNumeric.FIXNUM_AND_FLOAT) != 0) {
      cases.add(() -> onFloats.apply(toFloat(node, a, false), convert.real(b)));
    }
    if ((seen & BinaryNumeric.FLOAT_AND_FIXNUM) != 0) {
      cases.add(() -> onFloats.apply(convert.real(a), toFloat(node, b, true)));
    }
  }

  private Op toFloat(BinaryNumeric node, Typed value, boolean isRight) {
    Typed.Fixnum fixnum = fixnums.of(value);
    boolean surelyConverts =
        fixnum.min() == fixnum.max()
            ? node.convertsToFloat(fixnum.min(), isRight)
            : fixnum.min() >= -EXACT_FLOATS
                && fixnum.max() <= EXACT_FLOATS
                && node.convertsToFloat(0, isRight);
    if (!surelyConverts) {
      Op side = graph.intConstant(isRight ? 1 : 0);
      method.require(
          method.isTrue(
              graph.use(
                  Members.BinaryNumeric.convertsToFloat,
                  Impact.NONE,
                  graph.object(node),
                  fixnums.asLong(fixnum),
                  side)));
    }
    return fixnums.asDouble(fixnum);
  }

  private Typed arithmetic(Arithmetic node, boolean isIndex) {
    Typed a = operand(node, false, isIndex);
    Typed b = operand(node, true, isIndex);
    List<Supplier<Typed>> cases = new ArrayList<>();
    if ((casesOf(node, a, b) & BinaryNumeric.FIXNUMS) != 0) {
      cases.add(() -> fixnums.apply(node, fixnums.of(a), fixnums.of(b)));
    }
    addFloatCases(node, a, b, cases, (x, y) -> new Typed.Real(onFloats(node, x, y)));
    if (node.saw(BinaryNumeric.COMPLEXES)) {
      cases.add(
          () -> {
            Op x = convert.instance(a, Complex.Inexact.class);
            Op y = convert.instance(b, Complex.Inexact.class);
            return convert.object(
                graph.use(
                    Members.Arithmetic.onComplexes, Impact.ALLOCATES, graph.object(node), x, y));
          });
    }
    if (node.saw(BinaryNumeric.OTHERS)) {
      cases.add(() -> method.fromBoxedForm(onAny(node, a, b)));
    }
    return method.firstOf(cases);
  }

  private Op onFloats(Arithmetic node, Op a, Op b) {
    return switch (node.recipe().builtin()) {
      case "+" -> graph.compute(Opcode.DADD, a, b);
      case "-" -> graph.compute(Opcode.DSUB, a, b);
      case "*" -> graph.compute(Opcode.DMUL, a, b);
      case "/" -> graph.compute(Opcode.DDIV, a, b);
      default -> graph.use(Members.Arithmetic.onFloats, Impact.NONE, graph.object(node), a, b);
    };
  }

  /** The result of the general case, in boxed form. */
  private Op onAny(BinaryNumeric node, Typed a, Typed b) {
    Typed.Tagged x = convert.tagged(a);
    Typed.Tagged y = convert.tagged(b);
    return method.useUnblamed(
        Members.BinaryNumeric.onAny,
        Impact.STAYS,
        graph.object(node),
        x.word(),
        x.ref(),
        y.word(),
        y.ref());
  }

  void decide(Comparison node, Junction yes, Junction no) {
    Typed a = operand(node, false, false);
    Typed b = operand(node, true, false);
    Function<Condition, Typed> split =
        condition -> {
          method.split(condition, yes, no);
          return a;
        };
    List<Supplier<Typed>> cases = new ArrayList<>();
    if ((casesOf(node, a, b) & BinaryNumeric.FIXNUMS) != 0) {
      cases.add(() -> split.apply(fixnums.compare(node, fixnums.of(a), fixnums.of(b))));
    }
    addFloatCases(
        node, a, b, cases, (x, y) -> split.apply(FixnumLowering.compare(node.relation, x, y)));
    if (node.saw(BinaryNumeric.OTHERS)) {
      cases.add(
          () ->
              split.apply(
                  method.isTrue(
                      graph.use(
                          Jdk.BOOLEAN_VALUE,
                          Impact.NONE,
                          graph.cast(onAny(node, a, b), Boolean.class)))));
    }
    method.firstOf(cases);
  }

  private Typed function(UnaryArithmetic node) {
    Typed operand =
        method.expressions.value(
            node.operand(0),
            node.seen() == UnaryArithmetic.FLOAT ? ValueType.FLOAT : ValueType.ANY);
    boolean guessesFloat = node.onFixnum == null || operand instanceof Typed.Real;
    int seen =
        node.seen() != 0
            ? node.seen()
            : guessesFloat ? UnaryArithmetic.FLOAT : UnaryArithmetic.FIXNUM;
    List<Supplier<Typed>> cases = new ArrayList<>();
    if ((seen & UnaryArithmetic.FIXNUM) != 0) {
      cases.add(
          () ->
              fixnums.checked(
                  graph.use(
                      Members.OnFixnum.apply,
                      Impact.NONE,
                      graph.object(node.onFixnum),
                      fixnums.asLong(fixnums.of(operand)))));
    }
    if ((seen & UnaryArithmetic.FLOAT) != 0) {
      cases.add(() -> new Typed.Real(onFloat(node, convert.real(operand))));
    }
    if ((seen & UnaryArithmetic.OTHER) != 0) {
      cases.add(
          () ->
              method.fromBoxedForm(
                  method.useUnblamed(
                      Members.UnaryArithmetic.onAny,
                      Impact.STAYS,
                      graph.object(node),
                      convert.boxedForm(operand))));
    }
    return method.firstOf(cases);
  }

  private Op onFloat(UnaryArithmetic node, Op real) {
    if (node.domain != null) {
      method.require(
          method.isTrue(
              graph.use(Members.FloatTest.test, Impact.NONE, graph.object(node.domain), real)));
    }
    return graph.use(Members.OnFloat.apply, Impact.NONE, graph.object(node.onFloat), real);
  }

  /** A fixnum, or with {@code orFloat} also a float, as a float. */
  Op inexact(Typed value, boolean orFloat) {
    Supplier<Typed> ofFixnum = () -> new Typed.Real(fixnums.asDouble(fixnums.of(value)));
    Supplier<Typed> ofFloat = () -> convert.to(ValueType.FLOAT, value);
    return convert.real(
        method.firstOf(
            orFloat || value instanceof Typed.Real
                ? List.of(ofFloat, ofFixnum)
                : List.of(ofFixnum)));
  }

  private Typed power(PrimitiveNode node) {
    Op base = convert.real(operand(node, 0));
    Typed exponent = operand(node, 1);
    List<Supplier<Typed>> cases = new ArrayList<>();
    if (node.saw(PowerNodes.Power.WHOLE)) {
      cases.add(
          () ->
              new Typed.Real(
                  graph.use(
                      Members.Elementary.wholePower,
                      Impact.NONE,
                      base,
                      fixnums.asLong(fixnums.of(exponent)))));
    }
    if (node.saw(PowerNodes.Power.REAL)) {
      cases.add(
          () -> {
            method.require(Condition.atMost(graph.doubleConstant(0), base));
            return new Typed.Real(
                graph.use(Members.Elementary.pow, Impact.NONE, base, convert.real(exponent)));
          });
    }
    return method.firstOf(cases);
  }
}
