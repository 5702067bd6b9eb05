package dev.tagalong.expander;

import com.oracle.truffle.api.source.SourceSection;
import dev.tagalong.ir.Form;
import dev.tagalong.ir.Forms;
import dev.tagalong.ir.Unit;
import dev.tagalong.runtime.Global;
import dev.tagalong.runtime.Site;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds the names that a whole program uses and that nothing can ever bind. No later code can add
 * to a library's names, but some can add to the program's own.
 */
final class UnboundWarnings {
  private final Workspace workspace;
  private final TopLevel program;
  private final boolean mayDefineMore;

  /** A line for each variable, on its first use. */
  private final Map<Global, String> warnings = new LinkedHashMap<>();

  private UnboundWarnings(Workspace workspace, TopLevel program, boolean mayDefineMore) {
    this.workspace = workspace;
    this.program = program;
    this.mayDefineMore = mayDefineMore;
  }

  static List<String> of(List<Unit> units, Workspace workspace, TopLevel program) {
    // The definitions after a syntax error have been dropped, and that error is the one to mend.
    if (units.getLast().failure() != null) {
      return List.of();
    }
    // The units lack the libraries that have run already, as those of --import have.
    List<Form> code = workspace.libraries.formsThatRan();
    units.forEach(unit -> code.addAll(unit.forms()));
    UnboundWarnings search =
        new UnboundWarnings(workspace, program, LateDefinitions.arePossible(code));
    for (Unit unit : units) {
      search.walk(unit.forms());
    }
    return List.copyOf(search.warnings.values());
  }

  private void walk(List<Form> forms) {
    Deque<Form> pending = new ArrayDeque<>(forms);
    while (!pending.isEmpty()) {
      Form form = pending.pop();
      if (form instanceof Form.GlobalRef ref) {
        warnIfUnbindable(ref.global(), ref.site());
      } else if (form instanceof Form.GlobalSet set) {
        warnIfUnbindable(set.global(), set.site());
      } else if (form instanceof Form.Call call
          && call.operator() instanceof Form.GlobalRef operator
          && warnIfUnbindable(operator.global(), operator.site())) {
        // It may be a macro that was not imported, whose operands are no expressions.
        continue;
      }
      Forms.children(form).reversed().forEach(pending::push);
    }
  }

  private boolean warnIfUnbindable(Global global, Site site) {
    TopLevel home = workspace.unboundHints.missingFrom(global);
    if (home == null || (home == program && mayDefineMore)) {
      return false;
    }
    if (!warnings.containsKey(global) && site.section() instanceof SourceSection at) {
      String hint = workspace.unboundHints.hint(global, program, workspace.system.bundled);
      warnings.put(
          global,
          Site.position(at)
              + ": warning: "
              + global.name
              + " is never defined"
              + (hint == null ? "" : "; " + hint));
    }
    return true;
  }
}
