package dev.tagalong.context;

import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import dev.tagalong.io.ThreadInterrupt;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.SchemeExit;
import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Future;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The threads that one context has started, among them the pool that runs its futures. */
public final class Threads {
  /** How long a thread of the pool waits for work before it ends. */
  private static final double IDLE_SECONDS = 1;

  /** How long a closing context waits for a thread that is inside Java, before it interrupts it. */
  private static final long GRACE_MILLIS = 200;

  private final SchemeContext context;
  private final Set<Worker> workers = new HashSet<>();
  private final Deque<Task> futures = new ArrayDeque<>();
  private int poolSize;
  private int idle;
  private boolean closed;

  /** The errors that have ended threads which nothing has joined. */
  public final Set<SchemeError> unheard = Collections.synchronizedSet(new LinkedHashSet<>());

  /** One Java thread. */
  final class Worker implements Runnable {
    private final Thread thread;
    private final Runnable work;
    private final Runnable atEnd;
    private volatile boolean stopped;

    private Worker(Runnable work, Runnable atEnd) {
      this.work = work;
      this.atEnd = atEnd;
      this.thread =
          context
              .env
              .newTruffleThreadBuilder(this)
              .stackSize(context.machines.threadStackBytes())
              .build();
      thread.setDaemon(true);
    }

    @Override
    public void run() {
      try {
        // A stop that comes before the thread is in the context does not reach it otherwise.
        if (!stopped) {
          work.run();
        }
      } catch (AbstractTruffleException stop) {
        if (!stopped && stop instanceof SchemeExit) {
          stopAll(stop);
        }
      } finally {
        atEnd.run();
      }
    }

    void stop() {
      stopped = true;
      raiseIn(new Thread[] {thread}, ThreadInterrupt::new);
    }
  }

  Threads(SchemeContext context) {
    this.context = context;
  }

  /** {@code atEnd} runs on the new thread, even if that is stopped before it gets to the work. */
  synchronized Worker start(Runnable work, Runnable atEnd) {
    if (!context.env.isCreateThreadAllowed()) {
      throw SchemeError.of("the host does not allow threads: the context needs allowCreateThread");
    } else if (closed) {
      throw new ThreadInterrupt();
    }
    context.machines.expectThreads();
    if (Integer.bitCount(workers.size()) == 1) {
      workers.removeIf(worker -> !worker.thread.isAlive());
    }
    Worker worker = new Worker(work, atEnd);
    try {
      worker.thread.start();
    } catch (OutOfMemoryError refused) {
      throw SchemeError.of("the system has no room for another thread");
    }
    workers.add(worker);
    return worker;
  }

  /** Has the pool run a future, unless a thread that needs its value gets there first. */
  public synchronized void submit(Task future) {
    if (futures.size() >= idle && poolSize < Runtime.getRuntime().availableProcessors()) {
      start(this::serve, this::leavePool);
      poolSize++;
    }
    futures.add(future);
    notify();
  }

  private void serve() {
    Task[] next = {null};
    while (true) {
      countIdle(1);
      try {
        if (!Waits.until(this, IDLE_SECONDS, () -> (next[0] = futures.poll()) != null)) {
          return;
        }
      } finally {
        countIdle(-1);
      }
      next[0].run(context);
    }
  }

  private synchronized void countIdle(int change) {
    idle += change;
  }

  private synchronized void leavePool() {
    poolSize--;
  }

  /** Stops the threads that were started here. An exit also stops the host's calls. */
  public void stopAll(@Nullable AbstractTruffleException cause) {
    if (!context.machines.isThreaded()) {
      return;
    }
    List<Worker> running;
    synchronized (this) {
      futures.clear();
      running = List.copyOf(workers);
      running.forEach(worker -> worker.stopped = true);
    }
    if (cause instanceof SchemeExit exit) {
      raiseIn(null, exit::again);
    } else {
      running.forEach(Worker::stop);
    }
  }

  /** Has other threads throw; null stands for all that run in the context. */
  private void raiseIn(Thread @Nullable [] targets, Supplier<AbstractTruffleException> stop) {
    Thread sender = Thread.currentThread();
    Future<Void> _ =
        context.env.submitThreadLocal(
            targets,
            new ThreadLocalAction(true, false) {
              @Override
              protected void perform(Access access) {
                if (access.getThread() != sender) {
                  throw stop.get();
                }
              }
            });
  }

  /** Ends all threads, as none may outlive its context. */
  public void close() {
    List<Worker> running;
    synchronized (this) {
      closed = true;
      running = List.copyOf(workers);
    }
    if (!context.env.getContext().isCancelling() && !context.env.getContext().isExiting()) {
      stopAll(null);
    }
    running.forEach(worker -> join(worker.thread));
  }

  private static void join(Thread thread) {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join(GRACE_MILLIS);
        thread.interrupt();
      } catch (InterruptedException _) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
