package dev.tagalong.expander;

import dev.tagalong.runtime.Symbol;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Expands one {@code define-library} form. */
final class LibraryDefinition {
  private final Workspace workspace;
  private final TopLevel top;
  private final Budget budget = new Budget();
  private final List<Syntax> exportSpecs = new ArrayList<>();
  private final List<Syntax> body = new ArrayList<>();
  private final Map<Symbol, Meaning> imported = new HashMap<>();
  private final List<Library> imports = new ArrayList<>();

  private LibraryDefinition(Workspace workspace, TopLevel top) {
    this.workspace = workspace;
    this.top = top;
  }

  static LibraryName nameOf(Syntax form) {
    List<Syntax> parts = form.elements();
    if (parts.size() < 2) {
      throw form.error("define-library: expected (define-library (name ...) declaration ...)");
    }
    return LibraryName.parse(parts.get(1));
  }

  static Library expand(Syntax form, Workspace workspace, TopLevel top) {
    LibraryDefinition definition = new LibraryDefinition(workspace, top);
    List<Syntax> parts = form.elements();
    definition.budget.restart(form);
    definition.declare(parts.subList(2, parts.size()));
    for (Map.Entry<Symbol, Meaning> name : definition.imported.entrySet()) {
      top.put(name.getKey(), name.getValue());
    }
    TopLevelForms.Result result =
        new TopLevelForms(workspace, top, TopLevelForms.Kind.LIBRARY).expand(definition.body);
    if (result.failure() != null) {
      throw result.failure();
    }
    top.sealIfPossible();
    return new Library(
        nameOf(form), definition.exports(), definition.imports, result.forms(), top.isSealed());
  }

  private void declare(List<Syntax> declarations) {
    budget.enter();
    for (Syntax declaration : declarations) {
      List<Syntax> operands =
          declaration instanceof SyntaxPair pair && pair.isList()
              ? pair.cdr().elements()
              : List.of();
      switch (declaration.isList() ? declaration.headName() : "") {
        case "export" -> exportSpecs.addAll(operands);
        case "import" -> importAll(operands);
        case "begin" -> body.addAll(operands);
        case "include" -> body.addAll(workspace.include(operands, false));
        case "include-ci" -> body.addAll(workspace.include(operands, true));
        case "include-library-declarations" -> declare(workspace.include(operands, false));
        case "cond-expand" -> declare(Features.select(operands, workspace.libraries));
        case "error", "syntax-error" ->
            throw Expansion.requestedError((SyntaxPair) declaration, operands);
        default ->
            throw declaration
                .error(
                    "define-library: expected export, import, begin, include, include-ci, include-library-declarations or cond-expand")
                .withHint("a library's definitions go inside (begin ...)");
      }
    }
    budget.leave();
  }

  private void importAll(List<Syntax> importSets) {
    for (Syntax importSet : importSets) {
      if (importSet.headName().equals("tagalong") && Libraries.isSystemImport(importSet)) {
        top.fallback = TopLevel.Fallback.WHOLE_SYSTEM;
      } else {
        ImportSets.merge(
            ImportSets.resolve(importSet, workspace.libraries, imports), imported, importSet);
      }
    }
  }

  private Map<Symbol, Meaning> exports() {
    Map<Symbol, Meaning> exports = new LinkedHashMap<>();
    for (Syntax spec : exportSpecs) {
      List<Syntax> names =
          spec.headName().equals("rename") && spec.isList() && spec.elements().size() == 3
              ? spec.elements().subList(1, 3)
              : List.of(spec);
      if (!(names.getFirst() instanceof Identifier inner
          && names.getLast() instanceof Identifier outer)) {
        throw spec.error("export: expected an identifier or (rename inner outer)");
      }
      Meaning meaning = top.latest(inner.key);
      if (meaning == null) {
        throw inner
            .error("export: " + inner.name() + " is neither defined nor imported by the library")
            .withHint(Spelling.suggest(inner.name(), top.visibleNames()));
      }
      Meaning earlier = exports.put(outer.datum(), meaning);
      if (earlier != null && !Meaning.same(earlier, meaning)) {
        throw outer.error("export: " + outer.name() + " is exported twice with different meanings");
      }
    }
    return exports;
  }
}
