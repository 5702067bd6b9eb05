package dev.tagalong.nodes.flow;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import org.jspecify.annotations.Nullable;

/** Goes to a label whose parameters are already assigned. */
public final class Jump extends Statement {
  private final int label;

  /** Set if the label is that of the innermost loop whose body holds this jump. */
  @CompilationFinal @Nullable BackEdge backEdge;

  public Jump(int label) {
    this.label = label;
  }

  public int label() {
    return label;
  }

  @Override
  public int execute(VirtualFrame frame) {
    if (CompilerDirectives.inCompiledCode() && backEdge != null) {
      throw backEdge;
    }
    return label;
  }

  @Override
  protected LiveSet findLive(Liveness liveness) {
    return liveness.at(label);
  }
}
