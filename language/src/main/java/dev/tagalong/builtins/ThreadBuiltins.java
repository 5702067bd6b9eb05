package dev.tagalong.builtins;

import dev.tagalong.context.Machine;
import dev.tagalong.context.SchemeContext;
import dev.tagalong.context.SchemeThread;
import dev.tagalong.context.Task;
import dev.tagalong.context.Waits;
import dev.tagalong.nodes.Builtin;
import dev.tagalong.nodes.Builtin.Omittable;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.ErrorObject;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.SchemeString;
import java.util.Objects;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** SRFI 18's threads, and the futures of {@code (tagalong parallel)}. Timeouts are in seconds. */
final class ThreadBuiltins {
  private ThreadBuiltins() {}

  /** Spares the program from compiling its hot code again when its first thread starts. */
  @Builtin("%expect-threads")
  static void expectThreads(SchemeContext context) {
    if (context.env.isCreateThreadAllowed()) {
      context.machines.expectThreads();
    }
  }

  @Builtin("processor-count")
  static int processorCount() {
    return Runtime.getRuntime().availableProcessors();
  }

  @Builtin("current-thread")
  static SchemeThread current(Machine machine) {
    return machine.thread();
  }

  @Builtin("%make-thread")
  static SchemeThread make(Machine machine, Closure thunk, @Omittable @Nullable Object name) {
    return new SchemeThread(thunk, machine.bindings(), name);
  }

  @Builtin(value = "thread?", inline = true, pure = true)
  static boolean isSchemeThread(Object value) {
    return value instanceof SchemeThread;
  }

  @Builtin("thread-name")
  static Object name(SchemeThread thread) {
    return thread.name;
  }

  @Builtin("thread-specific")
  static Object specific(SchemeThread thread) {
    return thread.specific;
  }

  @Builtin("thread-specific-set!")
  static void setSpecific(SchemeThread thread, Object value) {
    thread.specific = value;
  }

  @Builtin("thread-start!")
  static SchemeThread start(SchemeContext context, SchemeThread thread) {
    thread.start(context);
    return thread;
  }

  @Builtin("thread-yield!")
  static void giveWay() {
    LockSupport.parkNanos(1);
  }

  @Builtin("%sleep")
  static void sleep(double seconds) {
    Waits.until(new Object(), seconds, () -> false);
  }

  @Builtin("thread-terminate!")
  static void terminate(Machine machine, SchemeThread thread) {
    thread.terminate(machine);
  }

  @Builtin("%join")
  static Object join(
      SchemeContext context,
      SchemeThread thread,
      double seconds,
      @Omittable @Nullable Object ifLate) {
    try {
      if (thread.join(context, seconds) instanceof Object result) {
        return result;
      } else if (ifLate != null) {
        return ifLate;
      }
      throw SchemeError.of(ErrorObject.Kind.TIMEOUT, "the time ran out while waiting for", thread);
    } catch (SchemeError error) {
      throw error.in("thread-join!");
    }
  }

  /** Whether a value is an error object of the kind with this name. */
  @Builtin("%error-of-kind?")
  static boolean isErrorOfKind(Object value, SchemeString kind) {
    return value instanceof ErrorObject error && error.kind().name().equals(kind.toString());
  }

  @Builtin("%future")
  static Task future(Machine machine, Closure thunk) {
    Task future = new Task(thunk, machine.bindings());
    try {
      machine.context.threads.submit(future);
    } catch (SchemeError refused) {
      throw refused.in("future");
    }
    return future;
  }

  @Builtin(value = "future?", inline = true, pure = true)
  static boolean isFuture(Object value) {
    return value instanceof Task;
  }

  /** Runs the future here if no thread has begun it, and tells whether it ends with a value. */
  @Builtin("%succeeds?")
  static boolean succeeds(SchemeContext context, Task future) {
    context.threads.runHere(future);
    future.await(Waits.FOR_EVER);
    return future.result() != null;
  }

  @Builtin("%withdraw!")
  static void withdraw(Task future) {
    future.withdraw();
  }

  @Builtin("touch")
  static Object touch(SchemeContext context, Task future) {
    if (succeeds(context, future)) {
      return Objects.requireNonNull(future.result());
    }
    throw future.error() instanceof SchemeError error
        ? SchemeError.raise(error.payload()).after(error)
        : SchemeError.of(ErrorObject.Kind.TERMINATED, "the future was stopped before its end");
  }
}
