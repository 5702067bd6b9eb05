package dev.tagalong.compiler;

import dev.tagalong.ir.Form;
import dev.tagalong.ir.Form.Lambda;
import dev.tagalong.ir.Forms;
import dev.tagalong.ir.Variable;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.Variant;
import dev.tagalong.nodes.value.CapturedFloats;
import dev.tagalong.runtime.Special;
import dev.tagalong.runtime.Unboxing;
import dev.tagalong.runtime.WordLayout;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** What translation needs to know in advance about an optimised form and the lambdas in it. */
final class Facts {
  private static final int NEEDS_STATEMENTS = 1;
  private static final int CALLS = 2;
  private static final int WAITS_FOR_CALL = 4;
  private static final int HAS_EFFECT = 8;
  private static final Set<String> RAW_READS = Set.of("vector-ref", "%record-ref");

  private final IdentityHashMap<Lambda, Set<Variable>> free = new IdentityHashMap<>();
  private final Set<Form> compound = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Variable> celled = new HashSet<>();
  private final Set<Variable> raw = new HashSet<>();
  private final Set<Variable> lateInitialized = new HashSet<>();

  private final Map<Variable, Integer> bindingDepth = new HashMap<>();
  private final Map<Variable, List<Variable>> copiedTo = new HashMap<>();
  private final Map<Variable, Form.Label> labels = new HashMap<>();
  private final Map<Variable, CapturedFloats> cellFloats = new ConcurrentHashMap<>();
  private final WordLayout layout;
  private final List<Set<Variable>> enclosingFree = new ArrayList<>();

  Facts(Form form, WordLayout layout) {
    this.layout = layout;
    walk(form);
    Deque<Variable> pending = new ArrayDeque<>(raw);
    while (!pending.isEmpty()) {
      for (Variable copy : copiedTo.getOrDefault(pending.remove(), List.of())) {
        if (raw.add(copy)) {
          pending.add(copy);
        }
      }
    }
  }

  Set<Variable> freeVariables(Lambda lambda) {
    return Objects.requireNonNull(free.get(lambda));
  }

  /**
   * Whether a form can be part of an {@link Expr}: it has no effect, and neither binds, loops nor
   * calls.
   */
  boolean isExpression(Form form) {
    return !compound.contains(form);
  }

  /** Whether a variable is assigned where a closure or a saved frame could hold a stale copy. */
  boolean needsCell(Variable variable) {
    return celled.contains(variable);
  }

  /** What all the operations on a variable's cells share. */
  CapturedFloats cellFloats(Variable variable) {
    return cellFloats.computeIfAbsent(variable, unused -> new CapturedFloats(layout));
  }

  boolean mayBeRaw(Variable variable) {
    return raw.contains(variable) && !needsCell(variable);
  }

  boolean mayBeRaw(Form value) {
    boolean[] found = {false};
    results(
        value,
        result ->
            found[0] |=
                mayGiveRaw(result)
                    || (result instanceof Form.LocalRef ref && mayBeRaw(ref.variable())));
    return found[0];
  }

  /** Whether a variable can be read before its definition has run. */
  boolean isLateInitialized(Variable variable) {
    return lateInitialized.contains(variable);
  }

  private int walk(Form form) {
    int flags = flags(form);
    if (flags != 0) {
      compound.add(form);
    }
    return flags;
  }

  private int walkNonTail(Form form) {
    int flags = walk(form);
    return (flags & CALLS) != 0 ? flags | WAITS_FOR_CALL : flags;
  }

  private int walkNonTail(List<Form> forms) {
    int flags = 0;
    for (Form form : forms) {
      flags |= walkNonTail(form);
    }
    return flags;
  }

  private int flags(Form form) {
    if (form instanceof Form.LocalRef ref) {
      use(ref.variable());
      return 0;
    } else if (form instanceof Form.Call) {
      return NEEDS_STATEMENTS | CALLS | walkNonTail(Forms.children(form));
    } else if (form instanceof Form.If choice) {
      return walkNonTail(choice.test()) | walk(choice.then()) | walk(choice.otherwise());
    } else if (form instanceof Form.Let let) {
      return NEEDS_STATEMENTS | walkScope(let.bindings(), let.body());
    } else if (form instanceof Form.Letrec letrec) {
      return NEEDS_STATEMENTS | walkScope(letrec.bindings(), letrec.body());
    } else if (form instanceof Form.Sequence sequence) {
      List<Form> forms = sequence.forms();
      return NEEDS_STATEMENTS
          | walkNonTail(forms.subList(0, forms.size() - 1))
          | walk(forms.getLast());
    } else if (form instanceof Lambda lambda) {
      walkLambda(lambda);
      return 0;
    } else if (form instanceof Form.Labels group) {
      return NEEDS_STATEMENTS | walkLabels(group);
    } else if (form instanceof Form.Jump jump) {
      List<Variable> parameters = Objects.requireNonNull(labels.get(jump.label())).parameters();
      for (int i = 0; i < parameters.size(); i++) {
        flow(jump.operands().get(i), parameters.get(i));
      }
      return NEEDS_STATEMENTS | walkNonTail(jump.operands());
    } else if (form instanceof Form.LocalSet set) {
      use(set.variable());
      flow(set.value(), set.variable());
      return NEEDS_STATEMENTS | walkNonTail(set.value());
    }
    return (hasEffect(form) ? HAS_EFFECT : 0) | walkNonTail(Forms.children(form));
  }

  private void use(Variable variable) {
    int depth = Objects.requireNonNull(bindingDepth.get(variable));
    if (depth < enclosingFree.size() && variable.isAssigned()) {
      celled.add(variable);
    }
    int lambda = enclosingFree.size() - 1;
    while (lambda >= depth && enclosingFree.get(lambda).add(variable)) {
      lambda--;
    }
  }

  private void declare(List<Variable> variables) {
    for (Variable variable : variables) {
      bindingDepth.put(variable, enclosingFree.size());
    }
  }

  private void closeScope(List<Variable> variables, int scopeFlags) {
    for (Variable variable : variables) {
      if (variable.isAssigned() && (scopeFlags & WAITS_FOR_CALL) != 0) {
        celled.add(variable);
      }
    }
  }

  private void walkLambda(Lambda lambda) {
    free.put(lambda, new LinkedHashSet<>());
    enclosingFree.add(freeVariables(lambda));
    for (Form.Clause clause : lambda.clauses()) {
      declare(clause.parameters());
      closeScope(clause.parameters(), walk(clause.body()));
    }
    enclosingFree.removeLast();
  }

  private int walkScope(List<Form.Binding> bindings, Form body) {
    for (Form.Binding binding : bindings) {
      declare(List.of(binding.variable()));
    }
    int flags = walk(body);
    for (Form.Binding binding : bindings.reversed()) {
      closeScope(List.of(binding.variable()), flags);
      flow(binding.value(), binding.variable());
      if (binding.value() instanceof Form.Constant constant
          && constant.value() == Special.UNDEFINED) {
        lateInitialized.add(binding.variable());
      }
      flags |= walkNonTail(binding.value());
    }
    return flags;
  }

  private int walkLabels(Form.Labels group) {
    for (Form.Label label : group.labels()) {
      labels.put(label.name(), label);
      declare(label.parameters());
    }
    int flags = walk(group.body());
    for (Form.Label label : group.labels()) {
      int bodyFlags = walk(label.body());
      closeScope(label.parameters(), bodyFlags);
      flags |= bodyFlags;
    }
    return flags;
  }

  private void flow(Form value, Variable target) {
    results(
        value,
        result -> {
          if (mayGiveRaw(result)) {
            raw.add(target);
          } else if (result instanceof Form.LocalRef ref) {
            copiedTo.computeIfAbsent(ref.variable(), unused -> new ArrayList<>()).add(target);
          }
        });
  }

  private boolean mayGiveRaw(Form form) {
    return (variant(form) instanceof Variant variant && variant.givesFloats())
        || (layout.unboxing == Unboxing.ALL
            && form instanceof Form.Primitive primitive
            && RAW_READS.contains(primitive.name()));
  }

  /** Whether a form may have an effect of its own, apart from those of its operands. */
  static boolean hasEffect(Form form) {
    return form instanceof Form.GlobalSet
        || form instanceof Form.GlobalDefine
        || (variant(form) instanceof Variant variant && !variant.isPure());
  }

  private static @Nullable Variant variant(Form form) {
    return form instanceof Form.Primitive primitive
        ? Compiler.variant(primitive.name(), primitive.operands().size())
        : null;
  }

  /** Visits the forms in tail position of a form. */
  private static void results(Form form, Consumer<Form> visitor) {
    if (form instanceof Form.If choice) {
      results(choice.then(), visitor);
      results(choice.otherwise(), visitor);
    } else if (form instanceof Form.Let let) {
      results(let.body(), visitor);
    } else if (form instanceof Form.Sequence sequence) {
      results(sequence.forms().getLast(), visitor);
    } else if (form instanceof Form.Labels) {
      for (Form child : Forms.children(form)) {
        results(child, visitor);
      }
    } else {
      visitor.accept(form);
    }
  }
}
