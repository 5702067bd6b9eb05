package dev.tagalong.bytecode.lower;

import dev.tagalong.bytecode.graph.Graph;
import dev.tagalong.bytecode.graph.GraphBuilder;
import dev.tagalong.bytecode.graph.Impact;
import dev.tagalong.bytecode.graph.Member;
import dev.tagalong.bytecode.graph.Members;
import dev.tagalong.bytecode.graph.Op;
import dev.tagalong.bytecode.support.ExitPoint;
import dev.tagalong.bytecode.support.Region;
import dev.tagalong.bytecode.support.Signature;
import dev.tagalong.bytecode.support.ValueType;
import dev.tagalong.bytecode.writer.MethodPlan;
import dev.tagalong.context.Machine;
import dev.tagalong.nodes.Kinds;
import dev.tagalong.nodes.call.ProcedureRoot;
import dev.tagalong.nodes.flow.LiveSet;
import dev.tagalong.nodes.flow.Loop;
import dev.tagalong.nodes.flow.Resumption;
import dev.tagalong.nodes.flow.Statement;
import dev.tagalong.nodes.value.LocalVariable;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Entry;
import dev.tagalong.runtime.Unboxing;
import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Lowers each method of a region's class from its start: the arguments or the saved frame, and the
 * stack.
 */
public final class MethodLowering {
  /** Estimates of the size of a JVM frame, which grows with the nodes. */
  private static final int FRAME_BYTES = 192;

  private static final int BYTES_PER_NODE = 4;

  private final Lowering method;
  private final GraphBuilder graph;
  private final Conversions convert;
  private final Region region;
  private final LocalTypes types;

  private MethodLowering(Compilation compilation, ValueType result) {
    this.method = new Lowering(compilation, result);
    this.graph = method.graph;
    this.convert = method.convert;
    this.region = compilation.region;
    this.types = new LocalTypes(method);
  }

  /** The region's own method, and then for a typed one the method that unknown callers take. */
  public static List<MethodPlan> of(Compilation compilation) {
    if (!(compilation.region.root() instanceof ProcedureRoot procedure)) {
      return List.of(
          new MethodLowering(compilation, ValueType.ANY).resumption(compilation.region.start()));
    } else if (compilation.signature() instanceof Signature signature) {
      return List.of(
          new MethodLowering(compilation, signature.result).typed(procedure, signature),
          new MethodLowering(compilation, ValueType.ANY).adapter(procedure, signature));
    }
    return List.of(new MethodLowering(compilation, ValueType.ANY).untyped(procedure));
  }

  private MethodPlan finish(Member member) {
    Op paths = graph.object(method.compilation.paths);
    Member leave =
        switch (method.result.returned()) {
          case LONG -> Members.SlowPaths.leaveWithLong;
          case DOUBLE -> Members.SlowPaths.leaveWithDouble;
          default -> Members.SlowPaths.leaveWithRef;
        };
    Graph finished = graph.finish(List.of(method.depth, method.machine, paths));
    return new MethodPlan(
        member,
        finished,
        method.machine,
        paths,
        Members.Stash.push,
        leave,
        Members.SlowPaths.unwound,
        method.compilation.expectsFewMisses);
  }

  /**
   * Code that contexts or threads share gets the machine as an argument. For other code it is a
   * constant.
   */
  private void receiveMachine() {
    Op registers = graph.parameter(TypeKind.REFERENCE);
    if (method.setting.onlyMachine() == null) {
      method.machine = graph.cast(registers, Machine.class);
    }
  }

  private Typed receive(ValueType type) {
    List<Op> parts = new ArrayList<>();
    for (TypeKind kind : type.parts) {
      parts.add(graph.parameter(kind));
    }
    return convert.assemble(type, parts);
  }

  /** The values of the first locals: the callee, and then the parameters. */
  private List<Typed> receive(List<ValueType> parameters, boolean takesMachine) {
    method.depth = graph.parameter(TypeKind.INT);
    List<Typed> values = new ArrayList<>();
    for (ValueType type : parameters) {
      values.add(receive(type));
    }
    values.addFirst(convert.object(graph.parameter(TypeKind.REFERENCE)));
    if (takesMachine) {
      receiveMachine();
    }
    return values;
  }

  /** The count by which {@link Signature#untyped} knows the procedure's method. */
  private static int untypedCount(ProcedureRoot procedure) {
    return procedure.shape().hasRest() ? Integer.MAX_VALUE : procedure.shape().required();
  }

  private List<Typed> receiveUntyped(ProcedureRoot procedure) {
    int required = procedure.shape().required();
    if (untypedCount(procedure) <= Entry.MOST_ARGUMENTS) {
      return receive(Collections.nCopies(required, ValueType.ANY), true);
    }
    receiveMachine();
    Op refs = graph.parameter(TypeKind.REFERENCE);
    method.depth = graph.parameter(TypeKind.INT);
    List<Typed> values = new ArrayList<>();
    for (int local = 0; local <= required; local++) {
      Op ref = graph.use(Members.Entry.take, Impact.STAYS, refs, graph.intConstant(local));
      values.add(
          local == ProcedureRoot.SELF
              ? convert.object(ref)
              : new Typed.Tagged(
                  graph.use(
                      Members.Registers.argument,
                      Impact.STAYS,
                      method.machine,
                      graph.intConstant(local - 1)),
                  ref,
                  true));
    }
    if (procedure.shape().hasRest()) {
      Op rest =
          graph.use(
              Members.ProcedureRoot.restList,
              Impact.STAYS,
              graph.object(procedure),
              method.machine,
              refs);
      values.add(convert.objectOr(method.layout.nilWord, rest));
    }
    return values;
  }

  private MethodPlan typed(ProcedureRoot procedure, Signature signature) {
    body(procedure, receive(signature.parameters, method.setting.onlyMachine() == null));
    return finish(signature.run);
  }

  private MethodPlan untyped(ProcedureRoot procedure) {
    body(procedure, receiveUntyped(procedure));
    return finish(Signature.untyped(untypedCount(procedure)));
  }

  private MethodPlan adapter(ProcedureRoot procedure, Signature signature) {
    List<Typed> values = receiveUntyped(procedure);
    descend(0, 0);
    start(procedure, values);
    List<Op> arguments = new ArrayList<>(List.of(method.entry, method.depth));
    for (int i = 0; i < signature.parameters.size(); i++) {
      arguments.addAll(convert.parts(values.get(i + 1), signature.parameters.get(i)));
    }
    arguments.add(convert.probe(values.getFirst()));
    if (method.setting.onlyMachine() == null) {
      arguments.add(method.machine);
    }
    Op returned = graph.use(signature.run, Impact.CALLS, arguments.toArray(new Op[0]));
    method.afterEffect();
    new ResultLowering(method).passOn(new CallLowering.Returned(returned, signature.result));
    return finish(Signature.untyped(untypedCount(procedure)));
  }

  /** Puts the arguments in their locals, with a checkpoint at which a miss notes their kinds. */
  private void start(ProcedureRoot procedure, List<Typed> values) {
    LiveSet live = procedure.body().liveBefore();
    int[] locals = Environment.members(live);
    List<Typed> used = new ArrayList<>();
    Map<Integer, Kinds> unseen = new HashMap<>();
    for (int local : locals) {
      used.add(values.get(local));
      if (local != ProcedureRoot.SELF) {
        unseen.put(local, procedure.parameters.get(local - 1).kinds);
      }
    }
    method.locals = Environment.of(locals, used);
    method.checkpoint =
        new Checkpoint(new ExitPoint.Miss(procedure.body(), Statement.START, live, unseen), used);
  }

  private void body(ProcedureRoot procedure, List<Typed> values) {
    if (procedure.shape().makesCalls()) {
      descend(countNodes(), 1);
      method.checkpoint = new Checkpoint(new ExitPoint.Later(), values);
      Op tooDeep = graph.compute(Opcode.IAND, method.depth, graph.intConstant(Machine.TOO_DEEP));
      method.require(method.isTrue(tooDeep).not());
      method.poll();
    }
    method.countStatement();
    start(procedure, values);
    LiveSet live = procedure.body().liveBefore();
    for (LocalVariable parameter : procedure.parameters) {
      if (live.contains(parameter.local) && parameter.varies()) {
        method.locals =
            method.locals.with(
                parameter.local, types.settle(parameter, values.get(parameter.local)), live);
      }
      types.explain(parameter, values.get(parameter.local));
    }
    new StatementLowering(method, types).lowerRegion();
  }

  /** Adds this method's frame to the depth, and {@code links} to the chain of tail calls. */
  private void descend(int nodes, int links) {
    int units = (FRAME_BYTES + nodes * BYTES_PER_NODE) / Machine.BYTES_PER_UNIT;
    method.depth =
        graph.compute(
            Opcode.IADD, method.depth, graph.intConstant(units * Machine.STACK_UNIT + links));
  }

  /** No more than one method can hold. */
  private int countNodes() {
    int[] count = {0};
    region.statement().accept(node -> ++count[0] < method.compilation.budget);
    return Math.min(count[0], method.compilation.budget);
  }

  private MethodPlan resumption(Resumption point) {
    List<Typed> received = receive(List.of(ValueType.ANY), true);
    // It continues a call that has been counted in its chain already.
    descend(countNodes(), 0);
    method.countStatement();
    LiveSet live = point.destination == null ? point.liveSet : point.statement.liveAfter();
    int[] locals = Environment.members(live);
    Class<?> shape = Closure.shape(point.live.length + 1, false);
    Op frame = graph.cast(convert.probe(received.getFirst()), shape);
    List<Typed> values = new ArrayList<>();
    Map<Integer, Kinds> unseen = new HashMap<>();
    for (int local : locals) {
      int position = Arrays.binarySearch(point.live, local);
      Typed saved =
          position < 0
              ? received.getLast()
              : SlotAccess.ofClosure(graph, shape, false).tagged(frame, position + 1);
      values.add(local == ProcedureRoot.SELF ? convert.object(convert.probe(saved)) : saved);
      unseen.put(
          local,
          position < 0 ? Objects.requireNonNull(point.destination).kinds : point.kinds(position));
    }
    // From a label the nodes would come straight back here, so they start with its body.
    Statement body =
        point.statement instanceof Loop loop && loop.isMine(point.outcome)
            ? loop.bodies().get(point.outcome - loop.firstLabel())
            : null;
    ExitPoint miss =
        body != null
            ? new ExitPoint.Miss(body, Statement.START, live, unseen)
            : new ExitPoint.Miss(point.statement, point.outcome, live, unseen);
    method.checkpoint = new Checkpoint(miss, List.copyOf(values));
    for (int i = 0; i < locals.length; i++) {
      values.set(
          i,
          restore(point, locals[i], values.get(i), Objects.requireNonNull(unseen.get(locals[i]))));
    }
    method.locals = Environment.of(locals, values);
    if (graph.isReachable()) {
      new StatementLowering(method, types).lowerRegion();
    }
    return finish(Signature.untyped(1));
  }

  /** A number in a saved frame is made raw once, and not in each iteration of a loop. */
  private Typed restore(Resumption point, int local, Typed value, Kinds kinds) {
    if (point.destination != null && point.destination.local == local) {
      return types.settle(point.destination, value);
    }
    ValueType type =
        ValueType.of(kinds.seen(), method.layout.unboxing != Unboxing.EXPRESSIONS, method.layout);
    return method.expressions.narrow(value, type);
  }
}
