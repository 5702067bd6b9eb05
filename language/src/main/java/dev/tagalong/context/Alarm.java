package dev.tagalong.context;

import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MutableCallSite;

/**
 * Tells one class of bytecode that it must poll.
 *
 * <p>HotSpot compiles the target of a constant call site as a constant, and discards that code when
 * the target changes. So an alarm costs nothing until it first rings. From then on it costs a load,
 * which spares a context that is often interrupted from being compiled again and again.
 */
public final class Alarm {
  /** The target of {@link #site} until the first ring. It is never called. */
  public static final MethodHandle NEVER_RUNG = MethodHandles.zero(void.class);

  private static final MethodHandle HAS_RUNG =
      MethodHandles.zero(int.class).asType(NEVER_RUNG.type());

  public final MutableCallSite site = new MutableCallSite(NEVER_RUNG);
  public volatile boolean ringing;
  private boolean stuck;

  Alarm() {}

  synchronized void set(boolean on) {
    ringing = on || stuck;
    if (ringing && site.getTarget() == NEVER_RUNG) {
      site.setTarget(HAS_RUNG);
    }
  }

  /** Rings for good, to drive calls out of the bytecode. */
  public synchronized void stick() {
    stuck = true;
    set(true);
  }
}
