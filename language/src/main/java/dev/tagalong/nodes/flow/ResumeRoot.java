package dev.tagalong.nodes.flow;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import dev.tagalong.context.Machine;
import dev.tagalong.nodes.SchemeRoot;
import dev.tagalong.nodes.Slots;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Entry;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Runs a {@link Resumption}, given a saved frame and a value. It borrows the procedure's own nodes,
 * and is compiled like any other procedure when hot.
 */
public final class ResumeRoot extends SchemeRoot {
  public final Resumption point;
  private final Class<? extends Closure> shape;

  /** The statement and those around it, innermost first. Not children: they keep their parents. */
  @CompilationFinal(dimensions = 1)
  private final Statement[] path;

  @CompilationFinal(dimensions = 1)
  private final int[] positions;

  ResumeRoot(Resumption point) {
    super(
        point.statement.setting(),
        point.statement.getRootNode().getFrameDescriptor(),
        point.statement.getRootNode().getName(),
        point.site());
    this.point = point;
    if (!point.mayCompile) {
      retire();
    } else {
      ((SchemeRoot) point.statement.getRootNode()).lendNodesTo(this);
    }
    this.shape = point.allocate().getClass();
    List<Statement> outwards = new ArrayList<>();
    for (Node node = point.statement; node instanceof Statement next; node = node.getParent()) {
      outwards.add(next);
    }
    path = outwards.toArray(new Statement[0]);
    positions = new int[path.length];
    for (int i = 1; i < path.length; i++) {
      positions[i] = path[i].positionOf(path[i - 1]);
    }
  }

  /** The statement to resume and those around it, innermost first. */
  public List<Statement> path() {
    return List.of(path);
  }

  @Override
  @ExplodeLoop
  public @Nullable Object execute(VirtualFrame frame) {
    Machine machine = machine();
    Object[] arguments = frame.getArguments();
    if (setting.isProfiling()) {
      point.noteKinds((Closure) arguments[0]);
    }
    if (CompilerDirectives.inInterpreter() && warmUp() instanceof Entry bytecode) {
      return restartAsBytecode(bytecode, arguments);
    }
    Closure saved = CompilerDirectives.castExact(arguments[0], shape);
    setting.countStep();
    Slots.initialize(frame);
    Slots.setDepth(frame, machine.depth);
    for (int i = 0; i < point.live.length; i++) {
      Slots.set(frame, point.live[i], saved.word(i + 1), saved.ref(i + 1));
    }
    if (point.destination != null) {
      point.statement.store(frame, point.destination, machine.argument(0), arguments[1]);
    }
    arguments[0] = null;
    arguments[1] = null;
    int outcome = point.outcome;
    for (int i = 0; i < path.length; i++) {
      try {
        outcome =
            i == 0 && point.outcome == Statement.START
                ? path[0].execute(frame)
                : path[i].resumeAfter(frame, positions[i], outcome);
      } catch (BackEdge edge) {
        outcome = edge.label;
      }
    }
    return Slots.take(frame);
  }
}
