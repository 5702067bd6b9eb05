package dev.tagalong.nodes.value;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.NotAFloat;
import dev.tagalong.nodes.Slots;
import dev.tagalong.runtime.Closure;
import org.jspecify.annotations.Nullable;

/** Reads a value that the running closure captured. */
public final class CapturedRead extends LocalNode {
  private final int index;
  public final CapturedFloats floats;
  public final Class<? extends Closure> shape;

  /** Reads from the closure in local {@code self}, whose exact class is {@code shape}. */
  public CapturedRead(int self, int index, Class<? extends Closure> shape, CapturedFloats floats) {
    super(self);
    this.floats = floats;
    this.index = index;
    this.shape = shape;
  }

  private Closure closure(VirtualFrame frame) {
    return CompilerDirectives.castExact(Slots.ref(frame, local), shape);
  }

  public int index() {
    return index;
  }

  @Override
  public long execute(VirtualFrame frame) {
    if (layout.capturesBoxes) {
      return deliverBox(frame, executeBox(frame));
    }
    Closure closure = closure(frame);
    return floats.isRaw(closure.ref(index))
        ? deliverFloat(frame, Double.longBitsToDouble(closure.word(index)))
        : Slots.give(frame, closure.word(index), closure.ref(index));
  }

  @Override
  public double executeDouble(VirtualFrame frame) throws NotAFloat {
    Closure closure = closure(frame);
    return !layout.capturesBoxes && floats.isRaw(closure.ref(index))
        ? Double.longBitsToDouble(closure.word(index))
        : super.executeDouble(frame);
  }

  @Override
  public @Nullable Object executeBox(VirtualFrame frame) {
    return layout.capturesBoxes ? closure(frame).box(index) : super.executeBox(frame);
  }
}
