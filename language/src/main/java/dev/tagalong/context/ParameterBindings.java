package dev.tagalong.context;

import dev.tagalong.runtime.Pair;
import org.jspecify.annotations.Nullable;

/**
 * What {@code parameterize} has bound, innermost first. Continuations and threads share the list,
 * which never changes.
 *
 * <p>A parameter is known by its <em>home</em>, a pair whose car is its value where it is not
 * bound. A binding is a pair of a value and a home.
 */
public final class ParameterBindings {
  /** How far to look for a binding that a new one hides. */
  private static final int NEAR = 16;

  private final Pair place;
  private final @Nullable ParameterBindings outer;

  private ParameterBindings(Pair place, @Nullable ParameterBindings outer) {
    this.place = place;
    this.outer = outer;
  }

  /** The pair whose car is the value of the parameter with this home. */
  public static Pair find(@Nullable ParameterBindings bindings, Pair home) {
    for (ParameterBindings next = bindings; next != null; next = next.outer) {
      if (next.place.cdr == home) {
        return next.place;
      }
    }
    return home;
  }

  /**
   * Drops the hidden binding, so that a recursion which binds at each level keeps the list short.
   */
  public static ParameterBindings add(@Nullable ParameterBindings bindings, Pair place) {
    return new ParameterBindings(place, without(bindings, place.cdr, NEAR));
  }

  private static @Nullable ParameterBindings without(
      @Nullable ParameterBindings bindings, @Nullable Object home, int reach) {
    if (bindings == null || reach == 0) {
      return bindings;
    } else if (bindings.place.cdr == home) {
      return bindings.outer;
    }
    ParameterBindings outer = without(bindings.outer, home, reach - 1);
    return outer == bindings.outer ? bindings : new ParameterBindings(bindings.place, outer);
  }
}
