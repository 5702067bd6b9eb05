package dev.tagalong.nodes.flow;

import com.oracle.truffle.api.instrumentation.ExecutionEventNode;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.nodes.NodeUtil;

/** Who watches the statements of some code. Truffle tells that once a statement has run. */
public sealed interface Watchers {
  record Nobody() implements Watchers {}

  record NotYetKnown() implements Watchers {}

  /** Only a statement limit, for which bytecode can count. */
  record Limit(StatementMeter meter) implements Watchers {}

  record Tool() implements Watchers {}

  static Watchers of(Node code) {
    Watchers found = new Nobody();
    for (StatementWrapper wrapper : NodeUtil.findAllNodeInstances(code, StatementWrapper.class)) {
      found = found instanceof Nobody ? new NotYetKnown() : found;
      for (ExecutionEventNode listener :
          NodeUtil.findAllNodeInstances(wrapper.getProbeNode(), ExecutionEventNode.class)) {
        if (!listener
            .getClass()
            .getName()
            .startsWith("com.oracle.truffle.polyglot.PolyglotLimits$")) {
          return new Tool();
        } else if (found instanceof NotYetKnown) {
          found = new Limit(new StatementMeter(wrapper));
        }
      }
    }
    return found;
  }
}
