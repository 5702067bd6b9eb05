package dev.tagalong.bytecode.support;

import dev.tagalong.context.Machine;
import dev.tagalong.nodes.Kinds;
import dev.tagalong.nodes.call.NonTailCall;
import dev.tagalong.nodes.call.ProcedureRoot;
import dev.tagalong.nodes.flow.LiveSet;
import dev.tagalong.nodes.flow.Resumption;
import dev.tagalong.nodes.flow.Statement;
import dev.tagalong.nodes.value.LocalVariable;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Entry;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.Site;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** What happens when generated code takes an exit. */
public abstract sealed class ExitPoint {
  /** Returns as a call does. */
  abstract @Nullable Object take(
      SlowPaths paths, Machine machine, long[] words, @Nullable Object[] refs, int depth);

  private static Closure frame(Resumption rest, long[] words, @Nullable Object[] refs) {
    Closure frame = rest.allocate();
    for (int i = 0; i < words.length; i++) {
      frame.initialize(i + 1, words[i], Entry.take(refs, i));
    }
    return frame;
  }

  private static String place(Statement statement) {
    Site site = statement.site().visible();
    return site == null ? "" : " at line " + Objects.requireNonNull(site.section()).getStartLine();
  }

  /**
   * The code has met a case that it was not written for. The nodes go on from the last point after
   * which it has had no effect, and so learn the case. The values are the live locals.
   */
  public static final class Miss extends ExitPoint {
    private final Statement statement;
    private final int outcome;
    private final LiveSet live;
    private final Map<Integer, Kinds> unseen;
    private @Nullable Resumption rest;

    /** {@code unseen} has, by local, the profiles of values that no node has seen stored. */
    public Miss(Statement statement, int outcome, LiveSet live, Map<Integer, Kinds> unseen) {
      this.statement = statement;
      this.outcome = outcome;
      this.live = live;
      this.unseen = unseen;
    }

    /** The miss just after a statement has stored its value. */
    public static Miss after(Statement statement) {
      LocalVariable target = statement.target();
      Map<Integer, Kinds> unseen = target == null ? Map.of() : Map.of(target.local, target.kinds);
      return new Miss(statement, Statement.NEXT, statement.liveAfter(), unseen);
    }

    @Override
    @Nullable Object take(
        SlowPaths paths, Machine machine, long[] words, @Nullable Object[] refs, int depth) {
      if (rest == null) {
        rest = new Resumption(statement, outcome, live, null, false);
      }
      for (int i = 0; i < words.length; i++) {
        if (refs[i] instanceof Double) {
          Objects.requireNonNull(statement.setting().bytecode()).noteHeapFloat();
        }
        if (unseen.get(rest.live[i]) instanceof Kinds kinds) {
          kinds.note(statement.layout(), words[i], refs[i]);
        }
      }
      paths.countMiss(this);
      int nodesDepth = depth + paths.region.owner().interpretedDepth();
      return paths.handOver(machine, rest, frame(rest, words, refs), nodesDepth);
    }

    @Override
    public String toString() {
      return "miss" + place(statement);
    }
  }

  /** Control leaves the code's region, for a part that gets bytecode of its own once it is hot. */
  public static final class Onward extends ExitPoint {
    private final Resumption rest;

    public Onward(Resumption rest) {
      this.rest = rest;
    }

    @Override
    @Nullable Object take(
        SlowPaths paths, Machine machine, long[] words, @Nullable Object[] refs, int depth) {
      return paths.handOver(machine, rest, frame(rest, words, refs), depth);
    }

    @Override
    public String toString() {
      return "go on" + place(rest.statement);
    }
  }

  /** A call has returned without a result of its type. The values are the locals live across it. */
  public static final class Unwound extends ExitPoint {
    private final NonTailCall call;
    private final Miss resumed;

    public Unwound(NonTailCall call) {
      this.call = call;
      this.resumed = Miss.after(call);
    }

    @Override
    @Nullable Object take(
        SlowPaths paths, Machine machine, long[] words, @Nullable Object[] refs, int depth) {
      if (machine.unwinding == Machine.BOUNCE) {
        call.noteBounce();
      }
      Object ref;
      try {
        ref = Control.settle(machine, depth & ~Machine.CHAIN_BITS);
      } catch (SchemeError error) {
        throw SlowPaths.blame(error, call.invocation());
      }
      if (ref != Machine.UNWINDING) {
        return resume(paths, machine, words, refs, ref, depth);
      } else if (call.noteUnwinding(machine)) {
        machine.save(frame(call.resumption(), words, refs), call.resumption().bytes());
      }
      paths.countMiss(this);
      return Machine.UNWINDING;
    }

    private @Nullable Object resume(
        SlowPaths paths,
        Machine machine,
        long[] words,
        @Nullable Object[] refs,
        @Nullable Object result,
        int depth) {
      int[] live = call.liveAfter().members();
      long[] allWords = new long[live.length];
      Object[] allRefs = new Object[live.length];
      for (int i = 0, next = 0; i < live.length; i++) {
        boolean isResult = call.target() instanceof LocalVariable target && target.local == live[i];
        allWords[i] = isResult ? machine.result : words[next];
        allRefs[i] = isResult ? result : Entry.take(refs, next++);
      }
      return resumed.take(paths, machine, allWords, allRefs, depth);
    }

    @Override
    public String toString() {
      return "unwinding" + place(call);
    }
  }

  /** The procedure ends with a value that its signature does not allow for. */
  public static final class Result extends ExitPoint {
    @Override
    @Nullable Object take(
        SlowPaths paths, Machine machine, long[] words, @Nullable Object[] refs, int depth) {

      machine.result = words[0];
      return refs[0];
    }

    @Override
    public String toString() {
      return "another type of result";
    }
  }

  /**
   * The stack must first unwind, or newer code run. The values are the callee and its parameters.
   */
  public static final class Later extends ExitPoint {
    @Override
    @Nullable Object take(
        SlowPaths paths, Machine machine, long[] words, @Nullable Object[] refs, int depth) {
      ProcedureRoot procedure = paths.region.owner();
      int count = procedure.shape().required();
      for (int i = 0; i < count; i++) {
        machine.setArgument(i, words[i + 1]);
      }
      Object[] arguments =
          procedure.shape().hasRest() ? spreadRest(procedure, machine, refs) : refs;
      Entry entry = procedure.entry;
      if (entry == null) {
        return machine.postpone(procedure, arguments, depth);
      }
      return (depth & Machine.TOO_DEEP) == 0
          ? entry.enter(machine, arguments, depth)
          : machine.postpone(entry, arguments, depth);
    }

    private static @Nullable Object[] spreadRest(
        ProcedureRoot procedure, Machine machine, @Nullable Object[] refs) {
      List<@Nullable Object> all = new ArrayList<>(Arrays.asList(refs));
      for (Object rest = all.removeLast(); rest instanceof Pair pair; rest = pair.next()) {
        machine.setArgument(all.size() - 1, pair.carWord(procedure.body().layout()));
        all.add(pair.carRef());
      }
      Arrays.fill(refs, null);
      return all.toArray();
    }

    @Override
    public String toString() {
      return "the stack is too deep, or there is newer code";
    }
  }
}
