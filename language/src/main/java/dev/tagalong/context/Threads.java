package dev.tagalong.context;

import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import dev.tagalong.io.ThreadInterrupt;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.SchemeExit;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.SequencedSet;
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
  private final Map<Thread, Worker> workers = new HashMap<>();
  private final SequencedSet<Task> futures = new LinkedHashSet<>();

  /** The threads that take futures, and those of them that have none. */
  private final Set<Thread> pool = new HashSet<>();

  private final Set<Thread> idle = new HashSet<>();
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
      raiseIn(List.of(thread), ThreadInterrupt::new);
    }
  }

  Threads(SchemeContext context) {
    this.context = context;
  }

  /** {@code atEnd} runs on the new thread, even if that is stopped before it gets to the work. */
  synchronized Worker start(Runnable work, Runnable atEnd) {
    if (!context.env.isCreateThreadAllowed()) {
      throw SchemeError.of("the host does not allow threads: the context needs allowCreateThread");
    }
    requireNotStopped();
    context.machines.expectThreads();
    if (Integer.bitCount(workers.size()) == 1) {
      workers.keySet().removeIf(thread -> !thread.isAlive());
    }
    Worker worker = new Worker(work, atEnd);
    try {
      worker.thread.start();
    } catch (OutOfMemoryError refused) {
      throw SchemeError.of("the system has no room for another thread");
    }
    workers.put(worker.thread, worker);
    return worker;
  }

  /** A stop takes a while to arrive, and what a thread began meanwhile would escape it. */
  private void requireNotStopped() {
    if (closed || (workers.get(Thread.currentThread()) instanceof Worker self && self.stopped)) {
      throw new ThreadInterrupt();
    }
  }

  /** Has the pool run a future, unless a thread that needs its value gets there first. */
  public synchronized void submit(Task future) {
    requireNotStopped();
    if (futures.size() >= idle.size() && pool.size() < Runtime.getRuntime().availableProcessors()) {
      pool.add(start(this::serve, this::leavePool).thread);
    }
    futures.add(future);
    notify();
  }

  /**
   * Runs a future on this thread, unless another has begun to. Each that runs within another takes
   * Java stack, so a long chain of them goes on in a new thread.
   */
  public void runHere(Task future) {
    // A busy pool would otherwise keep every result alive.
    synchronized (this) {
      futures.remove(future);
    }
    Machine machine = context.machines.current();
    if (machine.nestedFutures < context.machines.mostNestedFutures()) {
      machine.nestedFutures++;
      try {
        future.run(context, _ -> {});
      } finally {
        machine.nestedFutures--;
      }
    } else if (!future.hasBegun()) {
      start(() -> future.run(context, _ -> {}), future::withdraw);
    }
  }

  private void serve() {
    Thread self = Thread.currentThread();
    boolean wasWoken;
    do {
      while (takeFuture(self) instanceof Task future) {
        future.run(context, _ -> {});
      }
      wasWoken = Waits.until(this, IDLE_SECONDS, () -> !futures.isEmpty() || !pool.contains(self));
    } while (staysInPool(wasWoken));
  }

  private synchronized @Nullable Task takeFuture(Thread self) {
    if (!pool.contains(self)) {
      return null;
    } else if (futures.isEmpty()) {
      idle.add(self);
      return null;
    }
    idle.remove(self);
    return futures.removeFirst();
  }

  /** It leaves in the same step as it finds no work, or a new future could count on it in vain. */
  private synchronized boolean staysInPool(boolean wasWoken) {
    if (!wasWoken && futures.isEmpty()) {
      leavePool();
    }
    return pool.contains(Thread.currentThread());
  }

  private synchronized void leavePool() {
    pool.remove(Thread.currentThread());
    idle.remove(Thread.currentThread());
  }

  /** Stops the threads that were started here. An exit also stops the host's calls. */
  public void stopAll(@Nullable AbstractTruffleException cause) {
    if (!context.machines.isThreaded()) {
      return;
    }
    List<Worker> running;
    synchronized (this) {
      futures.clear();
      pool.clear();
      idle.clear();
      notifyAll();
      running = List.copyOf(workers.values());
      running.forEach(worker -> worker.stopped = true);
    }
    if (cause instanceof SchemeExit exit) {
      Set<Thread> targets = InterruptWatch.threadsIn(context.env);
      running.forEach(worker -> targets.add(worker.thread));
      raiseIn(targets, exit::again);
    } else {
      running.forEach(Worker::stop);
    }
  }

  /** Has other threads throw. An action for all would also reach those that come after it. */
  private void raiseIn(Collection<Thread> targets, Supplier<AbstractTruffleException> stop) {
    Thread[] others =
        targets.stream().filter(thread -> thread != Thread.currentThread()).toArray(Thread[]::new);
    Future<Void> _ =
        context.env.submitThreadLocal(
            others,
            new ThreadLocalAction(true, false) {
              @Override
              protected void perform(Access access) {
                throw stop.get();
              }
            });
  }

  /** Ends all threads, as none may outlive its context. */
  public void close() {
    List<Worker> running;
    synchronized (this) {
      closed = true;
      running = List.copyOf(workers.values());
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
