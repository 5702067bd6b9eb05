package dev.tagalong.context;

import com.oracle.truffle.api.ThreadLocalAction;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.nodes.RootNode;
import dev.tagalong.runtime.SchemeError;
import java.lang.reflect.Method;
import java.util.concurrent.Future;
import java.util.concurrent.locks.LockSupport;

/**
 * Raises the out-of-memory error once live data fills three quarters of the heap. Not much later
 * the old generation is full, and the JVM would take one full collection after another to give up,
 * then fail whichever thread allocates next, be it the compiler's.
 */
public final class HeapWatch {
  private static final long POLL_NANOS = 50_000_000;
  private static final long PAUSE_NANOS = 20_000_000;
  private static final double FULL_SHARE = 0.75;

  /** How long a handler has to let go of its data, before the same full heap is reported again. */
  private static final long GRACE_MILLIS = 2000;

  private static volatile long reportedAtMillis;

  private final TruffleLanguage.Env env;
  private final Alarms alarms;
  private final Thread thread;
  private final long fullBytes = (long) (Runtime.getRuntime().maxMemory() * FULL_SHARE);

  /** Starts watching on behalf of a context that has the heap to itself. */
  public HeapWatch(TruffleLanguage.Env env, Alarms alarms) {
    this.alarms = alarms;
    this.env = env;
    this.thread = env.createSystemThread(this::watch);
    thread.setDaemon(true);
    thread.start();
  }

  /**
   * Waits for Graal to start, if there is one. Should a program fill the heap meanwhile, Graal
   * would die, and Truffle could then neither leave the context nor let the error be caught.
   */
  public static void awaitCompiler() {
    try {
      Object runtime = Truffle.getRuntime();
      for (Method method : runtime.getClass().getSuperclass().getMethods()) {
        if (method.getName().equals("getTruffleCompiler")) {
          method.invoke(runtime, RootNode.createConstantNode(0).getCallTarget());
        }
      }
    } catch (ReflectiveOperationException notExported) {
      // Only the tagalong command opens that class to us.
    }
  }

  static SchemeError outOfMemory() {
    reportedAtMillis = System.currentTimeMillis();
    String limit = System.getProperty("tagalong.heap-limit");
    return SchemeError.of(
            "out of memory: the heap of "
                + (Runtime.getRuntime().maxMemory() >> 20)
                + " MB is full")
        .withHint(
            limit == null
                ? "allow a larger heap with -Xmx"
                : limit + " leaves no room for a larger heap");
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

  /** A collection stops this thread too, so waking late means that one has just ended. */
  private void watch() {
    Future<Void> check = null;
    while (!Thread.currentThread().isInterrupted()) {
      long start = System.nanoTime();
      LockSupport.parkNanos(POLL_NANOS);
      boolean collected = System.nanoTime() - start > POLL_NANOS + PAUSE_NANOS;
      if (collected && isFull() && (check == null || check.isDone())) {
        // The first submission takes longer than bytecode needs to fill the rest of the heap.
        alarms.hold();
        try {
          check = env.submitThreadLocal(null, new Check());
        } catch (OutOfMemoryError | LinkageError tooLate) {
          // The program is about to get the JVM's own error, which the driver reports alike.
        } finally {
          alarms.release();
        }
      }
    }
  }

  private boolean isFull() {
    Runtime runtime = Runtime.getRuntime();
    return runtime.totalMemory() - runtime.freeMemory() > fullBytes;
  }

  /** Runs on the program's thread, which therefore allocates no more meanwhile. */
  private final class Check extends ThreadLocalAction {
    Check() {
      super(true, false);
    }

    @Override
    protected void perform(Access access) {
      // The error is for a thread that fills the heap, not for one that waits for it.
      if (Waits.isWaiting() || System.currentTimeMillis() - reportedAtMillis < GRACE_MILLIS) {
        return;
      }
      // A young collection leaves the old garbage in place.
      if (isFull()) {
        System.gc();
      }
      if (isFull()) {
        throw outOfMemory();
      }
    }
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
