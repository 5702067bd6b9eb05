package dev.tagalong.io;

import dev.tagalong.runtime.ErrorObject;
import dev.tagalong.runtime.MultipleValues;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.SchemeRecord;
import dev.tagalong.runtime.SchemeVector;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the containers in a datum that need a datum label when it is printed. */
final class Labels {
  /** Much sharing makes a tree of a small datum huge, so the walk without a table has a limit. */
  private static final int TREE_WALK_STEPS = 1 << 26;

  private Labels() {}

  /** One container on each cycle. */
  static Set<Object> ofCycles(Object datum) {
    return isPlainlyAcyclic(datum) ? Set.of() : find(datum, false, Long.MAX_VALUE);
  }

  /** As {@link #ofCycles}, but only as far as a walk of so many steps gets. */
  static Set<Object> ofNearCycles(Object datum, int steps) {
    return find(datum, false, steps);
  }

  /** Every container that occurs more than once. */
  static Set<Object> ofSharing(Object datum) {
    return find(datum, true, Long.MAX_VALUE);
  }

  private static Set<Object> find(Object datum, boolean shared, long maxSteps) {
    Set<Object> labelled = Collections.newSetFromMap(new IdentityHashMap<>());
    IdentityHashMap<Object, Boolean> isOnPath = new IdentityHashMap<>();
    Walk walk = new Walk();
    walk.push(datum);
    isOnPath.put(datum, true);
    for (long step = 0; step < maxSteps && !walk.isEmpty(); step++) {
      Safepoints.pollAt(step);
      Object container = walk.top();
      int position = walk.advance();
      if (position == size(container)) {
        isOnPath.put(container, false);
        walk.pop();
        continue;
      }
      Object child = child(container, position);
      if (child != null && size(child) > 0) {
        Boolean onPath = isOnPath.putIfAbsent(child, true);
        if (onPath == null) {
          walk.push(child);
        } else if (shared || onPath) {
          labelled.add(child);
        }
      }
    }
    return labelled;
  }

  /**
   * Walks the datum as a tree, with no table, which is many times faster. On a cycle the walk's
   * path repeats for ever, so it comes to meet its own container at a depth that is a power of two,
   * as in Brent's algorithm.
   */
  private static boolean isPlainlyAcyclic(Object datum) {
    if (size(datum) == 0) {
      return true;
    }
    Object[] landmarks = new Object[Integer.SIZE];
    Visit visit = new Visit(datum, 1, null);
    landmarks[0] = datum;
    for (int step = 0; step < TREE_WALK_STEPS; step++) {
      Safepoints.pollAt(step);
      int size = size(visit.container);
      if (visit.position == size) {
        visit = visit.parent;
        if (visit == null) {
          return true;
        }
        continue;
      }
      Object child = child(visit.container, visit.position++);
      if (child != null && size(child) > 0) {
        if (child == landmarks[log2(visit.depth)]) {
          return false;
        }
        // Nothing is left to do after a last child, so a list's spine takes no stack.
        visit = new Visit(child, visit.depth + 1, visit.position == size ? visit.parent : visit);
        if (Integer.bitCount(visit.depth) == 1) {
          landmarks[log2(visit.depth)] = child;
        }
      }
    }
    return false;
  }

  private static int log2(int value) {
    return Integer.SIZE - 1 - Integer.numberOfLeadingZeros(value);
  }

  /** How many places it has that may hold another container. */
  private static int size(Object value) {
    if (value instanceof Pair) {
      return 2;
    } else if (value instanceof SchemeVector vector) {
      return vector.length();
    } else if (value instanceof SchemeRecord record) {
      return record.type().fieldNames.size();
    } else if (value instanceof ErrorObject error) {
      return error.irritants().size();
    }
    return value instanceof MultipleValues results ? results.count : 0;
  }

  private static @Nullable Object child(Object container, int position) {
    if (container instanceof Pair pair) {
      return position == 0 ? pair.carRef() : pair.cdrRef();
    } else if (container instanceof SchemeVector vector) {
      return vector.reference(position);
    } else if (container instanceof SchemeRecord record) {
      return record.reference(position);
    } else if (container instanceof ErrorObject error) {
      return error.irritants().get(position);
    }
    return ((MultipleValues) container).ref(position);
  }

  private static final class Visit {
    final Object container;
    final int depth;
    final @Nullable Visit parent;
    int position;

    Visit(Object container, int depth, @Nullable Visit parent) {
      this.container = container;
      this.depth = depth;
      this.parent = parent;
    }
  }
}
