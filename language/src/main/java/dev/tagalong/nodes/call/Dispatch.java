package dev.tagalong.nodes.call;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.RootCallTarget;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import dev.tagalong.nodes.SchemeNode;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Code;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Calls whatever an operator evaluated to, with an inline cache on its code. */
@GenerateInline(false)
abstract class Dispatch extends SchemeNode {
  static final int CACHE_LIMIT = 3;

  /** Bytecode needs no cache: it can type a call of any procedures that share a signature. */
  private static final int MOST_CALLEES = 8;

  final int count;

  /** The procedures that it has called; null once they have been too many to keep. */
  @Nullable List<PlainInvocation.Callee> callees = List.of();

  boolean sawForeign;

  Dispatch(int count) {
    this.count = count;
  }

  /** The words are in the registers; {@code arguments[0]} is free for the closure. */
  abstract @Nullable Object execute(Object callee, @Nullable Object[] arguments);

  @Specialization(guards = "closure.code == known.code", limit = "CACHE_LIMIT")
  @Nullable Object direct(
      Closure closure, Object[] arguments, @Cached("link(closure, arguments)") KnownCallee known) {
    noteCallee(closure);
    return known.call(closure, arguments);
  }

  @Specialization(replaces = "direct")
  @Nullable Object indirect(Closure closure, Object[] arguments, @Cached IndirectCallNode call) {
    noteCallee(closure);
    return Callees.callUnknown(this, call, closure, count, arguments);
  }

  @Fallback
  @Nullable Object foreign(Object callee, Object[] arguments) {
    if (setting.isProfiling()) {
      callees = null;
      sawForeign = true;
    }
    return Callees.callForeign(this, machine(), callee, arguments);
  }

  @NeverDefault
  final KnownCallee link(Closure closure, @Nullable Object[] arguments) {
    return new KnownCallee(closure.code, Callees.target(this, closure, count), count, arguments);
  }

  private void noteCallee(Closure closure) {
    if (setting.isProfiling() && callees != null) {
      note(closure.code);
    }
  }

  @TruffleBoundary
  private void note(Code code) {
    List<PlainInvocation.Callee> known = callees;
    for (int i = 0; known != null && i < known.size(); i++) {
      if (known.get(i).code() == code) {
        known.get(i).root().noteKnownCall();
        return;
      }
    }
    if (known == null || known.size() == MOST_CALLEES) {
      callees = null;
    } else if (code.target(count) instanceof RootCallTarget target) {
      List<PlainInvocation.Callee> more = new ArrayList<>(known);
      more.add(new PlainInvocation.Callee(code, (ProcedureRoot) target.getRootNode()));
      more.getLast().root().noteKnownCall();
      callees = List.copyOf(more);
    }
  }
}
