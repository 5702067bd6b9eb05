package dev.tagalong.bytecode;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.context.Alarm;
import dev.tagalong.context.Continuation;
import dev.tagalong.context.Machine;
import dev.tagalong.context.SchemeContext;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.nodes.SchemeNode;
import dev.tagalong.nodes.Setting;
import dev.tagalong.nodes.Slots;
import dev.tagalong.nodes.Spread;
import dev.tagalong.nodes.call.ApplyInvocation;
import dev.tagalong.nodes.call.NonTailCall;
import dev.tagalong.nodes.flow.Resumption;
import dev.tagalong.nodes.value.CheckInitialized;
import dev.tagalong.nodes.value.ConstantNode;
import dev.tagalong.nodes.value.GlobalNode;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Entry;
import dev.tagalong.runtime.SchemeError;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one generated class calls for everything that it does not do itself. Its code names a node
 * or a resumption by an index, after it has {@linkplain #push pushed} the values that go with it.
 *
 * <p>A builtin's slow path is a copy of its node, so the nodes alone define results and errors.
 */
public final class SlowPaths {

  /** Bytecode that computes this many floats within {@link #FLOAT_NANOS} is better off retired. */
  private static final int FLOAT_BATCH = 1 << 12;

  private static final long FLOAT_NANOS = 1_000_000;

  final SchemeContext context;
  final Alarm alarm;
  private final Machine machine;
  private final Entry bridge;
  private final Region region;
  private final boolean yieldsFloats;
  private final VirtualFrame frame =
      Truffle.getRuntime().createVirtualFrame(new Object[0], Slots.describe(0));
  private final List<Object> subjects = new ArrayList<>();
  private @Nullable PrimitiveNode[] copies = {};
  private long[] words = new long[4];
  private @Nullable Object[] refs = new Object[4];
  private int pushed;
  private int floats;
  private long floatsSince = System.nanoTime();

  SlowPaths(SchemeContext context, Region region, boolean yieldsFloats) {
    this.context = context;
    this.machine = context.machine;
    this.alarm = machine.alarms.create();
    this.bridge = Objects.requireNonNull(region.statement().setting().bridge());
    this.region = region;
    this.yieldsFloats = yieldsFloats;
  }

  /** The index of a node or a resumption that takes this many pushed values. */
  int register(Object subject, int values) {
    if (values + 1 > words.length) {
      words = new long[values + 1];
      refs = new Object[values + 1];
    }
    if (subjects.size() == copies.length) {
      copies = new PrimitiveNode[2 * copies.length + 4];
    }
    subjects.add(subject);
    return subjects.size() - 1;
  }

  /** Adds two values. The second may be padding, after the last. */
  public SlowPaths push(long word0, @Nullable Object ref0, long word1, @Nullable Object ref1) {
    int index = pushed;
    words[index] = word0;
    refs[index] = ref0;
    words[index + 1] = word1;
    refs[index + 1] = ref1;
    pushed = index + 2;
    return this;
  }

  /** As {@link #push}, for values that are on the stack already. */
  public static void pushTo(
      long word0, @Nullable Object ref0, long word1, @Nullable Object ref1, SlowPaths paths) {
    paths.push(word0, ref0, word1, ref1);
  }

  private @Nullable Object take(int index) {
    Object ref = refs[index];
    refs[index] = null;
    return ref;
  }

  /** Applies a builtin to its operands but the constant ones, of which these are the last. */
  public @Nullable Object apply(
      long word0, @Nullable Object ref0, long word1, @Nullable Object ref1, int index) {
    push(word0, ref0, word1, ref1);
    return applyToPushed(index);
  }

  private @Nullable Object applyToPushed(int index) {
    pushed = 0;
    PrimitiveNode node = copies[index];
    if (node == null) {
      node = copy((PrimitiveNode) subjects.get(index));
      copies[index] = node;
    }
    int floatsBefore = node.floatCount();
    machine.result = node.execute(frame);
    if (node.floatCount() != floatsBefore && yieldsFloats && ++floats == FLOAT_BATCH) {
      retireIfFloatsAreFrequent();
    }
    return Slots.take(frame);
  }

  private void retireIfFloatsAreFrequent() {
    long now = System.nanoTime();
    if (now - floatsSince < FLOAT_NANOS && region.root().entry() != null) {
      Tiering.trace("retired", region);
      region.root().retire();
      alarm.stick();
      Tiering.leaveToGraal(region.statement());
    }
    floats = 0;
    floatsSince = now;
  }

  private PrimitiveNode copy(PrimitiveNode original) {
    PrimitiveNode.Recipe recipe = original.recipe();
    Setting setting = original.setting();
    Expr[] operands = new Expr[recipe.operands().size()];
    int next = 0;
    for (int i = 0; i < operands.length; i++) {
      Expr operand = recipe.operands().get(i);
      if (operand instanceof ConstantNode constant) {
        operands[i] = ConstantNode.beside(original, constant.boxed);
        continue;
      }
      operands[i] = new Pushed(next++);
      operands[i].place(setting, null);
      if (operand instanceof Spread) {
        operands[i] = new Spread(operands[i]);
        operands[i].place(setting, null);
      }
    }
    PrimitiveNode copy = PrimitiveNode.create(recipe.builtin(), recipe.variant(), operands);
    copy.place(setting, original.site());
    return original.insert(copy);
  }

  /**
   * Ends the running method: a node raises its error, a call lets a capture or a jump pass, and a
   * resumption is bounced to.
   */
  public Object exit(int index) {
    Object subject = subjects.get(index);
    if (subject instanceof NonTailCall call) {
      return unwind(call);
    } else if (subject instanceof Resumption rest) {
      return machine.postpone(bridge, new Object[] {save(rest), null}, 0);
    } else if (subject instanceof GlobalNode global) {
      throw global.unbound();
    } else if (subject instanceof CheckInitialized read) {
      throw read.uninitialized();
    }
    applyToPushed(index);
    throw CompilerDirectives.shouldNotReachHere("a builtin accepts what its bytecode refused");
  }

  /** Adds its place to an error that comes out of a call or a builtin's method. */
  public static SchemeError unwound(SchemeError error, SlowPaths paths, int index) {
    if (index == Detours.NO_SITE) {
      return error;
    }
    SchemeNode node = (SchemeNode) paths.subjects.get(index);
    if (error.site() == null || node instanceof PrimitiveNode) {
      return node.blame(error);
    }
    error.untracedCallers().add(node.site());
    return error;
  }

  /** Takes interrupts, and tells whether this bytecode has been retired. */
  public boolean poll() {

    machine.alarms.poll(region.root());
    return region.root().entry() == null;
  }

  /** What a call that returned {@link Machine#UNWINDING} comes to once any bounces are over. */
  public @Nullable Object settle(int depth) {
    return machine.unwinding == Machine.BOUNCE
        ? machine.finishBounces(null, depth)
        : Machine.UNWINDING;
  }

  private Object unwind(NonTailCall call) {
    if (machine.unwinding == Machine.CAPTURE) {
      Resumption rest = call.resumption();
      machine.save(save(rest), rest.bytes());
    } else {
      while (pushed > 0) {
        take(--pushed);
      }
    }
    return Machine.UNWINDING;
  }

  private Closure save(Resumption rest) {
    Closure saved = rest.allocate();
    for (int i = 0; i < rest.live.length; i++) {
      saved.initialize(i + 1, words[i], take(i));
    }
    pushed = 0;
    return saved;
  }

  public @Nullable Object callWithList(Object callee, Object list, int depth, int index) {
    Object[] arguments = ((ApplyInvocation) subjects.get(index)).spread(machine, list);
    arguments[0] = callee;
    return bridge.enter(arguments, depth);
  }

  /** See {@link ContinuationInvocation}. */
  public @Nullable Object callWithContinuation(Object receiver, boolean outlivesCall, int depth) {
    Entry entry = Objects.requireNonNull(((Closure) receiver).code.entry1);
    Continuation mark = new Continuation(machine);
    long word = context.values.layout.objectWord;
    if (outlivesCall) {
      machine.setArgument(0, word);
      machine.capture(entry, new Object[] {receiver, mark});
      return machine.unwindThrough(mark);
    }
    int calleeDepth = depth & ~Machine.CHAIN_BITS;
    Object ref = entry.call1(receiver, calleeDepth, word, mark);
    return ref == Machine.UNWINDING ? machine.unwindThrough(mark, null, calleeDepth) : ref;
  }

  /** An operand of a copied node. */
  private final class Pushed extends Expr {
    private final int index;

    Pushed(int index) {
      this.index = index;
    }

    @Override
    public long execute(VirtualFrame scratch) {
      return Slots.give(scratch, words[index], take(index));
    }
  }
}
