package dev.tagalong.io;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Lets one thread at a time use something. Unlike a monitor's, its waiters can be stopped. */
public final class Turns implements AutoCloseable {
  private final ReentrantLock lock = new ReentrantLock();

  /** Waits for a turn, which {@link #close} ends. A thread may take it again meanwhile. */
  @TruffleBoundary
  public Turns take() {
    while (!lock.tryLock()) {
      ThreadInterrupt.await(Turns::awaitFree, lock);
    }
    return this;
  }

  /** Null if it is another thread's turn. */
  public @Nullable Turns takeIfFree() {
    return lock.tryLock() ? this : null;
  }

  /** Lets go at once, as the thread may yet be stopped on its way out of the wait. */
  private static boolean awaitFree(ReentrantLock lock) throws InterruptedException {
    lock.lockInterruptibly();
    lock.unlock();
    return true;
  }

  /** For code that Graal compiles, which cannot have a try with resources. */
  public static void end(@Nullable Turns turn) {
    if (turn != null) {
      turn.close();
    }
  }

  @Override
  @TruffleBoundary
  public void close() {
    lock.unlock();
  }
}
