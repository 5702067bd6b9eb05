package dev.tagalong.bytecode.lower;

import dev.tagalong.builtins.data.PairNodes;
import dev.tagalong.bytecode.graph.Op;
import dev.tagalong.bytecode.support.ValueType;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.MethodNode;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.nodes.Spread;
import dev.tagalong.nodes.value.Conditional;
import dev.tagalong.nodes.value.ConstantNode;
import java.util.ArrayList;
import java.util.List;

/** Sends each expression to the class that knows its nodes. */
final class ExpressionLowering {
  final NumberLowering numbers;
  final PairLowering pairs;
  final RecordLowering records;
  final BuiltinLowering builtins;
  final VariableLowering variables;
  final TestLowering tests;
  private final Lowering method;
  private final VectorLowering vectors;
  private final MultipleValueLowering multipleValues;

  ExpressionLowering(Lowering method) {
    this.method = method;
    this.numbers = new NumberLowering(method);
    this.pairs = new PairLowering(method);
    this.records = new RecordLowering(method);
    this.builtins = new BuiltinLowering(method);
    this.variables = new VariableLowering(method);
    this.tests = new TestLowering(method);
    this.multipleValues = new MultipleValueLowering(method);
    this.vectors = new VectorLowering(method);
  }

  Typed value(Expr expression) {
    return value(expression, ValueType.ANY);
  }

  /**
   * The value, in whatever type it comes.
   *
   * @param wanted what the caller is about to require, so that several ways to the value can each
   *     give that. {@code SMALL} asks for an index, whose arithmetic is worth doing in {@code
   *     int}s.
   */
  Typed value(Expr expression, ValueType wanted) {
    if (expression instanceof ConstantNode constant) {
      return method.convert.constant(constant.word, constant.ref);
    } else if (expression instanceof Conditional choice) {
      return choose(choice, wanted);
    } else if (expression instanceof Spread spread) {
      return value(spread.list());
    }
    return expression instanceof PrimitiveNode node
        ? primitive(node, wanted)
        : variables.value(expression);
  }

  List<Typed> values(List<Expr> expressions) {
    List<Typed> values = new ArrayList<>();
    for (Expr expression : expressions) {
      values.add(value(expression));
    }
    return values;
  }

  /** One of several ways to a value. A number that is wanted is required before they meet. */
  Typed narrow(Typed value, ValueType wanted) {
    boolean isNumber = wanted == ValueType.FLOAT || wanted == ValueType.INTEGER;
    return method.convert.to(isNumber ? wanted : ValueType.ANY, value);
  }

  private Typed choose(Conditional choice, ValueType wanted) {
    Junction yes = new Junction(method);
    Junction no = new Junction(method);
    Junction done = new Junction(method);
    tests.decide(choice.test(), yes, no);
    yes.enter();
    done.add(narrow(value(choice.then(), wanted), wanted));
    no.enter();
    done.add(narrow(value(choice.otherwise(), wanted), wanted));
    return done.enter();
  }

  private Typed primitive(PrimitiveNode node, ValueType wanted) {
    if (TestLowering.knows(node)) {
      return tests.value(node);
    } else if (node instanceof MethodNode) {
      return builtins.value(node, wanted);
    }
    Typed value = numbers.value(node, wanted);
    value = value != null ? value : pairs.value(node);
    value = value != null ? value : vectors.value(node, wanted);
    value = value != null ? value : records.value(node, wanted);
    value = value != null ? value : multipleValues.value(node);
    return value != null ? value : builtins.applyCopy(node);
  }

  /** The expression's heap object, or else nothing that a class test could mistake. */
  Op probe(Expr expression) {
    return expression instanceof PairNodes.Path path
        ? pairs.field(path)
        : method.convert.probe(value(expression));
  }

  /** Misses unless the expression's value is an instance of a class. */
  Op instance(Expr expression, Class<?> type) {
    return method.convert.instance(probe(expression), type);
  }
}
