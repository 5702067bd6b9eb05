package dev.tagalong.context;

import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.TruffleLanguage;
import dev.tagalong.io.ThreadInterrupt;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/**
 * Stops a context's code when its Java thread is interrupted. Compiled loops cannot afford to ask,
 * so one daemon asks for all contexts, and ends when none of them runs.
 */
public final class InterruptWatch {
  private static final long POLL_NANOS = 50_000_000;

  private static final Set<InterruptWatch> RUNNING = ConcurrentHashMap.newKeySet();
  private static final AtomicBoolean HAS_DAEMON = new AtomicBoolean();

  private final TruffleLanguage.Env env;
  private volatile @Nullable Thread thread;
  private volatile @Nullable Future<Void> check;

  public InterruptWatch(TruffleLanguage.Env env) {
    this.env = env;
  }

  /** Watches the current thread; false if an outer call has started that, and is to stop it. */
  public boolean start() {
    if (thread != null) {
      return false;
    }
    thread = Thread.currentThread();
    RUNNING.add(this);
    if (!HAS_DAEMON.get() && HAS_DAEMON.compareAndSet(false, true)) {
      try {
        new Daemon().start();
      } catch (OutOfMemoryError noThread) {
        // The code can run without it, and the next call tries again.
        HAS_DAEMON.set(false);
      }
    }
    return true;
  }

  public void stop() {
    thread = null;
    RUNNING.remove(this);
  }

  /** The threads that are running a context's code. */
  static Set<Thread> threadsIn(TruffleLanguage.Env env) {
    Set<Thread> threads = new HashSet<>();
    for (InterruptWatch watch : RUNNING) {
      if (watch.env == env && watch.thread instanceof Thread running) {
        threads.add(running);
      }
    }
    return threads;
  }

  private void poll() {
    Thread watched = thread;
    Future<Void> last = check;
    if (watched != null && watched.isInterrupted() && (last == null || last.isDone())) {
      try {
        check = env.submitThreadLocal(new Thread[] {watched}, new Check());
      } catch (RuntimeException closing) {
        // One context's end must not keep the daemon from the others.
      }
    }
  }

  /** Asks again, as the interrupt may have been meant for work that has ended. */
  private final class Check extends ThreadLocalAction {
    Check() {
      super(true, false);
    }

    @Override
    protected void perform(Access access) {
      if (thread != null && access.getThread().isInterrupted()) {
        throw new ThreadInterrupt();
      }
    }
  }

  private static final class Daemon extends Thread implements ThreadInterrupt.Watcher {
    Daemon() {
      super(null, null, "tagalong-interrupts", 0, false);
      setDaemon(true);
    }

    @Override
    public void run() {
      do {
        pollWhileAnyRuns();
        HAS_DAEMON.set(false);
      } while (!RUNNING.isEmpty() && HAS_DAEMON.compareAndSet(false, true));
    }

    private static void pollWhileAnyRuns() {
      do {
        // A host that interrupts every thread of a group must not make this one spin.
        Thread.interrupted();
        LockSupport.parkNanos(POLL_NANOS);
        try {
          for (InterruptWatch watch : RUNNING) {
            watch.poll();
          }
        } catch (OutOfMemoryError full) {
          // The other contexts have their turn in the next round.
        }
      } while (!RUNNING.isEmpty());
    }
  }
}
