package dev.tagalong.optimizer;

import dev.tagalong.ir.Form;
import dev.tagalong.ir.Forms;
import dev.tagalong.ir.Variable;
import dev.tagalong.runtime.Site;
import dev.tagalong.runtime.Special;
import java.util.ArrayList;
import java.util.List;

/**
 * Makes a procedure that conses onto its own result, as {@code append} or a merge does, into a loop
 * that extends the list at its end.
 *
 * <p>It takes only procedures that call nothing but themselves. No continuation can then be
 * captured in mid-list, to see a pair change.
 */
final class ConsLoops {
  private final Variable self;
  private final Form.Clause clause;
  private final Variable loop;

  /** The ends of the list so far; both false while it is empty. */
  private final Variable first = new Variable("first");

  private final Variable last = new Variable("last");
  private boolean conses;

  private ConsLoops(Variable self, Form.Clause clause) {
    this.self = self;
    this.clause = clause;
    this.loop = new Variable(self.name);
  }

  /** Rewrites a simplified form. */
  static Form rewrite(Form original) {
    Form form = Forms.map(original, ConsLoops::rewrite);
    if (form instanceof Form.Letrec letrec
        && letrec.bindings().size() == 1
        && letrec.bindings().getFirst() instanceof Form.Binding(Variable self, Form.Lambda lambda)
        && lambda.clauses().size() == 1
        && !lambda.clauses().getFirst().hasRest()) {
      ConsLoops pass = new ConsLoops(self, lambda.clauses().getFirst());
      if (pass.qualifies(pass.clause.body()) && pass.conses) {
        return new Form.Letrec(List.of(new Form.Binding(self, pass.asLoop(lambda))), letrec.body());
      }
    }
    return form;
  }

  private boolean qualifies(Form tail) {
    if (tail instanceof Form.If choice) {
      return isCallFree(choice.test()) && qualifies(choice.then()) && qualifies(choice.otherwise());
    } else if (tail instanceof Form.Let || tail instanceof Form.Sequence) {
      List<Form> parts = Forms.children(tail);
      return areCallFree(parts.subList(0, parts.size() - 1)) && qualifies(parts.getLast());
    } else if (isConsOntoSelf(tail)) {
      conses = true;
      List<Form> halves = ((Form.Primitive) tail).operands();
      return isCallFree(halves.getFirst()) && qualifies(halves.getLast());
    }
    return isSelfCall(tail) ? areCallFree(((Form.Call) tail).operands()) : isCallFree(tail);
  }

  private boolean isSelfCall(Form form) {
    return form instanceof Form.Call call
        && call.operator() instanceof Form.LocalRef callee
        && callee.variable() == self
        && clause.accepts(call.operands().size());
  }

  private boolean isConsOntoSelf(Form form) {
    return form instanceof Form.Primitive cons
        && cons.name().equals("cons")
        && isSelfCall(cons.operands().getLast());
  }

  /** A lambda counts as a call, which keeps the search from going over nested procedures again. */
  private static boolean isCallFree(Form form) {
    return !(form instanceof Form.Call || form instanceof Form.Lambda)
        && areCallFree(Forms.children(form));
  }

  private static boolean areCallFree(List<Form> forms) {
    for (Form form : forms) {
      if (!isCallFree(form)) {
        return false;
      }
    }
    return true;
  }

  private Form.Lambda asLoop(Form.Lambda lambda) {
    List<Variable> outer = new ArrayList<>();
    List<Form> initial = new ArrayList<>();
    for (Variable parameter : clause.parameters()) {
      outer.add(new Variable(parameter.name));
      initial.add(ref(outer.getLast()));
    }
    List<Variable> inner = new ArrayList<>(clause.parameters());
    inner.addAll(List.of(first, last));
    Form.Lambda step =
        new Form.Lambda(
            lambda.name(),
            List.of(new Form.Clause(inner, false, extend(clause.body()))),
            lambda.site());
    Form body =
        new Form.Letrec(
            List.of(new Form.Binding(loop, step)),
            repeat(initial, Forms.FALSE, Forms.FALSE, lambda.site()));
    return new Form.Lambda(
        lambda.name(), List.of(new Form.Clause(outer, false, body)), lambda.site());
  }

  /** Has a form in tail position add its value to the list. */
  private Form extend(Form tail) {
    if (tail instanceof Form.If choice) {
      return new Form.If(choice.test(), extend(choice.then()), extend(choice.otherwise()));
    } else if (tail instanceof Form.Let let) {
      return new Form.Let(let.bindings(), extend(let.body()));
    } else if (tail instanceof Form.Sequence sequence) {
      List<Form> forms = new ArrayList<>(sequence.forms());
      forms.add(extend(forms.removeLast()));
      return new Form.Sequence(forms);
    } else if (tail instanceof Form.Call call) {
      return repeat(call.operands(), ref(first), ref(last), call.site());
    }
    Variable rest = new Variable("rest");
    Form link = new Form.Primitive("set-cdr!", List.of(ref(last), ref(rest)), Site.UNKNOWN);
    Form whole = new Form.If(ref(last), new Form.Sequence(List.of(link, ref(first))), ref(rest));
    if (!(tail instanceof Form.Primitive cons && isConsOntoSelf(cons))) {
      return new Form.Let(List.of(new Form.Binding(rest, tail)), whole);
    }
    Form.Call next = (Form.Call) cons.operands().getLast();
    Form pair =
        new Form.Primitive(
            "cons",
            List.of(cons.operands().getFirst(), new Form.Constant(Special.NIL)),
            cons.site());
    return new Form.Let(
        List.of(new Form.Binding(rest, pair)),
        repeat(next.operands(), whole, ref(rest), next.site()));
  }

  private Form repeat(List<Form> operands, Form newFirst, Form newLast, Site site) {
    List<Form> all = new ArrayList<>(operands);
    all.addAll(List.of(newFirst, newLast));
    return new Form.Call(ref(loop), all, site);
  }

  private static Form ref(Variable variable) {
    return new Form.LocalRef(variable, Site.UNKNOWN);
  }
}
