package dev.tagalong.nodes.flow;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.TruffleSafepoint;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.BytecodeOSRNode;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.LoopNode;
import com.oracle.truffle.api.nodes.Node;
import dev.tagalong.nodes.SchemeRoot;
import dev.tagalong.nodes.Slots;
import dev.tagalong.nodes.value.LocalVariable;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Entry;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Labels that jump to themselves or each other, run as a loop in one frame.
 *
 * <p>It uses the on-stack replacement meant for bytecode interpreters, because that copies the
 * frame into a virtual one, where {@code LoopNode} would leave every variable in the heap.
 */
public final class Loop extends Statement implements BytecodeOSRNode {
  private static final int POLL_INTERVAL = 256;

  /**
   * Only a loop that runs this long in one go is worth replacing. Any other is soon entered from
   * its compiled procedure, and a compilation of its own would only hold that one up.
   */
  private static final int LONG_RUN = 1 << 16;

  /** Bytecode is far cheaper to make, so a shorter run pays for it. */
  private static final int BYTECODE_RUN = 1 << 11;

  @Child private Statement entry;
  @Children private final Statement[] bodies;
  private final int firstLabel;

  @CompilationFinal(dimensions = 1)
  private final BackEdge[] backEdges;

  /** Those of the innermost loop whose body holds this one. */
  @CompilationFinal(dimensions = 1)
  private BackEdge[] outerEdges = {};

  @CompilationFinal private @Nullable Object osrMetadata;
  private int unreportedIterations;
  private boolean hasCompiledForm;
  private final LiveSet[] liveAtLabel;
  private @Nullable Map<Integer, LocalVariable> assigned;

  /** By label: the rest of the procedure from there, once bytecode has been asked for. */
  private final @Nullable Resumption[] replacements;

  private boolean leftToGraal;

  /** The label of {@code bodies[i]} is {@code firstLabel + i}. */
  public Loop(Statement entry, int firstLabel, Statement[] bodies) {
    this.entry = entry;
    this.firstLabel = firstLabel;
    this.bodies = bodies;
    this.liveAtLabel = new LiveSet[bodies.length];
    this.replacements = new Resumption[bodies.length];
    this.backEdges = new BackEdge[bodies.length];
    Arrays.setAll(backEdges, i -> new BackEdge(firstLabel + i));
    for (Statement body : bodies) {
      shareBackEdges(body);
    }
  }

  private void shareBackEdges(Node node) {
    if (node instanceof Jump jump && isMine(jump.label())) {
      jump.backEdge = backEdges[jump.label() - firstLabel];
    } else if (node instanceof Loop inner) {
      inner.outerEdges = backEdges;
      shareBackEdges(inner.entry);
    } else if (node instanceof Statement) {
      node.getChildren().forEach(this::shareBackEdges);
    }
  }

  public Statement entry() {
    return entry;
  }

  public int firstLabel() {
    return firstLabel;
  }

  public List<Statement> bodies() {
    return Arrays.stream(bodies).map(Statement::unwrapped).toList();
  }

  /** The locals needed at one of this loop's labels, or after it for {@link #NEXT}. */
  public LiveSet liveAt(int outcome) {
    return outcome == NEXT ? liveAfter() : liveAtLabel[outcome - firstLabel];
  }

  /**
   * By local: the variables that the loop may change. Those live at a label have their locals to
   * themselves.
   */
  public synchronized Map<Integer, LocalVariable> assigned() {
    if (assigned == null) {
      assigned = new HashMap<>();
      collectAssigned(this, assigned);
    }
    return assigned;
  }

  private static void collectAssigned(Statement parent, Map<Integer, LocalVariable> found) {
    for (Node child : parent.getChildren()) {
      if (child instanceof Loop inner) {
        inner.assigned().forEach(found::putIfAbsent);
      } else if (child instanceof Statement statement) {
        if (statement.target() instanceof LocalVariable variable && variable.varies()) {
          found.putIfAbsent(variable.local, variable);
        }
        collectAssigned(statement, found);
      }
    }
  }

  /** Rules out replacing this loop with bytecode. */
  public void leaveToGraal() {
    leftToGraal = true;
    ((SchemeRoot) getRootNode()).shareWithGraal();
  }

  public boolean isLeftToGraal() {
    return leftToGraal || setting.bytecode() == null;
  }

  @Override
  public int execute(VirtualFrame frame) {
    return resumeAfter(frame, 0, entry.execute(frame));
  }

  @Override
  public int resumeAfter(VirtualFrame frame, int child, int outcome) {
    if (!isMine(outcome)) {
      return outcome;
    }
    int next = CompilerDirectives.inInterpreter() ? outcome : iterate(frame, outcome);
    if (CompilerDirectives.inInterpreter()) {
      // If deoptimized in mid-loop, this counts again, so that the loop can be replaced again.
      return isMine(next) ? interpret(frame, next) : next;
    }
    return leave(next);
  }

  /** A jump from this loop to the label of the one around it is a back edge from here on. */
  @ExplodeLoop(kind = ExplodeLoop.LoopExplosionKind.FULL_UNROLL_UNTIL_RETURN)
  private int leave(int outcome) {
    for (int i = 0; i < outerEdges.length; i++) {
      if (outcome == outerEdges[i].label) {
        throw outerEdges[i];
      }
    }
    return outcome;
  }

  public boolean isMine(int outcome) {
    return bodies.length == 1
        ? outcome == firstLabel
        : outcome >= firstLabel && outcome < firstLabel + bodies.length;
  }

  /** Returns one of this loop's own labels if it was deoptimized, so that the caller goes on. */
  private int iterate(VirtualFrame frame, int label) {
    int outcome = label;
    int iterations = 0;
    do {
      try {
        outcome = executeBody(frame, outcome);
        break;
      } catch (BackEdge edge) {
        outcome = bodies.length == 1 ? firstLabel : edge.label;
      }
      if (CompilerDirectives.hasNextTier()) {
        iterations++;
      }
    } while (CompilerDirectives.inCompiledCode());
    if (CompilerDirectives.hasNextTier()) {
      LoopNode.reportLoopCount(this, iterations & Integer.MAX_VALUE);
    }
    return outcome;
  }

  @ExplodeLoop(kind = ExplodeLoop.LoopExplosionKind.FULL_UNROLL_UNTIL_RETURN)
  private int executeBody(VirtualFrame frame, int label) {
    setting.countStep();
    for (int i = 1; i < bodies.length; i++) {
      if (label == firstLabel + i) {
        return bodies[i].execute(frame);
      }
    }
    return bodies[0].execute(frame);
  }

  private int interpret(VirtualFrame frame, int label) {
    int outcome = label;
    long iterations = 0;
    do {
      if (++unreportedIterations >= POLL_INTERVAL) {
        iterations += report();
      }
      if (!isLeftToGraal()) {
        if ((iterations >= BYTECODE_RUN || replacements[outcome - firstLabel] != null)
            && continueAsBytecode(frame, outcome)) {
          return EXIT;
        }
      } else if ((hasCompiledForm || (iterations >= LONG_RUN && unreportedIterations == 0))
          // Truffle requires this poll just before each attempt.
          && BytecodeOSRNode.pollOSRBackEdge(this, LONG_RUN)) {
        Object replaced = BytecodeOSRNode.tryOSR(this, outcome, null, null, frame);
        hasCompiledForm = replaced != null;
        if (replaced != null) {
          unreportedIterations += POLL_INTERVAL / 8;
          outcome = (Integer) replaced;
          continue;
        }
      }
      outcome = executeBody(frame, outcome);
    } while (isMine(outcome));
    return outcome;
  }

  /** Leaves the procedure by a hand-over to the loop's bytecode, if it gets any. */
  private boolean continueAsBytecode(VirtualFrame frame, int label) {
    boolean isFirst = replacements[label - firstLabel] == null;
    Resumption rest = from(label);
    Closure saved = rest.save(frame);
    if (isFirst) {
      rest.noteKinds(saved);
    }
    rest.root().promoteOnce();
    Entry bytecode = rest.root().entry;
    if (bytecode == null) {
      if (rest.root().isLeftToTruffle()) {
        leaveToGraal();
      }
      return false;
    }
    Slots.give(frame, 0, machine().handOver(bytecode, saved));
    return true;
  }

  private Resumption from(int label) {
    if (replacements[label - firstLabel] == null) {
      replacements[label - firstLabel] = new Resumption(this, label, liveAt(label), null, true);
    }
    return replacements[label - firstLabel];
  }

  /** Credits iterations to the procedure and to the loop around this one, and returns how many. */
  private int report() {
    int iterations = unreportedIterations;
    unreportedIterations = 0;
    TruffleSafepoint.poll(this);
    if (isLeftToGraal()) {
      LoopNode.reportLoopCount(this, iterations);
    }
    ((SchemeRoot) getRootNode()).addHeat(iterations);
    for (Node node = getParent(); node != null; node = node.getParent()) {
      if (node instanceof Loop outer) {
        outer.unreportedIterations = Math.min(outer.unreportedIterations + iterations, 1 << 24);
        break;
      }
    }
    return iterations;
  }

  @Override
  public Object executeOSR(VirtualFrame frame, int label, @Nullable Object state) {
    return iterate(frame, label);
  }

  /** The interpreter's frame waits for the whole loop, and must not keep a stream's head alive. */
  @Override
  public void copyIntoOSRFrame(
      VirtualFrame frame, VirtualFrame parent, int label, Object metadata) {
    BytecodeOSRNode.super.copyIntoOSRFrame(frame, parent, label, metadata);
    Slots.clearReferences(parent, frame.getFrameDescriptor());
  }

  @Override
  public @Nullable Object getOSRMetadata() {
    return osrMetadata;
  }

  @Override
  public void setOSRMetadata(Object metadata) {
    osrMetadata = metadata;
  }

  @Override
  protected LiveSet findLive(Liveness liveness) {

    for (int i = 0; i < bodies.length; i++) {
      liveness.set(firstLabel + i, LiveSet.EMPTY);
    }
    boolean wasEstimating = liveness.estimating;
    liveness.estimating = true;
    // One pass settles a single label, as a second trip round the loop reads nothing new.
    boolean grew = analyzeBodies(liveness);
    while (grew && bodies.length > 1) {
      grew = analyzeBodies(liveness);
    }
    liveness.estimating = wasEstimating;
    if (!wasEstimating) {
      analyzeBodies(liveness);
    }
    return entry.analyze(liveness);
  }

  private boolean analyzeBodies(Liveness liveness) {
    boolean grew = false;
    for (int i = bodies.length - 1; i >= 0; i--) {
      LiveSet live = bodies[i].analyze(liveness);
      grew |= live.size() != liveness.at(firstLabel + i).size();
      liveness.set(firstLabel + i, live);
      liveAtLabel[i] = live;
    }
    return grew;
  }
}
