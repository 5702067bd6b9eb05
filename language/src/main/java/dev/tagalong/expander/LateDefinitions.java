package dev.tagalong.expander;

import dev.tagalong.ir.Form;
import dev.tagalong.ir.Forms;
import dev.tagalong.runtime.Global;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Tells whether a program could define more variables at its own top level as it runs. */
final class LateDefinitions {
  /** The last two can get at the host's bindings, which are that top level. */
  private static final List<String> MEANS =
      List.of("interaction-environment", "load", "eval", "host-eval", "host-type");

  private LateDefinitions() {}

  /** A bundled definition counts only if it is used, as few who import SRFI 64 use its eval. */
  static boolean arePossible(List<Form> forms) {
    Map<Global, Form> unused = new HashMap<>();
    Deque<Form> pending = new ArrayDeque<>();
    for (Form form : forms) {
      if (form instanceof Form.GlobalDefine(var global, var value, var site)
          && site.section() != null
          && BundledFiles.holds(site.section().getSource())
          && !unused.containsKey(global)) {
        unused.put(global, value);
      } else {
        pending.add(form);
      }
    }
    while (!pending.isEmpty()) {
      switch (pending.remove()) {
        case Form.SystemRef(var name) when MEANS.contains(name) -> {
          return true;
        }
        case Form.GlobalRef ref when unused.containsKey(ref.global()) ->
            pending.add(unused.remove(ref.global()));
        // Given its environment, eval can define only there.
        case Form.Call(Form.SystemRef(var name), var operands, _)
            when name.equals("eval") && operands.size() == 2 ->
            pending.addAll(operands);
        case Form other -> pending.addAll(Forms.children(other));
      }
    }
    return false;
  }
}
