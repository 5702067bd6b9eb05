package dev.tagalong.bytecode.support;

import com.oracle.truffle.api.RootCallTarget;
import dev.tagalong.context.Continuation;
import dev.tagalong.context.Machine;
import dev.tagalong.nodes.call.ApplyInvocation;
import dev.tagalong.nodes.call.ContinuationInvocation;
import dev.tagalong.nodes.call.ProcedureRoot;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Code;
import dev.tagalong.runtime.Entry;
import dev.tagalong.runtime.Linked;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.WordLayout;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What generated code calls for {@code apply} and continuations, and when a call unwinds. */
public final class Control {
  private Control() {}

  /** What a call that returned {@link Machine#UNWINDING} comes to once any bounces are over. */
  @Linked
  public static @Nullable Object settle(Machine machine, int depth) {
    return machine.unwinding == Machine.BOUNCE
        ? machine.finishBounces(null, depth)
        : machine.takeOtherResult();
  }

  @Linked
  public static @Nullable Object callWithList(
      ApplyInvocation call, Machine machine, Object callee, Object list, int depth) {
    // Short lists are the common case, and need no array.
    if (callee instanceof Closure closure && list instanceof Pair a) {
      WordLayout layout = call.layout();
      Code code = closure.code;
      if (a.endsList()) {
        return code.entry1.call1(depth, a.carWord(layout), a.carRef(), callee, machine);
      } else if (a.next() instanceof Pair b && b.endsList()) {
        return code.entry2.call2(
            depth, a.carWord(layout), a.carRef(), b.carWord(layout), b.carRef(), callee, machine);
      } else if (a.next() instanceof Pair b && b.next() instanceof Pair c && c.endsList()) {
        return code.entry3.call3(
            depth,
            a.carWord(layout),
            a.carRef(),
            b.carWord(layout),
            b.carRef(),
            c.carWord(layout),
            c.carRef(),
            callee,
            machine);
      }
    }
    return callWithAnyList(call, machine, callee, list, depth);
  }

  /** The launcher's options name this method, to keep C2 from copying it and all that it calls. */
  private static @Nullable Object callWithAnyList(
      ApplyInvocation call, Machine machine, Object callee, Object list, int depth) {
    int count = call.setting().values().length(list);
    if (count > Entry.MOST_ARGUMENTS
        && callee instanceof Closure closure
        && closure.code.target(count) instanceof RootCallTarget target
        && target.getRootNode() instanceof ProcedureRoot procedure
        && procedure.shape().required() < count
        && procedure.entry instanceof Entry entry) {
      return entry.enter(
          machine,
          gather(closure, procedure.shape().required(), (Pair) list, machine, call.layout()),
          depth);
    }
    Object[] arguments = call.spread(machine, list);
    arguments[0] = callee;
    return Objects.requireNonNull(call.setting().bridge()).enter(machine, arguments, depth);
  }

  /**
   * The arguments for a rest parameter are copied straight to its list, and pass through no
   * registers.
   */
  private static @Nullable Object[] gather(
      Closure callee, int required, Pair list, Machine machine, WordLayout layout) {
    Object[] arguments = new Object[required + 2];
    arguments[0] = callee;
    Pair rest = list;
    for (int i = 0; i < required; i++) {
      machine.setArgument(i, rest.carWord(layout));
      arguments[i + 1] = rest.carRef();
      rest = Objects.requireNonNull(rest.next());
    }
    Pair last = rest.copyOnto(null);
    arguments[required + 1] = new ProcedureRoot.Gathered(last);
    while ((rest = rest.next()) != null) {
      Pair copy = rest.copyOnto(null);
      last.cdr = copy;
      last = copy;
    }
    return arguments;
  }

  /** See {@link ContinuationInvocation}. */
  @Linked
  public static @Nullable Object callWithContinuation(
      Machine machine, Object receiver, long heapWord, boolean outlivesCall, int depth) {
    if (outlivesCall) {
      return machine.captureFor((Closure) receiver);
    }
    Entry entry = Objects.requireNonNull(((Closure) receiver).code.entry1);
    Continuation mark = new Continuation(machine);
    int calleeDepth = depth & ~Machine.CHAIN_BITS;
    Object ref = entry.call1(calleeDepth, heapWord, mark, receiver, machine);
    return ref == Machine.UNWINDING ? machine.unwindThrough(mark, null, calleeDepth) : ref;
  }

  /** For the test mode: moves the stack to the heap, and only then makes a call. */
  @Linked
  public static Object captureAndCall(Machine machine, Entry bridge, @Nullable Object[] arguments) {
    return machine.postpone(bridge, arguments, Machine.STACK_TOO_DEEP);
  }

  /** The entry for a call of anything, closure or not. */
  @Linked
  public static Entry entryOf(Object callee, int count, Entry bridge) {
    return callee instanceof Closure closure
        ? Objects.requireNonNull(closure.code.entry(count))
        : bridge;
  }
}
