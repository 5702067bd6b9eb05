package dev.tagalong.bytecode.lower;

import dev.tagalong.builtins.arithmetic.NumberPredicates;
import dev.tagalong.builtins.data.RecordNodes;
import dev.tagalong.builtins.data.TypeNodes;
import dev.tagalong.bytecode.graph.Condition;
import dev.tagalong.bytecode.graph.GraphBuilder;
import dev.tagalong.bytecode.graph.Impact;
import dev.tagalong.bytecode.graph.Member;
import dev.tagalong.bytecode.graph.Members;
import dev.tagalong.bytecode.graph.Op;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.MethodNode;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.nodes.TestNode;
import dev.tagalong.nodes.number.Comparison;
import dev.tagalong.nodes.number.Relation;
import dev.tagalong.nodes.value.Conditional;
import dev.tagalong.runtime.Boxes;
import dev.tagalong.runtime.Symbol;
import dev.tagalong.runtime.WordLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;

/** Tests, which end the current block by going to one of two junctions. */
final class TestLowering {
  private final Lowering method;
  private final GraphBuilder graph;
  private final Conversions convert;
  private final WordLayout layout;

  TestLowering(Lowering method) {
    this.method = method;
    this.graph = method.graph;
    this.convert = method.convert;
    this.layout = method.layout;
  }

  static boolean knows(PrimitiveNode node) {
    return node instanceof Comparison
        || node instanceof TestNode
        || BuiltinLowering.isPredicate(node);
  }

  /** The outcome of a test that it {@link #knows}, as a boolean. */
  Typed value(PrimitiveNode node) {
    Junction yes = new Junction(method);
    Junction no = new Junction(method);
    Junction done = new Junction(method);
    decide(node, yes, no);
    yes.enter();
    done.add(convert.immediate(layout.trueWord));
    no.enter();
    done.add(convert.immediate(layout.falseWord));
    return done.enter();
  }

  void decide(Expr test, Junction yes, Junction no) {
    if (test instanceof Conditional choice) {
      Junction then = new Junction(method);
      Junction otherwise = new Junction(method);
      decide(choice.test(), then, otherwise);
      then.enter();
      decide(choice.then(), yes, no);
      otherwise.enter();
      decide(choice.otherwise(), yes, no);
    } else if (test instanceof TypeNodes.Not not) {
      decide(not.operand(), no, yes);
    } else if (test instanceof Comparison comparison) {
      method.expressions.numbers.decide(comparison, yes, no);
    } else if (test instanceof PrimitiveNode node && knows(node)) {
      primitive(node, yes, no);
    } else {
      isImmediate(method.expressions.value(test), layout.falseWord, no, yes);
    }
  }

  private void primitive(PrimitiveNode node, Junction yes, Junction no) {
    ExpressionLowering expressions = method.expressions;
    if (node instanceof TypeNodes.IsInstance test) {
      method.split(Condition.instance(expressions.probe(test.operand()), test.type), yes, no);
    } else if (node instanceof TypeNodes.IsConstant test && test.ref != null) {
      method.split(
          Condition.equal(expressions.probe(test.operand()), graph.object(test.ref)), yes, no);
    } else if (node instanceof TypeNodes.IsConstant test) {
      isImmediate(expressions.value(test.operand()), test.word, yes, no);
    } else if (node instanceof TypeNodes.IsKind test) {
      isKind(test.kind, expressions.value(test.operand()), yes, no);
    } else if (node instanceof TypeNodes.Eqv test) {
      List<Typed> both = expressions.values(node.recipe().operands());
      both = test.isMirrored ? both.reversed() : both;
      eqv(node, both.getFirst(), both.getLast(), yes, no);
    } else if (node instanceof NumberPredicates.Property test) {
      property(test, expressions.value(node.operand(0)), yes, no);
    } else if (node instanceof RecordNodes.Test) {
      expressions.records.decide(node, yes, no);
    } else if (node instanceof MethodNode) {
      method.split(method.isTrue(expressions.builtins.call(node)), yes, no);
    } else {
      isImmediate(expressions.builtins.applyCopy(node), layout.falseWord, no, yes);
    }
  }

  /** Whether a value is the immediate with this word, which is not a float. */
  private void isImmediate(Typed value, long word, Junction yes, Junction no) {
    if (value instanceof Typed.Fixnum fixnum && layout.isFixnum(word)) {
      method.split(
          method.fixnums.compare(
              Relation.EQUAL, fixnum, method.fixnums.constant(layout.fixnumValue(word))),
          yes,
          no);
    } else if (value instanceof Typed.Fixnum || value instanceof Typed.Real) {
      no.add();
    } else if (value instanceof Typed.Box box
        && (word == layout.nilWord || word == layout.falseWord)) {
      method.split(Condition.equal(box.op(), graph.object(Boxes.of(word, null))), yes, no);
    } else {
      method.split(method.isWord(immediateWord(value, no), word), yes, no);
    }
  }

  /** The word of a value, once any whose word would mislead has gone elsewhere. */
  private Op immediateWord(Typed value, Junction otherwise) {
    Typed.Tagged tagged = convert.tagged(value);
    if (!convert.wordTells(tagged)) {
      method.continueIf(method.isNull(tagged.ref()), otherwise);
    }
    return tagged.word();
  }

  private void isKind(TypeNodes.Kind kind, Typed value, Junction yes, Junction no) {
    if (value instanceof Typed.Fixnum || value instanceof Typed.Real) {
      boolean holds =
          kind == TypeNodes.Kind.NUMBER
              || (kind == TypeNodes.Kind.FLOAT && value instanceof Typed.Real);
      (holds ? yes : no).add();
    } else if (kind == TypeNodes.Kind.CHARACTER) {
      method.split(method.fixnums.isChar(immediateWord(value, no)), yes, no);
    } else if (kind == TypeNodes.Kind.BOOLEAN) {
      Op word = immediateWord(value, no);
      method.continueIf(method.isWord(word, layout.falseWord).not(), yes);
      method.split(method.isWord(word, layout.trueWord), yes, no);
    } else {
      Typed.Tagged exact = convert.exact(value);
      if (kind == TypeNodes.Kind.NUMBER) {
        // A float of wide that passes for a fixnum is a number too.
        method.continueIf(method.fixnums.isFixnum(exact.word()).not(), yes);
      }
      Member test =
          kind == TypeNodes.Kind.NUMBER
              ? Members.TypeNodes.isWideNumber
              : Members.FloatWords.isFloat;
      method.split(convert.holds(test, exact.word(), exact.ref()), yes, no);
    }
  }

  private void eqv(PrimitiveNode node, Typed a, Typed b, Junction yes, Junction no) {
    if (a instanceof Typed.Fixnum x && b instanceof Typed.Fixnum y) {
      method.split(method.fixnums.compare(Relation.EQUAL, x, y), yes, no);
      return;
    }
    if (a instanceof Typed.Fixnum || b instanceof Typed.Fixnum) {
      method.split(Condition.equal(immediateWord(a, no), immediateWord(b, no)), yes, no);
      return;
    }
    boolean isFloat = a instanceof Typed.Real;
    if (!isFloat && node.saw(TypeNodes.Eqv.SYMBOL | TypeNodes.Eqv.OTHER_OBJECT)) {
      Junction other = new Junction(method);
      if (node.saw(TypeNodes.Eqv.OTHER_OBJECT)) {
        Op ref = convert.ref(a);
        Op heapWord = graph.longConstant(layout.heapWord);
        method.continueIf(method.isNull(ref).not(), other);
        method.continueIf(
            convert.holds(Members.TypeNodes.isWideNumber, heapWord, ref).not(), other);
      } else {
        method.continueIf(Condition.instance(convert.probe(a), Symbol.class), other);
      }
      method.split(Condition.equal(convert.probe(a), convert.probe(b)), yes, no);
      other.enter();
    }
    if (!isFloat && node.saw(TypeNodes.Eqv.IMMEDIATE)) {
      Junction other = new Junction(method);
      Typed.Tagged x = convert.tagged(a);
      method.continueIf(method.isNull(x.ref()), other);
      method.continueIf(convert.holds(Members.FloatWords.isImmediateFloat, x.word()).not(), other);
      method.split(Condition.equal(x.word(), immediateWord(b, no)), yes, no);
      other.enter();
    }
    Typed.Tagged x = convert.exact(a);
    Typed.Tagged y = convert.exact(b);
    method.split(
        convert.holds(Members.Equivalence.eqv, x.word(), x.ref(), y.word(), y.ref()), yes, no);
  }

  private void property(NumberPredicates.Property node, Typed value, Junction yes, Junction no) {
    Function<Op, Typed> split =
        holds -> {
          method.split(method.isTrue(holds), yes, no);
          return value;
        };
    List<Supplier<Typed>> cases = new ArrayList<>();
    cases.add(
        () -> {
          method.split(method.fixnums.hasParity(method.fixnums.of(value), node.onFixnum), yes, no);
          return value;
        });
    if (node.saw(NumberPredicates.Property.NOT_FIXNUM)) {
      cases.add(
          () -> {
            if (value instanceof Typed.Real real) {
              return split.apply(
                  method.useFor(
                      node,
                      Members.FloatTest.test,
                      Impact.STAYS,
                      graph.object(node.onFloat),
                      real.op()));
            }
            Typed.Tagged exact = convert.exact(value);
            return split.apply(
                method.useUnblamed(
                    Members.Property.onAny,
                    Impact.STAYS,
                    graph.object(node),
                    exact.word(),
                    exact.ref()));
          });
    }
    method.firstOf(cases);
  }
}
