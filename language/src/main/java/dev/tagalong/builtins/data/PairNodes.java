package dev.tagalong.builtins.data;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import dev.tagalong.nodes.BranchCounts;
import dev.tagalong.nodes.Builtin;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.nodes.Slots;
import dev.tagalong.runtime.BoxPair;
import dev.tagalong.runtime.FloatWords;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.Values;
import dev.tagalong.runtime.WordLayout;
import dev.tagalong.runtime.WordPair;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Making and taking apart pairs. Words move between fields and frame slots as they are. */
public final class PairNodes {
  /** The case of a cdr that is a heap object or the empty list. */
  public static final int TAIL = 1;

  /** The case of any other immediate, which a {@link WordPair} must find a place for. */
  public static final int IMMEDIATE_CDR = 2;

  /** The same for a float of {@code wide}. */
  public static final int FLOAT_CDR = 4;

  private PairNodes() {}

  @Builtin("cons")
  static Expr cons(Expr car, Expr cdr) {
    return new Cons(car, cdr);
  }

  @Builtin("list")
  static Expr list(Expr... elements) {
    return new MakeList(elements);
  }

  @Builtin("list")
  static Object list(Values values, Object... elements) {
    return values.list(Arrays.asList(elements));
  }

  @Builtin({
    "car", "cdr", "caar", "cadr", "cdar", "cddr", "caaar", "caadr", "cadar", "caddr", "cdaar",
    "cdadr", "cddar", "cdddr", "caaaar", "caaadr", "caadar", "caaddr", "cadaar", "cadadr", "caddar",
    "cadddr", "cdaaar", "cdaadr", "cdadar", "cdaddr", "cddaar", "cddadr", "cdddar", "cddddr"
  })
  static Expr path(Expr pair) {
    return new Path(pair);
  }

  @Builtin("set-car!")
  static Expr setCar(Expr pair, Expr value) {
    return new SetHalf(pair, value, true);
  }

  @Builtin("set-cdr!")
  static Expr setCdr(Expr pair, Expr value) {
    return new SetHalf(pair, value, false);
  }

  /** The node of {@code cons}. */
  public static final class Cons extends PrimitiveNode {
    @Child private Expr car;
    @Child private Expr cdr;

    Cons(Expr car, Expr cdr) {
      this.car = car;
      this.cdr = cdr;
    }

    @Override
    public long execute(VirtualFrame frame) {
      if (layout.hasBoxes) {
        return deliver(frame, new BoxPair(car.executeBox(frame), cdr.executeBox(frame)));
      }
      long carWord = car.execute(frame);
      Object carRef = Slots.take(frame);
      long cdrWord = cdr.execute(frame);
      Object cdrRef = Slots.take(frame);
      if (WordPair.isTail(layout, cdrWord, cdrRef)) {
        note(TAIL);
        return deliver(frame, new WordPair(carWord, carRef, cdrRef));
      }
      if (layout.floats.isMarker(cdrRef)) {
        note(FLOAT_CDR);
      } else {
        note(IMMEDIATE_CDR);
      }
      return deliver(frame, WordPair.withPlace(layout.floats, carWord, carRef, cdrWord, cdrRef));
    }
  }

  /** The node of {@code list}. */
  public static final class MakeList extends PrimitiveNode {
    @Children private final Expr[] elements;

    MakeList(Expr[] elements) {
      this.elements = elements;
    }

    @Override
    @ExplodeLoop
    public long execute(VirtualFrame frame) {
      Pair first = null;
      Pair last = null;
      for (Expr element : elements) {
        Pair pair =
            layout.hasBoxes
                ? new BoxPair(element.executeBox(frame), null)
                : new WordPair(element.execute(frame), Slots.take(frame), null);
        if (last == null) {
          first = pair;
        } else {
          last.cdr = pair;
        }
        last = pair;
      }
      return first == null ? layout.nilWord : deliver(frame, first);
    }
  }

  private abstract static class Accessor extends PrimitiveNode {
    @Child private Expr operand;

    Accessor(Expr operand) {
      this.operand = operand;
    }

    final Pair pair(VirtualFrame frame) {
      return instance(frame, operand, Pair.classUnder(layout), "a pair");
    }
  }

  /** A composition of cars and cdrs, which it reads off its own name. */
  public static final class Path extends Accessor {
    /** The steps, in the order in which they are taken. */
    @CompilationFinal(dimensions = 1)
    public boolean[] takesCar = {};

    private final BranchCounts hasRef = new BranchCounts();

    Path(Expr operand) {
      super(operand);
    }

    @Override
    public void name(String builtin) {
      super.name(builtin);
      takesCar = new boolean[builtin.length() - 2];
      for (int i = 0; i < takesCar.length; i++) {
        takesCar[i] = builtin.charAt(takesCar.length - i) == 'a';
      }
    }

    /** The pair that the last step starts from. */
    @ExplodeLoop
    private Pair lastPair(VirtualFrame frame) {
      Pair whole = pair(frame);
      Pair pair = whole;
      for (int i = 0; i < takesCar.length - 1; i++) {
        Object half = takesCar[i] ? pair.car : pair.cdr;
        if (!Pair.classUnder(layout).isInstance(half)) {
          noteFailure();
          throw tooShallow(whole);
        }
        pair = Pair.classUnder(layout).cast(half);
      }
      return pair;
    }

    @TruffleBoundary
    private SchemeError tooShallow(Pair whole) {
      return wrongType("a pair with a " + culprit(), whole);
    }

    @Override
    public @Nullable Object executeBox(VirtualFrame frame) {
      Pair pair = lastPair(frame);
      return takesCar[takesCar.length - 1] ? pair.car : pair.cdr;
    }

    @Override
    public long execute(VirtualFrame frame) {
      if (layout.hasBoxes) {
        return deliverBox(frame, executeBox(frame));
      }
      WordPair pair = (WordPair) lastPair(frame);
      if (takesCar[takesCar.length - 1]) {
        Object car = pair.car;
        return hasRef.note(car != null)
            ? Slots.give(frame, layout.floats.exactWord(pair.word, car), car)
            : pair.word;
      }
      Object cdr = pair.cdr;
      if (WordPair.Place.classUnder(layout).isInstance(cdr)) {
        long word = pair.wordAt(layout.floats, WordPair.Place.classUnder(layout).cast(cdr));
        if (cdr instanceof WordPair.FloatPlace) {
          note(FLOAT_CDR);
          return Slots.give(frame, word, FloatWords.RAW);
        }
        note(IMMEDIATE_CDR);
        return word;
      }
      note(TAIL);
      return Slots.give(frame, WordLayout.wordOr(cdr, layout.nilWord, layout.heapWord), cdr);
    }
  }

  /** The node of {@code set-car!} and {@code set-cdr!}. */
  public static final class SetHalf extends Accessor {
    public final boolean isCar;
    @Child private Expr value;

    SetHalf(Expr operand, Expr value, boolean isCar) {
      super(operand);
      this.value = value;
      this.isCar = isCar;
    }

    @Override
    public long execute(VirtualFrame frame) {
      Pair pair = pair(frame);
      if (!layout.hasBoxes) {
        setWord((WordPair) pair, value.execute(frame), Slots.take(frame));
      } else if (isCar) {
        pair.car = value.executeBox(frame);
      } else {
        pair.cdr = value.executeBox(frame);
      }
      return layout.unspecifiedWord;
    }

    private void setWord(WordPair pair, long word, @Nullable Object ref) {
      if (isCar) {
        if (layout.floats.needsWord(ref) && pair.keepsCdrInWord(layout.floats)) {
          note(IMMEDIATE_CDR);
        }
        pair.setCar(layout.floats, word, ref);
      } else if (WordPair.isTail(layout, word, ref)) {
        pair.cdr = ref;
      } else {
        if (layout.floats.isMarker(ref)) {
          note(FLOAT_CDR);
        } else {
          note(IMMEDIATE_CDR);
        }
        pair.placeCdr(layout.floats, word, ref);
      }
    }
  }
}
