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
 * bound. A binding is a pair of a value and a home. A context's first thread <em>posts</em> the
 * binding in force in the home's cdr. Other threads ignore that, and search the list.
 */
public final class ParameterBindings {
  /** How far to look for a binding that a new one hides. */
  private static final int NEAR = 16;

  private final Pair place;
  private final @Nullable ParameterBindings outer;
  private final int length;

  /**
   * What the home's cdr held before this binding was last posted. Only the first thread uses it.
   */
  private @Nullable Object hidden;

  private ParameterBindings(Pair place, @Nullable ParameterBindings outer) {
    this.place = place;
    this.outer = outer;
    this.length = lengthOf(outer) + 1;
  }

  private void post() {
    hidden = home().cdr;
    home().cdr = place;
  }

  private Pair home() {
    return (Pair) Objects.requireNonNull(place.cdr);
  }

  private static int lengthOf(@Nullable ParameterBindings bindings) {
    return bindings == null ? 0 : bindings.length;
  }

  /** The pair whose car is the value of the parameter with this home. */
  static Pair find(@Nullable ParameterBindings bindings, Pair home, boolean posts) {
    if (posts) {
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
    return new ParameterBindings(place, isThreaded ? without(bindings, place.cdr, NEAR) : bindings);
  }

  /** Posts the bindings of {@code to} in place of those of {@code from}. */
  static void repost(@Nullable ParameterBindings from, @Nullable ParameterBindings to) {
    if (from != null && from.outer == to) {
      from.home().cdr = from.hidden;
    } else if (to != null && to.outer == from) {
      to.post();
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
    entered.forEach(ParameterBindings::post);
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
