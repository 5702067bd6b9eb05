package dev.tagalong.context;

import com.oracle.truffle.api.CallTarget;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.TruffleLogger;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Entry;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.Values;
import java.util.Objects;
import java.util.function.Function;
import java.util.logging.Level;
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
  private final Machines machines;
  private final Function<String, Closure> system;

  /** {@code system} finds a procedure of the prelude by its name. */
  public Driver(SchemeContext context, Function<String, Closure> system) {
    this.values = context.values;
    this.machines = context.machines;
    this.system = system;
  }

  /** Calls a procedure, with boxed arguments and result, with no handlers and no winders. */
  @TruffleBoundary
  public Object call(Closure procedure, Object... arguments) {
    Machine machine = machines.current();
    return call(machine, machine.running, machine.bindings(), procedure, arguments);
  }

  /** As {@link #call}, but shares no continuation with any other call. */
  public Object callApart(Closure thunk, @Nullable ParameterBindings bindings) {
    return call(machines.current(), true, bindings, thunk);
  }

  private Object call(
      Machine machine,
      boolean isApart,
      @Nullable ParameterBindings bindings,
      Closure procedure,
      Object... arguments) {
    HostEntry outer = new HostEntry(machine);
    int depth =
        machine.running
            ? Math.min(machine.depth & ~Machine.CHAIN_BITS, Machine.STACK_TOO_DEEP - NESTED_STACK)
            : machine.initialDepth;
    if (isApart) {
      machine.entry = outer;
    }
    // So the call's first statement asks for credit, which is when a new tool is noticed.
    machine.credit.takeBack(machine.statementsLeft, machines.isThreaded());
    machine.statementsLeft = 0;
    machine.running = true;
    machine.winders = null;
    machine.handlers = null;
    machine.setBindings(bindings);
    machine.saved.replace(null, 0);
    try {
      prepare(machine, procedure, arguments);
      return runHandlingErrors(machine, depth);
    } finally {
      outer.restore(machine);
    }
  }

  /**
   * A number that grows with the continuation: first with its saved frames, then with the stack.
   */
  public long height() {
    Machine machine = machines.current();
    return (machine.saved.bytes << 23) + machine.depth / Machine.STACK_UNIT;
  }

  private void prepare(Machine machine, Closure procedure, Object... arguments) {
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

  private Object runHandlingErrors(Machine machine, int depth) {
    int reserveBytes = 1 << 18;
    while (true) {
      SchemeError error;
      try {
        if (reserve == null) {
          reserve = new byte[reserveBytes];
        }
        return machine.alarms.during(() -> run(machine, depth));
      } catch (SchemeError raised) {
        error = raised;
        error.noteCallers(machine.saved.sites(BACKTRACE_FRAMES));
      } catch (AbstractTruffleException foreign) {
        if (machine.handlers == null || !ForeignErrors.isCatchable(foreign)) {
          throw foreign;
        }
        error = ForeignErrors.wrap(foreign);
      } catch (RuntimeException unforeseen) {
        error = asRace(unforeseen);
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
      prepare(machine, system.apply("%call-handler"), error.payload());
    }
  }

  /**
   * Threads that race can leave half of one value with half of another. Java's own checks stop any
   * use of that, and whatever they throw becomes an error of the program.
   */
  private SchemeError asRace(RuntimeException unforeseen) {
    if (!machines.isThreaded() || HeapWatch.isOutOfMemory(unforeseen)) {
      throw unforeseen;
    }
    TruffleLogger.getLogger("scheme", "threads").log(Level.FINE, "taken for a race", unforeseen);
    return SchemeError.of("data race: a value was changed by one thread while another used it")
        .withHint("guard what threads share with a mutex");
  }

  private Object run(Machine machine, int depth) {
    SavedFrames saved = machine.saved;
    Object ref = machine.callPending(null, depth);
    while (true) {
      if (ref != Machine.UNWINDING) {
        Closure frame = saved.pop();
        if (frame == null) {
          return values.box(machine.result, ref);
        }
        ref = resume(machine, frame, ref, depth);
      } else if (machine.unwinding == Machine.JUMP) {
        Continuation target = Objects.requireNonNull(machine.jumpTarget);
        saved.replace(target.frames, target.frameBytes);
        ref = machine.finishJump();
      } else {
        if (machine.unwinding == Machine.CAPTURE) {
          saved.finishCapture();
          machine.captures++;
        }
        ref =
            machine.receiver == null
                ? machine.callPending(null, depth)
                : callReceiver(machine, depth);
      }
    }
  }

  private @Nullable Object callReceiver(Machine machine, int depth) {
    Closure receiver = Objects.requireNonNull(machine.receiver);
    machine.receiver = null;
    Continuation mark = new Continuation(machine);
    mark.frames = machine.saved.top;
    mark.frameBytes = machine.saved.bytes;
    return Objects.requireNonNull(receiver.code.entry1)
        .call1(depth, values.layout.heapWord, mark, receiver, machine);
  }

  private @Nullable Object resume(Machine machine, Closure frame, @Nullable Object ref, int depth) {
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
    private final @Nullable ParameterBindings bindings;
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
      bindings = machine.bindings();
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
      machine.setBindings(bindings);
      machine.lastError = null;
      machine.saved.replace(frames, frameBytes);
      for (int i = 0; arguments != null && i < arguments.length; i++) {
        machine.setArgument(i, arguments[i]);
      }
    }
  }
}
