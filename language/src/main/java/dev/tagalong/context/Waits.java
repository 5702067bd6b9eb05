package dev.tagalong.context;

import dev.tagalong.io.ThreadInterrupt;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;

/** Waits in a way that interrupts, limits and {@code exit} can end. */
public final class Waits {
  public static final double FOR_EVER = Double.POSITIVE_INFINITY;

  private static final double NANOS_PER_SECOND = 1e9;

  private static final ThreadLocal<Boolean> WAITING = ThreadLocal.withInitial(() -> false);

  private Waits() {}

  /** Whether this thread is in a wait, which it has left only to serve a safepoint. */
  static boolean isWaiting() {
    return WAITING.get();
  }

  /**
   * Makes an attempt, with the monitor held, now and whenever the monitor is notified. Gives false
   * if the seconds pass before one succeeds.
   */
  public static boolean until(Object monitor, double seconds, BooleanSupplier attempt) {
    synchronized (monitor) {
      if (attempt.getAsBoolean()) {
        return true;
      }
    }
    WAITING.set(true);
    try {
      return block(monitor, seconds, attempt);
    } finally {
      WAITING.set(false);
    }
  }

  private static boolean block(Object monitor, double seconds, BooleanSupplier attempt) {
    long start = System.nanoTime();
    long nanos = Math.max(0, (long) (seconds * NANOS_PER_SECOND));
    return ThreadInterrupt.await(
        _ -> {
          synchronized (monitor) {
            while (!attempt.getAsBoolean()) {
              long left = nanos - (System.nanoTime() - start);
              if (left <= 0) {
                return false;
              }
              TimeUnit.NANOSECONDS.timedWait(monitor, left);
            }
            return true;
          }
        },
        monitor);
  }
}
