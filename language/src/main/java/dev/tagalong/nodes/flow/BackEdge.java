package dev.tagalong.nodes.flow;

import com.oracle.truffle.api.nodes.ControlFlowException;

/**
 * How Graal's code goes round a {@link Loop}; the interpreter returns the label instead. Partial
 * evaluation makes the throw a plain jump. A returned label would first merge with the loop's
 * exits, which hides the loop's shape from Graal.
 */
final class BackEdge extends ControlFlowException {
  private static final long serialVersionUID = 1;

  final int label;

  BackEdge(int label) {
    this.label = label;
  }
}
