package dev.tagalong.bytecode;

import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.NodeUtil;
import dev.tagalong.nodes.flow.Jump;
import dev.tagalong.nodes.flow.Statement;

/**
 * Says which parts of a long procedure to leave out of its method. At such a point the method hands
 * over to the rest of the procedure, which gets bytecode of its own once it is hot.
 */
final class Splitter {
  /** A smaller arm is not worth a hand-over. */
  private static final int LEAST_COLD_NODES = 12;

  private enum Kind {
    NEVER,
    COLD_ARMS,
    TO_FIT
  }

  private final Kind kind;
  private final int budget;
  private int spent;

  private Splitter(Kind kind, int budget) {
    this.kind = kind;
    this.budget = budget;
  }

  static Splitter never() {
    return new Splitter(Kind.NEVER, 0);
  }

  /** Leaves out the arms that have not run, on the guess that they never will. */
  static Splitter atColdArms() {
    return new Splitter(Kind.COLD_ARMS, 0);
  }

  /** Leaves out the arms that have not run, and all that follows this many nodes. */
  static Splitter after(int nodes) {
    return new Splitter(Kind.TO_FIT, nodes);
  }

  /** Whether a hand-over shows a wrong guess, and so counts as a miss. */
  boolean guesses() {
    return kind == Kind.COLD_ARMS;
  }

  void charge(Node written) {
    if (kind == Kind.TO_FIT) {
      spent += NodeUtil.countNodes(written);
    }
  }

  /** {@code isCold} says that the statement is an arm which the interpreter has not entered. */
  boolean splitsAt(Statement statement, boolean isCold) {
    return switch (kind) {
      case NEVER -> false;
      case COLD_ARMS -> isCold && !statement.wasResumed() && isLarge(statement);
      // Earlier split points are kept, lest a long loop be compiled from each of its statements.
      case TO_FIT ->
          spent > 0
              && !(statement instanceof Jump)
              && (spent >= budget || statement.isSplitPoint() || (isCold && isLarge(statement)));
    };
  }

  private static boolean isLarge(Statement statement) {
    return NodeUtil.countNodes(statement) >= LEAST_COLD_NODES;
  }
}
