package dev.tagalong.nodes.call;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.dsl.Cached;
import com.oracle.truffle.api.dsl.Fallback;
import com.oracle.truffle.api.dsl.GenerateInline;
import com.oracle.truffle.api.dsl.NeverDefault;
import com.oracle.truffle.api.dsl.Specialization;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import dev.tagalong.nodes.SchemeNode;
import dev.tagalong.runtime.Closure;
import org.jspecify.annotations.Nullable;

/** Calls whatever an operator evaluated to, with an inline cache on its code. */
@GenerateInline(false)
abstract class Dispatch extends SchemeNode {
  static final int CACHE_LIMIT = 3;

  final int count;

  /** Whether it has called anything that is not in its cache. */
  boolean sawUnknown;

  boolean sawForeign;

  Dispatch(int count) {
    this.count = count;
  }

  /** The words are in the registers; {@code arguments[0]} is free for the closure. */
  abstract @Nullable Object execute(Object callee, @Nullable Object[] arguments);

  @Specialization(guards = "closure.code == known.code", limit = "CACHE_LIMIT")
  @Nullable Object direct(
      Closure closure, Object[] arguments, @Cached("link(closure)") KnownCallee known) {
    return known.call(closure, arguments);
  }

  @Specialization(replaces = "direct")
  @Nullable Object indirect(Closure closure, Object[] arguments, @Cached IndirectCallNode call) {
    noteUnknown(false);
    return Callees.callUnknown(this, call, closure, count, arguments);
  }

  @Fallback
  @Nullable Object foreign(Object callee, Object[] arguments) {
    noteUnknown(true);
    return Callees.callForeign(this, context(), callee, arguments);
  }

  @NeverDefault
  final KnownCallee link(Closure closure) {
    return new KnownCallee(closure.code, Callees.target(this, closure, count), count);
  }

  private void noteUnknown(boolean isForeign) {
    if (CompilerDirectives.inInterpreter()) {
      sawUnknown = true;
      sawForeign |= isForeign;
    }
  }
}
