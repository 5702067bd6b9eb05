package dev.tagalong.context;

import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.nodes.Node;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

/**
 * Rings the alarms of all bytecode when Truffle has an interrupt for it. Truffle's own poll would
 * cost every call and iteration several loads.
 */
public final class Alarms implements TruffleSafepoint.Interrupter {
  private final Set<Alarm> alarms = Collections.newSetFromMap(new WeakHashMap<>());
  private boolean enabled;
  private volatile boolean ringing;
  private volatile boolean held;

  /** Says that the context may make bytecode. */
  public void enable() {
    enabled = true;
  }

  public synchronized Alarm create() {
    Alarm alarm = new Alarm();
    alarm.set(ringing);
    alarms.add(alarm);
    return alarm;
  }

  /** Runs code that polls only when its alarm rings. Truffle knows such code as blocked. */
  Object during(Supplier<Object> code) {
    return enabled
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
    ringing = on;
    for (Alarm alarm : alarms) {
      alarm.set(on);
    }
  }
}
