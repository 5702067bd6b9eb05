package dev.tagalong.context;

import dev.tagalong.runtime.ErrorObject;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.Symbol;
import dev.tagalong.runtime.TypeName;
import org.jspecify.annotations.Nullable;

/** A mutex of SRFI 18. Any thread may unlock it, and its owner need not be who locked it. */
@TypeName("a mutex")
public final class Mutex extends Labelled {
  private boolean locked;
  private boolean abandoned;
  private @Nullable SchemeThread owner;

  public Mutex(@Nullable Object name) {
    super("mutex", name);
  }

  /** False if the seconds pass first. An abandoned mutex is locked, and then reported. */
  public boolean lock(double seconds, @Nullable SchemeThread newOwner) {
    return Waits.until(this, seconds, () -> tryLock(newOwner));
  }

  private boolean tryLock(@Nullable SchemeThread newOwner) {
    if (locked) {
      return false;
    }
    boolean wasAbandoned = abandoned;
    locked = newOwner == null || newOwner.own(this);
    abandoned = !locked;
    owner = locked ? newOwner : null;
    if (!locked) {
      notify();
    }
    if (wasAbandoned) {
      throw SchemeError.of(ErrorObject.Kind.ABANDONED, "its owner ended without unlocking", this);
    }
    return true;
  }

  public synchronized void unlock() {
    if (owner != null) {
      owner.disown(this);
    }
    owner = null;
    locked = false;
    abandoned = false;
    notify();
  }

  synchronized void abandon(SchemeThread ended) {
    if (owner == ended) {
      unlock();
      abandoned = true;
    }
  }

  /** The owner, or a symbol, as {@code mutex-state} gives them. */
  public synchronized Object state() {
    return owner != null
        ? owner
        : Symbol.of(locked ? "not-owned" : abandoned ? "abandoned" : "not-abandoned");
  }
}
