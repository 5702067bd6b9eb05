package dev.tagalong.nodes.flow;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.Slots;

/** Returns an expression's value from the procedure. */
public final class Return extends Statement {
  @Child private Expr value;

  @CompilationFinal(dimensions = 1)
  private int[] dying = NO_LOCALS;

  public Return(Expr value) {
    this.value = value;
  }

  public Expr value() {
    return value;
  }

  @Override
  public int execute(VirtualFrame frame) {
    long word = value.execute(frame);
    machine().result = word;
    if (CompilerDirectives.inCompiledCode()) {
      Slots.clear(frame, dying);
    }
    return EXIT;
  }

  @Override
  protected LiveSet findLive(Liveness liveness) {
    LiveSet reads = Liveness.reads(value);
    dying = Liveness.dead(reads, liveness.at(EXIT));
    return reads;
  }
}
