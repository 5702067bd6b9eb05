package dev.tagalong.context;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.RootNode;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Entry;
import dev.tagalong.runtime.Linked;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.Positioned;
import dev.tagalong.runtime.Registers;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.Values;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The state of one thread's calls: its registers, and the part of the continuation that is on the
 * heap.
 *
 * <p>Scheme calls, tail calls included, are Java calls. To leave the Java stack, a procedure notes
 * why here and returns {@link #UNWINDING}, which each waiting call site acts on or passes down:
 *
 * <ul>
 *   <li>a <em>bounce</em> ends a long chain of tail calls; the nearest non-tail call site makes the
 *       pending call;
 *   <li>a <em>capture</em> has each site save its frame, and the driver makes the pending call; it
 *       serves {@code call/cc} and a stack grown too deep;
 *   <li>a <em>jump</em> drops frames until it meets its continuation's mark, or the driver;
 *   <li>a <em>hand-over</em> moves a running procedure to other code for the rest of it. It drops
 *       no caller, so a backtrace does not depend on the tier.
 *   <li>an <em>other result</em> is one that does not have the type which bytecode returns. It goes
 *       only to the bytecode that made the call.
 * </ul>
 */
public final class Machine extends Registers {
  public static final Object UNWINDING = new Object();

  /** The low bits of {@link #depth} count the tail calls since the last non-tail call. */
  public static final int CHAIN_BITS = 0xff;

  /** One unit of stack in {@link #depth}. */
  public static final int STACK_UNIT = 0x100;

  public static final int BYTES_PER_UNIT = 64;

  public static final int BOUNCE = 0;
  public static final int CAPTURE = 1;
  public static final int JUMP = 2;
  private static final int HAND_OVER = 3;
  private static final int OTHER_RESULT = 4;

  public static final int STACK_TOO_DEEP = 1 << 30;
  private static final int CHAIN_TOO_LONG = 0x20;

  /** A procedure entered with any of these bits in its depth must {@link #postpone} itself. */
  public static final int TOO_DEEP = CHAIN_TOO_LONG | STACK_TOO_DEEP;

  /** An implicit argument of every call, so nothing has to undo it on return. */
  @Linked public int depth;

  /** The active {@code dynamic-wind}s, innermost first; null for none. */
  public @Nullable Pair winders;

  /** The installed exception handlers, innermost first; null for none. */
  public @Nullable Pair handlers;

  /** What {@code parameterize} has bound; null for nothing. */
  private @Nullable ParameterBindings bindings;

  private final boolean postsBindings;

  /** The error last given to a handler, whose position a {@code guard} that declines it keeps. */
  public @Nullable SchemeError lastError;

  public final Alarms alarms = new Alarms();
  public final InterruptWatch interrupts;
  public final Stash stash = new Stash();
  @Linked public final SchemeContext context;

  /** Why the stack is unwinding: one of the causes that this class lists. */
  @Linked public int unwinding;

  /** Counts captures, so that code can tell whether its frame may have been saved. */
  public int captures;

  /** What bytecode may run before it must ask for more {@link #credit}. */
  public int statementsLeft;

  public final StatementCredit credit;

  final int initialDepth;
  final SavedFrames saved = new SavedFrames();
  boolean running;
  Object entry;
  @Nullable SchemeThread thread;

  /** How many futures this thread is running because it needs their values. */
  int nestedFutures;

  /** Set while the pending call is that of {@code call/cc}, which generators make at every step. */
  @Nullable Closure receiver;

  private @Nullable CallTarget pendingTarget;
  private @Nullable Entry pendingEntry;
  private @Nullable Object @Nullable [] pendingArguments;
  @Nullable Continuation jumpTarget;
  @Nullable Object jumpRef;

  /** A machine that moves frames to the heap once they take about this much Java stack. */
  Machine(SchemeContext context, int stackBytes, boolean isFirst) {
    this.context = context;
    postsBindings = isFirst;
    entry = context;
    interrupts = new InterruptWatch(context.env);
    credit = new StatementCredit(context.env);
    initialDepth = STACK_TOO_DEEP - stackBytes / BYTES_PER_UNIT * STACK_UNIT;
  }

  /** This thread as Scheme sees it. */
  public SchemeThread thread() {
    if (thread == null) {
      thread = new SchemeThread(null, null, null);
    }
    return thread;
  }

  /** The pair whose car is the present value of a parameter; see {@link ParameterBindings}. */
  public Pair placeOf(Pair home) {
    return ParameterBindings.find(bindings, home, postsBindings);
  }

  public @Nullable ParameterBindings bindings() {
    return bindings;
  }

  public void addBinding(Pair place) {
    setBindings(ParameterBindings.add(bindings, place, context.values.layout.isThreaded()));
  }

  public void setBindings(@Nullable ParameterBindings others) {
    if (postsBindings) {
      ParameterBindings.repost(bindings, others);
    }
    bindings = others;
  }

  /** Has the host call something that is not a closure, with the words in the registers. */
  public @Nullable Object callForeign(Object callee, @Nullable Object[] arguments) {
    Values values = context.values;
    Object[] boxed = new Object[arguments.length - 1];
    for (int i = 0; i < boxed.length; i++) {
      boxed[i] = values.box(argument(i), arguments[i + 1]);
    }
    Object value = context.host().call(callee, boxed);
    result = values.word(value);
    return values.ref(value);
  }

  /** Unwinds, to make again from a shallower stack the call whose words are in the registers. */
  @TruffleBoundary
  public Object postpone(RootNode procedure, @Nullable Object[] arguments, int atDepth) {
    capture(procedure.getCallTarget(), arguments);
    return unwindFrom(atDepth);
  }

  /** As the other {@code postpone}. */
  public Object postpone(Entry entry, @Nullable Object[] arguments, int atDepth) {
    capture(entry, arguments);
    return unwindFrom(atDepth);
  }

  private Object unwindFrom(int atDepth) {
    if ((atDepth & STACK_TOO_DEEP) == 0) {
      unwinding = BOUNCE;
    } else {
      saved.checkRoom();
    }
    return UNWINDING;
  }

  /** Returns from a part of a procedure, to have an entry run the rest of it from a saved frame. */
  public Object handOver(Entry rest, Closure frame) {
    capture(rest, new Object[] {frame, null});
    unwinding = HAND_OVER;
    return UNWINDING;
  }

  /** What a procedure returns, once any hand-overs that its first part began are done. */
  @TruffleBoundary(transferToInterpreterOnException = false)
  public @Nullable Object finishHandOvers(int atDepth) {
    Object ref = UNWINDING;
    while (ref == UNWINDING && unwinding == HAND_OVER) {
      ref = callPending(null, atDepth);
    }
    return ref;
  }

  /** Returns a result by way of the registers, for {@link #takeOtherResult}. */
  public Object returnOther(long word, @Nullable Object ref) {
    unwinding = OTHER_RESULT;
    result = word;
    jumpRef = ref;
    return UNWINDING;
  }

  /** What a call of typed bytecode comes to when it has returned no result of its type. */
  @Linked
  public @Nullable Object takeOtherResult() {
    return unwinding == OTHER_RESULT ? finishJump() : UNWINDING;
  }

  /** Moves the whole stack to the heap, then makes the call whose words are in the registers. */
  public Object capture(CallTarget target, @Nullable Object[] arguments) {
    pendingTarget = target;
    pendingEntry = null;
    return capture(arguments);
  }

  public Object capture(Entry entry, @Nullable Object[] arguments) {
    pendingEntry = entry;
    return capture(arguments);
  }

  /** Moves the whole stack to the heap, then calls a procedure with the continuation. */
  public Object captureFor(Closure procedure) {
    unwinding = CAPTURE;
    receiver = procedure;
    return UNWINDING;
  }

  private Object capture(@Nullable Object[] arguments) {
    unwinding = CAPTURE;
    pendingArguments = arguments;
    return UNWINDING;
  }

  /**
   * Makes the pending calls of bounces, until there is a result or another kind of unwinding.
   *
   * @param site the waiting node, or null if bytecode waits
   */
  @TruffleBoundary(transferToInterpreterOnException = false)
  public @Nullable Object finishBounces(@Nullable Node site, int atDepth) {
    Object ref = UNWINDING;
    while (ref == UNWINDING && unwinding == BOUNCE) {
      ref = callPending(site, atDepth);
    }
    return ref;
  }

  @Nullable Object callPending(@Nullable Node site, int atDepth) {
    Object[] arguments = Objects.requireNonNull(pendingArguments);
    pendingArguments = null;
    depth = atDepth;
    if (pendingEntry != null) {
      return callBytecode(site, pendingEntry, arguments);
    }
    CallTarget target = Objects.requireNonNull(pendingTarget);
    return site == null ? callTruffle(target, arguments) : target.call(site, arguments);
  }

  /** Calls an entry, from a node if one is given. Truffle's stack traces miss such a call. */
  @TruffleBoundary(transferToInterpreterOnException = false)
  public @Nullable Object callBytecode(
      @Nullable Node site, Entry entry, @Nullable Object[] arguments) {
    try {
      return entry.enter(this, arguments, depth);
    } catch (SchemeError error) {
      if (site instanceof Positioned caller) {
        error.untracedCallers().add(caller.site());
      }
      throw error;
    }
  }

  /** Calls a target from outside any node. */
  public @Nullable Object callTruffle(CallTarget target, @Nullable Object[] arguments) {
    try {
      return target.call((Node) null, arguments);
    } catch (SchemeError error) {
      error.untracedCallers().startRun();
      throw error;
    }
  }

  /** Adds a frame to the capture under way. See {@link SavedFrames} for its form. */
  @Linked
  public void save(Closure frame, int bytes) {
    saved.add(frame, bytes);
  }

  /** Fails if the Java frames of the host lie between here and a continuation. */
  public void checkReachable(Continuation target) {
    if (target.entry != entry) {
      throw SchemeError.of(
          context.machines.isThreaded()
              ? "a continuation cannot be invoked from another thread or future, or across a call to or from the host"
              : "a continuation cannot be invoked across a call to or from the host");
    }
  }

  /** Starts to pass a value to a continuation whose winders are already current. */
  @Linked
  public Object jump(Continuation target, long word, @Nullable Object ref) {
    checkReachable(target);
    unwinding = JUMP;
    handlers = target.handlers;
    setBindings(target.bindings);
    jumpTarget = target;
    jumpRef = ref;
    result = word;
    return UNWINDING;
  }

  /** What the call site that holds this mark returns when its call has begun to unwind. */
  public @Nullable Object unwindThrough(Continuation mark, @Nullable Node site, int atDepth) {
    Object ref = unwinding == BOUNCE ? finishBounces(site, atDepth) : UNWINDING;
    return ref == UNWINDING ? unwindThrough(mark) : ref;
  }

  /** What the call site that holds this mark returns when a capture or a jump reaches it. */
  public @Nullable Object unwindThrough(Continuation mark) {
    if (unwinding == CAPTURE) {
      saved.await(mark);
    } else if (jumpTarget == mark) {
      return finishJump();
    }
    return UNWINDING;
  }

  @Nullable Object finishJump() {
    Object ref = jumpRef;
    jumpTarget = null;
    jumpRef = null;
    return ref;
  }

  /** Whether a bounce, a capture or a jump is under way. */
  public boolean isUnwinding() {
    return pendingArguments != null || receiver != null || jumpTarget != null;
  }

  /** Forgets the continuation, and any unwinding under way. */
  void dropFrames() {
    saved.abandonCapture();
    saved.replace(null, 0);
    pendingArguments = null;
    receiver = null;
    finishJump();
  }
}
