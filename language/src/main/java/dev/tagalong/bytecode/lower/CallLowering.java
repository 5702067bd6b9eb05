package dev.tagalong.bytecode.lower;

import com.oracle.truffle.api.RootCallTarget;
import dev.tagalong.bytecode.graph.Condition;
import dev.tagalong.bytecode.graph.GraphBuilder;
import dev.tagalong.bytecode.graph.Impact;
import dev.tagalong.bytecode.graph.Members;
import dev.tagalong.bytecode.graph.Op;
import dev.tagalong.bytecode.support.Signature;
import dev.tagalong.bytecode.support.ValueType;
import dev.tagalong.context.Continuation;
import dev.tagalong.context.Machine;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.call.ApplyInvocation;
import dev.tagalong.nodes.call.ContinuationInvocation;
import dev.tagalong.nodes.call.Invocation;
import dev.tagalong.nodes.call.JumpInvocation;
import dev.tagalong.nodes.call.PlainInvocation;
import dev.tagalong.nodes.call.ProcedureRoot;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Code;
import dev.tagalong.runtime.Entry;
import java.lang.classfile.Opcode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Calls. They follow the protocol of {@link Machine}, but pass their arguments as Java's: typed if
 * the callee is known and has a {@link Signature}, and otherwise as words and references.
 */
final class CallLowering {
  private final Lowering method;
  private final GraphBuilder graph;
  private final Conversions convert;

  /** What a call has returned, which is a result of this type unless the stack unwinds. */
  record Returned(Op op, ValueType type) {}

  CallLowering(Lowering method) {
    this.method = method;
    this.graph = method.graph;
    this.convert = method.convert;
  }

  Op depth(boolean isTail) {
    return isTail
        ? method.depth
        : graph.compute(Opcode.IAND, method.depth, graph.intConstant(~Machine.CHAIN_BITS));
  }

  Returned invoke(Invocation call, boolean isTail) {
    Returned returned =
        call instanceof PlainInvocation plain
            ? plain(plain, depth(isTail))
            : new Returned(control(call, depth(isTail)), ValueType.ANY);
    method.afterEffect();
    return returned;
  }

  private Op control(Invocation call, Op depth) {
    ExpressionLowering expressions = method.expressions;
    if (call instanceof ApplyInvocation apply) {
      Op callee = convert.boxedForm(expressions.value(apply.operator()));
      Op list = convert.boxedForm(expressions.value(apply.list()));
      return method.useFor(
          call,
          Members.Control.callWithList,
          Impact.CALLS,
          graph.object(apply),
          method.machine,
          callee,
          list,
          depth);
    } else if (call instanceof ContinuationInvocation capture) {
      Op receiver = expressions.probe(capture.receiver());
      Op heapWord = graph.longConstant(method.layout.heapWord);
      Op outlives = graph.intConstant(capture.outlivesCall() ? 1 : 0);
      return method.useFor(
          call,
          Members.Control.callWithContinuation,
          Impact.CALLS,
          method.machine,
          receiver,
          heapWord,
          outlives,
          depth);
    }
    JumpInvocation jump = (JumpInvocation) call;
    Op target = graph.cast(expressions.probe(jump.continuation()), Continuation.class);
    Typed.Tagged value = convert.exact(expressions.value(jump.value()));
    return method.useFor(
        call,
        Members.Machine.jump,
        Impact.CALLS,
        method.machine,
        target,
        value.word(),
        value.ref());
  }

  private Returned plain(PlainInvocation call, Op depth) {
    int count = call.operands().size();
    Typed operator = method.expressions.value(call.operator());
    Code known =
        convert.probe(operator) instanceof Op.Constant constant
                && constant.value instanceof Closure closure
            ? closure.code
            : call.certainCode;
    List<PlainInvocation.Callee> cached = call.knownCallees();
    List<ProcedureRoot> callees = callees(cached, known, count);
    if (callees.isEmpty() && !call.hasRun() && !method.compilation.keepsColdCalls) {
      method.miss();
    }
    boolean isOwn =
        known != null
            && callees.size() == 1
            && callees.getFirst() == method.compilation.region.root();
    Signature signature = call.capturesFirst() ? null : sharedSignature(callees, count);
    if (signature == null) {
      return new Returned(untyped(call, operator, known, isOwn, depth), ValueType.ANY);
    }
    ProcedureRoot first = callees.getFirst();
    List<Op> arguments = typedArguments(call, signature, first.shape().required());
    Op entry =
        isOwn
            ? method.entry
            : convert.instance(
                typedEntry(count, operator, known != null ? null : cached.getFirst().code(), first),
                signature.owner);
    arguments.addAll(0, List.of(entry, depth));
    arguments.add(known != null && known.isClosed() ? graph.object(null) : convert.probe(operator));
    if (method.setting.onlyMachine() == null) {
      arguments.add(method.machine);
    }
    return new Returned(
        method.useFor(call, signature.run, Impact.CALLS, arguments.toArray(new Op[0])),
        signature.result);
  }

  /** Every procedure that the site is expected to call; none if that is not known. */
  private static List<ProcedureRoot> callees(
      List<PlainInvocation.Callee> cached, @Nullable Code known, int count) {
    if (known != null) {
      return known.madeTarget(count) instanceof RootCallTarget target
          ? List.of((ProcedureRoot) target.getRootNode())
          : List.of();
    }
    List<ProcedureRoot> roots = new ArrayList<>();
    for (PlainInvocation.Callee callee : cached) {
      roots.add(callee.root());
    }
    return roots;
  }

  /** Whether the callee's code has a field with the entry, and the arguments are its parameters. */
  private static boolean isPlain(ProcedureRoot callee, int count) {
    return count <= Entry.MOST_ARGUMENTS && !callee.shape().hasRest();
  }

  private @Nullable Signature sharedSignature(List<ProcedureRoot> callees, int count) {
    Signature shared =
        callees.isEmpty() ? null : method.compilation.signatureOf(callees.getFirst());
    for (ProcedureRoot callee : callees) {
      if (shared == null
          || method.compilation.signatureOf(callee) != shared
          || (callees.size() > 1 && !isPlain(callee, count))) {
        return null;
      }
    }
    return shared;
  }

  private List<Op> typedArguments(PlainInvocation call, Signature signature, int required) {
    List<Expr> operands = call.operands();
    List<Op> arguments = new ArrayList<>();
    for (int i = 0; i < signature.parameters.size(); i++) {
      ValueType type = signature.parameters.get(i);
      Typed value =
          i < required
              ? method.expressions.value(operands.get(i), type)
              : method.expressions.pairs.list(
                  method.expressions.values(operands.subList(i, operands.size())));
      arguments.addAll(convert.parts(value, type));
    }
    return arguments;
  }

  /** Any plain procedure with the right signature will do in place of the one that is guessed. */
  private Op typedEntry(int count, Typed operator, @Nullable Code guessed, ProcedureRoot callee) {
    if (guessed != null && isPlain(callee, count)) {
      return graph.use(Signature.entryField(count), Impact.READS_STORAGE, codeOf(operator));
    } else if (guessed != null) {
      method.require(Condition.equal(codeOf(operator), graph.object(guessed)));
    }
    return graph.use(Members.SchemeRoot.entry, Impact.READS_STORAGE, graph.object(callee));
  }

  private Op codeOf(Typed closure) {
    return graph.use(Members.Closure.code, Impact.NONE, convert.instance(closure, Closure.class));
  }

  private Op untyped(
      PlainInvocation call, Typed operator, @Nullable Code known, boolean isOwn, Op depth) {
    List<Typed> arguments = method.expressions.values(call.operands());
    arguments.replaceAll(convert::exact);
    Op bridge = graph.object(method.setting.bridge());
    int count = arguments.size();
    if (call.capturesFirst() || count > Entry.MOST_ARGUMENTS) {
      Op array = pack(convert.boxedForm(operator), arguments);
      return call.capturesFirst()
          ? method.useFor(
              call, Members.Control.captureAndCall, Impact.CALLS, method.machine, bridge, array)
          : method.useFor(
              call, Signature.untyped(count), Impact.CALLS, bridge, method.machine, array, depth);
    }
    // HotSpot's profile of the entry is the inline cache.
    Op callee = call.sawForeign() ? convert.boxedForm(operator) : convert.probe(operator);
    Op code = known != null ? graph.object(known) : call.sawForeign() ? null : codeOf(operator);
    Op entry;
    if (isOwn) {
      entry = method.entry;
    } else if (code != null) {
      entry = graph.use(Signature.entryField(count), Impact.READS_STORAGE, code);
    } else {
      entry =
          graph.use(
              Members.Control.entryOf,
              Impact.READS_STORAGE,
              callee,
              graph.intConstant(count),
              bridge);
    }
    List<Op> operands = new ArrayList<>(List.of(entry, depth));
    for (Typed argument : arguments) {
      operands.addAll(convert.parts(argument, ValueType.ANY));
    }
    operands.addAll(List.of(callee, method.machine));
    return method.useFor(call, Signature.untyped(count), Impact.CALLS, operands.toArray(new Op[0]));
  }

  /**
   * Puts the words in the registers, and gives the array of references that {@code enter} takes.
   */
  private Op pack(Op callee, List<Typed> arguments) {
    List<Op> refs = new ArrayList<>(List.of(callee));
    for (int i = 0; i < arguments.size(); i++) {
      refs.add(convert.ref(arguments.get(i)));
      graph.use(
          Members.Registers.setArgument,
          Impact.STAYS,
          method.machine,
          graph.intConstant(i),
          convert.word(arguments.get(i)));
    }
    return graph.array(Object.class, refs);
  }
}
