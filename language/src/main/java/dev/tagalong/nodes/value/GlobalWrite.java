package dev.tagalong.nodes.value;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.context.GlobalCell;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.Setting;
import dev.tagalong.nodes.Slots;
import dev.tagalong.runtime.Global;

/** Defines or assigns a global variable. */
public final class GlobalWrite extends GlobalNode {
  @Child private Expr value;

  /** False of a definition, and once the only context has been seen to have the variable. */
  @CompilationFinal private boolean checksBound;

  public GlobalWrite(Setting setting, Global global, Expr value, boolean defines) {
    super(setting, global);
    this.value = value;
    this.checksBound = !defines;
  }

  public Expr value() {
    return value;
  }

  public boolean checksBound() {
    return checksBound;
  }

  @Override
  public long execute(VirtualFrame frame) {
    long word = value.execute(frame);
    Object ref = Slots.take(frame);
    GlobalCell cell = cell();
    if (checksBound) {
      checkBound(cell.word, cell.ref);
      if (CompilerDirectives.inInterpreter()) {
        checksBound = onlyCell == null;
      }
    }
    cell.set(word, ref);
    return layout.unspecifiedWord;
  }
}
