package dev.tagalong.builtins;

import dev.tagalong.nodes.Builtin;
import dev.tagalong.nodes.Builtin.Omittable;
import dev.tagalong.runtime.Limits;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.Special;
import dev.tagalong.runtime.Symbol;
import dev.tagalong.runtime.Values;
import org.jspecify.annotations.Nullable;

/** Whole-list operations. They move words and references, and never box an element. */
final class ListBuiltins {
  static final int PAIR_BYTES = 32;

  /** A copy that gets this long stops once to see that it has an end; shorter ones need not. */
  private static final int LONG_LIST = 1 << 14;

  private ListBuiltins() {}

  /** The list that starts with this pair, in boxed form; null stands for the empty list. */
  static Object listOf(@Nullable Pair first) {
    return first == null ? Special.NIL : first;
  }

  @Builtin(value = "list?", pure = true)
  static boolean isList(Values values, Object value) {
    return values.length(value) >= 0;
  }

  @Builtin(value = "length", pure = true)
  static int length(Values values, Object list) {
    return Expect.list(values, list);
  }

  @Builtin("make-list")
  static Object makeList(Values values, long length, @Omittable @Nullable Object fill) {
    Object element = fill == null ? Special.UNSPECIFIED : fill;
    long word = values.word(element);
    Object ref = values.ref(element);
    Pair list = null;
    for (int left = Limits.checkLength(length, PAIR_BYTES); left > 0; left--) {
      list = Pair.prepend(values.layout, word, ref, list);
    }
    return listOf(list);
  }

  @Builtin("reverse")
  static Object reverse(Object list) {
    if (!(list instanceof Pair first)) {
      return emptyOr(list, Special.NIL);
    }
    Pair pair = first;
    Pair reversed = pair.copyOnto(null);
    for (int count = 1; pair.next() instanceof Pair next; count++) {
      if (count == LONG_LIST) {
        checkFinite(first);
      }
      pair = next;
      reversed = pair.copyOnto(reversed);
    }
    if (!pair.endsList()) {
      throw Expect.notAList(list);
    }
    return reversed;
  }

  @Builtin("append")
  static Object append(Values values, Object list, Object tail) {
    if (!(list instanceof Pair first)) {
      return emptyOr(list, tail);
    }
    Pair copy = first.copyOnto(null);
    Pair last = copyRest(values, copy, first);
    if (!last.endsList()) {
      throw Expect.notAList(list);
    }
    values.setCdr(last, tail);
    return copy;
  }

  @Builtin("append")
  static Object appendAll(Values values, Object... lists) {
    Object result = lists.length == 0 ? Special.NIL : lists[lists.length - 1];
    for (int i = lists.length - 2; i >= 0; i--) {
      result = append(values, lists[i], result);
    }
    return result;
  }

  @Builtin("list-copy")
  static Object listCopy(Values values, Object list) {
    if (!(list instanceof Pair first)) {
      return list;
    }
    return copyOf(values, first);
  }

  private static Object emptyOr(Object nonPair, Object result) {
    if (nonPair != Special.NIL) {
      throw Expect.notAList(nonPair);
    }
    return result;
  }

  private static Pair copyOf(Values values, Pair list) {
    Pair copy = list.copyOnto(null);
    copyRest(values, copy, list);
    return copy;
  }

  /** Extends a copy of a list's first pair with copies of the others, and gives the last one. */
  private static Pair copyRest(Values values, Pair copy, Pair list) {
    Pair last = copy;
    Pair original = list;
    for (int count = 1; original.next() instanceof Pair next; count++) {
      if (count == LONG_LIST) {
        checkFinite(list);
      }
      original = next;
      Pair added = next.copyOnto(null);
      last.cdr = added;
      last = added;
    }
    if (!original.endsList()) {
      values.setCdr(last, values.cdr(original));
    }
    return last;
  }

  private static void checkFinite(Pair list) {
    Pair landmark = list;
    Pair pair = list;
    for (long count = 1; pair.next() instanceof Pair next; count++) {
      if (next == landmark) {
        throw Expect.notAList(list);
      }
      pair = next;
      if (Long.bitCount(count) == 1) {
        landmark = pair;
      }
    }
  }

  /** Says why a list has nothing at this index. */
  @Builtin("%list-index-error")
  static void listIndexError(Values values, Symbol who, Object list, Object index) {
    int length = values.length(list);
    SchemeError error;
    if (!(index instanceof Long position) || position < 0) {
      error = SchemeError.wrongType("a valid index", index);
    } else if (length < 0) {
      error = Expect.notAList(list);
    } else {
      error = SchemeError.badIndex(position, "a list", length);
    }
    throw error.in(who.name);
  }
}
