package dev.tagalong.bytecode.support;

import com.oracle.truffle.api.TruffleLogger;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.bytecode.graph.Op;
import dev.tagalong.context.Alarm;
import dev.tagalong.context.Machine;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.nodes.SchemeNode;
import dev.tagalong.nodes.Slots;
import dev.tagalong.nodes.call.ProcedureRoot;
import dev.tagalong.nodes.flow.Resumption;
import dev.tagalong.nodes.flow.StatementMeter;
import dev.tagalong.runtime.Boxes;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Linked;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.WordLayout;
import java.lang.invoke.MutableCallSite;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.logging.Level;
import org.jspecify.annotations.Nullable;

/** What one generated class calls for all that it does not do itself. It names things by index. */
public final class SlowPaths {

  private static final TruffleLogger LOG = TruffleLogger.getLogger("scheme", "bytecode");
  private static final FrameDescriptor NO_LOCALS = Slots.describe(0);

  /** The iterations in the nodes that cost about as much as a miss itself. */
  private static final int ITERATIONS_PER_MISS = 32;

  final Region region;
  public final Poll poll;

  /** Null unless a statement limit watches the code. */
  public final @Nullable StatementMeter meter;

  private final WordLayout layout;
  private final Alarm alarm;
  private final List<Registered> exits = new ArrayList<>();
  private final List<SchemeNode> sites = new ArrayList<>();
  private int missesLeft;

  /** The procedure's heat at the last miss; negative before the first. */
  private int lastHeat = -1;

  private record Registered(ExitPoint point, List<SavedValue> values, ValueType result) {}

  /**
   * It is a record so that HotSpot folds the test of an alarm that has never rung; see {@link
   * Alarm}.
   */
  public record Poll(MutableCallSite alarm, SlowPaths paths) {
    /** Takes any interrupt, and tells whether the code is still the one to run. */
    @Linked
    public boolean passes(Machine machine) {
      return alarm.getTarget() == Alarm.NEVER_RUNG || paths.takeInterrupts(machine);
    }
  }

  /** After {@code missLimit} misses the region is compiled again. */
  public SlowPaths(Region region, Alarm alarm, int missLimit, @Nullable StatementMeter meter) {
    this.meter = meter;
    this.region = region;
    this.layout = region.statement().layout();
    this.alarm = alarm;
    this.poll = new Poll(alarm.site, this);
    this.missesLeft = missLimit;
  }

  /** The index of an exit from a method with this type of result. */
  public int register(ExitPoint point, List<SavedValue> values, ValueType result) {
    exits.add(new Registered(point, values, result));
    return exits.size() - 1;
  }

  /** The index of a node that errors can be blamed on. */
  public int site(SchemeNode node) {
    sites.add(node);
    return sites.size() - 1;
  }

  private boolean takeInterrupts(Machine machine) {
    if (machine.alarms.isRinging()) {
      machine.alarms.poll(region.root());
    }
    return !isRetired();
  }

  /** Whether calls now go elsewhere, so that loops still running this code should follow. */
  private boolean isRetired() {
    return missesLeft <= 0 || region.root().entry == null;
  }

  /** A miss counts for more if the nodes have run long loops since the one before. */
  void countMiss(ExitPoint cause) {
    int heat = region.owner().heat();
    int cost = 1 + (lastHeat < 0 ? 0 : (heat - lastHeat) / ITERATIONS_PER_MISS);
    lastHeat = heat;
    if (isRetired()) {
      return;
    }
    missesLeft -= cost;
    if (missesLeft <= 0) {
      if (LOG.isLoggable(Level.FINER)) {
        LOG.finer("giving up on " + region.describe() + ": " + cause);
      }
      region.root().promote();
      alarm.ring();
    }
  }

  @Nullable Object handOver(Machine machine, Resumption rest, Closure frame, int depth) {
    if ((depth & Machine.STACK_TOO_DEEP) != 0) {
      // The rest of a procedure makes no check of its own.
      return machine.postpone(
          Objects.requireNonNull(rest.entry1), new Object[] {frame, null}, depth);
    }
    Object unwinding = machine.handOver(Objects.requireNonNull(rest.entry1), frame);
    // Only the start of a procedure waits, so that a long chain of parts takes no stack.
    return region.root() instanceof ProcedureRoot ? machine.finishHandOvers(depth) : unwinding;
  }

  /** Takes an exit of a method that returns a reference. */
  @Linked
  public static @Nullable Object leaveWithRef(
      int index, int depth, Machine machine, SlowPaths paths) {
    Object ref = paths.leave(index, depth, machine);
    return ref != Machine.UNWINDING && paths.exits.get(index).result == ValueType.BOX
        ? Boxes.of(machine.result, ref)
        : ref;
  }

  @Linked
  public static long leaveWithLong(int index, int depth, Machine machine, SlowPaths paths) {
    ValueType type = paths.exits.get(index).result;
    if (paths.leave(index, depth, machine) == Machine.UNWINDING) {
      return type.unwindingBits(paths.layout);
    }
    return type == ValueType.INTEGER ? paths.layout.fixnumValue(machine.result) : machine.result;
  }

  @Linked
  public static double leaveWithDouble(int index, int depth, Machine machine, SlowPaths paths) {
    Object ref = paths.leave(index, depth, machine);
    return ref == Machine.UNWINDING
        ? Double.longBitsToDouble(ValueType.FLOAT.unwindingBits(paths.layout))
        : paths.layout.floats.floatValue(machine.result, ref);
  }

  /** Gives a result only if it has the type that the exit's method returns. */
  private @Nullable Object leave(int index, int depth, Machine machine) {
    Registered exit = exits.get(index);
    long[] words = new long[exit.values.size()];
    Object[] refs = new Object[words.length];
    SavedValue.restore(exit.values, machine.stash, layout, words, refs);
    Object ref = exit.point.take(this, machine, words, refs, depth);
    if (ref == Machine.UNWINDING || !(region.root() instanceof ProcedureRoot procedure)) {
      return ref;
    }
    long word = machine.result;
    procedure.results.note(layout, word, ref);
    if (fits(exit.result, word, ref)) {
      return ref;
    }
    if (exit.point instanceof ExitPoint.Result || exit.point instanceof ExitPoint.Onward) {
      countMiss(exit.point);
    }
    return machine.returnOther(word, ref);
  }

  private boolean fits(ValueType type, long word, @Nullable Object ref) {
    return switch (type) {
      case NONE, ANY -> true;
      case SMALL, INTEGER -> layout.isFixnum(word, ref);
      case FLOAT -> layout.floats.isFloat(word, ref);
      case LIST -> !layout.floats.needsWord(ref) || layout.is(word, ref, layout.nilWord);
      case OPTION -> !layout.floats.needsWord(ref) || layout.is(word, ref, layout.falseWord);
      case BOX -> !layout.isFixnum(word);
      case WORD -> ref == null;
    };
  }

  /** Runs a {@link NodeCopy} on the operands in the stash, and returns as a call does. */
  @Linked
  public static @Nullable Object apply(Expr copy, Machine machine) {
    machine.stash.rewind();
    VirtualFrame frame = machine.stash.frame(NO_LOCALS);
    machine.result = copy.execute(frame);
    return Slots.take(frame);
  }

  /** Adds its place to an error that comes out of a call or a builtin's method. */
  @Linked
  public static SchemeError unwound(SchemeError error, int site, SlowPaths paths) {
    return site == Op.Compute.NO_BLAME ? error : blame(error, paths.sites.get(site));
  }

  static SchemeError blame(SchemeError error, SchemeNode node) {
    if (error.site() == null || node instanceof PrimitiveNode) {
      return node.blame(error);
    }
    error.untracedCallers().add(node.site());
    return error;
  }
}
