package dev.tagalong.nodes.value;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.NotAFloat;
import dev.tagalong.nodes.Slots;
import dev.tagalong.runtime.FloatWords;
import dev.tagalong.runtime.Unboxing;
import dev.tagalong.runtime.WordLayout;
import org.jspecify.annotations.Nullable;

/**
 * Whether a variable is raw where it is captured: in a slot of some lambda's closures, or in its
 * cells. Each slot says for itself whether it holds a {@linkplain FloatWords#RAW raw} float, so
 * those that were filled before the variable met another type need no repair.
 */
public final class CapturedFloats {
  /**
   * What has been stored. It moves from {@code NOTHING} on, and from {@code RAW} to {@code MIXED}.
   */
  public enum Stored {
    NOTHING,
    RAW,
    MIXED,
    NEVER_RAW
  }

  @CompilationFinal private Stored stored;

  public CapturedFloats(WordLayout layout) {
    stored = layout.unboxing == Unboxing.ALL ? Stored.NOTHING : Stored.NEVER_RAW;
  }

  public Stored stored() {
    return stored;
  }

  /** Lets the first value decide whether floats are stored raw. */
  public synchronized void start(boolean withFloat) {
    if (stored == Stored.NOTHING) {
      stored = withFloat ? Stored.RAW : Stored.NEVER_RAW;
    }
  }

  /** Evaluates an expression, and gives the word and the reference to store. */
  long evaluate(VirtualFrame frame, Expr value) {
    if (stored == Stored.RAW) {
      try {
        return giveRaw(frame, value.executeDouble(frame));
      } catch (NotAFloat other) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        stored = Stored.MIXED;
        return Slots.give(frame, other.word, other.ref);
      }
    }
    long word = value.execute(frame);
    if (stored == Stored.NOTHING) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      FloatWords floats = value.layout().floats;
      boolean isFloat = floats.isFloat(word, Slots.peek(frame));
      start(isFloat);
      if (isFloat && stored == Stored.RAW) {
        return giveRaw(frame, floats.floatValue(word, Slots.peek(frame)));
      }
    }
    return word;
  }

  private static long giveRaw(VirtualFrame frame, double value) {
    return Slots.give(frame, Double.doubleToRawLongBits(value), FloatWords.RAW);
  }

  boolean isRaw(@Nullable Object ref) {
    return stored != Stored.NEVER_RAW && ref == FloatWords.RAW;
  }
}
