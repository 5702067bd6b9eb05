package dev.tagalong.nodes.call;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import dev.tagalong.context.Machine;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.Slots;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.SchemeError;
import org.jspecify.annotations.Nullable;

/** A call whose arguments are the elements of a list. */
public final class ApplyInvocation extends Invocation {
  @Child private Expr operator;
  @Child private Expr list;
  @Child private IndirectCallNode call = IndirectCallNode.create();

  public ApplyInvocation(Expr operator, Expr list) {
    this.operator = operator;
    this.list = list;
  }

  public Expr operator() {
    return operator;
  }

  public Expr list() {
    return list;
  }

  @Override
  @Nullable Object execute(VirtualFrame frame, int depth) {
    Object callee = operator.executeObject(frame);
    Machine machine = machine();
    Object[] arguments = spread(machine, list.executeObject(frame));
    Slots.clear(frame, dying);
    machine.depth = depth;
    if (callee instanceof Closure closure) {

      return Callees.callUnknown(this, call, closure, arguments.length - 1, arguments);
    }
    return Callees.callForeign(this, machine, callee, arguments);
  }

  /** Puts the words of a list in the registers, and returns its references as arguments. */
  public @Nullable Object[] spread(Machine machine, Object elements) {
    int count = values().length(elements);
    if (count < 0) {
      noteFailure();
      throw blame(SchemeError.wrongType("a proper list", elements).in("apply"));
    }
    Object[] arguments = new Object[count + 1];
    int index = 0;
    for (Object rest = elements; index < count; ) {
      Pair pair = CompilerDirectives.castExact(rest, Pair.classUnder(layout));
      rest = pair.cdr;
      machine.setArgument(index, pair.carWord(layout));
      arguments[++index] = pair.carRef();
    }
    return arguments;
  }
}
