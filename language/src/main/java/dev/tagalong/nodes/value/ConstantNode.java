package dev.tagalong.nodes.value;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.NotAFloat;
import dev.tagalong.nodes.Slots;
import dev.tagalong.runtime.Equivalence;
import dev.tagalong.runtime.Values;
import org.jspecify.annotations.Nullable;

/** A value known when the code is compiled. */
public final class ConstantNode extends Expr {
  public final Object boxed;
  public final long word;
  public final @Nullable Object ref;

  public ConstantNode(Values values, Object boxed) {
    this.boxed = boxed;
    this.word = values.word(boxed);
    this.ref = values.ref(boxed);
  }

  /** A constant operand that a builtin supplies itself, to go with one it was given. */
  public static ConstantNode beside(Expr operand, Object boxed) {
    ConstantNode constant = new ConstantNode(operand.setting().values(), boxed);
    constant.place(operand.setting(), null);
    return constant;
  }

  public boolean isIdentifiable() {
    return Equivalence.isIdentifiable(layout.floats, word, ref);
  }

  @Override
  public long execute(VirtualFrame frame) {
    return ref == null ? word : Slots.give(frame, word, ref);
  }

  @Override
  public boolean executeIs(VirtualFrame frame, long immediate) {
    return layout.is(word, ref, immediate);
  }

  @Override
  public Object executeObject(VirtualFrame frame) {
    return boxed;
  }

  @Override
  public double executeDouble(VirtualFrame frame) throws NotAFloat {
    if (layout.floats.isFloat(word, ref)) {
      return layout.floats.floatValue(word, ref);
    }
    throw new NotAFloat(word, ref);
  }
}
