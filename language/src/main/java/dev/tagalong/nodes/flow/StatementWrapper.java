package dev.tagalong.nodes.flow;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.InstrumentableNode.WrapperNode;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import dev.tagalong.context.Machine;
import dev.tagalong.context.SchemeContext;
import dev.tagalong.nodes.Slots;
import dev.tagalong.runtime.SchemeError;
import org.jspecify.annotations.Nullable;

/**
 * Tells tools about a statement. It is written by hand because what a statement returns is where
 * control goes, which a generated wrapper would show as the procedure's result.
 *
 * <p>A resumed frame passes through it unreported, since the statement was left when it was saved.
 */
final class StatementWrapper extends Statement implements WrapperNode {
  @Child private Statement delegate;
  @Child private ProbeNode probe;

  StatementWrapper(Statement delegate, ProbeNode probe) {
    this.delegate = delegate;
    this.probe = probe;
  }

  @Override
  public int execute(VirtualFrame frame) {
    boolean returned = false;
    try {
      probe.onEnter(frame);
      int outcome = delegate.execute(frame);
      returned = true;
      probe.onReturnValue(frame, outcome == EXIT ? result(frame) : null);
      return outcome;
    } catch (Throwable thrown) {
      // The arguments are long gone from the registers, so a frame cannot be restarted.
      if (probe.onReturnExceptionalOrUnwind(frame, thrown, returned) != null) {
        throw blame(SchemeError.of("a frame cannot be restarted or cut short"));
      }
      throw thrown;
    }
  }

  /** What a procedure that is being debugged returns; null for any other statement. */
  private @Nullable Object result(VirtualFrame frame) {
    Object ref = Slots.peek(frame);
    if (!(delegate instanceof Inspectable) || !delegate.isBody() || ref == Machine.UNWINDING) {
      return null;
    }
    SchemeContext context = delegate.setting().context(this);
    return context.host().export(context.values.box(delegate.setting().machine(this).result, ref));
  }

  @Override
  public Statement unwrapped() {
    return delegate;
  }

  @Override
  public Node getDelegateNode() {
    return delegate;
  }

  @Override
  public ProbeNode getProbeNode() {
    return probe;
  }

  @Override
  public @Nullable SourceSection getSourceSection() {
    return delegate.getSourceSection();
  }
}
