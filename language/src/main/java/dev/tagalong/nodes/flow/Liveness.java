package dev.tagalong.nodes.flow;

import com.oracle.truffle.api.nodes.Node;
import dev.tagalong.nodes.value.LocalNode;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;

/** The locals that are live at each place that a statement can send control to. */
public final class Liveness {
  private final Map<Integer, LiveSet> atOutcome = new HashMap<>();

  /**
   * While set, the sets at loop heads are still growing, and nothing may be concluded from them.
   */
  boolean estimating;

  public Liveness() {
    atOutcome.put(Statement.NEXT, LiveSet.EMPTY);
    atOutcome.put(Statement.EXIT, LiveSet.EMPTY);
  }

  public LiveSet at(int outcome) {
    return Objects.requireNonNull(atOutcome.get(outcome));
  }

  void set(int outcome, LiveSet live) {
    atOutcome.put(outcome, live);
  }

  /** The locals that the expressions under a node read. */
  public static LiveSet reads(Node node) {
    LiveSet[] reads = {LiveSet.EMPTY};
    node.accept(
        child -> {
          if (child instanceof LocalNode read) {
            reads[0] = reads[0].union(LiveSet.of(read.local));
          }
          return true;
        });
    return reads[0];
  }

  /** The members of {@code locals} that are not in {@code live}. */
  public static int[] dead(LiveSet locals, LiveSet live) {
    return locals.minus(live).members();
  }
}
