package dev.tagalong.context;

import dev.tagalong.runtime.TypeName;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A condition variable of SRFI 18. A signal wakes the thread that has waited longest. */
@TypeName("a condition variable")
public final class ConditionVariable extends Labelled {
  private final Set<Waiter> waiters = new LinkedHashSet<>();

  private static final class Waiter {
    boolean signalled;

    synchronized void signal() {
      signalled = true;
      notify();
    }
  }

  public ConditionVariable(@Nullable Object name) {
    super("condition-variable", name);
  }

  /** Unlocks the mutex, and tells whether a signal comes after that and within the seconds. */
  public boolean await(Mutex mutex, double seconds) {
    Waiter waiter = new Waiter();
    synchronized (this) {
      waiters.add(waiter);
    }
    mutex.unlock();
    try {
      Waits.until(waiter, seconds, () -> waiter.signalled);
    } finally {
      synchronized (this) {
        waiters.remove(waiter);
      }
    }
    return waiter.signalled;
  }

  public synchronized void signal(boolean all) {
    for (Iterator<Waiter> next = waiters.iterator(); next.hasNext(); ) {
      next.next().signal();
      next.remove();
      if (!all) {
        return;
      }
    }
  }
}
