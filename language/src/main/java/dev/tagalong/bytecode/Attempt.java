package dev.tagalong.bytecode;

import dev.tagalong.builtins.data.PairNodes;
import dev.tagalong.builtins.data.TypeNodes;
import dev.tagalong.nodes.BoxProfile;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.MethodNode;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.nodes.Spread;
import dev.tagalong.nodes.number.Comparison;
import dev.tagalong.nodes.value.Conditional;
import dev.tagalong.nodes.value.ConstantNode;
import dev.tagalong.runtime.WordLayout;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.Opcode;
import java.lang.constant.ClassDesc;
import java.lang.constant.ConstantDescs;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Writes one expression for just the cases that its nodes have met.
 *
 * <p>Any other case, every error included, is a <em>miss</em>: the code gives up, and the
 * expression's own nodes evaluate it from its start. That is safe because only the root of an
 * expression may have an effect, and the root checks everything first. The nodes learn the new
 * case, and code that misses often is written again.
 */
final class Attempt {
  final Assembler out;
  final CodeBuilder code;
  final Words words;
  final WordLayout layout;

  private final Expr whole;
  private final Label start;
  private @Nullable Label miss;
  private boolean catches;

  Attempt(Assembler out, Expr whole) {
    this.out = out;
    this.code = out.code;
    this.words = out.words;
    this.layout = out.layout;
    this.whole = whole;
    this.start = code.newBoundLabel();
  }

  /** Where to jump, with an empty stack, to give up. */
  Label miss() {
    if (miss == null) {
      miss = code.newLabel();
    }
    return miss;
  }

  /** Says that the code may also give up by throwing a {@link Miss}, or by an overflow. */
  void catchMisses() {
    catches = true;
  }

  boolean canMiss() {
    return miss != null || catches;
  }

  /** Ends the code. After a miss, {@code deliver} finds the result as a call leaves it. */
  void finish(Runnable deliver) {
    Label end = code.newBoundLabel();
    writeMiss(
        end,
        () -> {
          deliver.run();
          code.goto_(end);
        });
  }

  /** Ends code that has returned from the method. */
  void finishLast() {
    writeMiss(code.newBoundLabel(), code::areturn);
  }

  private void writeMiss(Label end, Runnable afterwards) {
    if (!canMiss()) {
      return;
    }
    out.detours.uncommon(
        () -> {
          if (catches) {
            code.exceptionCatch(
                start, end, code.newBoundLabel(), Member.describe(ArithmeticException.class));
            code.pop();
          }
          code.labelBinding(miss());
          out.detours.evaluate(whole);
          afterwards.run();
        });
  }

  Operand value(Expr expression) {
    Operand value = unopened(expression);
    return value.box() != null
            && !value.isSettled()
            && expression.boxProfile() instanceof BoxProfile kinds
            && !kinds.sawOnly(0)
        ? BoxOpening.open(this, value.box(), kinds)
        : value;
  }

  /** As {@link #value}, but nothing has been asked of a box yet. */
  private Operand unopened(Expr expression) {
    if (expression instanceof ConstantNode constant) {
      return out.constant(constant.word, constant.ref);
    } else if (expression instanceof Conditional choice) {
      Local result = out.temporary();
      choose(choice, arm -> out.store(value(arm), result));
      return out.read(result);
    } else if (Reals.givesFloat(out, expression)) {
      return encode(expression, real(expression));
    } else if (expression instanceof Spread spread) {
      return value(spread.list());
    }
    return expression instanceof PrimitiveNode node
        ? primitive(node)
        : Variables.value(this, expression);
  }

  /** A node's float as a value. After an effect it is too late to give up. */
  Operand encode(Expr node, Runnable real) {
    if (!out.floats.areImmediate(node)
        || (node instanceof PrimitiveNode builtin && !builtin.recipe().variant().isPure())) {
      return out.floats.encode(real);
    }
    catchMisses();
    return out.floats.encodeImmediate(real);
  }

  List<Operand> values(List<Expr> expressions) {
    List<Operand> values = new ArrayList<>();
    for (Expr expression : expressions) {
      values.add(value(expression));
    }
    return values;
  }

  private Operand primitive(PrimitiveNode node) {
    if (isTest(node)) {
      Label isFalse = code.newLabel();
      Label end = code.newLabel();
      jumpIf(node, false, isFalse);
      code.loadConstant(layout.trueWord).goto_(end);
      code.labelBinding(isFalse).loadConstant(layout.falseWord).labelBinding(end);
      return out.takeImmediate(Operand.Kind.IMMEDIATE);
    }
    Operand value = node instanceof MethodNode ? MethodCalls.value(this, node) : inLine(node);
    return value != null ? value : applyCopy(node);
  }

  /** Null, with nothing written, for a node that this package does not know. */
  private @Nullable Operand inLine(PrimitiveNode node) {
    Operand value = Numbers.value(this, node);
    value = value != null ? value : Pairs.value(this, node);
    value = value != null ? value : Vectors.value(this, node);
    value = value != null ? value : Multiples.value(this, node);
    return value != null ? value : Records.value(this, node);
  }

  /** Runs a copy of a builtin's node on its operands. So a new builtin needs nothing here. */
  private Operand applyCopy(PrimitiveNode node) {
    List<Operand> operands = new ArrayList<>();
    for (Expr operand : node.recipe().operands()) {
      if (!(operand instanceof ConstantNode)) {
        operands.add(value(operand));
      }
    }
    MethodCalls.publishDepth(out, node);
    out.detours.apply(node, operands);
    return out.takeResult();
  }

  /** Misses unless the value is a float, and returns the code that loads it raw, once. */
  Runnable real(Expr expression) {
    return Reals.real(this, expression);
  }

  Operand fixnum(Expr expression) {
    Operand value = value(expression);
    return value.kind() == Operand.Kind.FIXNUM ? value : words.requireFixnum(value, miss());
  }

  /** The code that loads something for a test of the value's class. */
  Runnable probe(Expr expression) {
    return expression instanceof PairNodes.Path path
        ? Pairs.field(this, path)
        : unopened(expression)::probe;
  }

  /** Misses unless the value is an instance of a class, and returns the code that loads it. */
  Runnable instance(Expr expression, Class<?> type) {
    return require(probe(expression), Member.describe(type));
  }

  Runnable require(Runnable object, ClassDesc type) {
    object.run();
    code.instanceOf(type).ifeq(miss());
    object.run();
    code.checkcast(type);
    return out.keepRef();
  }

  /** Writes an {@code if} whose arms each go on to what follows. */
  void choose(Conditional choice, Consumer<Expr> arm) {
    Label otherwise = code.newLabel();
    Label end = code.newLabel();
    jumpIf(choice.test(), false, otherwise);
    arm.accept(choice.then());
    code.goto_(end).labelBinding(otherwise);
    arm.accept(choice.otherwise());
    code.labelBinding(end);
  }

  private static boolean isTest(PrimitiveNode node) {
    return node instanceof Comparison
        || TypeTests.knows(node)
        || MethodCalls.returns(node, ConstantDescs.CD_boolean);
  }

  /** Jumps if the truth of the value is {@code sense}. */
  void jumpIf(Expr test, boolean sense, Label target) {
    if (test instanceof Conditional choice) {
      choose(choice, arm -> jumpIf(arm, sense, target));
    } else if (test instanceof TypeNodes.Not not) {
      jumpIf(not.operand(), !sense, target);
    } else if (test instanceof ConstantNode constant) {
      // Not a plain jump, which would leave code that nothing reaches.
      code.loadConstant((constant.word != layout.falseWord) == sense ? 1 : 0).ifne(target);
    } else {
      Verdict verdict = new Verdict(code, sense, target, code.newLabel());
      decide(test, verdict);
      code.labelBinding(verdict.next());
    }
  }

  private void decide(Expr test, Verdict verdict) {
    if (test instanceof Comparison comparison) {
      Comparisons.decide(this, comparison, verdict);
    } else if (!(test instanceof PrimitiveNode node && isTest(node))) {
      words.compare(value(test), layout.falseWord);
      verdict.holdsIf(Opcode.IFNE);
    } else if (node instanceof MethodNode) {
      MethodCalls.call(this, node);
      verdict.holdsIf(Opcode.IFNE);
    } else {
      TypeTests.decide(this, node, verdict);
    }
  }
}
