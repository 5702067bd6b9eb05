package dev.tagalong.context;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;
import java.util.Collections;
import java.util.Set;
import java.util.WeakHashMap;

/**
 * Tells one class of bytecode that it may have to poll.
 *
 * <p>HotSpot compiles the target of a constant call site as a constant, and discards that code when
 * the target changes. So an alarm costs nothing until it first rings. From then on the code asks
 * its context's {@link Alarms}, which spares code that is often interrupted from being compiled
 * again and again.
 */
public final class Alarm {
  /** The target of {@link #site} until the first ring. It is never called. */
  public static final MethodHandle NEVER_RUNG = MethodHandles.zero(void.class);

  private static final MethodHandle HAS_RUNG =
      MethodHandles.zero(int.class).asType(NEVER_RUNG.type());

  public final MutableCallSite site = new MutableCallSite(NEVER_RUNG);

  private Alarm() {}

  public void ring() {
    if (site.getTarget() == NEVER_RUNG) {
      site.setTarget(HAS_RUNG);
    }
  }

  /** The alarms of one engine's bytecode, any of which an interrupted context may be running. */
  public static final class Group {
    private final Set<Alarm> quiet = Collections.newSetFromMap(new WeakHashMap<>());
    private int ringingContexts;

    public synchronized Alarm create() {
      Alarm alarm = new Alarm();
      if (ringingContexts > 0) {
        alarm.ring();
      } else {
        quiet.add(alarm);
      }
      return alarm;
    }

    synchronized void startRinging() {
      ringingContexts++;
      quiet.forEach(Alarm::ring);
      quiet.clear();
    }

    synchronized void stopRinging() {
      ringingContexts--;
    }
  }
}
