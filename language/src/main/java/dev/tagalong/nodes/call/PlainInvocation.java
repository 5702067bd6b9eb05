package dev.tagalong.nodes.call;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import dev.tagalong.context.Machine;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.Setting;
import dev.tagalong.nodes.Slots;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Code;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An ordinary call. */
public final class PlainInvocation extends Invocation {
  @Child private Expr operator;
  @Children private final Expr[] operands;
  @Child private Dispatch dispatch;
  private final boolean capturesFirst;

  /** The code of every closure that the operator can give, if the source shows it. */
  public final @Nullable Code certainCode;

  /** With {@code capturesFirst}, the stack moves to the heap before the callee runs. */
  public PlainInvocation(
      Setting setting,
      Expr operator,
      @Nullable Code certainCode,
      Expr[] operands,
      boolean capturesFirst) {
    this.certainCode = certainCode;
    this.operator = operator;
    this.operands = operands;
    this.capturesFirst = capturesFirst;
    this.dispatch = DispatchNodeGen.create(operands.length);
    dispatch.place(setting, null);
  }

  public Expr operator() {
    return operator;
  }

  public List<Expr> operands() {
    return List.of(operands);
  }

  /** A procedure, and its clause for this site's arguments. */
  public record Callee(Code code, ProcedureRoot root) {}

  /** Every procedure that it has called, unless those have been too many to keep. */
  public List<Callee> knownCallees() {
    return Objects.requireNonNullElse(dispatch.callees, List.of());
  }

  /** Whether it has called anything but a closure. */
  public boolean sawForeign() {
    return dispatch.sawForeign;
  }

  public boolean capturesFirst() {
    return capturesFirst;
  }

  @Override
  @ExplodeLoop
  @Nullable Object execute(VirtualFrame frame, int depth) {
    Object callee = operator.executeObject(frame);
    Machine machine = machine();
    Object[] arguments = new Object[operands.length + 1];
    for (int i = 0; i < operands.length; i++) {
      machine.setArgument(i, operands[i].execute(frame));
      arguments[i + 1] = Slots.take(frame);
    }
    Slots.clear(frame, dying);
    if (capturesFirst && callee instanceof Closure closure) {
      arguments[0] = closure;
      return machine.capture(Callees.target(this, closure, operands.length), arguments);
    }
    machine.depth = depth;
    return dispatch.execute(callee, arguments);
  }
}
