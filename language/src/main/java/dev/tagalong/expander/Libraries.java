package dev.tagalong.expander;

import com.oracle.truffle.api.source.Source;
import dev.tagalong.ir.Form;
import dev.tagalong.ir.Unit;
import dev.tagalong.runtime.Global;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The libraries of one context: those defined inline, and those found on first import. */
final class Libraries {
  private final Workspace workspace;
  private final Map<LibraryName, Library> known = new HashMap<>();

  /** The libraries being expanded, each of which imports the next. */
  private final List<LibraryName> inProgress = new ArrayList<>();

  /** How often each name has been defined, since each definition needs variables of its own. */
  private final Map<LibraryName, Integer> generations = new HashMap<>();

  private final Set<Library> instantiated = new HashSet<>();

  /** Null if this context expands every library for itself. */
  private final @Nullable SharedLibraries shared;

  private final LazyLibraries lazy;

  Libraries(Workspace workspace, @Nullable SharedLibraries shared) {
    this.workspace = workspace;
    this.shared = shared;
    this.lazy = shared == null ? new LazyLibraries() : shared.lazy;
  }

  /** Only bundled code may import the system, whose internal procedures trust their arguments. */
  static boolean isSystemImport(Syntax name) {
    return LibraryName.parse(name).isSystem()
        && name.section != null
        && BundledFiles.holds(name.section.getSource());
  }

  boolean exists(Syntax nameSyntax) {
    LibraryName name = LibraryName.parse(nameSyntax);
    boolean exists = known.containsKey(name) || workspace.files.hasLibrary(name);
    if (workspace.premises != null) {
      workspace.premises.add(other -> other.libraries.exists(nameSyntax) == exists);
    }
    return exists;
  }

  Library find(Syntax nameSyntax) {
    LibraryName name = LibraryName.parse(nameSyntax);
    if (isSystemImport(nameSyntax)) {
      return new Library(name, workspace.system.allMeanings(), List.of(), List.of(), true);
    }
    return find(name, nameSyntax);
  }

  private Library find(LibraryName name, Syntax nameSyntax) {
    Library preloaded = workspace.system.preloaded.get(name);
    Library loaded = known.getOrDefault(name, preloaded);
    Library library = loaded != null ? loaded : load(name, nameSyntax);
    if (workspace.premises != null) {
      workspace.premises.add(other -> other.libraries.find(name, nameSyntax) == library);
      if (library != preloaded && !workspace.system.shared.holds(library.forms)) {
        workspace.premises.keepPrivate();
      }
    }
    return library;
  }

  /** As {@link #find}, but forgets what it reads, so that an import sees the files as they are. */
  Library peek(Syntax nameSyntax) {
    Set<LibraryName> before = Set.copyOf(known.keySet());
    try {
      return find(nameSyntax);
    } finally {
      known.keySet().retainAll(before);
    }
  }

  /** The known libraries that are not bundled. */
  List<LibraryName> own() {
    return known.keySet().stream()
        .filter(name -> workspace.files.bundledLibrary(name) == null)
        .toList();
  }

  /** A new list of the forms of all the libraries that have been instantiated. */
  List<Form> formsThatRan() {
    List<Form> forms = new ArrayList<>();
    instantiated.forEach(library -> forms.addAll(library.forms));
    return forms;
  }

  private Library load(LibraryName name, Syntax nameSyntax) {
    if (inProgress.contains(name)) {
      StringBuilder cycle = new StringBuilder();
      for (LibraryName importer : inProgress.subList(inProgress.indexOf(name), inProgress.size())) {
        cycle.append(importer).append(" imports ");
      }
      throw nameSyntax.error(
          "import: libraries cannot import each other in a cycle: " + cycle + name);
    }
    Source source = workspace.files.library(name, nameSyntax);
    Premises importers = workspace.premises;
    workspace.premises = null;
    inProgress.add(name);
    try {
      Library library = shared == null ? null : share(shared, name, source, nameSyntax);
      if (library == null) {
        library = expand(definitionIn(source, name, nameSyntax), newScope(name));
      }
      known.put(name, library);
      return library;
    } finally {
      inProgress.removeLast();
      workspace.premises = importers;
    }
  }

  private @Nullable Library share(
      SharedLibraries all, LibraryName name, Source source, Syntax nameSyntax) {
    return all.obtain(
        name,
        source,
        workspace,
        (scope, premises) -> {
          workspace.premises = premises;
          return expand(definitionIn(source, name, nameSyntax), scope);
        });
  }

  private Syntax definitionIn(Source source, LibraryName name, Syntax nameSyntax) {
    for (Syntax form : workspace.files.read(source, false)) {
      if (form.headName().equals("define-library") && LibraryDefinition.nameOf(form).equals(name)) {
        return form;
      }
    }
    throw nameSyntax.error("import: " + source.getName() + " does not define the library " + name);
  }

  /** A later definition replaces an earlier one, for the imports that follow it. */
  void define(Syntax definition) {
    // A library sees nothing of the code around it, not even of a macro that wrote it.
    Syntax form =
        definition instanceof SyntaxPair pair
                && pair.car() instanceof Identifier head
                && head.key instanceof Alias
            ? new Origin(workspace.system.values).wrap(definition.datum(), definition.section)
            : definition;
    LibraryName name = LibraryDefinition.nameOf(form);
    inProgress.add(name);
    try {
      known.put(name, expand(form, newScope(name)));
    } finally {
      inProgress.removeLast();
    }
  }

  private String newScope(LibraryName name) {
    int generation = generations.getOrDefault(name, 0) + 1;
    generations.put(name, generation);
    return name.toString().concat(Integer.toString(generation));
  }

  private Library expand(Syntax definition, String globalScope) {
    TopLevel top = new TopLevel(workspace.system, globalScope, TopLevel.Fallback.NOTHING, true);
    return LibraryDefinition.expand(definition, workspace, top);
  }

  /**
   * The units to run before these forms, which import these libraries, with the lazy ones first.
   */
  List<Unit> pendingUnits(List<Library> imports, List<Form> forms) {
    List<Library> pending = new ArrayList<>();
    Set<Library> seen = new HashSet<>();
    addImports(imports, pending, seen);
    for (Library library : lazy.mentionedIn(forms)) {
      addPending(library, pending, seen);
    }
    List<Unit> units = new ArrayList<>();
    int lazyCount = 0;
    for (Library library : pending) {
      units.add(
          lazy.holds(library) ? lazyCount++ : units.size(),
          new Unit(library.forms, library.sealed, false, null, new Completion(library)));
    }
    return units;
  }

  boolean isLazy(Unit unit) {
    return unit.onCompletion() instanceof Completion done && lazy.holds(done.library);
  }

  /** Whether the variable's library will run once some code mentions it, and has not yet. */
  boolean awaitsMention(Global global) {
    return lazy.ownerOf(global) instanceof Library owner && !instantiated.contains(owner);
  }

  private void addImports(List<Library> imports, List<Library> pending, Set<Library> seen) {
    for (Library library : imports) {
      if (!lazy.holds(library)) {
        addPending(library, pending, seen);
      }
    }
  }

  private void addPending(Library library, List<Library> pending, Set<Library> seen) {
    if (!instantiated.contains(library) && seen.add(library)) {
      addImports(library.imports, pending, seen);
      for (Library needed : lazy.neededBy(library)) {
        addPending(needed, pending, seen);
      }
      if (!library.forms.isEmpty()) {
        pending.add(library);
      }
    }
  }

  private final class Completion implements Runnable {
    private final Library library;

    Completion(Library library) {
      this.library = library;
    }

    @Override
    public void run() {
      instantiated.add(library);
    }
  }
}
