package dev.tagalong.nodes.flow;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.instrumentation.InstrumentableNode;
import com.oracle.truffle.api.instrumentation.InstrumentableNode.WrapperNode;
import com.oracle.truffle.api.instrumentation.ProbeNode;
import com.oracle.truffle.api.instrumentation.StandardTags;
import com.oracle.truffle.api.instrumentation.Tag;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import dev.tagalong.nodes.SchemeNode;
import dev.tagalong.nodes.SchemeRoot;
import dev.tagalong.nodes.value.RawVariables;
import java.util.BitSet;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A step of a procedure that may call, loop or return. A statement leaves its value in a local, so
 * nothing is held in Java variables across a call, and a frame alone can be saved and resumed.
 */
public abstract class Statement extends SchemeNode implements InstrumentableNode {
  /** Go on with the following statement. */
  public static final int NEXT = 0;

  /** Leave the procedure, returning the result reference. */
  public static final int EXIT = 1;

  /** Outcomes from here up are jumps to labels. */
  public static final int FIRST_LABEL = 2;

  /** In place of an outcome: the statement has yet to run. */
  public static final int START = -1;

  /** In place of a local: the result is not needed. */
  public static final int DISCARD = -1;

  protected static final int[] NO_LOCALS = {};

  /** The place of code that {@code eval} made from data. */
  private static final SourceSection EVALUATED =
      Source.newBuilder("scheme", "", "eval").build().createUnavailableSection();

  private boolean isStep;
  private boolean wasResumed;
  private boolean isBody;
  private RawVariables variables = RawVariables.NONE;
  private @Nullable BitSet liveAtStart;
  private @Nullable Resumption fromStart;

  /** Returns where control goes: {@link #NEXT}, {@link #EXIT} or a label. */
  public abstract int execute(VirtualFrame frame);

  /** Finishes this statement in a resumed frame, given the outcome of the child it stopped in. */
  public int resumeAfter(VirtualFrame frame, int child, int outcome) {
    return outcome;
  }

  /** The number by which {@link #resumeAfter} knows a child. */
  public int positionOf(Node child) {
    return 0;
  }

  /** The locals that are live before this statement. Also notes where each dies. */
  public BitSet analyze(Liveness liveness) {
    throw CompilerDirectives.shouldNotReachHere("only instrumentation wrappers lack an analysis");
  }

  /** Says which variable is in each local, at a statement where a frame can be saved or entered. */
  public final void setVariables(RawVariables inLocals) {
    variables = inLocals;
  }

  public final RawVariables variables() {
    return variables;
  }

  /** As {@link #analyze}, for a statement at which a long procedure may be split. */
  final BitSet analyzeAsStart(Liveness liveness) {
    liveAtStart = analyze(liveness);
    return liveAtStart;
  }

  /** Whether a procedure has been split at this statement. */
  public final boolean isSplitPoint() {
    return fromStart != null;
  }

  /** The rest of the procedure from this statement on, which is in a block or is an arm. */
  public final synchronized Resumption splitHere(RawVariables atStart) {
    if (fromStart == null) {
      int[] live = Liveness.members(Objects.requireNonNull(liveAtStart));
      fromStart = new Resumption(this, START, live, DISCARD, atStart);
    }
    return fromStart;
  }

  /** Notes that bytecode has handed over at this split point. */
  public final void noteResumed() {
    wasResumed = true;
  }

  public final boolean wasResumed() {
    return wasResumed;
  }

  /** Makes this a step for debuggers and statement limits. */
  public final void markStep() {
    isStep = true;
  }

  /** Makes this the whole of a procedure, for samplers. */
  public final void markBody() {
    isBody = true;
  }

  final boolean isBody() {
    return isBody;
  }

  /** Statement limits do not count a step that has no section, so every step has one. */
  @Override
  public @Nullable SourceSection getSourceSection() {
    SourceSection visible = super.getSourceSection();
    return visible != null || !isStep
        ? visible
        : Objects.requireNonNullElse(site().section(), EVALUATED);
  }

  @Override
  public boolean isInstrumentable() {
    return isStep || isBody;
  }

  @Override
  public boolean hasTag(Class<? extends Tag> tag) {
    return (isStep && tag == StandardTags.StatementTag.class)
        || (isBody && (tag == StandardTags.RootTag.class || tag == StandardTags.RootBodyTag.class));
  }

  @Override
  public WrapperNode createWrapper(ProbeNode probe) {
    // Bytecode tells tools nothing.
    if (getRootNode() instanceof SchemeRoot root) {
      root.instrument();
    }
    return new StatementWrapper(this, probe);
  }
}
