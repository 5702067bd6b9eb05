package dev.tagalong.context;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.ContextThreadLocal;
import org.jspecify.annotations.Nullable;

/**
 * Gives each thread of one context its {@link Machine}.
 *
 * <p>While the context runs one thread at a time, they all use the first machine, which compiled
 * code then treats as a constant. Once two may run at once, it stays with the thread that has it.
 */
public final class Machines {
  /** The Java stack that lies between a {@code touch} and the future that it runs. */
  private static final int NESTED_FUTURE_BYTES = 2048;

  public final Machine first;

  private final SchemeContext context;
  private final int stackBytes;
  private final ContextThreadLocal<Slot> slots;
  private Runnable releaseFirst = () -> {};
  private volatile @Nullable Thread userOfFirst;
  private volatile boolean threaded;

  /** Where one thread keeps its machine. */
  public static final class Slot {
    private @Nullable Machine machine;
  }

  Machines(SchemeContext context, int stackBytes, ContextThreadLocal<Slot> slots) {
    this.context = context;
    this.stackBytes = stackBytes;
    this.slots = slots;
    this.first = new Machine(context, stackBytes, true);
  }

  /** Says how to discard all code that takes the first machine for granted. */
  public void releaseFirstWith(Runnable discard) {
    releaseFirst = discard;
  }

  /** Whether several threads may run at once. That never ends. */
  public boolean isThreaded() {
    return threaded;
  }

  /** Must come before a second thread runs any code. The thread that runs already may go on. */
  public synchronized void expectThreads() {
    if (!threaded) {
      context.values.layout.expectThreads();
      context.ports.expectThreads();
      releaseFirst.run();
      threaded = true;
    }
  }

  /** The machine for a call from the host. */
  public Machine enter() {
    if (!threaded && userOfFirst != Thread.currentThread()) {
      takeFirst();
    }
    return current();
  }

  private synchronized void takeFirst() {
    if (!threaded) {
      userOfFirst = Thread.currentThread();
    }
  }

  public Machine current() {
    if (!threaded) {
      return first;
    }
    Slot slot = slots.get();
    return slot.machine != null ? slot.machine : fill(slot);
  }

  @TruffleBoundary
  private Machine fill(Slot slot) {
    if (userOfFirst == Thread.currentThread()) {
      slot.machine = first;
    } else {
      slot.machine = new Machine(context, stackBytes, false);
      slot.machine.alarms.connectLike(first.alarms);
    }
    return slot.machine;
  }

  int mostNestedFutures() {
    return stackBytes / NESTED_FUTURE_BYTES;
  }

  /** The Java stack that a new thread needs: that of Scheme's calls, and room for the expander. */
  long threadStackBytes() {
    return 4L * stackBytes + (4 << 20);
  }
}
