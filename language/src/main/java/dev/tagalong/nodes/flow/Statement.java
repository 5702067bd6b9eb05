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
import dev.tagalong.nodes.Slots;
import dev.tagalong.nodes.value.LocalVariable;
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

  protected static final int[] NO_LOCALS = {};

  /** The place of code that {@code eval} made from data. */
  private static final SourceSection EVALUATED =
      Source.newBuilder("scheme", "", "eval").build().createUnavailableSection();

  private boolean isStep;

  private boolean isBody;
  private LiveSet liveBefore = LiveSet.EMPTY;
  private LiveSet liveAfter = LiveSet.EMPTY;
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

  /** The variable that this statement itself gives a value, if any. */
  public @Nullable LocalVariable target() {
    return null;
  }

  protected final void store(
      VirtualFrame frame, LocalVariable variable, long word, @Nullable Object ref) {
    Slots.set(frame, variable.local, word, ref);
    if (setting.isProfiling()) {
      variable.kinds.note(layout, word, ref);
    }
  }

  /** The locals that are live before this statement. Also notes where each dies. */
  public final LiveSet analyze(Liveness liveness) {
    liveAfter = liveness.at(NEXT);
    liveBefore = findLive(liveness);
    return liveBefore;
  }

  protected LiveSet findLive(Liveness liveness) {
    throw CompilerDirectives.shouldNotReachHere("only instrumentation wrappers lack an analysis");
  }

  /** The statement itself, if this only tells tools about one. */
  public Statement unwrapped() {
    return this;
  }

  public final LiveSet liveBefore() {
    return liveBefore;
  }

  /** The locals that are live at the following statement. */
  public final LiveSet liveAfter() {
    return liveAfter;
  }

  /** Whether a procedure has been split at this statement. */
  public final boolean isSplitPoint() {
    return fromStart != null;
  }

  /** The rest of the procedure from this statement on. */
  public final synchronized Resumption splitHere() {
    if (fromStart == null) {
      fromStart = new Resumption(this, START, liveBefore, null, true);
    }
    return fromStart;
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
    if (getRootNode() instanceof SchemeRoot root) {
      root.instrument();
    }
    return new StatementWrapper(this, probe);
  }
}
