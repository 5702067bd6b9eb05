package dev.tagalong.builtins;

import dev.tagalong.nodes.Builtin;
import dev.tagalong.nodes.Builtin.Omittable;
import dev.tagalong.runtime.Limits;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.SchemeString;
import dev.tagalong.runtime.SchemeVector;
import dev.tagalong.runtime.Values;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Whole-vector operations. They move words and references, and never box an element. */
final class VectorBuiltins {
  private static final String VECTOR = "a vector";

  /** A word and a compressed reference. */
  private static final int ELEMENT_BYTES = 12;

  private VectorBuiltins() {}

  private static SchemeVector allocate(long length) {
    return new SchemeVector(new long[Limits.checkLength(length, ELEMENT_BYTES)], null);
  }

  @Builtin("vector->list")
  static Object toList(
      Values values, SchemeVector vector, @Omittable int start, @Omittable int end) {
    Range range = Range.of(start, end, VECTOR, vector.length());
    Pair list = null;
    for (int i = range.end() - 1; i >= range.start(); i--) {
      list = ListBuiltins.prepend(values.layout, vector.words[i], vector.ref(i), list);
    }
    return ListBuiltins.listOf(list);
  }

  @Builtin("list->vector")
  static SchemeVector fromList(Values values, Object list) {
    SchemeVector vector = allocate(Expect.list(values, list));
    int index = 0;
    for (Object rest = list; rest instanceof Pair pair; rest = pair.cdrRef) {
      vector.set(index++, pair.carWord, pair.carRef);
    }
    return vector;
  }

  /** A copy of a vector, with the elements of a reversed list as its last ones. */
  @Builtin("%vector-ending-in")
  static SchemeVector endingIn(SchemeVector start, Pair list) {
    SchemeVector vector =
        new SchemeVector(start.words.clone(), start.refs == null ? null : start.refs.clone());
    int index = vector.length();
    for (Object rest = list; rest instanceof Pair pair; rest = pair.cdrRef) {
      vector.set(--index, pair.carWord, pair.carRef);
    }
    return vector;
  }

  @Builtin("vector->string")
  static SchemeString toText(
      Values values, SchemeVector vector, @Omittable int start, @Omittable int end) {
    Range range = Range.of(start, end, VECTOR, vector.length());
    int[] codePoints = new int[range.length()];
    for (int i = range.start(); i < range.end(); i++) {
      codePoints[i - range.start()] = Expect.character(values, vector.words[i], vector.ref(i));
    }
    return new SchemeString(codePoints);
  }

  @Builtin("string->vector")
  static SchemeVector fromText(
      Values values, SchemeString string, @Omittable int start, @Omittable int end) {
    Range range = StringBuiltins.range(string, start, end);
    SchemeVector vector = allocate(range.length());
    for (int i = 0; i < vector.length(); i++) {
      vector.words[i] = values.layout.character(string.codePoints[range.start() + i]);
    }
    return vector;
  }

  @Builtin("vector-copy")
  static SchemeVector copy(SchemeVector vector, @Omittable int start, @Omittable int end) {
    Range range = Range.of(start, end, VECTOR, vector.length());
    return new SchemeVector(
        Arrays.copyOfRange(vector.words, range.start(), range.end()),
        vector.refs == null ? null : Arrays.copyOfRange(vector.refs, range.start(), range.end()));
  }

  @Builtin("vector-copy!")
  static void copyInto(
      SchemeVector to, int at, SchemeVector from, @Omittable int start, @Omittable int end) {
    Range range = Range.of(start, end, VECTOR, from.length());
    range.checkFits(at, VECTOR, to.length());
    move(from, range.start(), to, at, range.length());
  }

  @Builtin("vector-append")
  static SchemeVector append(Object... vectors) {
    long length = 0;
    for (Object argument : vectors) {
      if (!(argument instanceof SchemeVector vector)) {
        throw SchemeError.wrongType(VECTOR, argument);
      }
      length += vector.length();
    }
    SchemeVector result = allocate(length);
    int at = 0;
    for (Object argument : vectors) {
      SchemeVector vector = (SchemeVector) argument;
      move(vector, 0, result, at, vector.length());
      at += vector.length();
    }
    return result;
  }

  @Builtin("vector-fill!")
  static void fill(
      Values values, SchemeVector vector, Object fill, @Omittable int start, @Omittable int end) {
    Range range = Range.of(start, end, VECTOR, vector.length());
    Object ref = values.ref(fill);
    if (ref != null || vector.refs != null) {
      Arrays.fill(refsOf(vector), range.start(), range.end(), ref);
    }
    Arrays.fill(vector.words, range.start(), range.end(), values.word(fill));
  }

  private static void move(SchemeVector from, int start, SchemeVector to, int at, int count) {
    if (from.refs != null) {
      System.arraycopy(from.refs, start, refsOf(to), at, count);
    } else if (to.refs != null) {
      Arrays.fill(to.refs, at, at + count, null);
    }
    System.arraycopy(from.words, start, to.words, at, count);
  }

  private static @Nullable Object[] refsOf(SchemeVector vector) {
    if (vector.refs == null) {
      vector.refs = new Object[vector.length()];
    }
    return vector.refs;
  }
}
