package dev.tagalong.expander;

import dev.tagalong.runtime.Global;
import dev.tagalong.runtime.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * How the bindings of a top level change in the course of one source. Time counts its steps.
 *
 * <p>All the definitions are found before any expression is expanded, so that code may refer ahead.
 * The timeline then shows each expression what it would have seen at a REPL: the macros of its own
 * time, and an import until the definition that shadows it has run.
 */
final class Timeline {
  private static final int NEVER = Integer.MAX_VALUE;

  private static final class Change {
    final Object key;
    final int time;
    final Meaning after;
    @Nullable Meaning before;

    /** What to restore on undoing this: as {@link #before}, but null for a fallback. */
    @Nullable Meaning replaced;

    /** Whether a {@code set!} made this change, and not a definition. */
    boolean assigned;

    /** The first step with a procedure that refers to the variable before it shadows the import. */
    int firstEarlyUse = NEVER;

    Change(Object key, int time, @Nullable Meaning before, Meaning after) {
      this.key = key;
      this.time = time;
      this.before = before;
      this.after = after;
    }
  }

  /**
   * A variable that shadows an import from {@code definedAt} on, but is referred to from {@code
   * usedAt} on. If code that runs in between might read it, it must start with the import's value.
   */
  record Shadow(Global global, Meaning imported, int usedAt, int definedAt, boolean assigned) {}

  private final TopLevel top;
  private final Expansion expansion;
  private final List<Change> changes = new ArrayList<>();
  private final Map<Object, TreeMap<Integer, Change>> changesByKey = new HashMap<>();

  /** The top level's layers as they were before each time that added some. */
  private final TreeMap<Integer, List<Map<Symbol, Meaning>>> earlierLayers = new TreeMap<>();

  private int now = NEVER;
  private boolean rewritten;

  Timeline(TopLevel top, Expansion expansion) {
    this.top = top;
    this.expansion = expansion;
  }

  /** Changes a binding for the step at this time and all later ones. */
  void bind(Object key, Meaning meaning, int time) {
    Meaning before = top.latest(key);
    if (before == null || !Meaning.same(before, meaning)) {
      record(new Change(key, time, before, meaning)).replaced = top.put(key, meaning);
    } else {
      top.put(key, meaning);
    }
  }

  /**
   * As {@link #bind} for all these names, the latest set first. It keeps no history of their
   * meanings, so no earlier step may have code.
   */
  void addLayers(List<Map<Symbol, Meaning>> sets, int time) {
    for (Object key : top.boundKeys()) {
      if (TopLevel.firstAmong(sets, key) instanceof Meaning imported) {
        bind(key, imported, time);
      }
    }
    earlierLayers.put(time, top.layers);
    List<Map<Symbol, Meaning>> layers = new ArrayList<>(sets);
    layers.addAll(top.layers);
    top.layers = layers;
  }

  private Change record(Change change) {
    TreeMap<Integer, Change> history = changesByKey.get(change.key);
    if (history == null) {
      history = new TreeMap<>();
      changesByKey.put(change.key, history);
    }
    history.put(change.time, change);
    changes.add(change);
    return change;
  }

  void moveTo(int time) {
    now = time;
  }

  /** What the key means now, or null if no change to it lies ahead. */
  @Nullable Meaning find(Object key) {
    Change next = nextChange(key);
    if (next == null) {
      return null;
    } else if (shadowsImport(next)) {
      if (!expansion.inProcedure() && !(next.assigned && next.time == now)) {
        return next.before;
      }
      next.firstEarlyUse = Math.min(next.firstEarlyUse, now);
      return next.after;
    }
    return next.before == null || next.time == now ? next.after : next.before;
  }

  private @Nullable Change nextChange(Object key) {
    TreeMap<Integer, Change> history = changesByKey.get(key);
    Map.Entry<Integer, Change> next = history == null ? null : history.ceilingEntry(now);
    return next == null ? null : next.getValue();
  }

  private boolean shadowsImport(Change change) {
    return top.owns(change.after)
        && (change.before instanceof Meaning.SystemProcedure
            || (change.before instanceof Meaning.TopVariable && !top.owns(change.before)));
  }

  /** From now on the symbol means a copy of the import. Earlier steps must be expanded again. */
  void replaceImport(Symbol symbol, Meaning imported, Meaning copy) {
    Change later = nextChange(symbol);
    Change change = record(new Change(symbol, now, imported, copy));
    change.assigned = true;
    change.firstEarlyUse = now;
    if (later == null) {
      change.replaced = top.put(symbol, copy);
    } else {
      change.replaced = later.replaced;
      later.before = copy;
      later.replaced = copy;
    }
    rewritten = true;
  }

  /** Whether {@link #replaceImport} has been called since this was last asked. */
  boolean wasRewritten() {
    boolean result = rewritten;
    rewritten = false;
    return result;
  }

  List<Shadow> shadows() {
    List<Shadow> shadows = new ArrayList<>();
    for (Change change : changes) {
      if (shadowsImport(change) && change.after instanceof Meaning.TopVariable variable) {
        shadows.add(
            new Shadow(
                variable.global(),
                Objects.requireNonNull(change.before),
                change.firstEarlyUse,
                change.time,
                change.assigned));
      }
    }
    return shadows;
  }

  /** Takes back the changes of the steps from this time on, which will never run. */
  void undoFrom(int time) {
    if (earlierLayers.ceilingKey(time) instanceof Integer first) {
      top.layers = earlierLayers.get(first);
    }
    for (Map.Entry<Object, TreeMap<Integer, Change>> history : changesByKey.entrySet()) {
      SortedMap<Integer, Change> undone = history.getValue().tailMap(time);
      if (!undone.isEmpty()) {
        top.put(history.getKey(), undone.firstEntry().getValue().replaced);
      }
    }
  }
}
