package dev.tagalong.builtins;

import dev.tagalong.numbers.NumericVector;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.Special;
import dev.tagalong.runtime.Values;
import org.jspecify.annotations.Nullable;

/** What the builtins for the kinds of numeric vector share. */
final class NumericVectors {
  private NumericVectors() {}

  /** Compares ints, since only then does HotSpot move the check out of a loop. */
  static int checked(long index, int length, String kind) {
    int narrow = (int) index;
    if (narrow != index || narrow < 0 || narrow >= length) {
      throw SchemeError.badIndex(index, kind, length);
    }
    return narrow;
  }

  static Object toList(Values values, NumericVector vector, int start, int end) {
    Range range = Range.of(start, end, "a vector", vector.length());
    Object list = Special.NIL;
    for (int i = range.end() - 1; i >= range.start(); i--) {
      list = values.cons(vector.get(i), list);
    }
    return list;
  }

  static NumericVector filled(NumericVector vector, @Nullable Object fill) {
    if (fill != null) {
      for (int i = 0; i < vector.length(); i++) {
        vector.set(i, fill);
      }
    }
    return vector;
  }
}
