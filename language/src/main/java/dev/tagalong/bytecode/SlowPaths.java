package dev.tagalong.bytecode;

import com.oracle.truffle.api.Truffle;
import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.context.Alarm;
import dev.tagalong.context.Machine;
import dev.tagalong.context.Stash;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.nodes.SchemeNode;
import dev.tagalong.nodes.Slots;
import dev.tagalong.nodes.call.NonTailCall;
import dev.tagalong.nodes.call.ProcedureRoot;
import dev.tagalong.nodes.flow.Resumption;
import dev.tagalong.nodes.flow.Statement;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Linked;
import dev.tagalong.runtime.SchemeError;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What one generated class calls for everything that it does not do itself. Its code names a node
 * or a resumption by an index, with values that are arguments or in the {@link Stash}.
 */
public final class SlowPaths {
  /**
   * The misses after which the first bytecode of a region is written again. Later ones get more.
   */
  private static final int FIRST_MISS_LIMIT = 100;

  private static final FrameDescriptor NO_LOCALS = Slots.describe(0);

  final Region region;
  final Alarm alarm;
  private final boolean guessesColdArms;

  private final List<Object> subjects = new ArrayList<>();
  private @Nullable PrimitiveNode[] copies = {};
  private int missesLeft;

  /** An expression that the code may give up on, and the locals that it reads. */
  @SuppressWarnings("ArrayRecordComponent")
  record Missed(Expr expression, int[] locals) {}

  SlowPaths(Region region, Alarm alarm, boolean guessesColdArms) {
    this.guessesColdArms = guessesColdArms;
    this.region = region;
    this.alarm = alarm;

    this.missesLeft = FIRST_MISS_LIMIT << Math.min(2 * region.root().compilations(), 20);
  }

  int register(Object subject) {
    if (subjects.size() == copies.length) {
      copies = new PrimitiveNode[2 * copies.length + 4];
    }
    subjects.add(subject);
    return subjects.size() - 1;
  }

  /** Has the nodes evaluate an expression that the code has given up on; see {@link Attempt}. */
  @Linked
  public @Nullable Object evaluate(
      Machine machine,
      long word0,
      @Nullable Object ref0,
      long word1,
      @Nullable Object ref1,
      int index) {
    Stash stash = machine.stash.push(word0, ref0, word1, ref1);
    Missed missed = (Missed) subjects.get(index);
    VirtualFrame frame =
        Truffle.getRuntime().createVirtualFrame(new Object[0], region.root().getFrameDescriptor());
    stash.rewind();
    for (int i = 0; i < missed.locals.length; i++) {
      Slots.set(frame, missed.locals[i], stash.word(i), stash.take(i));
    }
    long word = missed.expression.execute(frame);
    countMiss();
    machine.result = word;
    return Slots.take(frame);
  }

  private void countMiss() {
    if (!isRetired() && --missesLeft <= 0) {
      region.root().promote();
      alarm.ring();
    }
  }

  /** Whether calls now go elsewhere, so that loops still running this code should follow. */
  private boolean isRetired() {
    return missesLeft <= 0 || region.root().entry() == null;
  }

  /** Applies a builtin to its operands but the constant ones. */
  @Linked
  public @Nullable Object apply(
      Machine machine,
      long word0,
      @Nullable Object ref0,
      long word1,
      @Nullable Object ref1,
      int index) {
    Stash stash = machine.stash.push(word0, ref0, word1, ref1);
    stash.rewind();
    PrimitiveNode node = copies[index];
    if (node == null) {
      node = Copies.of((PrimitiveNode) subjects.get(index));
      copies[index] = node;
    }
    VirtualFrame frame = stash.frame(NO_LOCALS);
    machine.result = node.execute(frame);
    return Slots.take(frame);
  }

  /** Ends the running method: a call lets a capture or a jump pass, or a resumption takes over. */
  @Linked
  public @Nullable Object exit(int index, Stash stash, int depth) {
    Machine machine = stash.machine;
    Object subject = subjects.get(index);
    if (subject instanceof Resumption rest) {
      Closure frame = save(rest, stash);
      if (guessesColdArms && rest.outcome == Statement.START) {
        rest.statement.noteResumed();
        countMiss();
      }
      Object unwinding = machine.handOver(Objects.requireNonNull(rest.entry1), frame);
      return region.root() instanceof ProcedureRoot ? machine.finishHandOvers(depth) : unwinding;
    } else if (machine.unwinding == Machine.CAPTURE) {
      Resumption rest = ((NonTailCall) subject).resumption();
      machine.save(save(rest, stash), rest.bytes());
    } else {
      stash.clear();
    }
    return Machine.UNWINDING;
  }

  private static Closure save(Resumption rest, Stash stash) {
    stash.rewind();
    Closure saved = rest.allocate();
    for (int i = 0; i < rest.live.length; i++) {
      saved.initialize(i + 1, stash.word(i), stash.take(i));
    }
    return saved;
  }

  /** Adds its place to an error that comes out of a call or a builtin's method. */
  @Linked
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

  /** Whether a call that has just come here should go through {@link Postponed}. */
  @Linked
  public boolean isAlarmed(Machine machine) {
    return machine.alarms.isRinging() || isRetired();
  }

  /** Takes interrupts, and tells whether this bytecode has been retired. */
  @Linked
  public boolean poll(Machine machine) {
    if (machine.alarms.isRinging()) {
      machine.alarms.poll(region.root());
    }
    return isRetired();
  }
}
