package dev.tagalong.expander;

import dev.tagalong.io.Printer;
import dev.tagalong.ir.Form;
import dev.tagalong.ir.Forms;
import dev.tagalong.ir.Variable;
import dev.tagalong.runtime.Global;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.Special;
import dev.tagalong.runtime.Symbol;
import dev.tagalong.runtime.Values;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;

/**
 * Turns a core form back into Scheme, as a tree of lists and texts for {@link Layout}. A variable
 * that is local or made by a macro, and would clash with another name, gets a suffix: {@code t.1}.
 */
final class Unparser {
  private final Values values;
  private final Map<Object, String> spellings = new HashMap<>();

  /** The keywords, the free names, and the locals that are in scope. */
  private final Set<String> taken =
      new HashSet<>(
          List.of("begin", "case-lambda", "do", "if", "lambda", "let", "let*", "letrec*", "set!"));

  private Unparser(Values values) {
    this.values = values;
  }

  /** The trees of the forms that one source at this top level has expanded into. */
  static List<Object> unparse(List<Form> forms, TopLevel top, Values values) {
    Unparser unparser = new Unparser(values);
    Forms.visit(Forms.sequence(forms), unparser::reserveFreeName);
    for (Form form : forms) {
      if (form instanceof Form.GlobalDefine(var global, _, _)
          && global != top.variable(Symbol.of(global.name)).global()) {
        unparser.spell(global, global.name);
      }
    }
    return forms.stream().map(unparser::tree).toList();
  }

  private void reserveFreeName(Form form) {
    switch (form) {
      case Form.GlobalRef ref -> taken.add(ref.global().name);
      case Form.GlobalSet set -> taken.add(set.global().name);
      case Form.GlobalDefine define -> taken.add(define.global().name);
      case Form.SystemRef ref -> taken.add(ref.name());
      default -> {}
    }
  }

  private Object tree(Form form) {
    return switch (form) {
      case Form.Constant(var value) -> constant(value);
      case Form.LocalRef ref -> name(ref.variable());
      case Form.GlobalRef ref -> name(ref.global());
      case Form.SystemRef ref -> name(ref.name());
      case Form.LocalSet set -> List.of("set!", name(set.variable()), tree(set.value()));
      case Form.GlobalSet set -> List.of("set!", name(set.global()), tree(set.value()));
      case Form.GlobalDefine(var global, var value, _) ->
          List.of("define", name(global), tree(value));
      case Form.If(var test, var then, var otherwise) ->
          otherwise.equals(Forms.UNSPECIFIED)
              ? List.of("if", tree(test), tree(then))
              : List.of("if", tree(test), tree(then), tree(otherwise));
      case Form.Sequence _ -> {
        List<Object> forms = body(form);
        yield forms.size() == 1 ? forms.getFirst() : cons("begin", forms);
      }
      case Form.Lambda(_, var clauses, _) ->
          clauses.size() == 1
              ? cons("lambda", clause(clauses.getFirst()))
              : cons("case-lambda", clauses.stream().map(this::clause).toList());
      case Form.Let(var bindings, var body) ->
          cons(bindings.size() == 1 ? "let" : "let*", block(bindings, body));
      case Form.Letrec(var bindings, var body) -> cons("letrec*", block(bindings, body));
      case Form.Call(var operator, var operands, _) ->
          cons(tree(operator), operands.stream().map(this::tree).toList());
      case Form.Primitive _, Form.Labels _, Form.Jump _ ->
          throw new IllegalArgumentException("only the optimizer makes this form");
    };
  }

  private Object constant(Object value) {
    if (value == Special.UNSPECIFIED) {
      return List.of("if", "#f", "#f");
    }
    boolean needsQuote = value instanceof Symbol || value instanceof Pair || value == Special.NIL;
    return (needsQuote ? "'" : "") + Printer.write(values, value);
  }

  private List<Object> body(Form form) {
    if (!(form instanceof Form.Sequence(var forms))) {
      return List.of(tree(form));
    }
    // The call of an unbound name reads its operator once before, to fail early.
    boolean repeatsOperator =
        forms.size() == 2
            && forms.getLast() instanceof Form.Call call
            && call.operator() instanceof Form.GlobalRef operator
            && operator.equals(forms.getFirst());
    return forms.stream().skip(repeatsOperator ? 1 : 0).map(this::tree).toList();
  }

  private List<Object> clause(Form.Clause clause) {
    return within(clause.parameters(), () -> cons(formals(clause), body(clause.body())));
  }

  private Object formals(Form.Clause clause) {
    List<String> names = new ArrayList<>(clause.parameters().stream().map(this::name).toList());
    if (clause.hasRest() && names.size() == 1) {
      return names.getFirst();
    } else if (clause.hasRest()) {
      names.add(names.size() - 1, ".");
    }
    return "(" + String.join(" ", names) + ")";
  }

  private List<Object> block(List<Form.Binding> bindings, Form body) {
    return within(
        bindings.stream().map(Form.Binding::variable).toList(),
        () -> cons(bindings.stream().map(this::binding).toList(), body(body)));
  }

  private List<Object> binding(Form.Binding binding) {
    return List.of(name(binding.variable()), tree(binding.value()));
  }

  private List<Object> within(List<Variable> variables, Supplier<List<Object>> scope) {
    for (Variable variable : variables) {
      spell(variable, variable.isTemporary() ? "t" : variable.name);
    }
    List<Object> tree = scope.get();
    variables.forEach(variable -> taken.remove(spellings.get(variable)));
    return tree;
  }

  private void spell(Object variable, String stem) {
    String spelling = stem;
    for (int suffix = 1; !taken.add(spelling); suffix++) {
      spelling = stem + "." + suffix;
    }
    spellings.put(variable, spelling);
  }

  private String name(Global global) {
    return name(spellings.getOrDefault(global, global.name));
  }

  private String name(Variable variable) {
    return name(spellings.getOrDefault(variable, variable.name));
  }

  private String name(String spelling) {
    return Printer.write(values, Symbol.of(spelling));
  }

  private static List<Object> cons(Object head, List<?> rest) {
    List<Object> list = new ArrayList<>(rest);
    list.addFirst(head);
    return list;
  }
}
