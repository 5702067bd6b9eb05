package dev.tagalong.bytecode;

import dev.tagalong.context.Continuation;
import dev.tagalong.context.Machine;
import dev.tagalong.nodes.call.ApplyInvocation;
import dev.tagalong.nodes.call.ContinuationInvocation;
import dev.tagalong.nodes.call.Invocation;
import dev.tagalong.nodes.call.JumpInvocation;
import dev.tagalong.nodes.call.NonTailCall;
import dev.tagalong.nodes.call.PlainInvocation;
import dev.tagalong.nodes.flow.Statement;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Code;
import dev.tagalong.runtime.Entry;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.constant.ConstantDescs;
import java.util.List;
import java.util.Objects;

/** Writes calls. They follow the protocol of {@link Machine}, but pass arguments as Java's. */
final class Calls {
  private final Assembler out;
  private final CodeBuilder code;
  private final Expressions expressions;

  Calls(Assembler out, Expressions expressions) {
    this.out = out;
    this.code = out.code;
    this.expressions = expressions;
  }

  void inTailPosition(Invocation invocation) {
    invoke(invocation, true, new int[0]);
    code.areturn();
  }

  void waitFor(NonTailCall call) {
    invoke(call.invocation(), false, call.live());
    Label returned = code.newLabel();
    code.dup();
    out.unwinding();
    code.if_acmpeq(out.detours.uncommon(() -> unwind(call, returned)));
    code.labelBinding(returned);
    if (call.destination() == Statement.DISCARD) {
      code.pop();
    } else {
      out.storeResult(out.local(call.destination()));
    }
  }

  private void unwind(NonTailCall call, Label returned) {
    code.pop();
    out.detours.slowPaths();
    depth(false);
    out.invoke(SlowPaths.class, "settle");

    code.dup();
    out.unwinding();
    code.if_acmpne(returned).pop();
    out.detours.exit(call, out.locals(call.live()));
  }

  private void depth(boolean isTail) {
    code.iload(Assembler.DEPTH);
    if (!isTail) {
      code.loadConstant(~Machine.CHAIN_BITS).iand();
    }
  }

  /** Leaves the result's reference on the stack. */
  private void invoke(Invocation invocation, boolean isTail, int[] live) {
    Class<?> owner = SlowPaths.class;
    String method;
    if (invocation instanceof PlainInvocation plain) {
      owner = Entry.class;
      method = Assembler.entryMethod(plain.operands().size());
      loadPlain(plain, isTail);
    } else if (invocation instanceof ApplyInvocation apply) {
      method = "callWithList";
      List<Operand> parts = expressions.operands(List.of(apply.operator(), apply.list()));
      out.detours.slowPaths();
      parts.forEach(out::boxed);
      depth(isTail);
      code.loadConstant(out.detours.register(apply));
    } else if (invocation instanceof ContinuationInvocation capture) {
      method = "callWithContinuation";
      Operand receiver = expressions.operand(capture.receiver());
      out.detours.slowPaths();
      out.ref(receiver);
      code.loadConstant(capture.outlivesCall() ? 1 : 0);
      depth(isTail);
    } else {
      JumpInvocation jump = (JumpInvocation) invocation;
      owner = Machine.class;
      method = "jump";
      List<Operand> parts = expressions.operands(List.of(jump.continuation(), jump.value()));
      out.machine();
      out.ref(parts.getFirst(), Continuation.class);
      out.load(parts.getLast());
    }
    out.keepOnly(live);
    out.detours.blame(invocation);
    out.invoke(owner, method);
  }

  private void loadPlain(PlainInvocation call, boolean isTail) {
    Operand callee = expressions.operand(call.operator());
    List<Operand> arguments = expressions.operands(call.operands());
    int count = arguments.size();
    Entry bridge = Objects.requireNonNull(call.setting().bridge());
    if (call.capturesFirst()) {
      out.constant(new Postponed(call.setting(), null), Entry.class);
      out.boxed(callee);
    } else if (count > Entry.MOST_ARGUMENTS) {
      out.constant(bridge, Entry.class);
      out.boxed(callee);
    } else {
      loadEntry(callee, count, bridge);
    }
    if (count > Entry.MOST_ARGUMENTS) {
      pack(arguments);
    }
    if (call.capturesFirst()) {
      code.loadConstant(Machine.STACK_TOO_DEEP);
    } else {
      depth(isTail);
    }
    if (count <= Entry.MOST_ARGUMENTS) {
      arguments.forEach(out::load);
    }
  }

  /** Loads the entry and the callee. HotSpot's profile of the entry is the inline cache. */
  private void loadEntry(Operand callee, int count, Entry bridge) {
    if (out.isRecursive(callee, count)) {
      code.aload(0);
      out.ref(callee);
      return;
    } else if (callee.ref() instanceof Closure known) {
      out.constant(known.code, Code.class);
      out.get(Code.class, "entry" + count);
      out.ref(callee);
      return;
    }
    Label loaded = code.newLabel();
    Label foreign =
        out.detours.uncommon(
            () -> {
              out.constant(bridge, Entry.class);
              out.boxed(callee);
              code.goto_(loaded);
            });
    out.requireInstance(callee, Closure.class, foreign);
    out.ref(callee, Closure.class);
    out.get(Closure.class, "code");
    out.get(Code.class, "entry" + count);
    out.ref(callee);
    code.labelBinding(loaded);
  }

  /** Replaces the callee on the stack with the array for {@link Entry#enter}. */
  private void pack(List<Operand> arguments) {
    code.loadConstant(arguments.size() + 1).anewarray(ConstantDescs.CD_Object);
    code.dup_x1().swap().iconst_0().swap().aastore();
    for (int i = 0; i < arguments.size(); i++) {
      code.dup().loadConstant(i + 1);
      out.ref(arguments.get(i));
      code.aastore();
      out.machine();
      code.loadConstant(i);
      out.word(arguments.get(i));
      out.invoke(Machine.class, "setArgument");
    }
  }
}
