package dev.tagalong.expander;

import dev.tagalong.runtime.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The local bindings in force at some place in the code, inside a {@link TopLevel}. */
final class Scope {
  /** Every so many levels a scope remembers what lies outside it, which keeps deep nests linear. */
  private static final int MEMO_INTERVAL = 32;

  final TopLevel top;
  private final @Nullable Scope outer;
  private final int depth;
  private final Map<Object, Meaning> bindings = new HashMap<>();
  private final @Nullable Map<Object, @Nullable Meaning> outerMemo;

  /** The outermost scope, which binds nothing itself. */
  Scope(TopLevel top) {
    this(top, null, 1);
  }

  private Scope(TopLevel top, @Nullable Scope outer, int depth) {
    this.top = top;
    this.outer = outer;
    this.depth = depth;
    this.outerMemo = depth % MEMO_INTERVAL == 0 ? new HashMap<>() : null;
  }

  /** A scope inside this one. It must be done with before this one gets another binding. */
  Scope inner() {
    return new Scope(top, this, depth + 1);
  }

  Meaning.Local declare(Identifier identifier) {
    Meaning.Local local = new Meaning.Local(identifier.name());
    bind(identifier, local);
    return local;
  }

  void bind(Identifier identifier, Meaning meaning) {
    if (bindings.containsKey(identifier.key)) {
      throw identifier.error(identifier.name() + " is bound twice in the same scope");
    }
    rebind(identifier, meaning);
  }

  /** Binds the identifier even if this scope already does, as {@code let*} may. */
  void rebind(Identifier identifier, Meaning meaning) {
    if (identifier.key instanceof Alias alias) {
      alias.everBound = true;
    }
    bindings.put(identifier.key, meaning);
  }

  Meaning resolve(Identifier identifier) {
    Scope scope = this;
    Object key = identifier.key;
    while (key instanceof Alias alias) {
      Meaning meaning = alias.everBound ? scope.find(alias) : null;
      if (meaning != null) {
        return meaning;
      }
      scope = alias.definitionScope;
      key = alias.original;
    }
    Meaning meaning = scope.find(key);
    return meaning != null ? meaning : new Meaning.Unbound(scope.top, identifier.datum());
  }

  /** The top level in whose code the identifier was written. */
  TopLevel homeOf(Identifier identifier) {
    TopLevel home = top;
    for (Object key = identifier.key; key instanceof Alias alias; key = alias.original) {
      home = alias.definitionScope.top;
    }
    return home;
  }

  /** The names that can be written here: the local ones, innermost first, then the top level's. */
  List<String> visibleNames() {
    List<String> names = new ArrayList<>();
    for (Scope scope = this; scope != null; scope = scope.outer) {
      names.addAll(namesAmong(scope.bindings.keySet()));
    }
    names.addAll(top.visibleNames());
    return names;
  }

  /** The names of the keys that no macro made, sorted. */
  static Set<String> namesAmong(Set<?> keys) {
    TreeSet<String> names = new TreeSet<>();
    for (Object key : keys) {
      if (key instanceof Symbol symbol) {
        names.add(symbol.name);
      }
    }
    return names;
  }

  private @Nullable Meaning find(Object key) {
    Meaning local = findLocal(key);
    return local != null ? local : top.find(key);
  }

  private @Nullable Meaning findLocal(Object key) {
    Map<Object, @Nullable Meaning> nearestMemo = null;
    Meaning meaning = null;
    for (Scope scope = this; scope != null; scope = scope.outer) {
      meaning = scope.bindings.get(key);
      if (meaning != null) {
        break;
      } else if (scope.outerMemo != null && scope.outerMemo.containsKey(key)) {
        meaning = scope.outerMemo.get(key);
        break;
      } else if (nearestMemo == null) {
        nearestMemo = scope.outerMemo;
      }
    }
    if (nearestMemo != null) {
      nearestMemo.put(key, meaning);
    }
    return meaning;
  }
}
