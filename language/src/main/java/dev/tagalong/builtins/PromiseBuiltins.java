package dev.tagalong.builtins;

import dev.tagalong.nodes.Builtin;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.Values;

/** The parts of promises that the prelude builds on. */
final class PromiseBuiltins {
  private PromiseBuiltins() {}

  @Builtin(value = "promise?", inline = true)
  static boolean isPromise(Object value) {
    return value instanceof Promise;
  }

  @Builtin(value = "%promise", inline = true)
  static Promise make(Pair state) {
    return new Promise(state);
  }

  @Builtin(value = "%promise-state", inline = true)
  static Pair state(Promise promise) {
    return promise.state();
  }

  @Builtin(value = "%follow-promise!", inline = true)
  static void follow(Values values, Promise promise, Promise next) {
    promise.follow(values.layout, next);
  }
}
