package dev.tagalong.expander;

import dev.tagalong.ir.Form;
import dev.tagalong.ir.Unit;
import dev.tagalong.runtime.Globals;
import dev.tagalong.runtime.Symbol;
import dev.tagalong.runtime.Values;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The core syntax, the builtins and the prelude: all that the bundled libraries are made of. An
 * engine has one, which its contexts share from any thread. Nothing is read before it is needed.
 */
public final class SystemEnvironment {
  public final Values values;
  final Globals globals;
  final BundledFiles bundled;
  final TopLevel top;
  final SharedLibraries shared = new SharedLibraries();

  /** The libraries that {@link Preload} has expanded. */
  final Map<LibraryName, Library> preloaded = new HashMap<>();

  private final Set<String> builtinNames;
  private final Map<String, Meaning> meanings = new HashMap<>();
  private final Map<String, Form.Lambda> procedures = new HashMap<>();
  private @Nullable Prelude prelude;

  public SystemEnvironment(Values values, Globals globals, Set<String> builtinNames) {
    this.values = values;
    this.globals = globals;
    this.builtinNames = builtinNames;
    this.bundled = new BundledFiles(values);
    for (Keyword keyword : Keyword.values()) {
      meanings.put(keyword.spelling, keyword);
    }
    this.top = new TopLevel(this, "system", TopLevel.Fallback.WHOLE_SYSTEM, false);
  }

  /** The expanded procedure of the prelude; null for a builtin, an alias or any other name. */
  public synchronized Form.@Nullable Lambda procedure(String name) {
    Form.Lambda procedure = procedures.get(name);
    if (procedure != null || builtinNames.contains(name)) {
      return procedure;
    }
    Prelude.Definition definition = prelude().find(name);
    if (definition == null || definition.kind() != Prelude.Kind.PROCEDURE) {
      return null;
    }
    SyntaxPair form = prelude().read(definition);
    Deferred value = DefinitionScanner.valueOf(form, Keyword.DEFINE.operands(form));
    if (!(value.expand(new Expansion(values, null), top.scope) instanceof Form.Lambda lambda)) {
      throw form.error("the prelude can define only procedures, aliases and macros");
    }
    procedures.put(name, lambda);
    return lambda;
  }

  /** Whether the unit is of a library that contexts share. Its forms then identify it. */
  public boolean isShared(Unit unit) {
    return shared.holds(unit.forms());
  }

  boolean isBuiltin(String name) {
    return builtinNames.contains(name);
  }

  synchronized @Nullable Meaning meaning(Symbol symbol) {
    Meaning meaning = meanings.get(symbol.name);
    if (meaning == null) {
      meaning =
          builtinNames.contains(symbol.name)
              ? new Meaning.SystemProcedure(symbol.name)
              : fromPrelude(symbol.name);
      if (meaning != null) {
        meanings.put(symbol.name, meaning);
      }
    }
    return meaning;
  }

  private @Nullable Meaning fromPrelude(String name) {
    Prelude.Definition definition = prelude().find(name);
    if (definition == null) {
      return null;
    } else if (definition.kind() == Prelude.Kind.PROCEDURE) {
      return new Meaning.SystemProcedure(name);
    }
    Syntax value = prelude().read(definition).elements().getLast();
    return definition.kind() == Prelude.Kind.ALIAS
        ? meaning(Keyword.DEFINE.identifier(value).datum())
        : new Expansion(values, null).transformer(value, top.scope);
  }

  synchronized Map<Symbol, Meaning> allMeanings() {
    Set<String> names = new HashSet<>(meanings.keySet());
    names.addAll(builtinNames);
    names.addAll(prelude().names());
    Map<Symbol, Meaning> all = new HashMap<>();
    for (String name : names) {
      Symbol symbol = Symbol.of(name);
      Meaning meaning = meaning(symbol);
      if (meaning != null) {
        all.put(symbol, meaning);
      }
    }
    return all;
  }

  private Prelude prelude() {
    if (prelude == null) {
      prelude = new Prelude(values);
    }
    return prelude;
  }
}
