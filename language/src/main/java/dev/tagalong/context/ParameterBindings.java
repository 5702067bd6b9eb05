package dev.tagalong.context;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.tagalong.runtime.Pair;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What {@code parameterize} has bound, innermost first. Continuations and threads share the list,
 * which never changes.
 *
 * <p>A parameter is known by its <em>home</em>, a pair whose car is its value where it is not
 * bound. A binding is a pair of a value and a home. Threads search the list for it. While there is
 * one thread, the binding in force is also <em>posted</em> in the home's cdr, which spares that.
 */
public final class ParameterBindings {
  /** How far to look for a binding that a new one hides. */
  private static final int NEAR = 16;

  private final Pair place;
  private final @Nullable ParameterBindings outer;
  private final int length;

  /** What the home's cdr held before this binding was posted. */
  private final @Nullable Object hidden;

  private ParameterBindings(Pair place, @Nullable ParameterBindings outer) {
    this.place = place;
    this.outer = outer;
    this.length = lengthOf(outer) + 1;
    this.hidden = home().cdr;
  }

  private Pair home() {
    return (Pair) Objects.requireNonNull(place.cdr);
  }

  private static int lengthOf(@Nullable ParameterBindings bindings) {
    return bindings == null ? 0 : bindings.length;
  }

  /** The pair whose car is the value of the parameter with this home. */
  static Pair find(@Nullable ParameterBindings bindings, Pair home, boolean isThreaded) {
    if (!isThreaded) {
      return home.next() instanceof Pair posted ? posted : home;
    }
    for (ParameterBindings next = bindings; next != null; next = next.outer) {
      if (next.place.cdr == home) {
        return next.place;
      }
    }
    return home;
  }

  /** Threads drop the hidden binding, lest a recursion that binds at each level slow the search. */
  static ParameterBindings add(
      @Nullable ParameterBindings bindings, Pair place, boolean isThreaded) {
    if (isThreaded) {
      return new ParameterBindings(place, without(bindings, place.cdr, NEAR));
    }
    ParameterBindings added = new ParameterBindings(place, bindings);
    added.home().cdr = place;
    return added;
  }

  /** Posts the bindings of {@code to} in place of those of {@code from}. */
  static void repost(@Nullable ParameterBindings from, @Nullable ParameterBindings to) {
    if (from != null && from.outer == to) {
      from.home().cdr = from.hidden;
    } else if (from != to) {
      repostAll(from, to);
    }
  }

  @TruffleBoundary
  private static void repostAll(@Nullable ParameterBindings from, @Nullable ParameterBindings to) {
    Deque<ParameterBindings> entered = new ArrayDeque<>();
    ParameterBindings leaving = from;
    ParameterBindings entering = to;
    while (leaving != entering) {
      if (leaving != null && leaving.length >= lengthOf(entering)) {
        leaving.home().cdr = leaving.hidden;
        leaving = leaving.outer;
      } else {
        entered.push(Objects.requireNonNull(entering));
        entering = entering.outer;
      }
    }
    entered.forEach(binding -> binding.home().cdr = binding.place);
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
