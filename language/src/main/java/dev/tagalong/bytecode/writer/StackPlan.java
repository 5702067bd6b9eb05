package dev.tagalong.bytecode.writer;

import dev.tagalong.bytecode.graph.BasicBlock;
import dev.tagalong.bytecode.graph.Exit;
import dev.tagalong.bytecode.graph.Graph;
import dev.tagalong.bytecode.graph.Impact;
import dev.tagalong.bytecode.graph.Op;
import dev.tagalong.bytecode.writer.ImplicitGuards.Stretch;
import java.util.List;

/**
 * Decides which values stay on the JVM's operand stack: those with one use, nearby, that can be
 * computed right there. Every other operation that is needed is a <em>root</em>, which is written
 * in its own place.
 */
final class StackPlan {
  /** Keeps the writer's recursion and the operand stack shallow. */
  private static final int DEEPEST = 24;

  private final Graph graph;
  private final ImplicitGuards implicit;
  private final int[] uses;
  private final boolean[] nested;

  /** By operation: how many from it on in its block must stay in order with reads. */
  private final int[] barriers;

  StackPlan(Graph graph, ImplicitGuards implicit) {
    this.graph = graph;
    this.implicit = implicit;
    this.uses = new int[graph.size()];
    this.nested = new boolean[graph.size()];
    this.barriers = new int[graph.size()];
    pin(graph.exitContext());
    for (BasicBlock block : graph.blocks().reversed()) {
      count(block);
    }
    for (BasicBlock block : graph.blocks()) {
      for (Op op : block.ops.reversed()) {
        if (!nested[op.id()]) {
          nestOperands(op, op, 0);
        }
      }
    }
  }

  /** Goes backwards, so as to leave out what only the guards that are left out would use. */
  private void count(BasicBlock block) {
    int passed = 0;
    for (int i = block.ops.size() - 1; i >= 0; i--) {
      Op op = block.ops.get(i);
      passed += op instanceof Op.Compute && op.impact.isRequired() ? 1 : 0;
      barriers[op.id()] = passed;
      if (op.exit() instanceof Exit exit) {
        pin(exit.values);
      }
      boolean isNeeded = op.impact.isRequired() || isUsed(op) || implicit.stretchOf(op) != null;
      if (!isNeeded || implicit.isLeftOut(op)) {
        nested[op.id()] = true;
        continue;
      }
      for (Op operand : op.operands()) {
        uses[operand.id()]++;
      }
    }
  }

  private void pin(List<Op> values) {
    for (Op value : values) {
      uses[value.id()] += 2;
    }
  }

  private void nestOperands(Op user, Op root, int depth) {
    for (Op operand : user.operands()) {
      if (operand instanceof Op.Compute
          && uses[operand.id()] == 1
          && operand.block() == root.block()
          && !operand.impact.isRequired()
          && (operand.impact == Impact.NONE || barriers[operand.id()] == barriers[root.id()])
          && (!(implicit.stretchOf(operand) instanceof Stretch stretch) || stretch.covers(root))
          && depth < DEEPEST) {
        nested[operand.id()] = true;
        nestOperands(operand, root, depth + 1);
      }
    }
  }

  /** Whether it is written within its user, or not at all. */
  boolean isNested(Op op) {
    return nested[op.id()];
  }

  boolean isUsed(Op op) {
    return uses[op.id()] > 0;
  }

  /** Adds the values in locals that a root reads, its exit's included. */
  void collectInputs(Op root, List<Op> inputs) {
    for (Op operand : root.operands()) {
      collect(operand, inputs);
    }
    if (root.exit() instanceof Exit exit) {
      collect(exit, inputs);
    }
    if (implicit.endedBy(root) instanceof Stretch stretch) {
      collect(stretch.exit(), inputs);
    }
  }

  private void collect(Exit exit, List<Op> inputs) {
    for (Op value : exit.values) {
      collect(value, inputs);
    }
    for (Op value : graph.exitContext()) {
      collect(value, inputs);
    }
  }

  private void collect(Op value, List<Op> inputs) {
    if (nested[value.id()]) {
      collectInputs(value, inputs);
    } else if (!(value instanceof Op.Constant)) {
      inputs.add(value);
    }
  }
}
