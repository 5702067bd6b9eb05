package dev.tagalong.context;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Entry;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.Values;
import java.util.ArrayDeque;
import java.util.Objects;
import java.util.Queue;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The bottom of the Java stack for a call from the host. It makes the calls that unwinding leaves
 * pending, resumes saved frames, and hands errors to the program's handlers.
 */
public final class Driver {
  /** The least stack that a call back from the host starts with, in the machine's units. */
  private static final int NESTED_STACK = 512 * Machine.STACK_UNIT;

  private static final int BACKTRACE_FRAMES = 64;

  /** Let go when the heap runs out, so that there is room to report it. */
  private static byte @Nullable [] reserve;

  private final Values values;
  private final Machine machine;
  private final Function<String, Closure> system;

  /** The winders of failed calls whose parameters are still in force, innermost first. */
  private final Queue<Pair> abandoned = new ArrayDeque<>();

  /** {@code system} finds a procedure of the prelude by its name. */
  public Driver(SchemeContext context, Function<String, Closure> system) {
    this.values = context.values;
    this.machine = context.machine;
    this.system = system;
  }

  /** Calls a procedure, with boxed arguments and result, in a dynamic state of its own. */
  @TruffleBoundary
  public Object call(Closure procedure, Object... arguments) {
    HostEntry outer = new HostEntry(machine);
    int depth = machine.initialDepth;
    if (machine.running) {
      machine.entry = outer;
      depth = Math.min(machine.depth & ~Machine.CHAIN_BITS, Machine.STACK_TOO_DEEP - NESTED_STACK);
    }
    machine.running = true;
    machine.winders = null;
    machine.handlers = null;
    machine.saved.replace(null, 0);
    try {
      restoreParameters(depth);
      prepare(procedure, arguments);
      return runHandlingErrors(depth);
    } catch (AbstractTruffleException failure) {
      if (machine.winders != null) {
        abandoned.add(machine.winders);
      }
      // No code can run while an interrupt lasts, so then it is left to the next call.
      if (ForeignErrors.isCatchable(failure)) {
        restoreParameters(depth);
      }
      throw failure;
    } finally {
      outer.restore(machine);
    }
  }

  /**
   * A number that grows with the continuation: first with its saved frames, then with the stack.
   */
  public long height() {
    return (machine.saved.bytes << 23) + machine.depth / Machine.STACK_UNIT;
  }

  private void restoreParameters(int depth) {
    while (!abandoned.isEmpty()) {
      machine.dropFrames();
      machine.handlers = null;
      machine.winders = abandoned.remove();
      prepare(system.apply("%restore-parameters"));
      runHandlingErrors(depth);
    }
  }

  private void prepare(Closure procedure, Object... arguments) {
    CallTarget target = procedure.code.target(arguments.length);
    if (target == null) {
      throw procedure.code.arityError(arguments.length);
    }
    Object[] refs = new Object[arguments.length + 1];
    refs[0] = procedure;
    for (int i = 0; i < arguments.length; i++) {
      machine.setArgument(i, values.word(arguments[i]));
      refs[i + 1] = values.ref(arguments[i]);
    }
    Entry entry = procedure.code.entry(arguments.length);
    if (entry == null) {
      machine.capture(target, refs);
    } else {
      machine.capture(entry, refs);
    }
  }

  private Object runHandlingErrors(int depth) {
    int reserveBytes = 1 << 18;
    while (true) {
      SchemeError error;
      try {
        if (reserve == null) {
          reserve = new byte[reserveBytes];
        }
        return machine.alarms.during(() -> run(depth));
      } catch (SchemeError raised) {
        error = raised;
        error.noteCallers(machine.saved.sites(BACKTRACE_FRAMES));
      } catch (AbstractTruffleException foreign) {
        if (machine.handlers == null || !ForeignErrors.isCatchable(foreign)) {
          throw foreign;
        }
        error = ForeignErrors.wrap(foreign);
      } catch (StackOverflowError overflow) {
        error =
            SchemeError.of(
                "the Java stack is exhausted by deeply nested code or calls through the host");
      } catch (OutOfMemoryError | AssertionError | LinkageError failure) {
        // Truffle asserts when its compiler could not start, as in a heap that is filling up.
        reserve = null;
        // Only a little is taken back, for the next time. The handler needs the rest.
        reserveBytes = 1 << 14;
        if (!HeapWatch.isOutOfMemory(failure)) {
          throw failure;
        }
        machine.dropFrames();
        error = HeapWatch.outOfMemory();
      }
      // No handler can return to the raise, so its continuation is of no more use.
      machine.dropFrames();
      error.in(null);
      if (machine.handlers == null) {
        throw error;
      }
      machine.lastError = error;
      prepare(system.apply("%call-handler"), error.payload());
    }
  }

  private Object run(int depth) {
    SavedFrames saved = machine.saved;
    Object ref = machine.callPending(null, depth);
    while (true) {
      if (ref != Machine.UNWINDING) {
        Closure frame = saved.pop();
        if (frame == null) {
          return values.box(machine.result, ref);
        }
        ref = resume(frame, ref, depth);
      } else if (machine.unwinding == Machine.JUMP) {
        Continuation target = Objects.requireNonNull(machine.jumpTarget);
        saved.replace(target.frames, target.frameBytes);
        ref = machine.finishJump();
      } else {
        if (machine.unwinding == Machine.CAPTURE) {
          saved.finishCapture();
          machine.captures++;
        }
        ref = machine.receiver == null ? machine.callPending(null, depth) : callReceiver(depth);
      }
    }
  }

  private @Nullable Object callReceiver(int depth) {
    Closure receiver = Objects.requireNonNull(machine.receiver);
    Continuation mark = machine.received;
    machine.receiver = null;
    machine.received = null;
    return Objects.requireNonNull(receiver.code.entry1)
        .call1(depth, values.layout.heapWord, mark, receiver, machine);
  }

  private @Nullable Object resume(Closure frame, @Nullable Object ref, int depth) {
    Entry entry = frame.code.entry1;
    if (entry != null) {
      return entry.call1(depth, machine.result, ref, frame, machine);
    }
    machine.depth = depth;
    machine.setArgument(0, machine.result);
    return machine.callTruffle(
        Objects.requireNonNull(frame.code.target(1)), new Object[] {frame, ref});
  }

  /** The machine as a call from the host found it. */
  private static final class HostEntry {
    private final boolean running;
    private final Object entry;
    private final int depth;
    private final long result;
    private final long @Nullable [] arguments;
    private final @Nullable Pair winders;
    private final @Nullable Pair handlers;
    private final @Nullable Closure frames;
    private final long frameBytes;

    HostEntry(Machine machine) {
      running = machine.running;
      entry = machine.entry;
      depth = machine.depth;
      result = machine.result;
      arguments = running ? machine.saveArguments() : null;
      winders = machine.winders;
      handlers = machine.handlers;
      frames = machine.saved.top;
      frameBytes = machine.saved.bytes;
    }

    void restore(Machine machine) {
      machine.dropFrames();
      machine.running = running;
      machine.entry = entry;
      machine.depth = depth;
      machine.result = result;
      machine.winders = winders;
      machine.handlers = handlers;
      machine.lastError = null;
      machine.saved.replace(frames, frameBytes);
      for (int i = 0; arguments != null && i < arguments.length; i++) {
        machine.setArgument(i, arguments[i]);
      }
    }
  }
}
