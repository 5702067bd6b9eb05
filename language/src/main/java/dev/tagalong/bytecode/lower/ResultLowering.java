package dev.tagalong.bytecode.lower;

import dev.tagalong.bytecode.graph.Condition;
import dev.tagalong.bytecode.graph.GraphBuilder;
import dev.tagalong.bytecode.graph.Impact;
import dev.tagalong.bytecode.graph.Jdk;
import dev.tagalong.bytecode.graph.Members;
import dev.tagalong.bytecode.graph.Op;
import dev.tagalong.bytecode.support.ExitPoint;
import dev.tagalong.bytecode.support.ValueType;
import dev.tagalong.context.Machine;
import dev.tagalong.nodes.call.Invocation;
import dev.tagalong.nodes.call.NonTailCall;
import dev.tagalong.nodes.value.LocalVariable;
import java.lang.classfile.TypeKind;
import java.util.List;

/** Returning a result, and what follows a call: its result, or the unwinding of the stack. */
final class ResultLowering {
  private final Lowering method;
  private final GraphBuilder graph;
  private final Conversions convert;
  private final CallLowering calls;

  ResultLowering(Lowering method) {
    this.method = method;
    this.graph = method.graph;
    this.convert = method.convert;
    this.calls = new CallLowering(method);
  }

  void returnValue(Typed value) {
    if (method.checkpoint == null && method.result != ValueType.ANY) {
      method.checkpoint = new Checkpoint(new ExitPoint.Result(), List.of(value));
    }
    List<Op> parts = convert.parts(value, method.result);
    if (method.result == ValueType.ANY) {
      graph.assign(Members.Registers.result, Impact.WRITES, method.machine, parts.getFirst());
    }
    graph.returnValue(parts.getLast());
  }

  void tailCall(Invocation invocation) {
    passOn(calls.invoke(invocation, true));
  }

  /** Returns whatever a call has. */
  void passOn(CallLowering.Returned returned) {
    if (returned.type() == method.result) {
      graph.returnValue(returned.op());
      return;
    }
    Junction unwinds = new Junction(method);
    method.continueIf(hasResult(returned), unwinds);
    returnValue(resultOf(returned));
    unwinds.enter();
    // A typed caller can take a result of another type itself, but an untyped one cannot.
    if (method.result == ValueType.ANY) {
      graph.returnValue(graph.use(Members.Machine.takeOtherResult, Impact.WRITES, method.machine));
    } else {
      returnUnwinding();
    }
  }

  private Condition hasResult(CallLowering.Returned returned) {
    Op op = returned.op();
    if (op.kind == TypeKind.REFERENCE) {
      return Condition.equal(op, graph.object(Machine.UNWINDING)).not();
    }
    Op bits = op.kind == TypeKind.DOUBLE ? graph.use(Jdk.TO_BITS, Impact.NONE, op) : op;
    return method.isWord(bits, returned.type().unwindingBits(method.layout)).not();
  }

  private Typed resultOf(CallLowering.Returned returned) {
    return returned.type() == ValueType.ANY
        ? method.returned(returned.op())
        : convert.assemble(returned.type(), List.of(returned.op()));
  }

  private void returnUnwinding() {
    long bits = method.result.unwindingBits(method.layout);
    TypeKind kind = method.result.returned();
    graph.returnValue(
        kind == TypeKind.REFERENCE
            ? graph.object(Machine.UNWINDING)
            : kind == TypeKind.LONG
                ? graph.longConstant(bits)
                : graph.doubleConstant(Double.longBitsToDouble(bits)));
  }

  /** The result of a call. Each way to unwind that the site has met is written in line. */
  Typed waitFor(NonTailCall call) {
    CallLowering.Returned returned = calls.invoke(call.invocation(), false);
    if (!graph.isReachable()) {
      return resultOf(returned);
    }
    Checkpoint unwound =
        new Checkpoint(new ExitPoint.Unwound(call), method.locals.getAll(call.liveAcross()));
    if (!call.sawBounce() && !call.sawCapture() && !call.sawJump()) {
      method.checkpoint = unwound;
      method.require(hasResult(returned));
      method.checkpoint = null;
      return resultOf(returned);
    }
    Junction done = new Junction(method);
    Junction unwinds = new Junction(method);
    method.continueIf(hasResult(returned), unwinds);
    done.add(resultOf(returned));
    unwinds.enter();
    if (call.sawBounce()) {
      finishBounces(call, returned.type(), done);
    }
    if (call.sawJump()) {
      when(Machine.JUMP, this::returnUnwinding);
    }
    if (call.sawCapture()) {
      when(Machine.CAPTURE, () -> saveFrame(call));
    }
    method.checkpoint = unwound;
    method.miss();
    return done.enter();
  }

  private void finishBounces(NonTailCall call, ValueType type, Junction done) {
    Junction unwinds = new Junction(method);
    Op ref =
        method.useFor(
            call.invocation(),
            Members.Control.settle,
            Impact.CALLS,
            method.machine,
            calls.depth(false));
    method.continueIf(hasResult(new CallLowering.Returned(ref, ValueType.ANY)), unwinds);
    if (call.target() instanceof LocalVariable target) {
      Typed result = method.returned(ref);
      Environment after = method.locals.with(target.local, result, call.liveAfter());
      method.checkpoint =
          new Checkpoint(ExitPoint.Miss.after(call), after.getAll(call.liveAfter()));
      Typed typed = convert.to(type, result);
      method.checkpoint = null;
      done.add(typed);
    } else {
      done.add();
    }
    unwinds.enter();
  }

  private void when(int unwinding, Runnable ending) {
    Junction other = new Junction(method);
    Op cause = graph.use(Members.Machine.unwinding, Impact.READS, method.machine);
    method.continueIf(Condition.equal(cause, graph.intConstant(unwinding)), other);
    ending.run();
    other.enter();
  }

  private void saveFrame(NonTailCall call) {
    List<Typed> live = method.locals.getAll(call.liveAcross());
    live.replaceAll(convert::exact);
    Op frame = method.expressions.variables.closure(call.resumption(), 1, live, false);
    graph.use(
        Members.Machine.save,
        Impact.STAYS,
        method.machine,
        frame,
        graph.intConstant(call.resumption().bytes()));
    returnUnwinding();
  }
}
