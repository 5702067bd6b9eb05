package dev.tagalong.optimizer;

import dev.tagalong.ir.Form;
import dev.tagalong.ir.Form.Binding;
import dev.tagalong.ir.Form.Clause;
import dev.tagalong.ir.Form.Lambda;
import dev.tagalong.ir.Forms;
import dev.tagalong.ir.Variable;
import dev.tagalong.optimizer.Scope.Meaning;
import dev.tagalong.runtime.Global;
import dev.tagalong.runtime.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Copies a form while it inlines small procedures, turns calls of builtins into primitives,
 * propagates constants and drops what is unused. Truffle inlines too, but only in its last tier;
 * this spares the interpreter those calls and exposes loops, as in a {@code for-each}.
 */
final class Simplifier {
  private final SystemProcedures system;
  private final Map<Global, Form> definitions;
  private final boolean debugging;
  private final InliningPolicy policy;

  Simplifier(
      SystemProcedures system, Map<Global, Form> definitions, boolean debugging, boolean unrolls) {
    this.policy = new InliningPolicy(unrolls);
    this.system = system;
    this.definitions = definitions;
    this.debugging = debugging;
  }

  Form simplify(Form form) {
    return value(form, new Scope(null, null));
  }

  private Form value(Form form, Scope scope) {
    return simplify(form, scope, false);
  }

  /** With {@code asTest}, only the truth of the value matters. */
  private Form simplify(Form form, Scope scope, boolean asTest) {
    if (form instanceof Form.LocalRef ref) {
      Meaning meaning = scope.find(ref.variable());
      meaning.references++;
      return meaning.alias != null
          ? meaning.alias
          : new Form.LocalRef(meaning.variable, scope.locate(ref.site()));
    } else if (form instanceof Form.Call call) {
      return call(call, scope, asTest);
    } else if (form instanceof Form.If choice) {
      return choice(choice, scope, asTest);
    } else if (form instanceof Form.Let let) {
      return let(let.bindings(), scope, let.body(), scope, asTest);
    } else if (form instanceof Form.Letrec letrec) {
      return letrec(letrec, scope, asTest);
    } else if (form instanceof Form.Sequence sequence) {
      return sequence(sequence.forms(), scope, asTest);
    } else if (form instanceof Lambda lambda) {
      return lambda(lambda, scope);
    } else if (form instanceof Form.LocalSet set) {
      Meaning meaning = scope.find(set.variable());
      meaning.references++;
      return new Form.LocalSet(
          meaning.variable, value(set.value(), scope), scope.locate(set.site()));
    } else if (form instanceof Form.GlobalRef ref) {
      return definition(ref) instanceof Form.SystemRef alias
          ? alias
          : new Form.GlobalRef(ref.global(), scope.locate(ref.site()));
    }
    return Forms.map(form, child -> value(child, scope));
  }

  private @Nullable Form definition(Form.GlobalRef ref) {
    return definitions.get(ref.global());
  }

  private Form choice(Form.If choice, Scope scope, boolean asTest) {
    Form test = simplify(choice.test(), scope, true);
    if (test instanceof Form.Constant constant) {
      return simplify(
          Boolean.FALSE.equals(constant.value()) ? choice.otherwise() : choice.then(),
          scope,
          asTest);
    }
    Form then = simplify(choice.then(), scope, asTest);
    Form otherwise = simplify(choice.otherwise(), scope, asTest);
    return test instanceof Form.Primitive not && not.name().equals("not")
        ? new Form.If(not.operands().getFirst(), otherwise, then)
        : new Form.If(test, then, otherwise);
  }

  private Form sequence(List<Form> forms, Scope scope, boolean asTest) {
    List<Form> kept = new ArrayList<>();
    for (Form form : forms.subList(0, forms.size() - 1)) {
      // A global that is read for no value is a check that it is defined.
      Form effect =
          form instanceof Form.GlobalRef check
              ? new Form.GlobalRef(check.global(), scope.locate(check.site()))
              : value(form, scope);
      if (!Forms.isStable(effect)) {
        kept.add(effect);
      }
    }
    kept.add(simplify(forms.getLast(), scope, asTest));
    return Forms.sequence(kept);
  }

  private Lambda lambda(Lambda lambda, Scope outer) {
    Form enclosing = policy.defining;
    policy.defining = lambda;
    List<Clause> clauses = new ArrayList<>();
    for (Clause clause : lambda.clauses()) {
      Scope scope = new Scope(outer, outer.inlinedAt);
      List<Variable> parameters = new ArrayList<>();
      for (Variable parameter : clause.parameters()) {
        parameters.add(scope.declare(parameter).variable);
      }
      clauses.add(new Clause(parameters, clause.hasRest(), value(clause.body(), scope)));
    }
    policy.defining = enclosing;
    return new Lambda(lambda.name(), clauses, outer.locate(lambda.site()));
  }

  private Form let(
      List<Binding> bindings, Scope valueScope, Form body, Scope scope, boolean asTest) {
    return finishLet(bind(bindings, valueScope, scope), simplify(body, scope, asTest), asTest);
  }

  /** Declares the variables, and returns those that may need a binding in the output. */
  private List<Meaning> bind(List<Binding> bindings, Scope valueScope, Scope scope) {
    List<Meaning> bound = new ArrayList<>();
    for (Binding binding : bindings) {
      boolean fixed = !binding.variable().isAssigned() && !debugging;
      if (fixed && binding.value() instanceof Form.LocalRef ref && !ref.variable().isAssigned()) {
        scope.share(binding.variable(), valueScope.find(ref.variable()));
      } else if (fixed && binding.value() instanceof Lambda lambda) {
        bound.add(declareProcedure(binding.variable(), scope, lambda, valueScope));
      } else {
        Form value = value(binding.value(), valueScope);
        Meaning meaning = scope.declare(binding.variable());
        if (fixed && isAlias(value)) {
          meaning.alias = value;
        } else {
          meaning.value = value;
          bound.add(meaning);
        }
      }
    }
    return bound;
  }

  private boolean isAlias(Form value) {
    return value instanceof Form.Constant
        || value instanceof Form.SystemRef
        || (value instanceof Form.GlobalRef ref && definition(ref) != null);
  }

  private static Meaning declareProcedure(
      Variable variable, Scope scope, Lambda lambda, Scope lambdaScope) {
    Meaning meaning = scope.declare(variable);
    meaning.lambda = lambda;
    meaning.lambdaScope = lambdaScope;
    return meaning;
  }

  /** Copies a procedure that is referred to and not yet copied; false if there is no such need. */
  private boolean copyIfNeeded(Meaning meaning) {
    if (meaning.lambda == null || meaning.value != null || meaning.references == 0) {
      return false;
    }
    meaning.value = lambda(meaning.lambda, Objects.requireNonNull(meaning.lambdaScope));
    return true;
  }

  private Form finishLet(List<Meaning> bound, Form simplifiedBody, boolean asTest) {
    Form body = simplifiedBody;
    List<Binding> kept = new ArrayList<>();
    for (Meaning meaning : bound.reversed()) {
      copyIfNeeded(meaning);
      if (meaning.value == null
          || (meaning.references == 0 && Forms.isStable(meaning.value) && !debugging)) {
        continue;
      }
      Binding binding = new Binding(meaning.variable, meaning.value);
      Form merged =
          kept.isEmpty() && !debugging
              ? Substitution.merge(binding, meaning.references, body, asTest)
              : null;
      if (merged != null) {
        body = merged;
      } else {
        kept.add(binding);
      }
    }
    return Forms.let(new ArrayList<>(kept.reversed()), body);
  }

  private Form letrec(Form.Letrec letrec, Scope scope, boolean asTest) {
    List<Meaning> group = new ArrayList<>();
    for (Binding binding : letrec.bindings()) {
      Lambda lambda = (Lambda) binding.value();
      group.add(declareProcedure(binding.variable(), scope, lambda, scope));
      policy.noteRecursive(binding.variable(), lambda);
    }
    Form body = simplify(letrec.body(), scope, asTest);
    List<Binding> bindings = new ArrayList<>();
    for (int copied = -1; copied < bindings.size(); ) {
      copied = bindings.size();
      for (Meaning meaning : group) {
        if (copyIfNeeded(meaning)) {
          bindings.add(new Binding(meaning.variable, Objects.requireNonNull(meaning.value)));
        }
      }
    }
    return bindings.isEmpty() ? body : new Form.Letrec(bindings, body);
  }

  private Form call(Form.Call call, Scope scope, boolean asTest) {
    Form operator = call.operator();
    Scope operatorScope = scope;
    if (operator instanceof Form.LocalRef ref) {
      Meaning meaning = scope.find(ref.variable());
      operator =
          meaning.alias != null
              ? meaning.alias
              : meaning.lambda != null ? meaning.lambda : operator;
      operatorScope = meaning.lambdaScope;
    }
    if (operator instanceof Form.GlobalRef ref && definition(ref) instanceof Form definition) {
      operator = definition;
      operatorScope = null;
    }

    boolean isSystem = operator instanceof Form.SystemRef;
    if (operator instanceof Form.SystemRef ref) {
      Form reduced = systemCall(ref.name(), call, scope, asTest);
      if (reduced != null) {
        return reduced;
      }
      operator = system.definition(ref.name());
      operatorScope = null;
    }
    Site site = scope.locate(call.site());
    if (operator instanceof Lambda lambda
        && Forms.clauseFor(lambda, call.operands().size()) instanceof Clause clause) {
      boolean isLet = lambda == call.operator();
      if (isLet
          || (!debugging
              && policy.admits(lambda, clause, passesProcedure(call, scope), isSystem))) {
        Scope bodyScope = new Scope(operatorScope, isLet ? scope.inlinedAt : site);
        List<Meaning> bound = assignedLast(bind(parameterBindings(clause, call), scope, bodyScope));
        policy.enter(lambda, clause, isLet);
        Form body = simplify(clause.body(), bodyScope, asTest);
        policy.leave(lambda, clause, isLet);
        return finishLet(bound, body, asTest);
      }
    }
    return new Form.Call(value(call.operator(), scope), values(call.operands(), scope), site);
  }

  private @Nullable Form systemCall(String name, Form.Call call, Scope scope, boolean asTest) {
    Form rewritten = SystemCalls.rewrite(name, call.operands(), call.site(), system);
    if (rewritten != null) {
      return simplify(rewritten, scope, asTest);
    } else if (!system.isBuiltin(name, call.operands().size())) {
      return null;
    }
    // A record procedure's errors belong to its caller, not to define-record-type.
    Site site = scope.locate(name.startsWith("%record") ? Site.UNKNOWN : call.site());
    List<Form> operands =
        name.equals("not")
            ? List.of(simplify(call.operands().getFirst(), scope, true))
            : values(call.operands(), scope);
    return new Form.Primitive(name, operands, site);
  }

  private List<Form> values(List<Form> forms, Scope scope) {
    return Forms.map(forms, form -> value(form, scope));
  }

  /** Whether an operand is a procedure that inlining the call would make a known callee. */
  private boolean passesProcedure(Form.Call call, Scope scope) {
    for (Form operand : call.operands()) {
      if (operand instanceof Lambda
          || operand instanceof Form.SystemRef
          || (operand instanceof Form.GlobalRef ref && definition(ref) != null)
          || (operand instanceof Form.LocalRef local
              && scope.find(local.variable()).lambda != null)) {
        return true;
      }
    }
    return false;
  }

  /** A continuation that re-enters an operand must find new locations for all the parameters. */
  private static List<Meaning> assignedLast(List<Meaning> parameters) {
    List<Meaning> ordered = new ArrayList<>();
    List<Meaning> assigned = new ArrayList<>();
    for (Meaning parameter : parameters) {
      if (parameter.variable.isAssigned() && parameter != parameters.getLast()) {
        Meaning held = new Meaning(Variable.temporary());
        held.value = parameter.value;
        held.references = 1;
        parameter.value = new Form.LocalRef(held.variable, Site.UNKNOWN);
        ordered.add(held);
        assigned.add(parameter);
      } else {
        ordered.add(parameter);
      }
    }
    ordered.addAll(assigned);
    return ordered;
  }

  private static List<Binding> parameterBindings(Clause clause, Form.Call call) {
    List<Binding> bindings = new ArrayList<>();
    List<Form> operands = call.operands();
    for (int i = 0; i < clause.required(); i++) {
      bindings.add(new Binding(clause.parameters().get(i), operands.get(i)));
    }
    if (clause.hasRest()) {
      List<Form> rest = operands.subList(clause.required(), operands.size());
      bindings.add(
          new Binding(
              clause.parameters().getLast(),
              new Form.Call(new Form.SystemRef("list"), rest, call.site())));
    }
    return bindings;
  }
}
