package dev.tagalong.context;

import com.oracle.truffle.api.TruffleSafepoint;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Supplier;

/**
 * Tells bytecode when Truffle has an interrupt for it. Truffle's own poll would cost bytecode
 * several calls until HotSpot has optimised it; this costs the load of a flag.
 */
public final class Alarms implements TruffleSafepoint.Interrupter {
  private final Set<Alarm> alarms = Collections.newSetFromMap(new WeakHashMap<>());
  private boolean ringing;

  /** The flag of one class of bytecode. */
  public static final class Alarm {
    /** Zero, or bits that make any depth too deep. */
    public volatile int bits;

    private boolean stuck;

    private void set(boolean on) {
      bits = on || stuck ? Machine.CHAIN_TOO_LONG : 0;
    }
  }

  public synchronized Alarm create() {
    Alarm alarm = new Alarm();
    alarm.set(ringing);
    alarms.add(alarm);
    return alarm;
  }

  /** Makes an alarm ring for good, to drive calls out of its bytecode. */
  public synchronized void stick(Alarm alarm) {
    alarm.stuck = true;
    alarm.set(true);
  }

  /** Runs code that polls only when its alarm rings. */
  Object during(Supplier<Object> code) {
    return TruffleSafepoint.getCurrent()
        .setBlockedFunction(null, this, Supplier::get, code, null, null);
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
