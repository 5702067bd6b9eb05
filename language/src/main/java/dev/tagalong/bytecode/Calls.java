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
import dev.tagalong.nodes.value.RawFloats;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Code;
import dev.tagalong.runtime.Entry;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.constant.ConstantDescs;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes calls. They follow the protocol of {@link Machine}, but pass arguments as Java's. */
final class Calls {
  private static final List<Member> METHODS =
      List.of(
          Members.Entry.call0,
          Members.Entry.call1,
          Members.Entry.call2,
          Members.Entry.call3,
          Members.Entry.call4,
          Members.Entry.call5,
          Members.Entry.call6,
          Members.Entry.call7,
          Members.Entry.call8);
  private static final List<Member> ENTRIES =
      List.of(
          Members.Entries.entry0,
          Members.Entries.entry1,
          Members.Entries.entry2,
          Members.Entries.entry3,
          Members.Entries.entry4,
          Members.Entries.entry5,
          Members.Entries.entry6,
          Members.Entries.entry7,
          Members.Entries.entry8);

  private final Assembler out;
  private final CodeBuilder code;
  private final Expressions expressions;

  Calls(Assembler out, Expressions expressions) {
    this.out = out;
    this.code = out.code;
    this.expressions = expressions;
  }

  /** The method of {@link Entry} for a number of arguments, or for -1 an array of them. */
  static Member entryMethod(int count) {
    return count >= 0 && count <= Entry.MOST_ARGUMENTS ? METHODS.get(count) : Members.Entry.enter;
  }

  void inTailPosition(Invocation invocation) {
    invoke(invocation, true, new int[0]);
    code.areturn();
  }

  void waitFor(NonTailCall call) {
    invoke(call.invocation(), false, call.live());
    Label returned = code.newLabel();
    code.dup();
    out.load(Machine.UNWINDING, Object.class);
    code.if_acmpeq(out.detours.uncommon(() -> unwind(call, returned)));
    code.labelBinding(returned);
    if (call.destination() == Statement.DISCARD) {
      code.pop();
    } else {
      RawFloats variable = call.variables().in(call.destination());
      out.variables = out.variables.with(call.destination(), variable);
      out.storeResult(out.local(call.destination(), variable));
    }
  }

  private void unwind(NonTailCall call, Label returned) {
    code.pop();
    out.machine();
    depth(false);
    out.use(Members.Control.settle);
    code.dup();
    out.load(Machine.UNWINDING, Object.class);
    code.if_acmpne(returned).pop();
    out.detours.exit(call, call.variables(), call.live());
  }

  private void depth(boolean isTail) {
    code.iload(Assembler.DEPTH);
    if (!isTail) {
      code.loadConstant(~Machine.CHAIN_BITS).iand();
    }
  }

  /** Leaves the result's reference on the stack. */
  private void invoke(Invocation invocation, boolean isTail, int[] live) {
    Member method;
    if (invocation instanceof PlainInvocation plain) {
      method = entryMethod(plain.operands().size());
      loadPlain(plain, isTail);
    } else if (invocation instanceof ApplyInvocation apply) {
      method = Members.Control.callWithList;
      List<Operand> parts = expressions.operands(List.of(apply.operator(), apply.list()));
      out.load(apply, ApplyInvocation.class);
      out.machine();
      parts.forEach(out::loadBoxedForm);
      depth(isTail);
    } else if (invocation instanceof ContinuationInvocation capture) {
      method = Members.Control.callWithContinuation;
      Operand receiver = expressions.operand(capture.receiver());
      out.machine();
      receiver.loadRef();
      code.loadConstant(out.layout.heapWord).loadConstant(capture.outlivesCall() ? 1 : 0);
      depth(isTail);
    } else {
      JumpInvocation jump = (JumpInvocation) invocation;
      method = Members.Machine.jump;
      List<Operand> parts = expressions.operands(List.of(jump.continuation(), jump.value()));
      out.machine();
      parts.getFirst().loadRef();
      out.cast(Continuation.class);
      parts.getLast().load();
    }
    out.keepOnly(live);
    out.detours.blame(invocation);
    out.use(method);
  }

  private void loadPlain(PlainInvocation call, boolean isTail) {
    Operand callee = expressions.operand(call.operator());
    boolean isOwn = !call.capturesFirst() && callsOwnCode(callee, call.operands().size());
    List<Operand> arguments =
        isOwn ? expressions.ownArguments(call.operands()) : expressions.operands(call.operands());
    Entry bridge = Objects.requireNonNull(call.setting().bridge());
    Runnable depth =
        call.capturesFirst()
            ? () -> code.loadConstant(Machine.STACK_TOO_DEEP)
            : () -> depth(isTail);
    Entry general = call.capturesFirst() ? new Postponed(call.setting(), null) : bridge;
    if (arguments.size() > Entry.MOST_ARGUMENTS) {
      out.load(general, Entry.class);
      out.machine();
      out.loadBoxedForm(callee);
      pack(arguments);
      depth.run();
      return;
    }
    Runnable closure = () -> out.loadBoxedForm(callee);
    if (call.capturesFirst()) {
      out.load(general, Entry.class);
    } else if (isOwn) {
      code.aload(0);
      closure = callee.ref();
    } else {
      closure = loadEntry(callee, arguments.size(), bridge);
    }
    depth.run();
    arguments.forEach(Operand::load);
    closure.run();
    out.machine();
  }

  private static @Nullable Closure knownClosure(Operand callee) {
    return callee.constant() != null && callee.constant().ref() instanceof Closure closure
        ? closure
        : null;
  }

  private boolean callsOwnCode(Operand callee, int count) {
    return out.region.isCalledBy(knownClosure(callee), callee.equals(out.self), count);
  }

  /**
   * Loads the entry, and returns the code that loads the callee. HotSpot's profile of the entry is
   * the inline cache.
   */
  private Runnable loadEntry(Operand callee, int count, Entry bridge) {
    if (knownClosure(callee) instanceof Closure known) {
      out.load(known.code, Code.class);
      out.use(ENTRIES.get(count));
      return callee.ref();
    }
    Label loaded = code.newLabel();
    int slot = out.nextSlot;
    callee.probe();
    Runnable object = out.keepRef();
    object.run();
    out.instanceOf(Closure.class);
    code.ifeq(
        out.detours.uncommon(
            () -> {
              out.loadBoxedForm(callee);
              code.astore(slot);
              out.load(bridge, Entry.class);
              code.goto_(loaded);
            }));
    object.run();
    out.cast(Closure.class);
    out.use(Members.Closure.code);
    out.use(ENTRIES.get(count));
    code.labelBinding(loaded);
    return object;
  }

  /** Replaces the callee on the stack with the array for {@link Entry#enter}. */
  private void pack(List<Operand> arguments) {
    code.loadConstant(arguments.size() + 1).anewarray(ConstantDescs.CD_Object);
    code.dup_x1().swap().iconst_0().swap().aastore();
    for (int i = 0; i < arguments.size(); i++) {
      code.dup().loadConstant(i + 1);
      arguments.get(i).loadRef();
      code.aastore();
      out.machine();
      code.loadConstant(i);
      arguments.get(i).loadWord();
      out.use(Members.Registers.setArgument);
    }
  }
}
