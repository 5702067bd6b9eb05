package dev.tagalong.expander;

import com.oracle.truffle.api.source.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What all the expansions of one context share. */
final class Workspace {
  private static final List<String> REFLECTIVE = List.of("interaction-environment", "load", "eval");

  final SystemEnvironment system;
  final SourceFiles files;
  final Libraries libraries;
  final UnboundHints unboundHints = new UnboundHints();

  /** Those of the library that is being expanded, if it is to be shared. */
  @Nullable Premises premises;

  private boolean reflective;

  Workspace(SystemEnvironment system, SourceFiles files, boolean sharesLibraries) {
    this.system = system;
    this.files = files;
    this.libraries = new Libraries(this, sharesLibraries ? system.shared : null);
  }

  /** The forms of the files that these strings name. */
  List<Syntax> include(List<Syntax> names, boolean foldsCase) {
    List<Syntax> forms = new ArrayList<>();
    for (Syntax name : names) {
      Source source = files.included(name);
      // A bundled file is the same for everyone.
      if (premises != null && !BundledFiles.holds(source)) {
        premises.add(other -> other.files.included(name).equals(source));
      }
      forms.addAll(files.read(source, foldsCase));
    }
    return forms;
  }

  void noteReference(Meaning meaning, Scope scope) {
    if (meaning instanceof Meaning.SystemProcedure procedure) {
      reflective |= REFLECTIVE.contains(procedure.name());
    } else if (meaning instanceof Meaning.Unbound unbound) {
      unboundHints.note(unbound, scope);
      // Another context would lack the hint.
      if (premises != null) {
        premises.keepPrivate();
      }
    }
  }

  /** Whether some code expanded so far could evaluate more in the interaction environment. */
  boolean isReflective() {
    return reflective;
  }
}
