package dev.tagalong.nodes.flow;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.Frame;
import com.oracle.truffle.api.frame.MaterializedFrame;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.interop.NodeLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import dev.tagalong.context.Locals;
import dev.tagalong.runtime.Closure;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A step that knows the variables in scope, and keeps them alive while it runs. Only code compiled
 * for debugging has these nodes.
 */
@ExportLibrary(NodeLibrary.class)
public final class Inspectable extends Statement {
  /** In place of an index: the variable is not one that the closure captured. */
  public static final int NOT_CAPTURED = -1;

  @Child private Statement step;
  private final List<Visible> scope;

  /**
   * Where a variable is: it is {@code constant} if that is set; otherwise it is in a local, or at
   * index {@code captured} of the closure in that local.
   */
  public record Visible(String name, int local, int captured, @Nullable Closure constant) {}

  /** The scope goes from the outside in, so a later name hides an earlier one. */
  public Inspectable(Statement step, List<Visible> scope) {
    this.step = step;
    this.scope = scope;
  }

  @Override
  public int execute(VirtualFrame frame) {
    return step.execute(frame);
  }

  @Override
  protected LiveSet findLive(Liveness liveness) {
    LiveSet kept = LiveSet.EMPTY;
    for (Visible variable : scope) {
      if (variable.constant == null) {
        kept = kept.union(LiveSet.of(variable.local));
      }
    }
    LiveSet after = liveness.at(NEXT);
    LiveSet atExit = liveness.at(EXIT);
    liveness.set(NEXT, after.union(kept));
    liveness.set(EXIT, kept);
    LiveSet before = step.analyze(liveness);
    liveness.set(NEXT, after);
    liveness.set(EXIT, atExit);
    return before.union(kept);
  }

  /** The variables as they are in a frame that stands at this step; none without a frame. */
  @TruffleBoundary
  public Locals locals(@Nullable MaterializedFrame frame) {
    return new FrameLocals(this, frame == null ? List.of() : scope, frame);
  }

  @ExportMessage
  boolean hasScope(@SuppressWarnings("unused") Frame frame) {
    return true;
  }

  @ExportMessage
  Object getScope(@Nullable Frame frame, @SuppressWarnings("unused") boolean nodeEnter) {
    return scopeOf(frame == null ? null : frame.materialize());
  }

  @TruffleBoundary
  private Object scopeOf(@Nullable MaterializedFrame frame) {
    return context().host().scope(locals(frame));
  }
}
