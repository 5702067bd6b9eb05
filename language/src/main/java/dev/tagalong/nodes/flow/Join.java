package dev.tagalong.nodes.flow;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.Node;

/** A label that its own body never jumps to: code that several branches continue with. */
public final class Join extends Statement {
  @Child private Statement entry;
  @Child private Statement body;
  private final int label;

  public Join(Statement entry, int label, Statement body) {
    this.entry = entry;
    this.label = label;
    this.body = body;
  }

  public Statement entry() {
    return entry;
  }

  public int label() {
    return label;
  }

  public Statement body() {
    return body;
  }

  @Override
  public int execute(VirtualFrame frame) {
    return resumeAfter(frame, 0, entry.execute(frame));
  }

  @Override
  public int resumeAfter(VirtualFrame frame, int child, int outcome) {
    return child == 0 && outcome == label ? body.execute(frame) : outcome;
  }

  @Override
  public int positionOf(Node child) {
    return child == entry ? 0 : 1;
  }

  @Override
  protected LiveSet findLive(Liveness liveness) {
    liveness.set(label, body.analyze(liveness));
    return entry.analyze(liveness);
  }
}
