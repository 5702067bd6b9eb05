package dev.tagalong.context;

import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.SchemeExit;
import dev.tagalong.runtime.TypeName;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A call that one thread makes and any may wait for: a future, or the work of a thread. */
@TypeName("a future")
public final class Task {
  private final @Nullable ParameterBindings bindings;

  /** Null once a thread has claimed the task. */
  private @Nullable Closure thunk;

  private @Nullable Thread runner;
  private boolean ended;
  private @Nullable Object result;
  private @Nullable Throwable failure;

  /** The thunk will run under these bindings. Without one, the task can only be ended. */
  public Task(@Nullable Closure thunk, @Nullable ParameterBindings bindings) {
    this.thunk = thunk;
    this.bindings = bindings;
  }

  private synchronized @Nullable Closure claim() {
    Closure claimed = thunk;
    if (claimed != null) {
      thunk = null;
      runner = Thread.currentThread();
    }
    return claimed;
  }

  /**
   * Runs it on this thread, unless another has begun to. An error is kept for those who wait, and
   * whatever stops the thread is passed on as well.
   *
   * @param beforeEnd is given any failure, before a waiter can go on
   */
  void run(SchemeContext context, Consumer<@Nullable Throwable> beforeEnd) {
    Closure claimed = claim();
    if (claimed == null) {
      return;
    }
    Object value = null;
    Throwable thrown = null;
    try {
      value = context.evaluator().runTask(claimed, bindings);
    } catch (SchemeError error) {
      thrown = error;
    } catch (RuntimeException | Error stop) {
      thrown = stop;
      throw stop;
    } finally {
      beforeEnd.accept(thrown);
      end(value, thrown);
    }
  }

  /** Ends the task as stopped, unless a thread has begun it. */
  public void withdraw() {
    if (claim() != null) {
      end(null, null);
    }
  }

  private synchronized void end(@Nullable Object value, @Nullable Throwable thrown) {
    result = value;
    failure = thrown;
    runner = null;
    ended = true;
    notifyAll();
  }

  /** Whether it ends within the seconds. */
  public boolean await(double seconds) {
    return Waits.until(
        this,
        seconds,
        () -> {
          if (runner == Thread.currentThread() && seconds == Waits.FOR_EVER) {
            throw SchemeError.of("a thread or a future cannot wait for itself");
          }
          return ended;
        });
  }

  synchronized boolean hasBegun() {
    return thunk == null;
  }

  public synchronized boolean hasEnded() {
    return ended;
  }

  /** The error that ended it, if one did. */
  public synchronized @Nullable SchemeError error() {
    return failure instanceof SchemeError error ? error : null;
  }

  /** The boxed result of a task that has ended; null if it failed or was stopped. */
  public synchronized @Nullable Object result() {
    // The waiter may get here before the exit reaches it.
    if (failure instanceof SchemeExit exit) {
      throw exit.again();
    }
    return result;
  }

  @Override
  public String toString() {
    return "#<future>";
  }
}
