package dev.tagalong.nodes.value;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.NotAFloat;
import dev.tagalong.nodes.Slots;

/** Reads a local that always holds a tagged value. */
public final class LocalRead extends LocalNode {
  public LocalRead(int local) {
    super(local);
  }

  @Override
  public long execute(VirtualFrame frame) {
    return Slots.give(frame, Slots.word(frame, local), Slots.ref(frame, local));
  }

  @Override
  public boolean executeIs(VirtualFrame frame, long immediate) {
    return layout.is(Slots.word(frame, local), Slots.ref(frame, local), immediate);
  }

  @Override
  public Object executeObject(VirtualFrame frame) {
    return box(Slots.word(frame, local), Slots.ref(frame, local));
  }

  @Override
  public double executeDouble(VirtualFrame frame) throws NotAFloat {
    return decode(Slots.word(frame, local), Slots.ref(frame, local));
  }
}
