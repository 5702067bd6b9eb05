package dev.tagalong.bytecode.graph;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Operations that run in order, unless a guard leaves. The last one ends the block. */
public final class BasicBlock {
  public final List<Op> parameters = new ArrayList<>(0);
  public final List<Op> ops = new ArrayList<>();
  public final List<BasicBlock> successors = new ArrayList<>(2);

  /** A block that every way here has passed; null for the first, and where no way leads. */
  final @Nullable BasicBlock dominator;

  /** How many dominators it has, or -1 if no way leads here. */
  final int depth;

  boolean isLoopHead;

  /** Numbers that change whenever what {@link Impact#READS_STORAGE} or {@link Impact#READS} may. */
  int storageVersion;

  int contentVersion;

  /** Its place in the graph's order, once it has one. */
  int position = -1;

  BasicBlock(@Nullable BasicBlock dominator, int depth) {
    this.dominator = dominator;
    this.depth = depth;
  }

  public int position() {
    return position;
  }

  public Op end() {
    return ops.getLast();
  }

  boolean dominates(BasicBlock other) {
    BasicBlock block = other;
    while (block != null && block.depth > depth) {
      block = block.dominator;
    }
    return block == this;
  }
}
