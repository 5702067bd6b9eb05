package dev.tagalong.builtins;

import dev.tagalong.context.Continuation;
import dev.tagalong.context.Machine;
import dev.tagalong.context.ParameterBindings;
import dev.tagalong.nodes.Builtin;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.SchemeExit;
import dev.tagalong.runtime.Special;
import org.jspecify.annotations.Nullable;

/** The dynamic state, for the control procedures of the prelude. */
final class ControlBuiltins {
  private ControlBuiltins() {}

  @Builtin(value = "%winders", inline = true, pure = true)
  static Object winders(Machine machine) {
    return ListBuiltins.listOf(machine.winders);
  }

  @Builtin(value = "%set-winders!", inline = true)
  static void setWinders(Machine machine, Object list) {
    machine.winders = pairOrNull(list);
  }

  @Builtin(value = "%handlers", inline = true, pure = true)
  static Object handlers(Machine machine) {
    return ListBuiltins.listOf(machine.handlers);
  }

  @Builtin(value = "%set-handlers!", inline = true)
  static void setHandlers(Machine machine, Object list) {
    machine.handlers = pairOrNull(list);
  }

  @Builtin(value = "%bindings", inline = true, pure = true)
  static Object bindings(Machine machine) {
    return machine.bindings() instanceof ParameterBindings bindings ? bindings : Special.NIL;
  }

  @Builtin(value = "%set-bindings!", inline = true)
  static void setBindings(Machine machine, Object saved) {
    machine.setBindings(saved instanceof ParameterBindings bindings ? bindings : null);
  }

  @Builtin("%add-binding!")
  static void addBinding(Machine machine, Pair place) {
    machine.addBinding(place);
  }

  @Builtin(value = "%place", inline = true, pure = true)
  static Pair place(Machine machine, Pair home) {
    return machine.placeOf(home);
  }

  @Builtin(value = "%captures", inline = true, pure = true)
  static int captures(Machine machine) {
    return machine.captures;
  }

  /** Whether a jump to the continuation has no {@code dynamic-wind} to leave or enter. */
  @Builtin(value = "%same-winders?", inline = true, pure = true)
  static boolean sameWinders(Machine machine, Continuation continuation) {
    return continuation.winders == machine.winders;
  }

  /** The winders of a continuation that may be invoked from here. */
  @Builtin("%continuation-winders")
  static Object continuationWinders(Machine machine, Continuation continuation) {
    machine.checkReachable(continuation);
    return continuation.winders == null ? Special.NIL : continuation.winders;
  }

  @Builtin("%exit")
  static void exit(Object status) {
    throw new SchemeExit(
        status instanceof Long code ? (int) (code & 0xff) : Boolean.FALSE.equals(status) ? 1 : 0);
  }

  private static @Nullable Pair pairOrNull(Object list) {
    return list instanceof Pair pair ? pair : null;
  }
}
