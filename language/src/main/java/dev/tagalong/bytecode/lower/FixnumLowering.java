package dev.tagalong.bytecode.lower;

import dev.tagalong.bytecode.graph.Condition;
import dev.tagalong.bytecode.graph.GraphBuilder;
import dev.tagalong.bytecode.graph.Impact;
import dev.tagalong.bytecode.graph.Jdk;
import dev.tagalong.bytecode.graph.Members;
import dev.tagalong.bytecode.graph.Op;
import dev.tagalong.nodes.Kinds;
import dev.tagalong.nodes.number.Arithmetic;
import dev.tagalong.nodes.number.Cases;
import dev.tagalong.nodes.number.Comparison;
import dev.tagalong.nodes.number.Relation;
import dev.tagalong.runtime.WordFormula;
import dev.tagalong.runtime.WordLayout;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;

/**
 * Arithmetic on fixnums with no tags. Each has bounds, so a check for overflow is written only on a
 * side that can overflow, and what fits an {@code int} is computed as one. HotSpot unrolls a loop
 * and drops its bounds checks only if it counts in those.
 */
final class FixnumLowering {
  private final Lowering method;
  private final GraphBuilder graph;
  private final WordLayout layout;
  private final long least;
  private final long greatest;

  FixnumLowering(Lowering method) {
    this.method = method;
    this.graph = method.graph;
    this.layout = method.layout;
    this.least = Long.MIN_VALUE >> layout.fixnumScale;
    this.greatest = Long.MAX_VALUE >> layout.fixnumScale;
  }

  Typed.Fixnum constant(long value) {
    return new Typed.Fixnum(graph.longConstant(value), value, value);
  }

  /** A {@code long} that is known to be a fixnum. */
  Typed.Fixnum any(Op value) {
    return value instanceof Op.Constant known
        ? constant(known.integer())
        : new Typed.Fixnum(value, least, greatest);
  }

  /** Misses unless a {@code long} is a fixnum. */
  Typed.Fixnum checked(Op value) {
    return fit(new Typed.Fixnum(value, Long.MIN_VALUE, Long.MAX_VALUE));
  }

  Typed.Fixnum length(Op count) {
    return new Typed.Fixnum(count, 0, Integer.MAX_VALUE);
  }

  /** Misses unless the value is a fixnum. */
  Typed.Fixnum of(Typed value) {
    if (value instanceof Typed.Fixnum fixnum) {
      return fixnum;
    } else if (value instanceof Typed.Real) {
      method.miss();
      return constant(0);
    } else if (value instanceof Typed.Box) {
      return checked(
          graph.use(Jdk.LONG_VALUE, Impact.NONE, method.convert.instance(value, Long.class)));
    }
    Op word = method.convert.wordToTest(value);
    method.require(isFixnum(word));
    return any(apply(layout.fixnumUntagging, word));
  }

  Condition isFixnum(Op word) {
    return givesZero(layout.fixnumTest, word);
  }

  Condition hasParity(Typed.Fixnum value, Cases.Parity parity) {
    // The low bit, where only one parity passes; and otherwise a constant.
    Op bit =
        parity.odd == parity.even ? graph.longConstant(0) : with(Opcode.LAND, asLong(value), 1);
    return parity.even ? method.isWord(bit, 0) : method.isWord(bit, 0).not();
  }

  Op word(Typed.Fixnum value) {
    return apply(layout.fixnumTagging, asLong(value));
  }

  Condition isChar(Op word) {
    return givesZero(layout.charTest, word);
  }

  /** Misses unless the value is a character. */
  Op codePoint(Typed value) {
    Op word = method.convert.wordToTest(value);
    method.require(isChar(word));
    return graph.compute(Opcode.L2I, apply(layout.charUntagging, word));
  }

  Typed character(Op codePoint) {
    return method.convert.immediate(
        apply(layout.charTagging, graph.compute(Opcode.I2L, codePoint)));
  }

  private Op apply(WordFormula formula, Op word) {
    return with(Opcode.LADD, allButLastStep(formula, word), formula.after());
  }

  private Condition givesZero(WordFormula formula, Op word) {
    return method.isWord(allButLastStep(formula, word), -formula.after());
  }

  /** The builder leaves out the steps that change nothing. */
  private Op allButLastStep(WordFormula formula, Op word) {
    Op masked = with(Opcode.LAND, with(Opcode.LADD, word, formula.before()), formula.mask());
    return shift(Opcode.LSHR, shift(Opcode.LSHL, masked, formula.left()), formula.right());
  }

  private Op with(Opcode opcode, Op value, long constant) {
    return graph.compute(opcode, value, graph.longConstant(constant));
  }

  private Op shift(Opcode opcode, Op value, int count) {
    return graph.compute(opcode, value, graph.intConstant(count));
  }

  Op asLong(Typed.Fixnum value) {
    return value.op().kind == TypeKind.LONG ? value.op() : graph.compute(Opcode.I2L, value.op());
  }

  /** It must {@linkplain Typed.Fixnum#fitsInt fit}. */
  Op asInt(Typed.Fixnum value) {
    return value.op().kind == TypeKind.INT ? value.op() : graph.compute(Opcode.L2I, value.op());
  }

  Op asDouble(Typed.Fixnum value) {
    return graph.compute(value.op().kind == TypeKind.INT ? Opcode.I2D : Opcode.L2D, value.op());
  }

  /**
   * As {@link #small}, by plain comparisons, which C2 can drop from a counted loop. In any other
   * loop it would take one for the loop's limit, find that wrong, and have to compile again.
   */
  Typed.Fixnum smallCounter(Typed.Fixnum value) {
    return value.fitsInt()
        ? within(value, -Kinds.SMALL_LIMIT, Kinds.SMALL_LIMIT - 1)
        : small(value);
  }

  /** Misses unless the value is small. */
  Typed.Fixnum small(Typed.Fixnum value) {
    if (Kinds.isSmall(value.min()) && Kinds.isSmall(value.max())) {
      return value;
    } else if (value.fitsInt()) {
      // Half of all ints are small, and this sum is negative for the others.
      Op moved = graph.compute(Opcode.IADD, asInt(value), graph.intConstant(Kinds.SMALL_LIMIT));
      method.require(Condition.less(moved, graph.intConstant(0)).not());
    } else {
      // One guard checks both bounds: only for a small value has this sum just its low 31 bits.
      Op moved = with(Opcode.LADD, value.op(), Kinds.SMALL_LIMIT);
      method.require(method.isWord(shift(Opcode.LSHR, moved, Integer.SIZE - 1), 0));
    }
    return bounded(asInt(value), value, -Kinds.SMALL_LIMIT, Kinds.SMALL_LIMIT - 1);
  }

  private Typed.Fixnum toInt(Typed.Fixnum value) {
    if (value.fitsInt()) {
      return value;
    }
    Op narrow = graph.compute(Opcode.L2I, value.op());
    method.require(Condition.equal(graph.compute(Opcode.I2L, narrow), value.op()));
    return bounded(narrow, value, Integer.MIN_VALUE, Integer.MAX_VALUE);
  }

  private static Typed.Fixnum bounded(Op op, Typed.Fixnum value, long min, long max) {
    return new Typed.Fixnum(
        op, Math.clamp(value.min(), min, max), Math.clamp(value.max(), min, max));
  }

  /** Misses unless the value lies between these bounds. */
  Typed.Fixnum within(Typed.Fixnum value, long min, long max) {
    if (value.min() < min) {
      method.require(compare(Relation.AT_LEAST, value, constant(min)));
    }
    if (value.max() > max) {
      method.require(compare(Relation.AT_MOST, value, constant(max)));
    }
    return bounded(value.op(), value, min, max);
  }

  private Typed.Fixnum fit(Typed.Fixnum value) {
    if (value.min() >= least || value.max() <= greatest) {
      return within(value, least, greatest);
    }
    Op scaled = shift(Opcode.LSHL, value.op(), layout.fixnumScale);
    method.require(Condition.equal(shift(Opcode.LSHR, scaled, layout.fixnumScale), value.op()));
    return any(value.op());
  }

  /** Misses unless the value indexes an array of this length, and gives it as an {@code int}. */
  Op index(Typed value, Op length) {
    Op index = asInt(within(toInt(of(value)), 0, Integer.MAX_VALUE));
    method.require(Condition.less(index, length));
    return index;
  }

  Condition compare(Relation relation, Typed.Fixnum a, Typed.Fixnum b) {
    return a.fitsInt() && b.fitsInt()
        ? compare(relation, asInt(a), asInt(b))
        : compare(relation, asLong(a), asLong(b));
  }

  static Condition compare(Relation relation, Op a, Op b) {
    if (relation == Relation.EQUAL) {
      return Condition.equal(a, b);
    } else if (a.kind != TypeKind.DOUBLE && relation == Relation.AT_LEAST) {
      return Condition.less(a, b).not();
    } else if (relation == Relation.LESS || relation == Relation.AT_MOST) {
      return relation == Relation.LESS ? Condition.less(a, b) : Condition.atMost(a, b);
    }
    return relation == Relation.GREATER ? Condition.less(b, a) : Condition.atMost(b, a);
  }

  /**
   * As {@link #compare}. A limit that a counter has always been near becomes an {@code int} too.
   */
  Condition compare(Comparison node, Typed.Fixnum a, Typed.Fixnum b) {
    boolean narrows = !node.sawLargeFixnum() && (isCounter(a) || isCounter(b));
    return compare(node.relation, narrows ? toInt(a) : a, narrows ? toInt(b) : b);
  }

  private static boolean isCounter(Typed.Fixnum value) {
    return value.op().kind == TypeKind.INT;
  }

  /** Misses unless the result is a fixnum. */
  Typed.Fixnum apply(Arithmetic node, Typed.Fixnum a, Typed.Fixnum b) {
    Typed.Fixnum result =
        switch (node.recipe().builtin()) {
          case "+" ->
              fit(binary(Opcode.IADD, Opcode.LADD, a, b, a.min() + b.min(), a.max() + b.max()));
          case "-" ->
              fit(binary(Opcode.ISUB, Opcode.LSUB, a, b, a.min() - b.max(), a.max() - b.min()));
          case "*" -> a.min() == a.max() ? multiply(b, a) : multiply(a, b);
          case "quotient" -> quotient(a, b);
          case "remainder" -> remainder(a, b);
          case "modulo" -> b.min() > 0 ? modulo(a, b) : null;
          case "bitwise-and" ->
              b.min() >= 0
                  ? binary(Opcode.IAND, Opcode.LAND, a, b, 0, b.max())
                  : bitwise(Opcode.LAND, a, b);
          case "bitwise-ior" -> bitwise(Opcode.LOR, a, b);
          case "bitwise-xor" -> bitwise(Opcode.LXOR, a, b);
          case "arithmetic-shift" ->
              b.min() == b.max() && Math.abs(b.min()) < Long.SIZE - layout.fixnumScale - 1
                  ? shift(a, (int) b.min())
                  : null;
          default -> null;
        };
    return result != null ? result : fromTable(node, a, b);
  }

  private Typed.Fixnum binary(
      Opcode onInts, Opcode onLongs, Typed.Fixnum a, Typed.Fixnum b, long min, long max) {
    boolean inInts =
        a.fitsInt() && b.fitsInt() && min >= Integer.MIN_VALUE && max <= Integer.MAX_VALUE;
    Op op =
        inInts
            ? graph.compute(onInts, asInt(a), asInt(b))
            : graph.compute(onLongs, asLong(a), asLong(b));
    return new Typed.Fixnum(op, min, max);
  }

  private Typed.Fixnum bitwise(Opcode opcode, Typed.Fixnum a, Typed.Fixnum b) {
    return any(graph.compute(opcode, asLong(a), asLong(b)));
  }

  private static long magnitude(Typed.Fixnum value) {
    return Math.max(Math.abs(value.min()), Math.abs(value.max()));
  }

  private Typed.Fixnum multiply(Typed.Fixnum a, Typed.Fixnum b) {
    if (b.min() == b.max() && b.min() > 0) {
      Typed.Fixnum safe = within(a, least / b.min(), greatest / b.min());
      return binary(Opcode.IMUL, Opcode.LMUL, safe, b, safe.min() * b.min(), safe.max() * b.min());
    }
    long most = magnitude(a) * magnitude(b);
    if (most >= 0 && Math.multiplyHigh(magnitude(a), magnitude(b)) == 0) {
      return fit(binary(Opcode.IMUL, Opcode.LMUL, a, b, -most, most));
    }
    Op low = graph.compute(Opcode.LMUL, asLong(a), asLong(b));
    Op high = graph.use(Jdk.MULTIPLY_HIGH, Impact.NONE, asLong(a), asLong(b));
    method.require(Condition.equal(high, shift(Opcode.LSHR, low, Long.SIZE - 1)));
    return checked(low);
  }

  private void requireNonZero(Typed.Fixnum divisor) {
    if (divisor.min() <= 0 && divisor.max() >= 0) {
      method.require(compare(Relation.EQUAL, divisor, constant(0)).not());
    }
  }

  private Typed.Fixnum quotient(Typed.Fixnum a, Typed.Fixnum b) {
    requireNonZero(b);
    return b.min() >= 0
        ? binary(Opcode.IDIV, Opcode.LDIV, a, b, Math.min(a.min(), 0), Math.max(a.max(), 0))
        : fit(binary(Opcode.IDIV, Opcode.LDIV, a, b, -magnitude(a), magnitude(a)));
  }

  private Typed.Fixnum remainder(Typed.Fixnum a, Typed.Fixnum b) {
    requireNonZero(b);
    long most = Math.max(magnitude(b) - 1, 0);
    return binary(Opcode.IREM, Opcode.LREM, a, b, a.min() < 0 ? -most : 0, most);
  }

  /** For a positive divisor, which is added to a negative remainder. */
  private Typed.Fixnum modulo(Typed.Fixnum a, Typed.Fixnum b) {
    Op remainder = asLong(remainder(a, b));
    Op correction =
        graph.compute(Opcode.LAND, shift(Opcode.LSHR, remainder, Long.SIZE - 1), asLong(b));
    return new Typed.Fixnum(graph.compute(Opcode.LADD, remainder, correction), 0, b.max() - 1);
  }

  private Typed.Fixnum shift(Typed.Fixnum a, int count) {
    return count >= 0
        ? multiply(a, constant(1L << count))
        : new Typed.Fixnum(
            shift(Opcode.LSHR, asLong(a), -count), a.min() >> -count, a.max() >> -count);
  }

  /** Calls the node's own cases, so a new operation needs nothing here. */
  private Typed.Fixnum fromTable(Arithmetic node, Typed.Fixnum a, Typed.Fixnum b) {
    Op[] operands = {
      graph.object(node),
      shift(Opcode.LSHL, asLong(a), layout.fixnumScale),
      shift(Opcode.LSHL, asLong(b), layout.fixnumScale),
      graph.intConstant(layout.fixnumScale)
    };
    method.require(method.isTrue(graph.use(Members.Arithmetic.staysFixnum, Impact.NONE, operands)));
    return any(
        shift(
            Opcode.LSHR,
            graph.use(Members.Arithmetic.onFixnums, Impact.NONE, operands),
            layout.fixnumScale));
  }
}
