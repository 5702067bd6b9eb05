package dev.tagalong.expander;

import dev.tagalong.expander.SpecialForm.Spec;
import dev.tagalong.ir.Form;
import dev.tagalong.ir.Variable;
import dev.tagalong.runtime.Site;
import java.util.ArrayList;
import java.util.List;

/** Expands the forms that hand a thunk to a procedure of the system. */
final class ControlForms {
  private ControlForms() {}

  static Form guard(SpecialForm use) {
    Site site = use.site();
    List<Syntax> handler = use.keyword().parts(use.operands().getFirst(), 1);
    Scope inner = use.scope().inner();
    Variable condition = inner.declare(use.keyword().identifier(handler.getFirst())).variable;
    Variable reraise = new Variable("reraise");
    Form unhandled = new Form.Call(new Form.LocalRef(reraise, site), List.of(), site);
    Form clauses = Conditionals.cond(use, handler.subList(1, handler.size()), inner, unhandled);
    return Forms.call(
        "%guard",
        site,
        Forms.thunk(use.body(use.scope()), site),
        Forms.lambda(null, List.of(condition, reraise), false, clauses, site));
  }

  /** Evaluates all the operands, then converts all the values, then binds one after another. */
  static Form parameterize(SpecialForm use) {
    Site site = use.site();
    List<Form.Binding> operands = new ArrayList<>();
    List<Form.Binding> conversions = new ArrayList<>();
    List<Form> values = new ArrayList<>();
    for (Spec spec : use.specs(0)) {
      Form parameter = hold(use.expansion().expand(spec.target(), use.scope()), operands, site);
      Form value = hold(use.expansion().expand(spec.init(), use.scope()), operands, site);
      values.add(hold(Forms.call("%binding", site, parameter, value), conversions, site));
    }
    Form body = use.body(use.scope());
    for (int i = values.size() - 1; i >= 0; i--) {
      body = Forms.call("%bind", site, values.get(i), Forms.thunk(body, site));
    }
    operands.addAll(conversions);
    return Forms.let(operands, body);
  }

  private static Form hold(Form value, List<Form.Binding> bindings, Site site) {
    bindings.add(new Form.Binding(Variable.temporary(), value));
    return new Form.LocalRef(bindings.getLast().variable(), site);
  }

  static Form delay(SpecialForm use) {
    Site site = use.site();
    Form expression = use.expansion().postponed(use.operands().getFirst(), use.scope());
    Form promise =
        use.keyword() == Keyword.DELAY
            ? Forms.call("%make-promise", site, Forms.TRUE, expression)
            : expression;
    return Forms.call("%make-promise", site, Forms.FALSE, Forms.thunk(promise, site));
  }
}
