package dev.tagalong.bytecode.lower;

import dev.tagalong.builtins.data.PairNodes;
import dev.tagalong.builtins.data.SearchNode;
import dev.tagalong.bytecode.graph.Condition;
import dev.tagalong.bytecode.graph.GraphBuilder;
import dev.tagalong.bytecode.graph.Impact;
import dev.tagalong.bytecode.graph.Jdk;
import dev.tagalong.bytecode.graph.Member;
import dev.tagalong.bytecode.graph.Members;
import dev.tagalong.bytecode.graph.Op;
import dev.tagalong.bytecode.support.ValueType;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.WordLayout;
import dev.tagalong.runtime.WordPair;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The operations on pairs. */
final class PairLowering {
  private final Lowering method;
  private final GraphBuilder graph;
  private final Conversions convert;
  private final WordLayout layout;

  PairLowering(Lowering method) {
    this.method = method;
    this.graph = method.graph;
    this.convert = method.convert;
    this.layout = method.layout;
  }

  /** Null, with nothing added, for any other node. */
  @Nullable Typed value(PrimitiveNode node) {
    ExpressionLowering expressions = method.expressions;
    if (node instanceof PairNodes.Path path) {
      return half(path);
    } else if (node instanceof PairNodes.Cons) {
      return cons(
          expressions.value(node.operand(0)), expressions.value(node.operand(1)), node.seen());
    } else if (node instanceof PairNodes.MakeList) {
      return list(expressions.values(node.recipe().operands()));
    } else if (node instanceof PairNodes.SetHalf set) {
      return set(
          set,
          expressions.instance(node.operand(0), Pair.classUnder(layout)),
          expressions.value(node.operand(1)));
    } else if (node instanceof SearchNode search) {
      Typed.Tagged key = convert.exact(expressions.value(node.operand(0)));
      Op list = tail(expressions.value(node.operand(1)));
      Op inEntries = graph.intConstant(search.inEntries ? 1 : 0);
      return convert.objectOr(
          layout.falseWord,
          method.useFor(
              node,
              Members.ListSearch.find,
              Impact.STAYS,
              graph.object(layout),
              key.word(),
              key.ref(),
              list,
              inEntries));
    }
    return null;
  }

  /** The pair that a path's last step starts from. */
  private Op lastPair(PairNodes.Path path) {
    Op pair = method.expressions.instance(path.operand(0), Pair.classUnder(layout));
    for (int i = 0; i < path.takesCar.length - 1; i++) {
      pair = convert.instance(field(pair, path.takesCar[i]), Pair.classUnder(layout));
    }
    return pair;
  }

  private Op field(Op pair, boolean isCar) {
    return graph.use(isCar ? Members.Pair.car : Members.Pair.cdr, Impact.READS, pair);
  }

  /** The field at the end of a path, as it is stored. */
  Op field(PairNodes.Path path) {
    return field(lastPair(path), path.takesCar[path.takesCar.length - 1]);
  }

  private Typed half(PairNodes.Path path) {
    boolean isCar = path.takesCar[path.takesCar.length - 1];
    Op pair = lastPair(path);
    Op field = field(pair, isCar);
    if (layout.hasBoxes) {
      return new Typed.Box(field);
    } else if (isCar) {
      return new Typed.Tagged(graph.use(Members.WordPair.word, Impact.READS, pair), field, false);
    }
    return byCdr(
        path.seen(),
        () -> {
          // A pair is no Place, which the test of a pair that comes next or came before then shows.
          if (!Boolean.TRUE.equals(graph.decide(Condition.instance(field, WordPair.class)))) {
            method.require(Condition.instance(field, WordPair.Place.classUnder(layout)).not());
          }
          return convert.objectOr(layout.nilWord, field);
        },
        isFloat -> {
          Op place =
              convert.instance(
                  field, isFloat ? WordPair.FloatPlace.class : WordPair.ImmediatePlace.class);
          Op word =
              graph.use(Members.WordPair.wordAt, Impact.READS, pair, convert.floatWords(), place);
          return isFloat
              ? new Typed.Real(graph.use(Jdk.FROM_BITS, Impact.NONE, word))
              : convert.immediate(word);
        });
  }

  /**
   * The cases that a node has met of those that a {@link WordPair} has for its cdr.
   *
   * @param ofPlace is told whether the place is that of a float of {@code wide}
   */
  private Typed byCdr(int seen, Supplier<Typed> ofTail, Function<Boolean, Typed> ofPlace) {
    List<Supplier<Typed>> cases = new ArrayList<>();
    if (seen == 0 || (seen & PairNodes.TAIL) != 0) {
      cases.add(ofTail);
    }
    if ((seen & PairNodes.IMMEDIATE_CDR) != 0) {
      cases.add(() -> ofPlace.apply(false));
    }
    if ((seen & PairNodes.FLOAT_CDR) != 0) {
      cases.add(() -> ofPlace.apply(true));
    }
    return method.firstOf(cases);
  }

  /** Misses unless the value is a heap object or the empty list, and gives it as a cdr holds it. */
  private Op tail(Typed value) {
    return convert.probe(convert.to(ValueType.LIST, value));
  }

  /**
   * Misses unless the value is a float of {@code wide}, or else an immediate that needs a place.
   */
  private Typed.Tagged placed(Typed value, boolean isFloat) {
    if (isFloat) {
      return convert.marked(convert.real(value));
    }
    Op word = convert.word(convert.to(ValueType.WORD, value));
    if (!(value instanceof Typed.Fixnum || value instanceof Typed.Real)) {
      method.require(method.isWord(word, layout.nilWord).not());
    }
    return convert.immediate(word);
  }

  Typed list(List<Typed> elements) {
    Typed list = convert.immediate(layout.nilWord);
    for (Typed element : elements.reversed()) {
      list = cons(element, list, PairNodes.TAIL);
    }
    return list;
  }

  private Typed cons(Typed car, Typed cdr, int seen) {
    if (layout.hasBoxes) {
      return convert.object(
          graph.use(Members.BoxPair.create, Impact.ALLOCATES, convert.box(car), convert.box(cdr)));
    }
    Typed.Tagged first = convert.tagged(car);
    return byCdr(
        seen == 0 && cdr instanceof Typed.Fixnum ? PairNodes.IMMEDIATE_CDR : seen,
        () ->
            convert.object(
                graph.use(
                    Members.WordPair.create,
                    Impact.ALLOCATES,
                    first.word(),
                    first.ref(),
                    tail(cdr))),
        isFloat -> {
          Typed.Tagged second = placed(cdr, isFloat);
          return convert.object(
              graph.use(
                  Members.WordPair.withPlace,
                  Impact.ALLOCATES,
                  convert.floatWords(),
                  first.word(),
                  first.ref(),
                  second.word(),
                  second.ref()));
        });
  }

  private Typed set(PairNodes.SetHalf node, Op pair, Typed value) {
    Member field = node.isCar ? Members.Pair.car : Members.Pair.cdr;
    if (layout.hasBoxes || convert.isObject(value)) {
      graph.assign(
          field, Impact.WRITES, pair, layout.hasBoxes ? convert.box(value) : convert.ref(value));
    } else if (node.isCar) {
      Typed.Tagged tagged = convert.tagged(value);
      graph.use(
          Members.Pair.setCar,
          Impact.WRITES,
          pair,
          convert.floatWords(),
          tagged.word(),
          tagged.ref());
    } else {
      byCdr(
          node.seen() | PairNodes.TAIL,
          () -> {
            graph.assign(field, Impact.WRITES, pair, tail(value));
            return method.afterEffect();
          },
          isFloat -> {
            Typed.Tagged cdr = placed(value, isFloat);
            graph.use(
                Members.WordPair.placeCdr,
                Impact.WRITES,
                pair,
                convert.floatWords(),
                cdr.word(),
                cdr.ref());
            return method.afterEffect();
          });
    }
    return method.afterEffect();
  }
}
