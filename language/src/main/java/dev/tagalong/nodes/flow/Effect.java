package dev.tagalong.nodes.flow;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.Slots;

/** Evaluates an expression for its effect. */
public final class Effect extends Statement {
  @Child private Expr expression;

  @CompilationFinal(dimensions = 1)
  private int[] dying = NO_LOCALS;

  public Effect(Expr expression) {
    this.expression = expression;
  }

  public Expr expression() {
    return expression;
  }

  @Override
  public int execute(VirtualFrame frame) {
    expression.execute(frame);
    Slots.take(frame);
    Slots.clear(frame, dying);
    return NEXT;
  }

  @Override
  protected LiveSet findLive(Liveness liveness) {
    LiveSet reads = Liveness.reads(expression);
    dying = Liveness.dead(reads, liveness.at(NEXT));
    return reads.union(liveness.at(NEXT));
  }
}
