package dev.tagalong.context;

import dev.tagalong.io.ThreadInterrupt;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.ErrorObject;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.SchemeExit;
import dev.tagalong.runtime.TypeName;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A thread of SRFI 18: one that Scheme has made, or the face of one of the host or the pool. */
@TypeName("a thread")
public final class SchemeThread extends Labelled {
  private final Task task;
  private final boolean hasThunk;
  private final Set<Mutex> owned = new HashSet<>();
  private boolean ended;
  private boolean started;
  private Threads.@Nullable Worker worker;

  /** Without a thunk, it stands for a thread that is running already. */
  public SchemeThread(
      @Nullable Closure thunk, @Nullable ParameterBindings bindings, @Nullable Object name) {
    super("thread", name);
    this.task = new Task(thunk, bindings);
    this.hasThunk = thunk != null;
    this.started = !hasThunk;
  }

  public synchronized void start(SchemeContext context) {
    if (started) {
      throw SchemeError.of("the thread has been started or terminated already:", this);
    }
    worker = context.threads.start(() -> run(context), this::finish);
    started = true;
  }

  private void run(SchemeContext context) {
    context.machines.current().thread = this;
    task.run(
        context,
        failure -> {
          abandonMutexes();
          if (failure instanceof SchemeError error) {
            context.threads.unheard.add(error);
          }
        });
  }

  private void finish() {
    abandonMutexes();
    task.withdraw();
  }

  private void abandonMutexes() {
    List<Mutex> held;
    synchronized (this) {
      ended = true;
      held = List.copyOf(owned);
    }
    held.forEach(mutex -> mutex.abandon(this));
  }

  /** False if the thread has ended, and so can own nothing. */
  synchronized boolean own(Mutex mutex) {
    if (!ended) {
      owned.add(mutex);
    }
    return !ended;
  }

  synchronized void disown(Mutex mutex) {
    owned.remove(mutex);
  }

  /** Returns once the thread has ended. To end a thread that Scheme did not make is to exit. */
  public void terminate(Machine caller) {
    if (!hasThunk) {
      throw new SchemeExit(0);
    } else if (caller.thread == this) {
      throw new ThreadInterrupt();
    }
    Threads.Worker running;
    synchronized (this) {
      started = true;
      running = worker;
    }
    if (running == null) {
      finish();
    } else if (!task.hasEnded()) {
      running.stop();
    }
    task.await(Waits.FOR_EVER);
  }

  /** Its boxed result, or null if it does not end within the seconds. */
  public @Nullable Object join(SchemeContext context, double seconds) {
    if (!task.await(seconds)) {
      return null;
    } else if (task.result() instanceof Object result) {
      return result;
    } else if (task.error() instanceof SchemeError error) {
      context.threads.unheard.remove(error);
      throw SchemeError.of(ErrorObject.Kind.UNCAUGHT, "the thread failed:", error.payload())
          .after(error);
    }
    throw SchemeError.of(ErrorObject.Kind.TERMINATED, "the thread was terminated:", this);
  }
}
