package dev.tagalong.bytecode.lower;

import dev.tagalong.builtins.data.ValueNodes;
import dev.tagalong.bytecode.graph.Condition;
import dev.tagalong.bytecode.graph.GraphBuilder;
import dev.tagalong.bytecode.graph.Impact;
import dev.tagalong.bytecode.graph.Member;
import dev.tagalong.bytecode.graph.Members;
import dev.tagalong.bytecode.graph.Op;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.runtime.ClosureShapes;
import dev.tagalong.runtime.MultipleValues;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The making and the taking apart of a few multiple values. */
final class MultipleValueLowering {
  private final Lowering method;
  private final GraphBuilder graph;
  private final Conversions convert;

  MultipleValueLowering(Lowering method) {
    this.method = method;
    this.graph = method.graph;
    this.convert = method.convert;
  }

  /** Null, with nothing added, for any other node. */
  @Nullable Typed value(PrimitiveNode node) {
    List<Expr> operands = node.recipe().operands();
    if (node instanceof ValueNodes.Pack && isFew(operands.size())) {
      List<Typed> values = method.expressions.values(operands);
      values.replaceAll(convert::exact);
      Class<?> shape = MultipleValues.allocate(values.size()).getClass();
      Op all =
          graph.use(
              Member.constructor(shape, int.class),
              Impact.ALLOCATES,
              graph.intConstant(values.size()));
      SlotAccess.ofValues(graph, shape).initialize(all, 0, values);
      return convert.object(all);
    } else if (node instanceof ValueNodes.Expect expect && isFew(expect.count)) {
      Op all =
          method.expressions.instance(
              operands.getFirst(), MultipleValues.allocate(expect.count).getClass());
      method.require(
          Condition.equal(
              graph.use(Members.MultipleValues.count, Impact.NONE, all),
              graph.intConstant(expect.count)));
      return convert.object(all);
    } else if (node instanceof ValueNodes.Part part && part.index < ClosureShapes.INLINE) {
      Class<?> shape = MultipleValues.allocate(part.index + 1).getClass();
      return SlotAccess.ofValues(graph, shape)
          .tagged(graph.cast(method.expressions.probe(operands.getFirst()), shape), part.index);
    }
    return null;
  }

  private static boolean isFew(int count) {
    return count >= 2 && count <= ClosureShapes.INLINE;
  }
}
