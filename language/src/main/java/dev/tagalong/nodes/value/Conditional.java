package dev.tagalong.nodes.value;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.BranchCounts;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.NotAFloat;

/** An {@code if} whose parts are all expressions. */
public final class Conditional extends Expr {
  @Child private Expr test;
  @Child private Expr then;
  @Child private Expr otherwise;
  private final BranchCounts counts = new BranchCounts();

  public Conditional(Expr test, Expr then, Expr otherwise) {
    this.test = test;
    this.then = then;
    this.otherwise = otherwise;
  }

  public Expr test() {
    return test;
  }

  public Expr then() {
    return then;
  }

  public Expr otherwise() {
    return otherwise;
  }

  @Override
  public long execute(VirtualFrame frame) {
    return counts.note(test.executeTest(frame)) ? then.execute(frame) : otherwise.execute(frame);
  }

  @Override
  public boolean executeTest(VirtualFrame frame) {
    return counts.note(test.executeTest(frame))
        ? then.executeTest(frame)
        : otherwise.executeTest(frame);
  }

  @Override
  public double executeDouble(VirtualFrame frame) throws NotAFloat {
    return counts.note(test.executeTest(frame))
        ? then.executeDouble(frame)
        : otherwise.executeDouble(frame);
  }
}
