package dev.tagalong.builtins;

import dev.tagalong.nodes.Builtin;
import dev.tagalong.nodes.Builtin.Omittable;
import dev.tagalong.runtime.Limits;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.SchemeString;
import dev.tagalong.runtime.SchemeVector;
import dev.tagalong.runtime.Values;

/** Whole-vector operations. They move words and references, and never box an element. */
final class VectorBuiltins {
  private static final String VECTOR = "a vector";

  private VectorBuiltins() {}

  private static SchemeVector allocate(Values values, Object first, long length) {
    return values.vectorLike(first, Limits.checkLength(length, SchemeVector.ELEMENT_BYTES));
  }

  @Builtin("vector->list")
  static Object toList(
      Values values, SchemeVector vector, @Omittable int start, @Omittable int end) {
    Range range = Range.of(start, end, VECTOR, vector.length());
    Pair list = null;
    for (int i = range.end() - 1; i >= range.start(); i--) {
      list =
          Pair.prepend(
              values.layout, vector.word(values.layout, i), vector.ref(values.layout, i), list);
    }
    return ListBuiltins.listOf(list);
  }

  @Builtin("list->vector")
  static SchemeVector fromList(Values values, Object list) {
    SchemeVector vector =
        allocate(
            values,
            list instanceof Pair first ? values.car(first) : list,
            Expect.list(values, list));
    int index = 0;
    for (Object rest = list; rest instanceof Pair pair; rest = pair.next()) {
      vector.set(values.layout, index++, pair.carWord(values.layout), pair.carRef());
    }
    return vector;
  }

  /** A copy of a vector, with the elements of a reversed list as its last ones. */
  @Builtin("%vector-ending-in")
  static SchemeVector endingIn(Values values, SchemeVector start, Pair list) {
    SchemeVector vector = start.copy(values.layout, 0, start.length());
    int index = vector.length();
    for (Object rest = list; rest instanceof Pair pair; rest = pair.next()) {
      vector.set(values.layout, --index, pair.carWord(values.layout), pair.carRef());
    }
    return vector;
  }

  @Builtin("vector->string")
  static SchemeString toText(
      Values values, SchemeVector vector, @Omittable int start, @Omittable int end) {
    Range range = Range.of(start, end, VECTOR, vector.length());
    int[] codePoints = new int[range.length()];
    for (int i = range.start(); i < range.end(); i++) {
      codePoints[i - range.start()] =
          Expect.character(values, vector.word(values.layout, i), vector.ref(values.layout, i));
    }
    return new SchemeString(codePoints);
  }

  @Builtin("string->vector")
  static SchemeVector fromText(
      Values values, SchemeString string, @Omittable int start, @Omittable int end) {
    Range range = StringBuiltins.range(string, start, end);
    SchemeVector vector = allocate(values, false, range.length());
    for (int i = 0; i < vector.length(); i++) {
      vector.set(
          values.layout, i, values.layout.character(string.codePoints[range.start() + i]), null);
    }
    return vector;
  }

  @Builtin("vector-copy")
  static SchemeVector copy(
      Values values, SchemeVector vector, @Omittable int start, @Omittable int end) {
    Range range = Range.of(start, end, VECTOR, vector.length());
    return vector.copy(values.layout, range.start(), range.end());
  }

  @Builtin("vector-copy!")
  static void copyInto(
      Values values,
      SchemeVector to,
      int at,
      SchemeVector from,
      @Omittable int start,
      @Omittable int end) {
    Range range = Range.of(start, end, VECTOR, from.length());
    range.checkFits(at, VECTOR, to.length());
    to.copyFrom(values.layout, from, range.start(), at, range.length());
  }

  @Builtin("vector-append")
  static SchemeVector append(Values values, Object... vectors) {
    long length = 0;
    Object first = false;
    for (Object argument : vectors) {
      if (!(argument instanceof SchemeVector vector)) {
        throw SchemeError.wrongType(VECTOR, argument);
      }
      if (length == 0 && vector.length() > 0) {
        first = values.get(vector, 0);
      }
      length += vector.length();
    }
    SchemeVector result = allocate(values, first, length);
    int at = 0;
    for (Object argument : vectors) {
      SchemeVector vector = (SchemeVector) argument;
      result.copyFrom(values.layout, vector, 0, at, vector.length());
      at += vector.length();
    }
    return result;
  }

  @Builtin("vector-fill!")
  static void fill(
      Values values, SchemeVector vector, Object fill, @Omittable int start, @Omittable int end) {
    Range range = Range.of(start, end, VECTOR, vector.length());
    vector.fill(values.layout, range.start(), range.end(), values.word(fill), values.ref(fill));
  }
}
