package dev.tagalong.nodes.value;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.NotAFloat;
import dev.tagalong.nodes.Slots;
import dev.tagalong.runtime.FloatWords;
import org.jspecify.annotations.Nullable;

/**
 * Reads a local that may hold a raw float. The slot itself says which it holds, so frames that were
 * filled before a variable turned out to hold other values need no repair.
 */
public final class RawLocalRead extends LocalNode {
  @CompilationFinal private boolean sawRaw;
  @CompilationFinal private boolean sawTagged;

  private final RawFloats rawFloats;

  public RawLocalRead(int local, RawFloats rawFloats) {
    super(local);
    this.rawFloats = rawFloats;
  }

  private boolean isRaw(@Nullable Object ref) {
    if (rawFloats.areRuledOut()) {
      return false;
    }
    if (ref == FloatWords.RAW) {
      if (!sawRaw) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        sawRaw = true;
      }
      return true;
    }
    if (!sawTagged) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      sawTagged = true;
    }

    return false;
  }

  @Override
  public long execute(VirtualFrame frame) {
    long word = Slots.word(frame, local);
    Object ref = Slots.ref(frame, local);
    return isRaw(ref)
        ? deliverFloat(frame, rawFloats.crossing(Double.longBitsToDouble(word)))
        : Slots.give(frame, word, ref);
  }

  @Override
  public double executeDouble(VirtualFrame frame) throws NotAFloat {
    long word = Slots.word(frame, local);
    Object ref = Slots.ref(frame, local);
    return isRaw(ref) ? Double.longBitsToDouble(word) : decode(word, ref);
  }
}
