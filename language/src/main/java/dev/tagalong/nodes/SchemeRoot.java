package dev.tagalong.nodes;

import com.oracle.truffle.api.frame.FrameDescriptor;
import com.oracle.truffle.api.nodes.NodeUtil;
import com.oracle.truffle.api.nodes.RootNode;
import com.oracle.truffle.api.source.SourceSection;
import dev.tagalong.context.Machine;
import dev.tagalong.runtime.Entries;
import dev.tagalong.runtime.Entry;
import dev.tagalong.runtime.Linked;
import dev.tagalong.runtime.Site;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;

/**
 * An entry into Scheme code. It starts in the interpreter, and once hot is either compiled to
 * bytecode or left to Graal. Its nodes stay usable either way.
 */
public abstract class SchemeRoot extends RootNode implements Entries.Root {
  private static final int MANY_LATE_CALLS = 100;
  private static final int MOST_NODES_TO_INLINE = 100;

  protected final Setting setting;
  private final @Nullable String name;
  private final @Nullable SourceSection section;
  private final List<Served> served = new ArrayList<>(1);
  private final List<SchemeRoot> parts = new CopyOnWriteArrayList<>();
  private int heat;
  private int compilations;
  private int lateCalls;
  private boolean placed;
  private boolean sharedWithGraal;
  private boolean instrumented;

  /** The bytecode, if there is any. */
  @Linked public @Nullable Entry entry;

  private record Served(Entries entries, int count) {}

  protected SchemeRoot(Setting setting, FrameDescriptor frame, @Nullable String name, Site site) {
    super(setting.language(), frame);
    this.setting = setting;
    this.name = name;
    this.section = site.section();
    this.placed = setting.bytecode() == null;
  }

  public final Machine machine() {
    return setting.machine(this);
  }

  @Override
  public final synchronized void serve(Entries entries, int count) {
    if (setting.bytecode() != null) {
      served.add(new Served(entries, count));
      link(entry);
    }
  }

  private synchronized void link(@Nullable Entry bytecode) {
    entry = bytecode;
    for (Served code : served) {
      code.entries.setEntry(code.count, bytecode == null ? setting.bridge() : bytecode);
    }
  }

  /** Counts the iterations of its loops in the nodes, and its calls until its tier is chosen. */
  public final int heat() {
    return heat;
  }

  public final void addHeat(int iterations) {
    heat = Math.min(heat + iterations, 1 << 30);
  }

  /** Counts a call in the interpreter, and gives the bytecode that it has just led to, if any. */
  protected final @Nullable Entry warmUp() {
    if (placed) {
      // Callers that Graal compiled before there was bytecode know only the nodes.
      sharedWithGraal |= entry != null && ++lateCalls > MANY_LATE_CALLS;
      return null;
    } else if (!isHot(++heat, Objects.requireNonNull(setting.bytecode()).threshold())) {
      return null;
    }
    promoteOnce();
    return entry;
  }

  protected boolean isHot(int callsAndIterations, int threshold) {
    return callsAndIterations >= threshold;
  }

  /** Whether its tier has been chosen. */
  public final boolean isPlaced() {
    return placed;
  }

  /** Chooses its tier, unless that has been done. */
  public final void promoteOnce() {
    if (!placed) {
      Objects.requireNonNull(setting.bytecode()).promoteOnce(this);
    }
  }

  /** Goes back to the nodes, until the next call makes new bytecode. */
  public final void discardBytecode() {
    if (entry != null) {
      link(null);
      placed = false;
    }
  }

  /** Whether it has been decided that this code gets no bytecode. */
  public final boolean isLeftToTruffle() {
    return placed && entry == null;
  }

  protected final @Nullable Object restartAsBytecode(Entry bytecode, @Nullable Object[] arguments) {
    return machine().callBytecode(null, bytecode, arguments);
  }

  /** Makes bytecode from what the nodes have seen so far, in place of any made before. */
  public final void promote() {
    Objects.requireNonNull(setting.bytecode()).promote(this);
  }

  /** Sends all later calls to this bytecode, or with null leaves them to Truffle. */
  public final void install(@Nullable Entry bytecode) {
    link(bytecode);
    placed = true;
    compilations++;
  }

  /** How often bytecode has been installed. */
  public final int compilations() {
    return compilations;
  }

  /** Gives up the bytecode for good. Calls that are under way leave it at their next loop. */
  public final void retire() {
    placed = true;
    link(null);
  }

  /** Notes a root that runs a part of this one's nodes. */
  public final void lendNodesTo(SchemeRoot part) {
    parts.add(part);
  }

  /** Notes that a tool or a limit watches this code, of which its bytecode so far knows nothing. */
  public final void instrument() {
    instrumented = true;
    discardBytecode();
    parts.forEach(SchemeRoot::discardBytecode);
  }

  public final boolean isInstrumented() {
    return instrumented;
  }

  /** Lets Graal compile this code, for the sake of one of its loops. */
  public final void shareWithGraal() {
    sharedWithGraal = true;
  }

  /** Graal's threshold can drop below ours, and must not settle the choice. */
  @Override
  protected final boolean prepareForCompilation(boolean isRoot, int tier, boolean isLastTier) {
    return isRoot ? sharedWithGraal || isLeftToTruffle() : isWorthInlining();
  }

  /**
   * A large callee costs Graal more time than its call ever takes, unless it converts floats:
   * inlining then also removes their boxes or their tags.
   */
  private boolean isWorthInlining() {
    return NodeUtil.countNodes(this) <= MOST_NODES_TO_INLINE
        || NodeUtil.findFirstNodeInstance(this, FloatDecoder.class) != null
        || NodeUtil.findFirstNodeInstance(this, FloatEncoder.class) != null;
  }

  @Override
  public final String getName() {
    return name == null ? "lambda" : name;
  }

  @Override
  public final @Nullable SourceSection getSourceSection() {
    return section;
  }

  @Override
  public final boolean isInternal() {
    return section == null || section.getSource().isInternal();
  }

  @Override
  public final String toString() {
    return getName();
  }
}
