package dev.tagalong.compiler;

import dev.tagalong.ir.Form;
import dev.tagalong.ir.Variable;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.call.ProcedureRoot;
import dev.tagalong.nodes.flow.Assign;
import dev.tagalong.nodes.flow.Effect;
import dev.tagalong.nodes.flow.Statement;
import dev.tagalong.nodes.value.CapturedFloats;
import dev.tagalong.nodes.value.LocalVariable;
import dev.tagalong.nodes.value.MakeClosure;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Special;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Decides what each lambda captures. Closures are flat, and one that captures nothing is a
 * constant.
 */
final class ClosureBuilder {
  private final LambdaCode enclosing;
  private final FrameLayout frame;

  ClosureBuilder(LambdaCode enclosing, FrameLayout frame) {
    this.enclosing = enclosing;
    this.frame = frame;
  }

  Expr build(Form.Lambda lambda) {
    LambdaCode code = newCode(lambda);
    link(code, null);
    return code.isClosed() ? frame.constant(Closure.allocate(code, 0)) : make(code, Set.of());
  }

  /** Binds variables to lambdas that may refer to each other. */
  void bind(List<Form.Binding> group, List<Statement> out) {
    Map<Variable, LambdaCode> codes = new LinkedHashMap<>();
    for (Form.Binding binding : group) {
      codes.put(binding.variable(), newCode((Form.Lambda) binding.value()));
    }
    enclosing.procedures.putAll(codes);
    boolean closed = isClosed(codes);
    codes.forEach(
        (variable, code) -> {
          if (closed) {
            frame.declareClosed(variable, Closure.allocate(code, 0));
          } else {
            frame.declare(variable);
          }
        });
    codes.forEach((variable, code) -> link(code, closed ? null : variable));
    if (!closed) {
      allocate(codes, out);
    }
    for (Form.Binding binding : group) {
      frame.scopes.reveal(binding.variable());
    }
  }

  private LambdaCode newCode(Form.Lambda lambda) {
    return new LambdaCode(enclosing.compiler, enclosing.facts, lambda);
  }

  private boolean isClosed(Map<Variable, LambdaCode> group) {
    for (LambdaCode code : group.values()) {
      for (Variable variable : code.facts.freeVariables(code.lambda)) {
        if (!group.containsKey(variable) && !(frame.find(variable) instanceof Location.Closed)) {
          return false;
        }
      }
    }
    return true;
  }

  private void link(LambdaCode code, @Nullable Variable self) {
    for (Variable variable : code.facts.freeVariables(code.lambda)) {
      Location location = frame.find(variable);
      if (variable == self) {
        code.readsSelf = true;
        location = new Location.Local(new LocalVariable(variable.name, ProcedureRoot.SELF, null));
      } else if (!(location instanceof Location.Closed)) {
        location =
            new Location.Captured(
                code.captured.size(), new CapturedFloats(code.compiler.setting.values().layout));
        code.captured.add(variable);
      }
      code.free.put(variable, location);
      if (enclosing.procedures.get(variable) instanceof LambdaCode procedure) {
        code.procedures.put(variable, procedure);
      }
    }
    if (code.compiler.setting.debugging()) {
      // A breakpoint goes to the nearest statement that has nodes, so all must have them at once.
      code.lambda.clauses().forEach(clause -> code.target(clause.required()));
    }
  }

  private void allocate(Map<Variable, LambdaCode> group, List<Statement> out) {
    Set<Variable> unmade = new HashSet<>(group.keySet());
    List<Statement> patches = new ArrayList<>();
    group.forEach(
        (variable, code) -> {
          Location.Local place = (Location.Local) frame.find(variable);
          out.add(frame.placed(new Assign(place.variable(), make(code, unmade)), null));
          for (int i = 0; i < code.captured.size(); i++) {
            if (unmade.contains(code.captured.get(i))) {
              Expr patch =
                  new MakeClosure.Patch(
                      frame.read(place), i, frame.read(frame.find(code.captured.get(i))));
              patches.add(frame.placed(new Effect(frame.placed(patch, null)), null));
            }
          }
          unmade.remove(variable);
        });
    out.addAll(patches);
  }

  private Expr make(LambdaCode code, Set<Variable> unmade) {
    Expr[] captured = new Expr[code.captured.size()];
    List<CapturedFloats> floats = new ArrayList<>();
    for (int i = 0; i < captured.length; i++) {
      Variable variable = code.captured.get(i);
      floats.add(((Location.Captured) code.free.get(variable)).floats());
      captured[i] =
          unmade.contains(variable)
              ? frame.constant(Special.UNDEFINED)
              : frame.read(frame.find(variable));
    }
    return frame.placed(new MakeClosure(code, captured, floats), code.lambda.site());
  }
}
