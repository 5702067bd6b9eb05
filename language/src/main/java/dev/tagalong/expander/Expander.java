package dev.tagalong.expander;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.source.Source;
import dev.tagalong.ir.Unit;
import dev.tagalong.runtime.Global;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns the source code of one context into core forms.
 *
 * <p>Each way of expanding returns units to run in order: those of the libraries that the code
 * needs and that have not run yet, then the code's own. If a form cannot be read or expanded, that
 * last unit holds the forms before it, and the error.
 */
public final class Expander {
  private static final Runnable NOTHING_TO_NOTE = new NothingToNote();

  private final SystemEnvironment system;
  private final Workspace workspace;
  private final TopLevel interaction;

  /** With {@code sharesLibraries}, it reuses what the engine's other contexts have expanded. */
  public Expander(
      SystemEnvironment system,
      TruffleLanguage.Env env,
      List<String> libraryPath,
      boolean sharesLibraries) {
    this.system = system;
    this.workspace =
        new Workspace(system, new SourceFiles(system, env, libraryPath), sharesLibraries);
    this.interaction = new TopLevel(system, "top", TopLevel.Fallback.STANDARD_LIBRARIES, true);
  }

  /** The top level of programs and the REPL, which starts with all of R7RS-small. */
  public TopLevel interaction() {
    return interaction;
  }

  /**
   * Expands a source.
   *
   * @param wholeProgram whether no other code will follow; if so, and if the source starts with
   *     {@code import}, it sees only what it imports
   * @throws SchemeError if the source is unfinished and not a whole program, so that a REPL can ask
   *     for more before anything has run
   */
  public List<Unit> expand(Source source, TopLevel top, boolean wholeProgram) {
    workspace.files.libraryPath.noteScript(source);
    List<Syntax> forms = new ArrayList<>();
    SchemeError unreadable = read(source, forms);
    if (unreadable != null && !wholeProgram && unreadable.isExceptionIncompleteSource()) {
      throw unreadable;
    }
    TopLevel.Fallback fallback = top.fallback;
    if (wholeProgram && !forms.isEmpty() && forms.getFirst().headName().equals("import")) {
      top.fallback = TopLevel.Fallback.NOTHING;
    }
    try {
      return units(forms, top, wholeProgram, unreadable);
    } finally {
      top.fallback = fallback;
    }
  }

  public List<Unit> expandDatum(Object boxedDatum, TopLevel top) {
    return units(List.of(new Origin(system.values).wrap(boxedDatum, null)), top, false, null);
  }

  /** Expands the file that {@code load} names. */
  public List<Unit> expandFile(String path, TopLevel top) {
    List<Syntax> forms = new ArrayList<>();
    SchemeError unreadable = read(workspace.files.open(path), forms);
    return units(forms, top, false, unreadable == null ? null : SourceFiles.complete(unreadable));
  }

  /** An immutable environment. The libraries that it needs come with the code expanded in it. */
  public TopLevel environment(List<Object> importSets) {
    TopLevel top = new TopLevel(system, "environment", TopLevel.Fallback.NOTHING, false);
    Map<Symbol, Meaning> imported = new HashMap<>();
    for (Object datum : importSets) {
      Syntax importSet = new Origin(system.values).wrap(datum, null);
      ImportSets.merge(
          ImportSets.resolve(importSet, workspace.libraries, top.imported), imported, importSet);
    }
    for (Map.Entry<Symbol, Meaning> name : imported.entrySet()) {
      top.put(name.getKey(), name.getValue());
    }
    return top;
  }

  /** Whether a variable gets its value only once some code that mentions it is expanded and run. */
  public boolean awaitsMention(Global global) {
    return workspace.libraries.awaitsMention(global);
  }

  /**
   * Whether a unit is that of a library which has waited to be mentioned. Such units come first.
   */
  public boolean isLazy(Unit unit) {
    return workspace.libraries.isLazy(unit);
  }

  /** The feature identifiers that {@code cond-expand} knows. */
  public List<String> features() {
    return Features.ALL;
  }

  /** Advice on a variable that has no value: the library to import, or a name that is near. */
  public @Nullable String hintForUnbound(Global global) {
    return workspace.unboundHints.hint(global, interaction, system.bundled);
  }

  /** A line on each name that a whole program, in these units, uses and can never bind. */
  public List<String> warnings(List<Unit> program) {
    return workspace.unboundHints.isEmpty()
        ? List.of()
        : UnboundWarnings.of(program, workspace, interaction);
  }

  /** What a REPL can ask about the code of this context. */
  public Inquiries inquiries() {
    return new Inquiries(workspace, interaction);
  }

  private @Nullable SchemeError read(Source source, List<Syntax> forms) {
    try {
      Origin.readAll(system.values, source, false, forms);
      return null;
    } catch (SchemeError error) {
      return error.in(null);
    }
  }

  private List<Unit> units(
      List<Syntax> forms, TopLevel top, boolean wholeProgram, @Nullable SchemeError unreadable) {
    TopLevelForms.Kind kind =
        wholeProgram ? TopLevelForms.Kind.PROGRAM : TopLevelForms.Kind.INSTALMENT;
    TopLevelForms.Result result = new TopLevelForms(workspace, top, kind).expand(forms);
    List<Unit> units =
        workspace.libraries.pendingUnits(
            top.mutable ? result.imports() : top.imported, result.forms());
    SchemeError failure = result.failure() != null ? result.failure() : unreadable;
    boolean last = wholeProgram && !workspace.isReflective();
    units.add(new Unit(result.forms(), last, last, failure, NOTHING_TO_NOTE));
    return units;
  }

  /** A class and not a lambda, which would cost time at start-up. */
  private static final class NothingToNote implements Runnable {
    @Override
    public void run() {}
  }
}
