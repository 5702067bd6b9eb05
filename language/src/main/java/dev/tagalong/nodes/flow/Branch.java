package dev.tagalong.nodes.flow;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.BranchCounts;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.Slots;

/** An {@code if} with statements in its arms. */
public final class Branch extends Statement {
  /** Clearing only helps Graal, and in a huge procedure its lists would take quadratic room. */
  private static final int MOST_CLEARED = 256;

  @Child private Expr test;
  @Child private Statement then;
  @Child private Statement otherwise;
  private final BranchCounts counts = new BranchCounts();

  @CompilationFinal(dimensions = 1)
  private int[] deadInThen = NO_LOCALS;

  @CompilationFinal(dimensions = 1)
  private int[] deadInOtherwise = NO_LOCALS;

  public Branch(Expr test, Statement then, Statement otherwise) {
    this.test = test;
    this.then = then;
    this.otherwise = otherwise;
  }

  public Expr test() {
    return test;
  }

  public Statement then() {
    return then;
  }

  public Statement otherwise() {
    return otherwise;
  }

  @Override
  public int execute(VirtualFrame frame) {
    if (counts.note(test.executeTest(frame))) {
      if (CompilerDirectives.inCompiledCode()) {
        Slots.clear(frame, deadInThen);
      }
      return then.execute(frame);
    }
    if (CompilerDirectives.inCompiledCode()) {
      Slots.clear(frame, deadInOtherwise);
    }
    return otherwise.execute(frame);
  }

  @Override
  protected LiveSet findLive(Liveness liveness) {
    LiveSet inThen = then.analyze(liveness);
    LiveSet inOtherwise = otherwise.analyze(liveness);
    LiveSet before = Liveness.reads(test).union(inThen.union(inOtherwise));
    boolean clears = before.size() <= MOST_CLEARED;
    deadInThen = clears ? Liveness.dead(before, inThen) : NO_LOCALS;
    deadInOtherwise = clears ? Liveness.dead(before, inOtherwise) : NO_LOCALS;
    return before;
  }
}
