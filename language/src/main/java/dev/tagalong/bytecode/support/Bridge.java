package dev.tagalong.bytecode.support;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.RootCallTarget;
import dev.tagalong.context.Machine;
import dev.tagalong.nodes.SchemeRoot;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Code;
import dev.tagalong.runtime.Entry;
import dev.tagalong.runtime.Registers;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where bytecode's calls go when the callee has no entry of its own for them. */
public final class Bridge extends Entry {
  /** The Java frames between the caller and the callee's nodes. */
  private static final int STACK_COST = 6 * Machine.STACK_UNIT;

  @Override
  public @Nullable Object enter(Registers registers, @Nullable Object[] refs, int depth) {
    Machine machine = (Machine) registers;
    machine.depth = depth + STACK_COST;
    if (!(refs[0] instanceof Closure)) {
      return machine.callForeign(Objects.requireNonNull(refs[0]), refs);
    }
    // No local holds the closure, which would keep its values alive for the whole call.
    Code code = ((Closure) refs[0]).code;
    int count = refs.length - 1;
    CallTarget target = code.target(count);
    if (target == null) {
      throw code.arityError(count);
    }
    Entry entry = ((SchemeRoot) ((RootCallTarget) target).getRootNode()).entry;
    return entry == null ? machine.callTruffle(target, refs) : entry.enter(machine, refs, depth);
  }
}
