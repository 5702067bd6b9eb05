package dev.tagalong.nodes.flow;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.NotAFloat;
import dev.tagalong.nodes.Slots;
import dev.tagalong.nodes.value.LocalVariable;
import dev.tagalong.nodes.value.RawFloats;
import dev.tagalong.runtime.FloatWords;
import org.jspecify.annotations.Nullable;

/** Stores an expression's value in a local. */
public final class Assign extends Statement {
  @Child private Expr value;
  private final LocalVariable variable;

  /** Set while floats are to be stored raw; null for good once the value is something else. */
  @CompilationFinal private @Nullable RawFloats raw;

  @CompilationFinal private boolean startsLoop;

  @CompilationFinal(dimensions = 1)
  private int[] dying = NO_LOCALS;

  public Assign(LocalVariable variable, Expr value) {
    this.variable = variable;
    this.value = value;
    this.raw = variable.raw;
  }

  @Override
  public LocalVariable target() {
    return variable;
  }

  public Expr value() {
    return value;
  }

  /** Says that this gives a loop's parameter its first value. */
  public void markLoopStart() {
    startsLoop = true;
    if (raw != null) {
      raw.noteLoopParameter();
    }
  }

  @Override
  public int execute(VirtualFrame frame) {
    RawFloats rawFloats = raw;
    if (rawFloats != null) {
      try {
        double real = value.executeDouble(frame);
        long bits = Double.doubleToRawLongBits(startsLoop ? rawFloats.crossing(real) : real);
        store(frame, variable, bits, FloatWords.RAW);
        rawFloats.noteStored();
      } catch (NotAFloat other) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        raw = null;
        store(frame, variable, other.word, other.ref);
      }
    } else {
      store(frame, variable, value.execute(frame), Slots.take(frame));
    }
    Slots.clear(frame, dying);
    return NEXT;
  }

  @Override
  protected LiveSet findLive(Liveness liveness) {
    LiveSet reads = Liveness.reads(value);
    dying = Liveness.dead(reads.union(LiveSet.of(variable.local)), liveness.at(NEXT));
    return reads.union(liveness.at(NEXT).without(variable.local));
  }
}
