package dev.tagalong.nodes.call;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import dev.tagalong.context.Machine;
import dev.tagalong.nodes.Kinds;
import dev.tagalong.nodes.SchemeRoot;
import dev.tagalong.nodes.Setting;
import dev.tagalong.nodes.Slots;
import dev.tagalong.nodes.flow.LiveSet;
import dev.tagalong.nodes.flow.Liveness;
import dev.tagalong.nodes.flow.Statement;
import dev.tagalong.nodes.value.LocalVariable;
import dev.tagalong.runtime.Entry;
import dev.tagalong.runtime.Linked;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.Site;
import dev.tagalong.runtime.WordLayout;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The entry of one clause of a procedure: moves the arguments to locals, then runs the body. */
public final class ProcedureRoot extends SchemeRoot {
  /** Where the closure itself goes. The parameters follow. */
  public static final int SELF = 0;

  /** Estimates of Java stack use, in the machine's units. */
  private static final int COMPILED_COST = 4;

  private static final int INTERPRETED_COST = 12;
  private static final int COST_PER_NESTING = 3;
  private static final int HIGHEST_COST = 256;

  /** How much longer a procedure that has yet to return waits, so that its result has a type. */
  private static final int PATIENCE = 4;

  @Child private Statement body;
  public final Kinds results = new Kinds();

  /** The rest parameter, if there is one, comes last. */
  public final List<LocalVariable> parameters;

  /** How many of its parts could not be made bytecode. */
  public int refusals;

  private int calls;
  private int knownCalls;
  private final Shape shape;
  private final int interpretedCost;

  /** The locals up to the last required parameter that the body reads. */
  @CompilationFinal(dimensions = 1)
  private final int[] used;

  private final boolean usesRest;

  /**
   * What the entry needs to know of a clause.
   *
   * @param nesting how deeply the body's statements nest
   */
  public record Shape(
      int required, boolean hasRest, int locals, int nesting, boolean makesCalls, boolean loops) {}

  /** In place of the last argument: all those beyond the required ones, as a new list. */
  public record Gathered(Pair list) {}

  public ProcedureRoot(
      Setting setting,
      @Nullable String name,
      Site site,
      Shape shape,
      List<LocalVariable> parameters,
      Statement body) {
    super(setting, Slots.describe(shape.locals), name, site);
    this.body = body;
    this.shape = shape;
    this.parameters = List.copyOf(parameters);
    this.interpretedCost =
        Math.min(INTERPRETED_COST + COST_PER_NESTING * shape.nesting, HIGHEST_COST);
    LiveSet live = body.analyze(new Liveness());
    this.used = live.without(shape.required + 1).members();
    this.usesRest = shape.hasRest && live.contains(shape.required + 1);
  }

  public Statement body() {
    return body.unwrapped();
  }

  public Shape shape() {
    return shape;
  }

  /** How many calls the nodes have taken. */
  public int calls() {
    return calls;
  }

  /** Notes a call from a site that has called only a few procedures. */
  void noteKnownCall() {
    knownCalls = Math.min(knownCalls + 1, Integer.MAX_VALUE / 2);
  }

  /** Whether most of its callers can tell that they call it. */
  public boolean isKnownToCallers() {
    return 2 * knownCalls >= calls;
  }

  /** The Java stack that the nodes take for a call, in the units of a depth. */
  public int interpretedDepth() {
    return interpretedCost * Machine.STACK_UNIT;
  }

  @Override
  protected boolean isHot(int callsAndIterations, int threshold) {
    return callsAndIterations >= (results.seen() != 0 ? threshold : PATIENCE * threshold);
  }

  @Override
  public @Nullable Object execute(VirtualFrame frame) {
    Machine machine = machine();
    Object[] arguments = frame.getArguments();
    if (CompilerDirectives.inInterpreter() && warmUp() instanceof Entry bytecode) {
      return restartAsBytecode(bytecode, arguments);
    }
    setting.countStep();
    Slots.initialize(frame);
    int depth = machine.depth;
    if (shape.makesCalls) {
      // Inlined calls use no stack of their own, so only real entries count.
      if (CompilerDirectives.inInterpreter() || CompilerDirectives.inCompilationRoot()) {
        depth +=
            (CompilerDirectives.inInterpreter() ? interpretedCost : COMPILED_COST)
                    * Machine.STACK_UNIT
                + 1;
        if (CompilerDirectives.injectBranchProbability(
            CompilerDirectives.SLOWPATH_PROBABILITY, (depth & Machine.TOO_DEEP) != 0)) {
          return machine.postpone(this, shape.hasRest ? arguments : copy(arguments), depth);
        }
      }
      Slots.setDepth(frame, depth);
    }
    if (usesRest) {
      receiveRest(frame, machine, arguments);
    }
    receive(frame, machine, arguments);
    if (setting.isProfiling()) {
      noteArguments(frame);
    }
    body.execute(frame);
    Slots.setDepth(frame, 0);
    Object ref = Slots.take(frame);
    return setting.isProfiling() ? finish(frame, machine, ref, depth) : ref;
  }

  private void noteArguments(VirtualFrame frame) {
    calls = Math.min(calls + 1, Integer.MAX_VALUE / 2);
    for (int local : used) {
      if (local != SELF) {
        noteArgument(local, Slots.word(frame, local), Slots.ref(frame, local));
      }
    }
  }

  @TruffleBoundary
  private void noteArgument(int local, long word, @Nullable Object ref) {
    parameters.get(local - 1).kinds.note(setting.values().layout, word, ref);
  }

  private @Nullable Object finish(
      VirtualFrame frame, Machine machine, @Nullable Object returned, int depth) {
    Object ref = returned;
    if (ref == Machine.UNWINDING) {
      Slots.clearReferences(frame, getFrameDescriptor());
      ref = machine.finishHandOvers(depth);
    }
    if (ref != Machine.UNWINDING) {
      results.note(setting.values().layout, machine.result, ref);
    }
    return ref;
  }

  /**
   * Compiled code may see a virtual copy of the array, which every call would allocate if it
   * escaped.
   */
  @ExplodeLoop
  private @Nullable Object[] copy(@Nullable Object[] arguments) {
    Object[] copy = new Object[shape.required + 1];
    for (int i = 0; i < copy.length; i++) {
      copy[i] = arguments[i];
    }
    return copy;
  }

  @ExplodeLoop
  private void receive(VirtualFrame frame, Machine machine, @Nullable Object[] arguments) {
    for (int local : used) {
      long word = local == SELF ? setting.values().layout.heapWord : machine.argument(local - 1);
      Slots.set(frame, local, word, arguments[local]);
      // A loop over a stream must not keep its head alive through the argument array.
      if (shape.loops && !setting.values().layout.floats.isMarker(arguments[local])) {
        arguments[local] = null;
      }
    }
  }

  private void receiveRest(VirtualFrame frame, Machine machine, @Nullable Object[] arguments) {
    WordLayout layout = setting.values().layout;
    Pair rest = restList(machine, arguments);
    Slots.set(frame, shape.required + 1, rest == null ? layout.nilWord : layout.heapWord, rest);
  }

  /** The arguments beyond the required ones, or null if there are none. */
  @Linked
  public @Nullable Pair restList(Machine machine, @Nullable Object[] arguments) {
    if (arguments[arguments.length - 1] instanceof Gathered gathered) {
      return gathered.list;
    }
    WordLayout layout = setting.values().layout;
    Pair rest = null;
    for (int i = arguments.length - 1; i > shape.required; i--) {
      rest = Pair.prepend(layout, machine.argument(i - 1), arguments[i], rest);
    }
    return rest;
  }
}
