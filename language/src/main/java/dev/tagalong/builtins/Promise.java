package dev.tagalong.builtins;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.TypeName;
import dev.tagalong.runtime.WordLayout;
import java.lang.invoke.VarHandle;

/** What {@code delay} makes. The prelude's {@code force} works on its state. */
@TypeName("a promise")
final class Promise {
  private static final Object AMONG_THREADS = new Object();

  /**
   * {@code (#t . value)} or {@code (#f . thunk)}, which never changes, so that threads may force a
   * promise at once. Or else the promise that has taken this one over: those of a {@code
   * delay-force} chain all point to its first, so that forcing it takes constant space.
   */
  private Object state;

  Promise(Pair state) {
    this.state = state;
  }

  Pair state() {
    Object found = state;
    while (found instanceof Promise other) {
      found = other.state;
    }
    return (Pair) found;
  }

  /** Makes this one with the next, unless it has been given a value meanwhile. */
  void follow(WordLayout layout, Promise next) {
    if (layout.isThreaded()) {
      mergeAmongThreads(layout, next);
    } else {
      first().merge(layout, next.first());
    }
  }

  @TruffleBoundary
  private void mergeAmongThreads(WordLayout layout, Promise next) {
    synchronized (AMONG_THREADS) {
      // Other threads read the state without a lock, and must find the value complete.
      VarHandle.releaseFence();
      first().merge(layout, next.first());
    }
  }

  private void merge(WordLayout layout, Promise next) {
    if (next != this && !isDone(layout)) {
      state = next.state;
      if (!isDone(layout)) {
        next.state = this;
      }
    }
  }

  private Promise first() {
    Promise first = this;
    while (first.state instanceof Promise other) {
      first = other;
    }
    return first;
  }

  private boolean isDone(WordLayout layout) {
    return ((Pair) state).carWord(layout) == layout.trueWord;
  }

  @Override
  public String toString() {
    return "#<promise>";
  }
}
