package dev.tagalong.compiler;

import dev.tagalong.ir.Form;
import dev.tagalong.ir.Forms;
import dev.tagalong.ir.Variable;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.call.Invocation;
import dev.tagalong.nodes.call.NonTailCall;
import dev.tagalong.nodes.call.ProcedureRoot;
import dev.tagalong.nodes.call.TailCall;
import dev.tagalong.nodes.flow.Assign;
import dev.tagalong.nodes.flow.Block;
import dev.tagalong.nodes.flow.Branch;
import dev.tagalong.nodes.flow.Effect;
import dev.tagalong.nodes.flow.Join;
import dev.tagalong.nodes.flow.Jump;
import dev.tagalong.nodes.flow.Loop;
import dev.tagalong.nodes.flow.Return;
import dev.tagalong.nodes.flow.Statement;
import dev.tagalong.nodes.value.CellNodes;
import dev.tagalong.nodes.value.LocalVariable;
import dev.tagalong.runtime.Site;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Translates one clause of a lambda to statements, sending each value straight to its destination.
 */
final class StatementTranslator {
  private final LambdaCode code;
  private final Facts facts;
  private final FrameLayout frame;
  private final ClosureBuilder closures;
  private final ExprTranslator expressions;
  private final Map<Variable, LabelInfo> labels = new HashMap<>();
  private int nextLabel = Statement.FIRST_LABEL;
  private int nesting;
  private int deepestNesting;
  private boolean makesCalls;
  private boolean loops;

  private static final class LabelInfo {
    final int number;
    final List<Variable> parameters;
    boolean targeted;

    /** Set once the bodies are done and turn out to be a loop: any further jump is from outside. */
    boolean isEnteringLoop;

    LabelInfo(int number, List<Variable> parameters) {
      this.number = number;
      this.parameters = parameters;
    }
  }

  StatementTranslator(LambdaCode code) {
    this.code = code;
    this.facts = code.facts;
    this.frame = new FrameLayout(code);
    this.closures = new ClosureBuilder(code, frame);
    this.expressions = new ExprTranslator(code, frame, closures, this);
  }

  ProcedureRoot translate(Form.Clause clause) {
    List<Statement> out = new ArrayList<>();
    List<LocalVariable> parameters = new ArrayList<>();
    for (Variable parameter : clause.parameters()) {
      Location.Local place = frame.declare(parameter);
      parameters.add(place.variable());
      store(parameter, place, null, out);
    }

    translate(clause.body(), Destination.RETURN, out);
    Statement block = frame.placed(new Block(out.toArray(new Statement[0])), code.lambda.site());
    Statement body = frame.scopes.attach(block, code.lambda.site());
    body.markBody();

    ProcedureRoot.Shape shape =
        new ProcedureRoot.Shape(
            clause.required(),
            clause.hasRest(),
            frame.localCount,
            deepestNesting,
            makesCalls,
            loops);
    return new ProcedureRoot(
        code.compiler.setting, code.name, code.lambda.site(), shape, parameters, body);
  }

  void translate(Form whole, Destination destination, List<Statement> out) {
    int firstFreeLocal = frame.nextLocal;
    Form form = translatePrefix(whole, out);
    if (form instanceof Form.If choice) {
      branch(choice, destination, out);
    } else if (form instanceof Form.Call call) {
      call(call, destination, out);
    } else if (form instanceof Form.Jump jump) {
      jump(jump, out);
    } else if (form instanceof Form.Labels group) {
      out.add(labels(group, destination));
    } else if (form instanceof Form.LocalSet set) {
      assign(set, out);
      translate(Forms.UNSPECIFIED, destination, out);
    } else if (form instanceof Form.Constant constant
        && destination instanceof Destination.Test test) {
      out.add(jumpTo(Boolean.FALSE.equals(constant.value()) ? test.ifFalse() : test.ifTrue()));
    } else if (destination != Destination.DISCARD || !Forms.isStable(form)) {
      out.add(step(deliver(expressions.translate(form, out), destination), siteOf(form)));
    }
    frame.nextLocal = firstFreeLocal;
  }

  /**
   * Translates the bindings and effects that a form begins with, and returns what is left of it.
   */
  Form translatePrefix(Form whole, List<Statement> out) {
    Form form = whole;
    while (true) {
      if (form instanceof Form.Let let) {
        for (Form.Binding binding : let.bindings()) {
          bind(binding, out);
        }
        form = let.body();
      } else if (form instanceof Form.Letrec letrec) {
        closures.bind(letrec.bindings(), out);
        form = letrec.body();
      } else if (form instanceof Form.Sequence sequence) {
        for (Form effect : sequence.forms().subList(0, sequence.forms().size() - 1)) {
          translate(effect, Destination.DISCARD, out);
        }
        form = sequence.forms().getLast();
      } else {
        return form;
      }
    }
  }

  private void bind(Form.Binding binding, List<Statement> out) {
    if (binding.value() instanceof Form.Lambda && !binding.variable().isAssigned()) {
      closures.bind(List.of(binding), out);
    } else {
      store(binding.variable(), frame.declare(binding.variable()), binding.value(), out);
    }
  }

  /**
   * Gives a new binding of a variable its value, if the place does not hold that yet, and its cell.
   */
  private void store(
      Variable variable, Location.Local place, @Nullable Form value, List<Statement> out) {
    if (value != null) {
      translate(value, new Destination.Store(place), out);
    }
    giveCell(variable, place, out);
    frame.scopes.reveal(variable);
  }

  private void giveCell(Variable variable, Location.Local place, List<Statement> out) {
    if (facts.needsCell(variable)) {
      out.add(
          copy(
              frame.placed(new CellNodes.Make(frame.read(place), facts.cellFloats(variable)), null),
              place));
    }
  }

  private Statement copy(Expr value, Location.Local place) {
    return frame.placed(new Assign(place.variable(), value), null);
  }

  private void assign(Form.LocalSet set, List<Statement> out) {
    Location location = frame.find(set.variable());
    if (facts.needsCell(set.variable())) {
      Expr write =
          new CellNodes.Write(
              frame.read(location),
              expressions.operand(set.value(), out),
              facts.cellFloats(set.variable()));
      out.add(step(new Effect(frame.placed(write, null)), set.site()));
    } else {
      translate(set.value(), new Destination.Store((Location.Local) location), out);
    }
  }

  private Statement deliver(Expr value, Destination destination) {
    if (destination instanceof Destination.Store store) {
      return copy(value, store.place());
    } else if (destination instanceof Destination.Test test) {
      return new Branch(value, jumpTo(test.ifTrue()), jumpTo(test.ifFalse()));
    }
    return destination == Destination.RETURN ? new Return(value) : new Effect(value);
  }

  private void branch(Form.If choice, Destination destination, List<Statement> out) {
    int firstFreeLocal = frame.nextLocal;
    Form test = translatePrefix(choice.test(), out);
    if (test instanceof Form.Labels || (test instanceof Form.If && !facts.isExpression(test))) {
      Destination.Test outcomes = new Destination.Test(nextLabel++, nextLabel++);
      Statement decision = block(test, outcomes);
      frame.nextLocal = firstFreeLocal;
      Statement orThen =
          frame.placed(
              new Join(decision, outcomes.ifTrue(), block(choice.then(), destination)), null);
      out.add(
          frame.placed(
              new Join(orThen, outcomes.ifFalse(), block(choice.otherwise(), destination)), null));
    } else {
      Expr condition = expressions.translate(test, out);
      frame.nextLocal = firstFreeLocal;
      out.add(
          step(
              new Branch(
                  condition,
                  block(choice.then(), destination),
                  block(choice.otherwise(), destination)),
              siteOf(test)));
    }
  }

  private void call(Form.Call call, Destination destination, List<Statement> out) {
    makesCalls = true;
    boolean isTail = destination == Destination.RETURN;
    Expr[] parts = expressions.translateAll(Invocations.parts(call), true, out);
    Invocation invocation = Invocations.create(code, call, parts, isTail);
    if (isTail) {
      out.add(step(new TailCall(invocation), call.site()));
    } else if (destination instanceof Destination.Test) {
      Location.Local result = frame.allocate(false);
      out.add(step(new NonTailCall(invocation, result.variable()), call.site()));
      out.add(frame.placed(deliver(frame.read(result), destination), null));
    } else {
      LocalVariable target =
          destination instanceof Destination.Store store ? store.place().variable() : null;
      out.add(step(new NonTailCall(invocation, target), call.site()));
    }
  }

  /** Assigns the label's parameters as if all at once: one that a later operand reads goes last. */
  private void jump(Form.Jump jump, List<Statement> out) {
    LabelInfo label = Objects.requireNonNull(labels.get(jump.label()));
    label.targeted = true;
    List<Form> operands = jump.operands();
    Map<Variable, Integer> lastReader = new HashMap<>();
    for (int i = 1; i < operands.size(); i++) {
      int reader = i;
      Forms.visit(
          operands.get(i),
          form -> {
            if (form instanceof Form.LocalRef ref) {
              lastReader.put(ref.variable(), reader);
            } else if (form instanceof Form.LocalSet set) {
              lastReader.put(set.variable(), reader);
            }
          });
    }
    List<Statement> deferred = new ArrayList<>();
    for (int i = 0; i < operands.size(); i++) {
      Variable parameter = label.parameters.get(i);
      Location.Local place = (Location.Local) frame.find(parameter);
      if (reads(operands.get(i), parameter) && !parameter.isAssigned()) {
        continue;
      }
      if (stepsByConstant(operands.get(i), parameter)) {
        place.variable().markCounter();
      }
      if (lastReader.getOrDefault(parameter, 0) > i || code.compiler.setting.debugging()) {
        Location.Local temporary = frame.allocate(place.variable().raw != null);
        translate(operands.get(i), new Destination.Store(temporary), out);
        deferred.add(copy(frame.read(temporary), place));
      } else {
        translate(operands.get(i), new Destination.Store(place), out);
        if (label.isEnteringLoop
            && out.getLast() instanceof Assign start
            && start.target() == place.variable()) {
          start.markLoopStart();
        }
      }
    }
    if (code.compiler.setting.debugging()) {
      // The debugger stops while the parameters still have their old values.
      out.add(step(new Block(new Statement[0]), jump.site()));
    }
    out.addAll(deferred);
    for (Variable parameter : label.parameters) {
      if (parameter.isAssigned()) {
        giveCell(parameter, (Location.Local) frame.find(parameter), out);
      }
    }
    out.add(step(new Jump(label.number), code.compiler.setting.debugging() ? null : jump.site()));
  }

  private static boolean stepsByConstant(Form operand, Variable parameter) {
    return operand instanceof Form.Primitive step
        && (step.name().equals("+") || step.name().equals("-"))
        && step.operands().size() == 2
        && ((reads(step.operands().getFirst(), parameter)
                && step.operands().getLast() instanceof Form.Constant)
            || (reads(step.operands().getLast(), parameter)
                && step.operands().getFirst() instanceof Form.Constant));
  }

  private static boolean reads(Form form, Variable variable) {
    return form instanceof Form.LocalRef ref && ref.variable() == variable;
  }

  private Statement jumpTo(int label) {
    return frame.placed(new Jump(label), null);
  }

  private Statement labels(Form.Labels group, Destination destination) {
    int first = nextLabel;
    List<LabelInfo> declared = new ArrayList<>();
    for (Form.Label label : group.labels()) {
      declared.add(new LabelInfo(nextLabel++, label.parameters()));
      labels.put(label.name(), declared.getLast());
      for (Variable parameter : label.parameters()) {
        frame.declare(parameter).variable().markVarying();
      }
    }
    Statement[] bodies = new Statement[declared.size()];
    for (int i = 0; i < bodies.length; i++) {
      Form.Label label = group.labels().get(i);
      frame.scopes.revealAll(label.parameters());
      bodies[i] = block(label.body(), destination);
      frame.scopes.concealAll(label.parameters());
    }
    boolean isLoop = bodies.length > 1 || declared.getFirst().targeted;
    loops |= isLoop;
    declared.forEach(label -> label.isEnteringLoop = isLoop);
    Statement entry = block(group.body(), destination);
    Statement whole = isLoop ? new Loop(entry, first, bodies) : new Join(entry, first, bodies[0]);

    return frame.placed(whole, null);
  }

  private Statement block(Form form, Destination destination) {
    deepestNesting = Math.max(deepestNesting, ++nesting);
    List<Statement> out = new ArrayList<>();
    translate(form, destination, out);
    nesting--;
    return out.size() == 1
        ? out.getFirst()
        : frame.placed(new Block(out.toArray(new Statement[0])), null);
  }

  private Statement step(Statement statement, @Nullable Site site) {
    frame.placed(statement, site);
    if (site == null) {
      return statement;
    }
    Statement step = frame.scopes.attach(statement, site);
    step.markStep();
    return step;
  }

  private static @Nullable Site siteOf(Form form) {
    if (form instanceof Form.Primitive primitive) {
      return primitive.site().section() == null && primitive.site().procedure() == null
          ? null
          : primitive.site();
    } else if (form instanceof Form.LocalRef ref) {
      return ref.site();
    } else if (form instanceof Form.GlobalDefine define) {
      return define.site();
    }
    return form instanceof Form.GlobalSet set ? set.site() : null;
  }
}
