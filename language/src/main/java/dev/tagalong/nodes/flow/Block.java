package dev.tagalong.nodes.flow;

import com.oracle.truffle.api.frame.VirtualFrame;
import com.oracle.truffle.api.nodes.ExplodeLoop;
import com.oracle.truffle.api.nodes.Node;
import java.util.Arrays;

/** Statements in order. */
public final class Block extends Statement {
  @Children private final Statement[] statements;

  public Block(Statement[] statements) {
    this.statements = statements;
  }

  public int size() {
    return statements.length;
  }

  public Statement statement(int position) {
    return statements[position];
  }

  @Override
  public int execute(VirtualFrame frame) {
    return executeFrom(frame, 0);
  }

  @Override
  public int resumeAfter(VirtualFrame frame, int child, int outcome) {
    return outcome == NEXT ? executeFrom(frame, child + 1) : outcome;
  }

  @ExplodeLoop
  private int executeFrom(VirtualFrame frame, int first) {
    for (int i = first; i < statements.length; i++) {
      int outcome = statements[i].execute(frame);
      if (outcome != NEXT) {
        return outcome;
      }
    }
    return NEXT;
  }

  @Override
  public int positionOf(Node child) {
    return Arrays.asList(statements).indexOf(child);
  }

  @Override
  protected LiveSet findLive(Liveness liveness) {
    LiveSet after = liveness.at(NEXT);
    for (int i = statements.length - 1; i >= 0; i--) {
      liveness.set(NEXT, statements[i].analyze(liveness));
    }
    LiveSet before = liveness.at(NEXT);
    liveness.set(NEXT, after);
    return before;
  }
}
