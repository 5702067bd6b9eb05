package dev.tagalong.nodes.flow;

import com.oracle.truffle.api.frame.VirtualFrame;
import java.util.BitSet;

/** Goes to a label whose parameters are already assigned. */
public final class Jump extends Statement {
  private final int label;
  private BitSet live = new BitSet();

  public Jump(int label) {
    this.label = label;
  }

  public int label() {
    return label;
  }

  /** The locals needed at the label. */
  public int[] live() {
    return Liveness.members(live);
  }

  @Override
  public int execute(VirtualFrame frame) {
    return label;
  }

  @Override
  public BitSet analyze(Liveness liveness) {
    live = liveness.at(label);
    return live;
  }
}
