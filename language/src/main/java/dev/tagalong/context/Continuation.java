package dev.tagalong.context;

import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.TypeName;
import org.jspecify.annotations.Nullable;

/**
 * The rest of a computation, with the dynamic state it runs in.
 *
 * <p>It starts out as a mark on the Java stack, and gets its frames when a capture passes the mark.
 */
@TypeName("a continuation")
public final class Continuation {
  public final @Nullable Pair winders;
  public final @Nullable Pair handlers;

  final @Nullable ParameterBindings bindings;

  /** The entry from the host under which it was made. */
  final Object entry;

  /** The innermost saved frame; null if nothing is left to do, or nothing is saved yet. */
  @Nullable Closure frames;

  long frameBytes;

  /** Links the marks that wait for the next frame of the capture under way. */
  @Nullable Continuation nextWaiting;

  public Continuation(Machine machine) {
    winders = machine.winders;
    handlers = machine.handlers;
    bindings = machine.bindings();
    entry = machine.entry;
  }
}
