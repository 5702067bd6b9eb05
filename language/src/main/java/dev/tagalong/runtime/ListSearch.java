package dev.tagalong.runtime;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The search of {@code memv} and {@code assv}, which every tier compiles into its caller. */
public final class ListSearch {
  /** A power of two. Only a longer search begins to look for a cycle. */
  private static final int STEPS_BEFORE_LANDMARK = 1024;

  private ListSearch() {}

  /**
   * The first tail of a list whose car is {@code eqv?} to a key, or null if there is none.
   *
   * @param list a heap object, or null for the empty list
   * @param inEntries whether to search the elements, which must be pairs, in place of the tails
   */
  @Linked
  public static @Nullable Pair find(
      WordLayout layout,
      long word,
      @Nullable Object ref,
      @Nullable Object list,
      boolean inEntries) {
    return ref instanceof Symbol || Equivalence.isIdentifiable(layout.floats, word, ref)
        ? walk(null, word, ref, list, inEntries)
        : findNumber(layout, word, ref, list, inEntries);
  }

  @TruffleBoundary
  private static @Nullable Pair findNumber(
      WordLayout layout,
      long word,
      @Nullable Object ref,
      @Nullable Object list,
      boolean inEntries) {
    return walk(layout, word, ref, list, inEntries);
  }

  /** With no layout to compare numbers by, only the very same word and reference match. */
  private static @Nullable Pair walk(
      @Nullable WordLayout layout,
      long word,
      @Nullable Object ref,
      @Nullable Object list,
      boolean inEntries) {
    // Brent's method: a landmark moves ahead at doubling intervals, and meeting it shows a cycle.
    Pair landmark = null;
    int steps = STEPS_BEFORE_LANDMARK;
    Object rest = list;
    while (rest != null) {
      Pair tail = Pair.orNull(rest);
      if (tail == null || tail == landmark) {
        throw malformed("a proper list", list);
      }
      Pair candidate = inEntries ? Pair.orNull(tail.car) : tail;
      if (candidate == null) {
        throw malformed("a list of pairs", list);
      }
      if (layout == null
          ? candidate.hasCar(word, ref)
          : layout.eqv(word, ref, candidate.carWord(layout), candidate.carRef())) {
        return candidate;
      }
      if ((++steps & (steps - 1)) == 0) {
        landmark = tail;
      }
      rest = tail.cdr;
    }
    return null;
  }

  private static SchemeError malformed(String expected, @Nullable Object list) {
    CompilerDirectives.transferToInterpreter();
    return SchemeError.wrongType(expected, Objects.requireNonNull(list));
  }
}
