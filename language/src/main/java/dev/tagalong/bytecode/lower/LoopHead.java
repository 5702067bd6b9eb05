package dev.tagalong.bytecode.lower;

import dev.tagalong.bytecode.graph.BasicBlock;
import dev.tagalong.bytecode.graph.GraphBuilder;
import dev.tagalong.bytecode.graph.Impact;
import dev.tagalong.bytecode.graph.Members;
import dev.tagalong.bytecode.graph.Op;
import dev.tagalong.bytecode.support.ValueType;
import dev.tagalong.nodes.flow.Loop;
import dev.tagalong.nodes.flow.Statement;
import dev.tagalong.nodes.flow.StatementMeter;
import dev.tagalong.nodes.value.LocalVariable;
import java.lang.classfile.TypeKind;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * One version of a loop's label, with a parameter for each live variable that the loop changes. As
 * a case, it jumps here if the variables have its types.
 */
final class LoopHead implements Supplier<Typed> {
  /** Versions multiply in nested loops, so a method only makes them in this part of its budget. */
  private static final int VERSIONING_SHARE = 4;

  private final Lowering method;
  private final LocalTypes types;
  private final Statement body;
  private final BasicBlock before;
  private final Environment outer;
  private final int[] live;
  private final Map<Integer, LocalVariable> assigned;

  /** Whether the variables that turn to floats have all done so. */
  private final boolean hasFloats;

  /** Null until there is a jump. */
  private @Nullable BasicBlock block;

  private boolean isEntered;

  private LoopHead(
      Lowering method,
      LocalTypes types,
      Loop loop,
      Statement body,
      BasicBlock before,
      boolean hasFloats) {
    this.method = method;
    this.types = types;
    this.body = body;
    this.before = before;
    this.outer = method.locals;
    this.live = Environment.members(body.liveBefore());
    this.assigned = loop.assigned();
    this.hasFloats = hasFloats;
  }

  /** The versions to try in turn. A sum that starts exact thus runs raw from its second step on. */
  static List<LoopHead> versions(
      Lowering method, LocalTypes types, Loop loop, Statement body, BasicBlock before) {
    LoopHead general = new LoopHead(method, types, loop, body, before, false);
    for (int local : general.live) {
      if (general.assigned.get(local) instanceof LocalVariable variable
          && types.turnsToFloats(variable)
          && method.graph.size() < method.compilation.budget / VERSIONING_SHARE) {
        return List.of(new LoopHead(method, types, loop, body, before, true), general);
      }
    }
    return List.of(general);
  }

  Statement body() {
    return body;
  }

  /** Whether something jumps here, and the body is still to be lowered. */
  boolean isDue() {
    return block != null && !isEntered;
  }

  private ValueType typeOf(LocalVariable variable) {
    return hasFloats && types.turnsToFloats(variable) ? ValueType.FLOAT : types.of(variable);
  }

  @Override
  public Typed get() {
    List<Op> arguments = new ArrayList<>();
    for (int local : live) {
      if (assigned.get(local) instanceof LocalVariable variable) {
        arguments.addAll(method.convert.parts(method.locals.get(local), typeOf(variable)));
      }
    }
    // Every cycle has a jump back, or else goes round through the parts of a split procedure.
    if (isEntered || !method.compilation.region.path().isEmpty()) {
      method.poll();
    }
    if (method.graph.isReachable()) {
      block = block == null ? method.graph.loopHead(before) : block;
      method.graph.goTo(block, arguments);
    }
    return method.miss();
  }

  void enter() {
    isEntered = true;
    List<Op> parameters = enterBlock();
    if (method.compilation.paths.meter instanceof StatementMeter meter) {
      countIterations(meter, parameters);
    }
  }

  /**
   * Makes this two loops, of which only the outer pays for statements. C2 does far less for a loop
   * that has a call in it, however rare.
   */
  private void countIterations(StatementMeter meter, List<Op> outerParameters) {
    GraphBuilder graph = method.graph;
    BasicBlock paying = Objects.requireNonNull(block);
    method.useUnblamed(
        Members.StatementMeter.topUp, Impact.STAYS, graph.object(meter), method.machine);
    block = graph.loopHead(before);
    graph.goTo(block, outerParameters);
    List<Op> parameters = enterBlock();
    Junction paid = new Junction(method);
    method.continueIf(
        method.isTrue(graph.use(Members.StatementMeter.spend, Impact.STAYS, method.machine)).not(),
        paid);
    graph.goTo(paying, parameters);
    paid.enter();
  }

  /** Returns the parameters of the block. */
  private List<Op> enterBlock() {
    List<Op> parameters = new ArrayList<>();
    List<Typed> values = new ArrayList<>();
    for (int local : live) {
      values.add(
          assigned.get(local) instanceof LocalVariable variable
              ? parameter(variable, parameters)
              : outer.get(local));
    }
    method.graph.enter(Objects.requireNonNull(block));
    method.locals = Environment.of(live, values);
    method.checkpoint = null;
    return parameters;
  }

  private Typed parameter(LocalVariable variable, List<Op> parameters) {
    List<Op> parts = new ArrayList<>();
    for (TypeKind kind : typeOf(variable).parts) {
      parts.add(method.graph.parameter(Objects.requireNonNull(block), kind));
    }
    parameters.addAll(parts);
    Typed value = method.convert.assemble(typeOf(variable), parts);
    types.explain(variable, value);
    return value;
  }
}
