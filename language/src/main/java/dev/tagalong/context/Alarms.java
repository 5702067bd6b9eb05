package dev.tagalong.context;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.nodes.Node;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Rings the alarms of all bytecode when Truffle has an interrupt for it. Truffle's own poll would
 * cost every call and iteration several loads.
 */
public final class Alarms implements TruffleSafepoint.Interrupter {
  private Alarm.@Nullable Group group;
  private volatile boolean ringing;
  private volatile boolean held;

  /** Says that the thread may run bytecode, with these alarms. */
  public void connect(Alarm.Group alarms) {
    group = alarms;
  }

  void connectLike(Alarms other) {
    group = other.group;
  }

  public boolean isRinging() {
    return ringing;
  }

  /** Runs code that polls only when its alarm rings. Truffle knows such code as blocked. */
  Object during(Supplier<Object> code) {
    return group != null
        ? TruffleSafepoint.getCurrent()
            .setBlockedFunction(null, this, Supplier::get, code, null, null)
        : code.get();
  }

  /** What bytecode does when its alarm rings. */
  public void poll(Node location) {
    while (held) {
      LockSupport.parkNanos(1_000_000);
    }
    if (ringing) {
      setAll(false);
    }
    TruffleSafepoint.poll(location);
  }

  /** Stops bytecode at its next call or iteration, until {@link #release}. */
  void hold() {
    held = true;
    setAll(true);
  }

  void release() {
    held = false;
  }

  @Override
  public void interrupt(Thread thread) {
    setAll(true);
  }

  @Override
  public void resetInterrupted() {
    setAll(false);
  }

  private synchronized void setAll(boolean on) {
    if (on == ringing) {
      return;
    }
    ringing = on;
    if (group != null && on) {
      group.startRinging();
    } else if (group != null) {
      group.stopRinging();
    }
  }
}
