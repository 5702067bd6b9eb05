package dev.tagalong.builtins;

import dev.tagalong.nodes.Builtin;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.Symbol;
import dev.tagalong.runtime.Values;
import dev.tagalong.runtime.WordLayout;

/** Walks many lists in step, for {@code map} and its kin. A row has one element of each. */
final class RowBuiltins {
  private RowBuiltins() {}

  /**
   * Moves the first element of each tail into the row, which is as long as the list of tails. False
   * if one of them has ended.
   */
  @Builtin("%next-row!")
  static boolean nextRow(Values values, Symbol who, Pair tails, Pair row) {
    WordLayout layout = values.layout;
    boolean full = true;
    for (Pair tail = tails, cell = row;
        tail != null && cell != null;
        tail = tail.next(), cell = cell.next()) {
      if (tail.car instanceof Pair list) {
        cell.setCar(layout.floats, list.carWord(layout), list.carRef());
        if (list.next() instanceof Pair rest) {
          tail.car = rest;
        } else {
          tail.setCar(layout.floats, list.cdrWord(layout), list.cdrRef());
        }
      } else if (layout.is(tail.carWord(layout), tail.carRef(), layout.nilWord)) {
        full = false;
      } else {
        throw SchemeError.of("expected a proper list, but got one that ends in", values.car(tail))
            .in(who.name);
      }
    }
    return full;
  }
}
