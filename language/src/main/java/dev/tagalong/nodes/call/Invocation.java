package dev.tagalong.nodes.call;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.SchemeNode;
import org.jspecify.annotations.Nullable;

/** Evaluates the parts of a call and makes it, whether in tail position or not. */
public abstract class Invocation extends SchemeNode {
  /** The locals that nothing needs once the operands are evaluated. */
  @CompilationFinal(dimensions = 1)
  int[] dying = {};

  private boolean hasRun;

  /** Whether the interpreter has come this far. */
  public final boolean hasRun() {
    return hasRun;
  }

  final @Nullable Object invoke(VirtualFrame frame, int depth) {
    if (CompilerDirectives.inInterpreter()) {
      hasRun = true;
    }
    return execute(frame, depth);
  }

  /**
   * Returns the result's reference, with its word in the register, or {@link Machine#UNWINDING}.
   */
  abstract @Nullable Object execute(VirtualFrame frame, int depth);
}
