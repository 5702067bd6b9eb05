package dev.tagalong.builtins;

import dev.tagalong.context.ConditionVariable;
import dev.tagalong.context.Mutex;
import dev.tagalong.context.SchemeThread;
import dev.tagalong.nodes.Builtin;
import dev.tagalong.nodes.Builtin.Omittable;
import dev.tagalong.runtime.SchemeError;
import org.jspecify.annotations.Nullable;

/** SRFI 18's mutexes and condition variables. Timeouts are in seconds. */
final class MutexBuiltins {
  private MutexBuiltins() {}

  @Builtin("make-mutex")
  static Mutex makeMutex(@Omittable @Nullable Object name) {
    return new Mutex(name);
  }

  @Builtin(value = "mutex?", inline = true, pure = true)
  static boolean isMutex(Object value) {
    return value instanceof Mutex;
  }

  @Builtin("mutex-name")
  static Object name(Mutex mutex) {
    return mutex.name;
  }

  @Builtin("mutex-specific")
  static Object specific(Mutex mutex) {
    return mutex.specific;
  }

  @Builtin("mutex-specific-set!")
  static void setSpecific(Mutex mutex, Object value) {
    mutex.specific = value;
  }

  @Builtin("mutex-state")
  static Object state(Mutex mutex) {
    return mutex.state();
  }

  /** An owner that is not a thread stands for none. */
  @Builtin("%lock!")
  static boolean lock(Mutex mutex, double seconds, Object owner) {
    try {
      return mutex.lock(seconds, owner instanceof SchemeThread thread ? thread : null);
    } catch (SchemeError abandoned) {
      throw abandoned.in("mutex-lock!");
    }
  }

  @Builtin("%unlock!")
  static boolean unlock(
      Mutex mutex, @Omittable @Nullable ConditionVariable condition, @Omittable double seconds) {
    if (condition != null) {
      return condition.await(mutex, seconds);
    }
    mutex.unlock();
    return true;
  }

  @Builtin("make-condition-variable")
  static ConditionVariable makeCondition(@Omittable @Nullable Object name) {
    return new ConditionVariable(name);
  }

  @Builtin(value = "condition-variable?", inline = true, pure = true)
  static boolean isConditionVariable(Object value) {
    return value instanceof ConditionVariable;
  }

  @Builtin("condition-variable-name")
  static Object name(ConditionVariable condition) {
    return condition.name;
  }

  @Builtin("condition-variable-specific")
  static Object specific(ConditionVariable condition) {
    return condition.specific;
  }

  @Builtin("condition-variable-specific-set!")
  static void setSpecific(ConditionVariable condition, Object value) {
    condition.specific = value;
  }

  @Builtin("condition-variable-signal!")
  static void signal(ConditionVariable condition) {
    condition.signal(false);
  }

  @Builtin("condition-variable-broadcast!")
  static void broadcast(ConditionVariable condition) {
    condition.signal(true);
  }
}
