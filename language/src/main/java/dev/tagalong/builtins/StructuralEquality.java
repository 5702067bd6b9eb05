package dev.tagalong.builtins;

import dev.tagalong.nodes.Builtin;
import dev.tagalong.numbers.NumericVector;
import dev.tagalong.runtime.Bytevector;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.SchemeString;
import dev.tagalong.runtime.SchemeVector;
import dev.tagalong.runtime.Values;
import dev.tagalong.runtime.WordLayout;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * One run of {@code equal?}, which ends on cycles and takes linear time on shared structure.
 *
 * <p>It alternates, after Adams and Dybvig, between long stretches of plain comparison and short
 * ones that merge the containers they meet into classes, whose members need no second look. What
 * lies too deep for the Java stack is put off until later, as the order does not matter.
 */
final class StructuralEquality {
  private static final int MAX_DEPTH = 100;
  private static final int FIRST_STRETCH = 1024;
  private static final int STRETCH_BITS = 13;
  private static final int MERGES_PER_STRETCH = 32;

  private final WordLayout layout;

  /** How many more elements to compare plainly. */
  private long fuel = FIRST_STRETCH;

  private int merges;
  private long stretches;
  private @Nullable IdentityHashMap<Object, Object> parents;
  private @Nullable ArrayDeque<Object> postponed;

  private StructuralEquality(WordLayout layout) {
    this.layout = layout;
  }

  /** {@code equal?} of two values that are not {@code eqv?}. */
  @Builtin(value = "%same-contents?", pure = true)
  static boolean sameContents(Values values, Object a, Object b) {
    StructuralEquality run = new StructuralEquality(values.layout);
    boolean same = run.contents(a, b, 0);
    while (same && run.postponed != null && !run.postponed.isEmpty()) {
      same = run.contents(run.postponed.pop(), run.postponed.pop(), 0);
    }
    return same;
  }

  private boolean equal(long a, @Nullable Object aRef, long b, @Nullable Object bRef, int depth) {
    return layout.eqv(a, aRef, b, bRef)
        || (aRef != null && bRef != null && contents(aRef, bRef, depth));
  }

  private boolean contents(Object a, Object b, int depth) {
    if (depth > MAX_DEPTH) {
      if (postponed == null) {
        postponed = new ArrayDeque<>();
      }
      postponed.push(b);
      postponed.push(a);
      return true;
    } else if (a instanceof Pair x) {
      return b instanceof Pair y && lists(x, y, depth + 1);
    } else if (a instanceof SchemeVector x) {
      return b instanceof SchemeVector y && vectors(x, y, depth + 1);
    } else if (a instanceof SchemeString x) {
      return b instanceof SchemeString y && Arrays.equals(x.codePoints, y.codePoints);
    } else if (a instanceof NumericVector x) {
      return b instanceof NumericVector y && x.sameElements(y);
    }
    return a instanceof Bytevector x
        && b instanceof Bytevector y
        && Arrays.equals(x.bytes, y.bytes);
  }

  private boolean lists(Pair first, Pair second, int depth) {
    Pair a = first;
    Pair b = second;
    while (a != b && !isAssumedEqual(a, b, 1)) {
      if (!equal(a.carWord(layout), a.carRef(), b.carWord(layout), b.carRef(), depth)) {
        return false;
      }
      if (!(a.next() instanceof Pair nextA && b.next() instanceof Pair nextB)) {
        return equal(a.cdrWord(layout), a.cdrRef(), b.cdrWord(layout), b.cdrRef(), depth);
      }
      a = nextA;
      b = nextB;
    }
    return true;
  }

  private boolean vectors(SchemeVector a, SchemeVector b, int depth) {
    if (a.length() != b.length()) {
      return false;
    } else if (isAssumedEqual(a, b, a.length())) {
      return true;
    }
    for (int i = 0; i < a.length(); i++) {
      if (!equal(a.word(layout, i), a.ref(layout, i), b.word(layout, i), b.ref(layout, i), depth)) {
        return false;
      }
    }
    return true;
  }

  private boolean isAssumedEqual(Object a, Object b, int elements) {
    fuel -= elements;
    return fuel < 0 && merge(a, b);
  }

  /** Puts both in one class, and tells whether they already were. */
  private boolean merge(Object a, Object b) {
    if (parents == null) {
      parents = new IdentityHashMap<>();
    }
    Object rootA = root(parents, a);
    Object rootB = root(parents, b);
    if (rootA == rootB) {
      // Sharing has shown up, so merging is likely to go on paying.
      merges = 0;
      return true;
    }
    parents.put(rootA, rootB);
    if (++merges == MERGES_PER_STRETCH) {
      merges = 0;
      // Stretches vary in length, lest they fall in step with a cycle.
      fuel = (++stretches * 0x9e3779b97f4a7c15L) >>> (Long.SIZE - STRETCH_BITS);
    }
    return false;
  }

  /** Finds the representative of a class, and shortens the path to it. */
  private static Object root(IdentityHashMap<Object, Object> parents, Object member) {
    Object root = member;
    for (Object parent = parents.get(root); parent != null; parent = parents.get(root)) {
      root = parent;
    }
    Object next = member;
    while (next != root) {
      next = parents.put(next, root);
    }
    return root;
  }
}
