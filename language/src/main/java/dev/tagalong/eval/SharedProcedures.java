package dev.tagalong.eval;

import dev.tagalong.builtins.ProcedureTable;
import dev.tagalong.compiler.Compiler;
import dev.tagalong.expander.LiteralCopies;
import dev.tagalong.ir.Form;
import dev.tagalong.ir.Forms;
import dev.tagalong.runtime.Site;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Makes a shared library's procedures once for all contexts. A library is mostly definitions of
 * procedures, and code for each of them would be long, and run too seldom to become fast. So each
 * unbroken series of them becomes one {@link ProcedureTable}.
 */
final class SharedProcedures {
  private final Compiler compiler;
  private final List<Form> forms = new ArrayList<>();

  /** That of the last of the forms, if it is one. */
  private @Nullable ProcedureTable table;

  private SharedProcedures(Compiler compiler) {
    this.compiler = compiler;
  }

  /** Takes the optimised body of a library. */
  static Form rewrite(Form body, Compiler compiler) {
    SharedProcedures pass = new SharedProcedures(compiler);
    pass.add(body);
    return Forms.sequence(pass.forms);
  }

  static List<Object> mutableLiterals(Form code) {
    List<Object> literals = new ArrayList<>();
    Forms.visit(
        code,
        form -> {
          if (form instanceof Form.Constant constant && LiteralCopies.isMutable(constant.value())) {
            literals.add(constant.value());
          }
        });
    return literals;
  }

  private void add(Form form) {
    if (form instanceof Form.Sequence sequence) {
      sequence.forms().forEach(this::add);
    } else if (form instanceof Form.GlobalDefine define
        && define.value() instanceof Form.Lambda lambda
        && mutableLiterals(lambda).isEmpty()) {
      if (table == null) {
        table = new ProcedureTable();
        forms.add(
            new Form.Primitive(
                "%define-procedures", List.of(new Form.Constant(table)), Site.UNKNOWN));
      }
      table.add(define.global(), compiler.compileProcedure(lambda));
    } else {
      table = null;
      forms.add(form);
    }
  }
}
