package dev.tagalong.bytecode.lower;

import dev.tagalong.bytecode.graph.TooLarge;
import dev.tagalong.nodes.flow.LiveSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The values of the live locals at one point. Immutable. */
final class Environment {
  static final Environment EMPTY = new Environment(new int[0], new Typed[0]);

  /** Every exit and every merge costs in proportion to this, so more would take quadratic room. */
  private static final int MOST_LIVE = 160;

  final int[] locals;
  private final Typed[] values;

  private Environment(int[] locals, Typed[] values) {
    this.locals = locals;
    this.values = values;
  }

  /** The members of a set of live locals, if compiled code can hold that many. */
  static int[] members(LiveSet live) {
    if (live.size() > MOST_LIVE) {
      throw new TooLarge("over " + MOST_LIVE + " variables are live at once", false);
    }
    return live.members();
  }

  /** {@code locals} is in ascending order. */
  static Environment of(int[] locals, List<Typed> values) {
    return new Environment(locals, values.toArray(new Typed[0]));
  }

  boolean has(int local) {
    return Arrays.binarySearch(locals, local) >= 0;
  }

  Typed get(int local) {
    return values[Arrays.binarySearch(locals, local)];
  }

  List<Typed> getAll(LiveSet live) {
    List<Typed> all = new ArrayList<>();
    for (int local : members(live)) {
      all.add(get(local));
    }
    return all;
  }

  /** Gives a local a value, and forgets those that are not live. */
  Environment with(int local, Typed value, LiveSet live) {
    int[] kept = members(live);
    Typed[] newValues = new Typed[kept.length];
    for (int i = 0; i < kept.length; i++) {
      newValues[i] = kept[i] == local ? value : get(kept[i]);
    }
    return new Environment(kept, newValues);
  }
}
