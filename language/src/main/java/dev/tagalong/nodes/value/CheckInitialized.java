package dev.tagalong.nodes.value;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.Slots;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.Symbol;

/** Reads a {@code letrec} variable that may not have its value yet. */
public final class CheckInitialized extends Expr {
  @Child private Expr read;
  private final String name;

  public CheckInitialized(Expr read, String name) {
    this.read = read;
    this.name = name;
  }

  public Expr read() {
    return read;
  }

  @Override
  public long execute(VirtualFrame frame) {
    long word = read.execute(frame);
    if (layout.is(word, Slots.peek(frame), layout.undefinedWord)) {
      noteFailure();
      throw uninitialized();
    }
    return word;
  }

  @TruffleBoundary
  private SchemeError uninitialized() {
    return blame(SchemeError.of("variable used before its definition:", Symbol.of(name)));
  }
}
