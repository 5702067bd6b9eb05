package dev.tagalong.nodes;

import com.oracle.truffle.api.Assumption;
import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.nodes.Node;
import dev.tagalong.context.Machine;
import dev.tagalong.context.Machines;
import dev.tagalong.context.SchemeContext;
import dev.tagalong.probe.FloatObserver;
import dev.tagalong.probe.Steps;
import dev.tagalong.runtime.Entry;
import dev.tagalong.runtime.Values;
import org.jspecify.annotations.Nullable;

/**
 * What all code of one language instance is compiled for.
 *
 * @param capturesEveryCall a test mode: every non-tail call moves the stack to the heap
 * @param debugging keeps each call and variable as written, for debuggers and samplers
 * @param countsSteps whether to report to {@link Steps}
 * @param onlyContext the context, unless several may share the code
 * @param oneThread holds until some context may run several threads at once
 * @param bytecode null if all code stays with Truffle
 */
public record Setting(
    TruffleLanguage<?> language,
    Values values,
    boolean capturesEveryCall,
    boolean debugging,
    boolean countsSteps,
    @Nullable FloatObserver observer,
    @Nullable SchemeContext onlyContext,
    ContextFinder finder,
    Assumption oneThread,
    @Nullable BytecodeTier bytecode) {

  /** Finds the current context of shared code. */
  public interface ContextFinder {
    SchemeContext find(@Nullable Node node);
  }

  public SchemeContext context(@Nullable Node node) {
    return onlyContext != null ? onlyContext : finder.find(node);
  }

  /** The machine of the current thread. */
  public Machine machine(@Nullable Node node) {
    Machines machines = context(node).machines;
    return oneThread.isValid() ? machines.first : machines.current();
  }

  /** The machine, if no other can run this code. Bytecode that relies on that may be discarded. */
  public @Nullable Machine onlyMachine() {
    return onlyContext != null && oneThread.isValid() ? onlyContext.machines.first : null;
  }

  /** Prepares a new context to run this code. */
  public void admit(SchemeContext context) {
    if (bytecode == null) {
      context.machines.releaseFirstWith(oneThread::invalidate);
    } else {
      context.machines.first.alarms.connect(bytecode.alarms());
      context.machines.releaseFirstWith(() -> bytecode.giveUp(oneThread));
    }
  }

  /** Notes a call or an iteration, unless this is Graal's final code. */
  public void countStep() {
    if (countsSteps && (CompilerDirectives.inInterpreter() || CompilerDirectives.hasNextTier())) {
      Steps.count(CompilerDirectives.inInterpreter());
    }
  }

  /** Whether the running nodes are to note what only bytecode has a use for. */
  public boolean isProfiling() {
    return CompilerDirectives.inInterpreter() && bytecode != null;
  }

  /** The entry of code that has no bytecode. */
  public @Nullable Entry bridge() {
    return bytecode == null ? null : bytecode.bridge();
  }
}
