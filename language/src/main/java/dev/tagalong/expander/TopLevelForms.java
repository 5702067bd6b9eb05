package dev.tagalong.expander;

import dev.tagalong.ir.Form;
import dev.tagalong.runtime.Global;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.Site;
import dev.tagalong.runtime.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Expands the forms of one program, library or {@code eval} in two passes; see {@link Timeline}.
 */
final class TopLevelForms extends DefinitionScanner {
  enum Kind {
    /** The body of a library, where {@code import} and {@code define-library} have no place. */
    LIBRARY,
    PROGRAM,
    /** Code that more code may follow, even if this fails half way through running. */
    INSTALMENT,
    /** Code that is only shown, and so leaves the top level as it was. */
    PREVIEW
  }

  /**
   * Its index is its time. Macro definitions and imports take a step too, which has no value.
   *
   * @param formStart the time of the first step that came from the same form of the source
   */
  private record Step(
      @Nullable Global global,
      @Nullable Deferred value,
      Syntax syntax,
      int formStart,
      List<Library> imports) {}

  /** The forms up to the first failure, and the libraries that they import. */
  record Result(List<Form> forms, List<Library> imports, @Nullable SchemeError failure) {}

  /** Each is searched for every name that nothing above it binds. */
  private static final int MOST_LAYERS = 24;

  private final Workspace workspace;
  private final TopLevel top;
  private final Kind kind;
  private final Timeline timeline;
  private final List<Step> steps = new ArrayList<>();

  /** Everything imported so far, to find conflicts. */
  private final Map<Symbol, Meaning> imported = new HashMap<>();

  private int formStart;
  private @Nullable SchemeError failure;

  TopLevelForms(Workspace workspace, TopLevel top, Kind kind) {
    super(new Expansion(workspace.system.values, workspace), top.scope);
    this.workspace = workspace;
    this.top = top;
    this.kind = kind;
    this.timeline = new Timeline(top, expansion);
  }

  static boolean isDeclaration(Syntax form) {
    return (form.headName().equals("import") || form.headName().equals("define-library"))
        && form instanceof SyntaxPair pair
        && pair.cdr() instanceof SyntaxPair operands
        && operands.car() instanceof SyntaxPair;
  }

  Result expand(List<Syntax> forms) {
    top.timeline = timeline;
    Result result = null;
    try {
      scanAll(forms);
      List<@Nullable Form> values = expandSteps();
      while (timeline.wasRewritten()) {
        values = expandSteps();
      }
      List<Library> imports = new ArrayList<>();
      for (Step step : steps) {
        imports.addAll(step.imports);
      }
      result = new Result(assemble(values), imports, failure);
      return result;
    } finally {
      // Without a result, the host interrupted the expansion or the heap ran out.
      if (result == null || kind == Kind.PREVIEW) {
        timeline.undoFrom(0);
      }
      top.timeline = null;
    }
  }

  private void scanAll(List<Syntax> forms) {
    try {
      for (Syntax form : forms) {
        formStart = steps.size();
        expansion.restart(form);
        scan(List.of(form));
      }
    } catch (SchemeError error) {
      fail(error, formStart);
    } catch (StackOverflowError overflow) {
      fail(expansion.budget.tooDeep(), formStart);
    }
  }

  /** The value of each step, or null for a step that has none. */
  private List<@Nullable Form> expandSteps() {
    List<@Nullable Form> values = new ArrayList<>();
    try {
      for (Step step : steps) {
        timeline.moveTo(values.size());
        expansion.restart(step.syntax);
        values.add(step.value == null ? null : step.value.expand(expansion, scope));
      }
    } catch (SchemeError error) {
      fail(error, steps.get(values.size()).formStart);
    } catch (StackOverflowError overflow) {
      fail(expansion.budget.tooDeep(), steps.get(values.size()).formStart);
    }
    return values.subList(0, steps.size());
  }

  private void fail(SchemeError error, int time) {
    failure = error;
    steps.subList(time, steps.size()).clear();
    timeline.undoFrom(time);
  }

  private List<Form> assemble(List<@Nullable Form> values) {
    List<Form> forms = kind == Kind.PREVIEW ? new ArrayList<>() : copiesOfImports(values);
    for (int time = 0; time < steps.size(); time++) {
      Step step = steps.get(time);
      Form value = values.get(time);
      if (value != null) {
        forms.add(
            step.global == null
                ? value
                : new Form.GlobalDefine(
                    step.global, value, new Site(step.syntax.section, null, null)));
      }
    }
    boolean givesValue = kind == Kind.PROGRAM || kind == Kind.INSTALMENT;
    if (givesValue && (forms.isEmpty() || values.isEmpty() || values.getLast() == null)) {
      forms.add(Forms.UNSPECIFIED);
    }
    return forms;
  }

  /** Made only where needed, since a variable that is defined twice cannot be inlined. */
  private List<Form> copiesOfImports(List<@Nullable Form> values) {
    int[] nextEffect = new int[values.size() + 1];
    nextEffect[values.size()] = values.size();
    for (int time = values.size() - 1; time >= 0; time--) {
      Form value = values.get(time);
      nextEffect[time] = value == null || cannotFail(value) ? nextEffect[time + 1] : time;
    }
    List<Form> copies = new ArrayList<>();
    for (Timeline.Shadow shadow : timeline.shadows()) {
      // If an instalment fails before the definition, the next must still find the import.
      int readAt =
          kind == Kind.INSTALMENT && shadow.definedAt() < values.size() ? 0 : shadow.usedAt();
      if (readAt < values.size()
          && (shadow.assigned() || nextEffect[readAt] <= shadow.definedAt())) {
        Form value = Objects.requireNonNull(Forms.reference(shadow.imported(), Site.UNKNOWN));
        copies.add(new Form.GlobalDefine(shadow.global(), value, Site.UNKNOWN));
      }
    }
    return copies;
  }

  private static boolean cannotFail(Form value) {
    return Forms.callsNothing(value) && !(value instanceof Form.GlobalRef);
  }

  @Override
  Meaning define(Identifier name, Deferred value, Syntax form) {
    Meaning.TopVariable variable;
    if (name.key instanceof Symbol symbol) {
      variable = top.variable(symbol);
    } else {
      expansion.budget.spend(Budget.STEPS_PER_GLOBAL);
      variable =
          top.latest(name.key) instanceof Meaning.TopVariable known
              ? known
              : top.generate(name.name());
    }
    bind(name, variable);
    steps.add(new Step(variable.global(), value, form, formStart, List.of()));
    return variable;
  }

  @Override
  Meaning defineHidden(String name, Deferred value, Syntax form) {
    requireMutable(form);
    Meaning.TopVariable variable = top.generate(name);
    steps.add(new Step(variable.global(), value, form, formStart, List.of()));
    return variable;
  }

  @Override
  void defineSyntax(Identifier name, Meaning transformer) {
    bind(name, transformer);
    steps.add(new Step(null, null, name, formStart, List.of()));
  }

  private void bind(Identifier name, Meaning meaning) {
    requireMutable(name);
    timeline.bind(name.key, meaning, steps.size());
  }

  private void requireMutable(Syntax culprit) {
    if (!top.mutable) {
      throw culprit.error(
          "this environment is immutable, so nothing can be defined or imported into it");
    }
  }

  @Override
  void other(Syntax syntax) {
    if (!(kind != Kind.LIBRARY
        && syntax instanceof SyntaxPair form
        && (form.headName().equals("import") || form.headName().equals("define-library"))
        && Expansion.headOf(form, scope) instanceof Meaning.Unbound)) {
      steps.add(
          new Step(null, new Deferred.Expression(syntax, null), syntax, formStart, List.of()));
      return;
    }
    requireMutable(form);
    if (kind == Kind.PREVIEW) {
      throw form.error(form.headName() + " has no expansion to show");
    }
    List<Library> libraries = new ArrayList<>();
    if (form.headName().equals("import")) {
      importAll(form.cdr().elements(), libraries);
    } else {
      workspace.libraries.define(form);
    }
    steps.add(new Step(null, null, form, formStart, libraries));
  }

  private void importAll(List<Syntax> importSets, List<Library> libraries) {
    // At a REPL a later import replaces an earlier one.
    boolean replaces = top.fallback == TopLevel.Fallback.STANDARD_LIBRARIES;
    List<Map<Symbol, Meaning>> sets = new ArrayList<>();
    for (Syntax importSet : importSets) {
      sets.add(ImportSets.resolve(importSet, workspace.libraries, libraries));
      if (!replaces) {
        ImportSets.merge(sets.getLast(), imported, importSet);
      }
    }
    if (replaces && top.layers.size() + sets.size() <= MOST_LAYERS && !hasCode()) {
      timeline.addLayers(sets.reversed(), steps.size());
      return;
    }
    Map<Symbol, Meaning> names = new HashMap<>();
    for (Map<Symbol, Meaning> set : sets) {
      names.putAll(set);
    }
    for (Map.Entry<Symbol, Meaning> name : names.entrySet()) {
      timeline.bind(
          name.getKey(), imported.getOrDefault(name.getKey(), name.getValue()), steps.size());
    }
  }

  private boolean hasCode() {
    for (Step step : steps) {
      if (step.value != null) {
        return true;
      }
    }
    return false;
  }
}
