package dev.tagalong.expander;

import dev.tagalong.ir.Form;
import dev.tagalong.runtime.Global;
import dev.tagalong.runtime.Site;
import dev.tagalong.runtime.Symbol;
import dev.tagalong.runtime.TypeName;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The names of a program, a library, the REPL or an environment made for {@code eval}. */
@TypeName("an environment")
public final class TopLevel {
  /** What a name means if nothing here has defined or imported it. */
  enum Fallback {
    NOTHING,
    STANDARD_LIBRARIES,
    WHOLE_SYSTEM
  }

  final Scope scope = new Scope(this);
  final boolean mutable;

  /** The libraries that code in an immutable environment may need. */
  final List<Library> imported = new ArrayList<>();

  Fallback fallback;

  /** Present while forms of this top level are being expanded. */
  @Nullable Timeline timeline;

  /**
   * Imports that lie beneath the bindings, the latest first. They are searched where they are, so
   * that importing a library takes no time for each of its names.
   */
  List<Map<Symbol, Meaning>> layers = List.of();

  private final SystemEnvironment system;
  private final String globalScope;
  private final Map<Object, Meaning> bindings = new HashMap<>();

  /** The imports and macros that variables of this top level have replaced. */
  private final Map<Object, Meaning> shadowed = new HashMap<>();

  private boolean sealed;
  private int generatedCount;

  TopLevel(SystemEnvironment system, String globalScope, Fallback fallback, boolean mutable) {
    this.system = system;
    this.globalScope = globalScope;
    this.fallback = fallback;
    this.mutable = mutable;
  }

  /** A form that reads the variable; null if the name is syntax or is not bound. */
  public @Nullable Form lookup(String name) {
    Meaning meaning = latest(Symbol.of(name));
    return meaning == null ? null : Forms.reference(meaning, Site.UNKNOWN);
  }

  /** Makes the name a variable of this top level, whatever it meant before. */
  public Global define(String name) {
    Symbol symbol = Symbol.of(name);
    Meaning.TopVariable variable = variable(symbol);
    put(symbol, variable);
    return variable.global();
  }

  /** Gives a name that {@link #defines} a variable the meaning it had before, if it had any. */
  public void undefine(String name) {
    Symbol symbol = Symbol.of(name);
    put(symbol, shadowed.remove(symbol));
  }

  /** Whether the name is a variable defined here. */
  public boolean defines(String name) {
    return owns(bindings.get(Symbol.of(name)));
  }

  /** The names of the variables defined here, sorted. */
  public List<String> names() {
    TreeSet<String> names = new TreeSet<>();
    for (Map.Entry<Object, Meaning> binding : bindings.entrySet()) {
      if (binding.getKey() instanceof Symbol symbol && owns(binding.getValue())) {
        names.add(symbol.name);
      }
    }
    return List.copyOf(names);
  }

  /** Every name that means something here, imports and syntax included, sorted. */
  public List<String> visibleNames() {
    Set<String> names = Scope.namesAmong(bindings.keySet());
    for (Map<Symbol, Meaning> layer : layers) {
      names.addAll(Scope.namesAmong(layer.keySet()));
    }
    if (fallback == Fallback.STANDARD_LIBRARIES) {
      names.addAll(system.bundled.standardNames());
    }
    return List.copyOf(names);
  }

  /** The variable that a definition of this name makes, or has made. */
  Meaning.TopVariable variable(Symbol symbol) {
    return new Meaning.TopVariable(system.globals.of(globalScope, symbol.name), this, false);
  }

  /** A variable that no written name refers to. Contexts that expand the same code get the same. */
  Meaning.TopVariable generate(String name) {
    String ownScope = globalScope.concat("#").concat(Integer.toString(generatedCount++));
    return new Meaning.TopVariable(system.globals.of(ownScope, name), this, true);
  }

  boolean isBuiltin(String systemName) {
    return system.isBuiltin(systemName);
  }

  boolean owns(@Nullable Meaning meaning) {
    return meaning instanceof Meaning.TopVariable variable && variable.owner() == this;
  }

  /** What the key means to the form that is being expanded. */
  @Nullable Meaning find(Object key) {
    Meaning earlier = timeline == null ? null : timeline.find(key);
    return earlier != null ? earlier : latest(key);
  }

  /** What the key means after all the forms scanned so far. */
  @Nullable Meaning latest(Object key) {
    Meaning meaning = bindings.get(key);
    if (meaning == null) {
      meaning = firstAmong(layers, key);
    }
    if (meaning != null || fallback == Fallback.NOTHING || !(key instanceof Symbol symbol)) {
      return meaning;
    }
    meaning = system.meaning(symbol);
    return meaning != null
            && (fallback == Fallback.WHOLE_SYSTEM || system.bundled.isStandard(symbol.name))
        ? meaning
        : null;
  }

  static @Nullable Meaning firstAmong(List<Map<Symbol, Meaning>> layers, Object key) {
    for (Map<Symbol, Meaning> layer : layers) {
      if (layer.get(key) instanceof Meaning meaning) {
        return meaning;
      }
    }
    return null;
  }

  /** The keys whose bindings would hide those of a layer. */
  List<Object> boundKeys() {
    return List.copyOf(bindings.keySet());
  }

  /** Binds the key, or unbinds it if the meaning is null, and returns the binding it had. */
  @Nullable Meaning put(Object key, @Nullable Meaning meaning) {
    if (key instanceof Alias alias) {
      alias.everBound = true;
    }
    Meaning before = meaning == null ? bindings.remove(key) : bindings.put(key, meaning);
    if (before != null && owns(meaning) && !owns(before)) {
      shadowed.put(key, before);
    }
    return before;
  }

  /** Lets {@code set!} change an import, as a REPL does, by making a copy; null if it may not. */
  Meaning.@Nullable TopVariable replaceImport(Symbol symbol, Meaning imported) {
    if (timeline == null || fallback != Fallback.STANDARD_LIBRARIES) {
      return null;
    }
    Meaning.TopVariable copy = variable(symbol);
    timeline.replaceImport(symbol, imported, copy);
    return copy;
  }

  /** Closes a library's variables to all later code, unless its macros might assign them. */
  void sealIfPossible() {
    for (Meaning meaning : bindings.values()) {
      if (meaning instanceof Macro macro && macro.isDefinedIn(this) && macro.mayAssign()) {
        return;
      }
    }
    sealed = true;
  }

  /** Whether these are the names of a library, given as in {@code "(srfi 1)"}. */
  boolean isLibrary(String name) {
    return globalScope.startsWith(name);
  }

  boolean isSealed() {
    return sealed;
  }
}
