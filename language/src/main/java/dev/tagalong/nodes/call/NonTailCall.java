package dev.tagalong.nodes.call;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.context.Machine;
import dev.tagalong.nodes.Slots;
import dev.tagalong.nodes.flow.LiveSet;
import dev.tagalong.nodes.flow.Liveness;
import dev.tagalong.nodes.flow.Resumption;
import dev.tagalong.nodes.flow.Statement;
import dev.tagalong.nodes.value.LocalVariable;
import org.jspecify.annotations.Nullable;

/** A call that the procedure waits for, and so a place where its frame can be saved and resumed. */
public final class NonTailCall extends Statement {
  @Child private Invocation invocation;

  /** Null if nothing needs the result. */
  @CompilationFinal private @Nullable LocalVariable destination;

  private final @Nullable LocalVariable declaredDestination;
  @CompilationFinal private boolean sawBounce;
  @CompilationFinal private boolean sawCapture;
  @CompilationFinal private boolean sawJump;

  /** Made when the stack first unwinds here, since it lists all the live locals. */
  @CompilationFinal private @Nullable Resumption resumption;

  public NonTailCall(Invocation invocation, @Nullable LocalVariable destination) {
    this.invocation = invocation;
    this.declaredDestination = destination;
  }

  public Invocation invocation() {
    return invocation;
  }

  @Override
  public @Nullable LocalVariable target() {
    return destination;
  }

  /** The locals needed after the call, apart from its result. */
  public LiveSet liveAcross() {
    return destination == null ? liveAfter() : liveAfter().without(destination.local);
  }

  public boolean sawBounce() {
    return sawBounce;
  }

  public boolean sawCapture() {
    return sawCapture;
  }

  public boolean sawJump() {
    return sawJump;
  }

  @Override
  public int execute(VirtualFrame frame) {
    Object ref = invocation.invoke(frame, Slots.depth(frame) & ~Machine.CHAIN_BITS);
    Machine machine = machine();
    if (CompilerDirectives.injectBranchProbability(
        CompilerDirectives.SLOWPATH_PROBABILITY, ref == Machine.UNWINDING)) {
      if (!sawBounce && !sawJump && !sawCapture) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
      }
      if (machine.unwinding == Machine.BOUNCE) {
        noteBounce();
        ref = machine.finishBounces(this, Slots.depth(frame) & ~Machine.CHAIN_BITS);
      }
      if (ref == Machine.UNWINDING) {
        leave(frame, machine);
        return EXIT;
      }
    }
    if (destination != null) {
      store(frame, destination, machine.result, ref);
    }
    return NEXT;
  }

  public void noteBounce() {
    if (!sawBounce) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      sawBounce = true;
    }
  }

  /** Notes a capture or a jump that passes, and tells whether it is a capture. */
  public boolean noteUnwinding(Machine machine) {
    boolean captures = machine.unwinding == Machine.CAPTURE;
    if (captures ? !sawCapture : !sawJump) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      sawCapture |= captures;
      sawJump |= !captures;
    }
    return captures;
  }

  /** The rest of the procedure after this call. */
  public Resumption resumption() {
    if (resumption == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      resumption = new Resumption(this, NEXT, liveAcross(), destination, true);
    }
    return resumption;
  }

  private void leave(VirtualFrame frame, Machine machine) {
    Resumption rest = resumption();
    if (noteUnwinding(machine)) {
      machine.save(rest.save(frame), rest.bytes());
    }
    Slots.clear(frame, rest.live);
    Slots.give(frame, 0, Machine.UNWINDING);
  }

  @Override
  protected LiveSet findLive(Liveness liveness) {
    boolean isNeeded =
        declaredDestination != null && liveAfter().contains(declaredDestination.local);
    destination = isNeeded ? declaredDestination : null;
    LiveSet across = liveAcross();
    LiveSet reads = Liveness.reads(invocation);
    invocation.dying = Liveness.dead(reads, across);
    return reads.union(across);
  }
}
