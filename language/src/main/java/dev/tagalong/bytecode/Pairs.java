package dev.tagalong.bytecode;

import dev.tagalong.builtins.data.PairNodes;
import dev.tagalong.builtins.data.SearchNode;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.WordLayout;
import dev.tagalong.runtime.WordPair;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the operations on pairs. */
final class Pairs {
  private Pairs() {}

  /** Null, with nothing written, for any other node. */
  static @Nullable Operand value(Attempt attempt, PrimitiveNode node) {
    List<Expr> operands = node.recipe().operands();
    if (node instanceof PairNodes.Path path) {
      return half(attempt, path);
    } else if (node instanceof PairNodes.Cons) {
      return cons(
          attempt,
          attempt.value(operands.getFirst()),
          attempt.value(operands.getLast()),
          node.saw(PairNodes.IMMEDIATE_CDR));
    } else if (node instanceof PairNodes.MakeList) {
      Operand list = attempt.out.constant(attempt.layout.nilWord, null);
      for (Operand element : attempt.values(operands).reversed()) {
        list = cons(attempt, element, list, false);
      }
      return list;
    } else if (node instanceof PairNodes.SetHalf set) {
      set(
          attempt,
          set,
          attempt.instance(operands.getFirst(), Pair.classUnder(attempt.layout)),
          attempt.value(operands.getLast()));
      return attempt.out.unspecified();
    } else if (node instanceof SearchNode search) {
      return search(
          attempt, search, attempt.value(operands.getFirst()), attempt.value(operands.getLast()));
    }
    return null;
  }

  /** The pair that a path's last step starts from. */
  private static Runnable lastPair(Attempt attempt, PairNodes.Path path) {
    Runnable pair = attempt.instance(Reals.operand(path, 0), Pair.classUnder(attempt.layout));
    for (int i = 0; i < path.takesCar.length - 1; i++) {
      pair =
          attempt.require(
              field(attempt.out, pair, path.takesCar[i]),
              Member.describe(Pair.classUnder(attempt.layout)));
    }
    return pair;
  }

  private static Runnable field(Assembler out, Runnable pair, boolean isCar) {
    return out.member(pair, isCar ? Members.Pair.car : Members.Pair.cdr);
  }

  /** The field at the end of a path, as it is stored. */
  static Runnable field(Attempt attempt, PairNodes.Path path) {
    return field(attempt.out, lastPair(attempt, path), path.takesCar[path.takesCar.length - 1]);
  }

  private static Operand half(Attempt attempt, PairNodes.Path path) {
    Assembler out = attempt.out;
    if (out.layout.hasBoxes) {
      field(attempt, path).run();
      return out.takeBox();
    }
    Runnable pair = lastPair(attempt, path);
    if (path.takesCar[path.takesCar.length - 1]) {
      return Operand.lazy(
          () -> {
            pair.run();
            out.code.loadConstant(out.layout.heapWord);
            out.use(Members.WordPair.carWordOr);
          },
          field(out, pair, true));
    } else if (path.saw(PairNodes.IMMEDIATE_CDR)) {
      return Operand.lazy(
          cdrWord(out, pair, Members.WordPair.cdrWordOr),
          out.member(pair, Members.WordPair.cdrRef));
    }
    Runnable tail = field(out, pair, false);
    tail.run();
    out.instanceOf(WordPair.Place.class);
    out.code.ifne(attempt.miss());
    return Operand.lazy(cdrWord(out, tail, Members.WordPair.tailWord), tail);
  }

  private static Runnable cdrWord(Assembler out, Runnable source, Member method) {
    return () -> {
      source.run();
      out.code.loadConstant(out.layout.heapWord).loadConstant(out.layout.nilWord);
      out.use(method);
    };
  }

  private static Operand cons(Attempt attempt, Operand car, Operand cdr, boolean sawImmediateCdr) {
    Assembler out = attempt.out;
    if (out.layout.hasBoxes) {
      out.allocate(Members.BoxPair.create);
      out.loadBox(car);
      out.loadBox(cdr);
      out.use(Members.BoxPair.create);
    } else if (sawImmediateCdr) {
      car.load();
      cdr.load();
      out.code.loadConstant(out.layout.nilWord);
      out.use(Members.WordPair.of);
    } else {
      requireTail(attempt, cdr);
      out.allocate(Members.WordPair.create);
      car.load();
      cdr.loadRef();
      out.use(Members.WordPair.create);
    }
    return out.takeObject();
  }

  private static Operand search(Attempt attempt, SearchNode node, Operand key, Operand list) {
    Assembler out = attempt.out;
    requireTail(attempt, list);
    out.detours.blame(node);
    out.load(out.layout, WordLayout.class);
    key.load();
    list.loadRef();
    out.code.loadConstant(node.inEntries ? 1 : 0);
    out.use(Members.ListSearch.find);
    return out.takeObjectOr(out.layout.falseWord);
  }

  /** Misses unless the value is a heap object or the empty list. */
  private static void requireTail(Attempt attempt, Operand value) {
    boolean isNil =
        value.constant() instanceof Operand.Constant known
            && known.word() == attempt.layout.nilWord;
    if (value.kind() != Operand.Kind.OBJECT && !isNil) {
      value.loadWord();
      attempt.code.loadConstant(attempt.layout.heapWord ^ attempt.layout.nilWord).lor();
      attempt
          .code
          .loadConstant(attempt.layout.heapWord | attempt.layout.nilWord)
          .lcmp()
          .ifne(attempt.miss());
    }
  }

  private static void set(Attempt attempt, PairNodes.SetHalf node, Runnable pair, Operand value) {
    Assembler out = attempt.out;
    if (out.layout.hasBoxes) {
      pair.run();
      out.loadBox(value);
      out.assign(node.isCar ? Members.Pair.car : Members.Pair.cdr);
    } else if (node.isCar) {
      pair.run();
      value.load();
      out.use(Members.Pair.setCar);
    } else if (node.saw(PairNodes.IMMEDIATE_CDR)) {
      pair.run();
      out.load(out.layout, WordLayout.class);
      value.load();
      out.use(Members.Pair.setCdr);
    } else {
      requireTail(attempt, value);
      pair.run();
      value.loadRef();
      out.assign(Members.Pair.cdr);
    }
  }
}
