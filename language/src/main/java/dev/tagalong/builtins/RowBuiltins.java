package dev.tagalong.builtins;

import dev.tagalong.nodes.Builtin;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.Special;
import dev.tagalong.runtime.Symbol;
import dev.tagalong.runtime.TypeName;
import dev.tagalong.runtime.Values;

/** Walks many lists in step, for {@code map} and its kin. A row has one element of each. */
final class RowBuiltins {
  private RowBuiltins() {}

  /** What is left of each list. */
  @TypeName("the tails of lists")
  static final class Tails {
    final Object[] lists;

    Tails(Object[] lists) {
      this.lists = lists;
    }
  }

  @Builtin("%tails")
  static Tails tails(Values values, Pair lists) {
    return new Tails(values.elements(lists).toArray());
  }

  @Builtin("%copy-tails")
  static Tails copy(Tails tails) {
    return new Tails(tails.lists.clone());
  }

  /** Takes the next row as a new list, or gives false if one of the lists has ended. */
  @Builtin("%next-row!")
  static Object nextRow(Values values, Symbol who, Tails tails) {
    Object[] lists = tails.lists;
    Pair row = null;
    for (int i = lists.length - 1; i >= 0; i--) {
      if (!(lists[i] instanceof Pair list)) {
        checkEnds(who, lists, i);
        return false;
      }
      row = list.copyOnto(row);
      Pair rest = list.next();
      lists[i] = rest != null ? rest : values.cdr(list);
    }
    return ListBuiltins.listOf(row);
  }

  /** The lists after the last one to check have already given this row an element. */
  private static void checkEnds(Symbol who, Object[] lists, int last) {
    for (int i = 0; i <= last; i++) {
      Object list = lists[i];
      if (list != Special.NIL && !(list instanceof Pair)) {
        throw SchemeError.of("expected a proper list, but got one that ends in", list).in(who.name);
      }
    }
  }
}
