package dev.tagalong.bytecode.support;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.context.Stash;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.nodes.Setting;
import dev.tagalong.nodes.Slots;
import dev.tagalong.nodes.Spread;
import dev.tagalong.nodes.value.ConstantNode;

/** Copies a builtin's node, with operands that read the values in a {@link Stash}. */
public final class NodeCopy {
  private NodeCopy() {}

  /** Constant operands stay as they are, and have no place in the stash. */
  public static PrimitiveNode of(PrimitiveNode original) {
    PrimitiveNode.Recipe recipe = original.recipe();
    Setting setting = original.setting();
    Expr[] operands = new Expr[recipe.operands().size()];
    int next = 0;
    for (int i = 0; i < operands.length; i++) {
      Expr operand = recipe.operands().get(i);
      if (operand instanceof ConstantNode constant) {
        operands[i] = ConstantNode.beside(original, constant.boxed);
        continue;
      }
      operands[i] = new Stashed(next++);
      operands[i].place(setting, null);
      if (operand instanceof Spread) {
        operands[i] = new Spread(operands[i]);
        operands[i].place(setting, null);
      }
    }
    PrimitiveNode copy = PrimitiveNode.create(recipe.builtin(), recipe.variant(), operands);
    copy.place(setting, original.site());
    return original.insert(copy);
  }

  private static final class Stashed extends Expr {
    private final int index;

    Stashed(int index) {
      this.index = index;
    }

    @Override
    public long execute(VirtualFrame frame) {
      Stash stash = (Stash) frame.getArguments()[0];
      return Slots.give(frame, stash.word(index), stash.take(index));
    }
  }
}
