package dev.tagalong.bytecode;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.RootCallTarget;
import dev.tagalong.context.Machine;
import dev.tagalong.context.SchemeContext;
import dev.tagalong.nodes.SchemeRoot;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Entry;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where bytecode's calls go when the callee has no entry of its own for them. */
final class Bridge extends Entry {
  /** The Java frames between the caller and the callee's nodes. */
  private static final int STACK_COST = 6 * Machine.STACK_UNIT;

  private final SchemeContext context;

  Bridge(SchemeContext context) {
    super(context.machine);
    this.context = context;
  }

  @Override
  public @Nullable Object enter(@Nullable Object[] refs, int depth) {
    Machine machine = context.machine;
    machine.depth = depth + STACK_COST;
    if (!(refs[0] instanceof Closure closure)) {
      return context.callForeign(Objects.requireNonNull(refs[0]), refs);
    }
    int count = refs.length - 1;
    CallTarget target = closure.code.target(count);
    if (target == null) {
      throw closure.code.arityError(count);
    }
    Entry entry = closure.code.entry(count);
    if (entry == null) {
      entry = ((SchemeRoot) ((RootCallTarget) target).getRootNode()).entry();
    }
    return entry == null || entry == this
        ? machine.callTruffle(target, refs)
        : entry.enter(refs, depth);
  }
}
