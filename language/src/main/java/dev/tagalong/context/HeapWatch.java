package dev.tagalong.context;

import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.TruffleLanguage;
import dev.tagalong.runtime.SchemeError;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryUsage;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;

/**
 * Raises the out-of-memory error once a full collection leaves the old generation full. From then
 * on every collection is a full one, and the JVM may take minutes of them to give up.
 */
public final class HeapWatch {
  private static final long POLL_NANOS = 50_000_000;
  private static final double FULL_SHARE = 0.95;

  /** Those of the collectors that behave so. Their usage after a collection counts no garbage. */
  private static final List<String> OLD_GENERATIONS = List.of("PS Old Gen", "Tenured Gen");

  /** Counts the errors made, so that the watch does not repeat one that the JVM has just raised. */
  private static final AtomicInteger REPORTS = new AtomicInteger();

  private final TruffleLanguage.Env env;
  private final Thread thread;

  /** Starts watching on behalf of a context that has the heap to itself. */
  public HeapWatch(TruffleLanguage.Env env) {
    this.env = env;
    this.thread = env.createSystemThread(this::watch);
    thread.setDaemon(true);
    thread.start();
  }

  static SchemeError outOfMemory() {
    REPORTS.incrementAndGet();
    return SchemeError.of(
            "out of memory: the heap of "
                + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB is full")
        .withHint("give the JVM a larger heap with -Xmx");
  }

  /** Whether a lack of memory lies behind a failure, such as that of a class to initialise. */
  static boolean isOutOfMemory(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      if (cause instanceof OutOfMemoryError
          || String.valueOf(cause.getMessage()).contains(OutOfMemoryError.class.getName())) {
        return true;
      }
    }
    return false;
  }

  private void watch() {
    try {
      // The management classes are slow to load, and most programs never get this far.
      Runtime runtime = Runtime.getRuntime();
      while (runtime.totalMemory() - runtime.freeMemory() < runtime.maxMemory() / 3) {
        if (!pause()) {
          return;
        }
      }
      for (MemoryPoolMXBean pool : ManagementFactory.getMemoryPoolMXBeans()) {
        if (OLD_GENERATIONS.contains(pool.getName())) {
          watch(pool);
        }
      }
    } catch (OutOfMemoryError | LinkageError tooLate) {
      // The program is about to get the JVM's own error, which the driver reports alike.
    }
  }

  private void watch(MemoryPoolMXBean oldGeneration) {
    long lastUsed = 0;
    for (int reports = REPORTS.get(); pause(); reports = REPORTS.get()) {
      MemoryUsage collected = oldGeneration.getCollectionUsage();
      if (collected.getUsed() != lastUsed
          && collected.getUsed() > collected.getMax() * FULL_SHARE) {
        raise(reports);
      }
      lastUsed = collected.getUsed();
    }
  }

  /** False once the watch is to end. */
  private static boolean pause() {
    LockSupport.parkNanos(POLL_NANOS);
    return !Thread.currentThread().isInterrupted();
  }

  @SuppressWarnings("FutureReturnValueIgnored") // The error itself is the outcome.
  private void raise(int reportsBefore) {
    env.submitThreadLocal(
        null,
        new ThreadLocalAction(true, false) {
          @Override
          protected void perform(Access access) {
            if (REPORTS.get() == reportsBefore) {
              throw outOfMemory();
            }
          }
        });
  }

  /** Ends the watch, which must be over before its context closes. */
  public void stop() {
    thread.interrupt();
    try {
      thread.join();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
