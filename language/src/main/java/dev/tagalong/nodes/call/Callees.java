package dev.tagalong.nodes.call;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.IndirectCallNode;
import dev.tagalong.context.Machine;
import dev.tagalong.nodes.SchemeNode;
import dev.tagalong.nodes.Setting;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Entry;
import dev.tagalong.runtime.SchemeError;
import org.jspecify.annotations.Nullable;

/** The uncommon cases of a call. */
final class Callees {
  private Callees() {}

  /** The closure's entry for this many arguments; raises an error if it has none. */
  static CallTarget target(SchemeNode site, Closure closure, int count) {
    CallTarget target = closure.code.target(count);
    if (target == null) {
      CompilerDirectives.transferToInterpreter();
      throw site.blame(closure.code.arityError(count));
    }
    return target;
  }

  /** Calls a closure that no inline cache holds: its bytecode, if it has any. */
  static @Nullable Object callUnknown(
      SchemeNode site,
      IndirectCallNode call,
      Closure closure,
      int count,
      @Nullable Object[] arguments) {
    arguments[0] = closure;
    Setting setting = site.setting();
    if (setting.bytecode() != null) {
      Entry entry = closure.code.entry(count);
      if (entry != null && entry != setting.bridge()) {
        return setting.machine(site).callBytecode(site, entry, arguments);
      }
    }
    return call.call(target(site, closure, count), arguments);
  }

  /** Calls something that is not a closure, which only an object of the host can survive. */
  @TruffleBoundary
  static @Nullable Object callForeign(
      SchemeNode site, Machine machine, Object callee, @Nullable Object[] arguments) {
    try {
      return machine.callForeign(callee, arguments);
    } catch (SchemeError error) {
      throw site.blame(error);
    }
  }
}
