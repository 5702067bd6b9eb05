package dev.tagalong.io;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.interop.ExceptionType;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;

/**
 * Ends an evaluation whose Java thread was interrupted. No handler can catch it, and the thread
 * stays interrupted, so that the host's own loop ends too.
 */
@ExportLibrary(InteropLibrary.class)
@SuppressWarnings("serial")
public final class ThreadInterrupt extends AbstractTruffleException {
  public ThreadInterrupt() {
    super("the thread was interrupted");
  }

  @ExportMessage
  ExceptionType getExceptionType() {
    return ExceptionType.INTERRUPT;
  }

  /**
   * Makes a call that may block. Truffle wakes it for a safepoint by interrupting the thread, and
   * would take the host's interrupt for one of its own.
   */
  public static <T, R> R await(TruffleSafepoint.InterruptibleFunction<T, R> call, T argument) {
    Waker waker = new Waker();
    TruffleSafepoint.InterruptibleFunction<T, R> watched =
        given -> {
          try {
            return call.apply(given);
          } catch (InterruptedException woken) {
            if (waker.hasInterrupted) {
              throw woken;
            }
            Thread.currentThread().interrupt();
            throw new ThreadInterrupt();
          }
        };
    return TruffleSafepoint.getCurrent()
        .setBlockedFunction(null, waker, watched, argument, null, null);
  }

  /**
   * A thread that asks for a safepoint only where the host's interrupt has already done the waking.
   * A second interrupt, taken back afterwards, would take the host's with it. The flag cannot tell,
   * as a thread clears it for a moment when it waits for a lock.
   */
  public interface Watcher {}

  /** Takes back only the interrupts that it gave. */
  private static final class Waker implements TruffleSafepoint.Interrupter {
    volatile boolean hasInterrupted;

    @Override
    public void interrupt(Thread thread) {
      if (!thread.isInterrupted() && !(Thread.currentThread() instanceof Watcher)) {
        hasInterrupted = true;
        thread.interrupt();
      }
    }

    @Override
    public void resetInterrupted() {
      if (hasInterrupted) {
        hasInterrupted = false;
        Thread.interrupted();
      }
    }
  }
}
