package dev.tagalong.optimizer;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import dev.tagalong.expander.TestSystem;
import dev.tagalong.ir.Form;
import dev.tagalong.ir.Forms;
import dev.tagalong.ir.Unit;
import dev.tagalong.ir.Variable;
import dev.tagalong.runtime.Global;
import dev.tagalong.runtime.Special;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Makes the input of a pass from source text, and shows its output as text. A primitive is written
 * in brackets, and variables without names are {@code t1}, {@code t2} and so on. A global is {@code
 * top:name} if a local has its name.
 */
final class Text {
  static final SystemProcedures SYSTEM = TestSystem.COMPILER;

  private final IdentityHashMap<Variable, String> temporaries = new IdentityHashMap<>();

  private final Set<String> localNames = new HashSet<>();

  private Text() {}

  static List<Form> expanded(String program) {
    Unit unit = TestSystem.program(program);
    assertNull(unit.failure());
    return unit.forms();
  }

  static Form prepared(String expression) {
    return Optimizer.prepare(expanded(expression).getFirst());
  }

  static Form simplified(String expression) {
    return new Simplifier(SYSTEM, Map.of(), false, false).simplify(prepared(expression));
  }

  /** Every global that the forms define. */
  static Set<Global> globals(List<Form> forms) {
    return forms.stream()
        .filter(Form.GlobalDefine.class::isInstance)
        .map(form -> ((Form.GlobalDefine) form).global())
        .collect(Collectors.toSet());
  }

  /** Line breaks and indentation in the expected text do not count. */
  static void assertShows(String expected, Form actual) {
    assertShows(expected, List.of(actual));
  }

  static void assertShows(String expected, List<Form> actual) {
    assertEquals(expected.strip().replaceAll("\\s+", " "), show(actual));
  }

  static String show(List<Form> forms) {
    return new Text().all(forms);
  }

  private String all(List<Form> forms) {
    return forms.stream().map(this::show).collect(Collectors.joining(" "));
  }

  private String show(Form form) {
    return switch (form) {
      case Form.Constant(Boolean truth) -> truth ? "#t" : "#f";
      case Form.Constant(Special special) -> "#" + special.name().toLowerCase(Locale.ROOT);
      case Form.Constant(Object value) -> value.toString();
      case Form.LocalRef ref -> name(ref.variable());
      case Form.GlobalRef ref ->
          (localNames.contains(ref.global().name) ? "top:" : "") + ref.global().name;
      case Form.SystemRef ref -> ref.name();
      case Form.LocalSet set -> list("set!", name(set.variable()), show(set.value()));
      case Form.GlobalSet set -> list("set!", set.global().name, show(set.value()));
      case Form.GlobalDefine define -> list("define", define.global().name, show(define.value()));
      case Form.If _ -> list("if", all(Forms.children(form)));
      case Form.Sequence sequence -> list("begin", all(sequence.forms()));
      case Form.Call _ -> list(all(Forms.children(form)));
      case Form.Primitive call -> "[" + (call.name() + " " + all(call.operands())).strip() + "]";
      case Form.Let let -> list("let*", bindings(let.bindings()), show(let.body()));
      case Form.Letrec letrec -> list("letrec", bindings(letrec.bindings()), show(letrec.body()));
      case Form.Lambda lambda -> list("lambda", each(lambda.clauses().stream().map(this::clause)));
      case Form.Labels group ->
          list("labels", list(each(group.labels().stream().map(this::label))), show(group.body()));
      case Form.Jump jump -> list("jump", name(jump.label()), all(jump.operands()));
    };
  }

  private String clause(Form.Clause clause) {
    return names(clause.parameters()) + " " + show(clause.body());
  }

  private String label(Form.Label label) {
    return list(name(label.name()), names(label.parameters()), show(label.body()));
  }

  private String bindings(List<Form.Binding> bindings) {
    return list(each(bindings.stream().map(b -> list(name(b.variable()), show(b.value())))));
  }

  private String names(List<Variable> variables) {
    return list(each(variables.stream().map(this::name)));
  }

  private String name(Variable variable) {
    if (!variable.isTemporary()) {
      localNames.add(variable.name);
      return variable.name;
    }
    temporaries.putIfAbsent(variable, "t" + (temporaries.size() + 1));
    return temporaries.get(variable);
  }

  private static String each(Stream<String> parts) {
    return parts.collect(Collectors.joining(" "));
  }

  private static String list(String... parts) {
    return "(" + String.join(" ", parts).strip() + ")";
  }
}
