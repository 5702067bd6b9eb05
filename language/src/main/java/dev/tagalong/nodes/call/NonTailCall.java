package dev.tagalong.nodes.call;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.context.Machine;
import dev.tagalong.nodes.Slots;
import dev.tagalong.nodes.flow.Liveness;
import dev.tagalong.nodes.flow.Resumption;
import dev.tagalong.nodes.flow.Statement;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/** A call that the procedure waits for, and so a place where its frame can be saved and resumed. */
public final class NonTailCall extends Statement {

  @Child private Invocation invocation;
  @CompilationFinal private int destination;

  /** The locals needed after the call. */
  @CompilationFinal(dimensions = 1)
  private int[] live = NO_LOCALS;

  private final int declaredDestination;
  @CompilationFinal private boolean sawBounce;
  @CompilationFinal private boolean sawJump;
  @CompilationFinal private @Nullable Resumption resumption;

  public NonTailCall(Invocation invocation, int destination) {
    this.invocation = invocation;
    this.destination = destination;
    this.declaredDestination = destination;
  }

  public Invocation invocation() {
    return invocation;
  }

  public int destination() {
    return destination;
  }

  public int[] live() {
    return live;
  }

  @Override
  public int execute(VirtualFrame frame) {
    Object ref = invocation.execute(frame, Slots.depth(frame) & ~Machine.CHAIN_BITS);
    Machine machine = machine();
    if (CompilerDirectives.injectBranchProbability(
        CompilerDirectives.SLOWPATH_PROBABILITY, ref == Machine.UNWINDING)) {
      if (!sawBounce && !sawJump && resumption == null) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
      }
      if (machine.unwinding == Machine.BOUNCE) {
        if (!sawBounce) {
          CompilerDirectives.transferToInterpreterAndInvalidate();
          sawBounce = true;
        }
        ref = machine.finishBounces(this, Slots.depth(frame) & ~Machine.CHAIN_BITS);
      }
      if (ref == Machine.UNWINDING) {
        leave(frame, machine);
        return EXIT;
      }
    }
    if (destination != DISCARD) {
      Slots.set(frame, destination, machine.result, ref);
    }
    return NEXT;
  }

  /** The rest of the procedure after this call. */
  public Resumption resumption() {
    if (resumption == null) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      resumption = new Resumption(this, NEXT, live, destination);
    }
    return resumption;
  }

  private void leave(VirtualFrame frame, Machine machine) {
    if (machine.unwinding == Machine.CAPTURE) {
      machine.save(resumption().save(frame), resumption().bytes());
    } else if (!sawJump) {
      CompilerDirectives.transferToInterpreterAndInvalidate();
      sawJump = true;
    }
    Slots.clear(frame, live);
    Slots.give(frame, 0, Machine.UNWINDING);
  }

  @Override
  public BitSet analyze(Liveness liveness) {
    BitSet after = liveness.at(NEXT);
    destination =
        declaredDestination != DISCARD && after.get(declaredDestination)
            ? declaredDestination
            : DISCARD;
    BitSet across = Liveness.without(after, declaredDestination);
    BitSet reads = Liveness.reads(invocation);
    invocation.dying = Liveness.dead(reads, across);
    live = Liveness.members(across);
    return Liveness.union(reads, across);
  }
}
