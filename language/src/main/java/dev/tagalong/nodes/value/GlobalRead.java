package dev.tagalong.nodes.value;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.context.GlobalCell;
import dev.tagalong.nodes.Setting;
import dev.tagalong.nodes.Slots;
import dev.tagalong.runtime.Global;

/** Reads a global variable, as a constant for as long as it has been one. */
public final class GlobalRead extends GlobalNode {
  public GlobalRead(Setting setting, Global global) {
    super(setting, global);
  }

  @Override
  public long execute(VirtualFrame frame) {
    if (CompilerDirectives.inCompiledCode() && onlyCell != null) {
      GlobalCell.Snapshot snapshot = onlyCell.snapshot();
      if (snapshot != null && snapshot.holds().isValid()) {
        checkBound(snapshot.word(), snapshot.ref());
        return Slots.give(frame, snapshot.word(), snapshot.ref());
      }
    }
    GlobalCell cell = cell();
    long word = cell.word;
    Object ref = cell.ref;
    checkBound(word, ref);
    return Slots.give(frame, word, ref);
  }
}
