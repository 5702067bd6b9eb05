package dev.tagalong.expander;

import com.oracle.truffle.api.source.Source;
import java.util.List;
import java.util.TreeSet;

/** Answers a REPL's questions about one context. Asking defines, imports and runs nothing. */
public final class Inquiries {
  private final Workspace workspace;
  private final TopLevel top;

  Inquiries(Workspace workspace, TopLevel top) {
    this.workspace = workspace;
    this.top = top;
  }

  /** The core forms that this code expands into, as lines of Scheme. */
  public List<String> expansion(String code) {
    TopLevelForms.Result result =
        new TopLevelForms(workspace, top, TopLevelForms.Kind.PREVIEW).expand(read(code, ",expand"));
    if (result.failure() != null) {
      throw result.failure();
    }
    return Unparser.unparse(result.forms(), top, workspace.system.values).stream()
        .map(Layout::of)
        .toList();
  }

  /** The names that a library exports, sorted. It need not have been imported. */
  public List<String> exports(String libraryName) {
    TreeSet<String> names = new TreeSet<>();
    for (Syntax name : read(libraryName, ",help")) {
      workspace.libraries.peek(name).exports.keySet().forEach(symbol -> names.add(symbol.name));
    }
    return List.copyOf(names);
  }

  /** The libraries that have been defined or imported here and are not bundled, sorted. */
  public List<String> ownLibraries() {
    return workspace.libraries.own().stream()
        .map(name -> name.written(workspace.system.values))
        .sorted()
        .toList();
  }

  private List<Syntax> read(String text, String sourceName) {
    return workspace.files.read(
        Source.newBuilder(SourceFiles.LANGUAGE, text, sourceName).cached(false).build(), false);
  }
}
