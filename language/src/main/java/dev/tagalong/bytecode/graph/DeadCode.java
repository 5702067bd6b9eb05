package dev.tagalong.bytecode.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;

/**
 * Removes the operations and the blocks' parameters that nothing needs. A value comes with both its
 * word and its reference, and most uses need only one.
 */
final class DeadCode {
  private final boolean[] needed;
  private final Deque<Op> pending = new ArrayDeque<>();

  /** By the position of a block: the jumps to it. */
  private final List<List<Op>> jumps = new ArrayList<>();

  private DeadCode(int size) {
    needed = new boolean[size];
  }

  static void remove(List<BasicBlock> blocks, List<Op> exitContext, int size) {
    DeadCode pass = new DeadCode(size);
    for (int i = 0; i < blocks.size(); i++) {
      pass.jumps.add(new ArrayList<>(0));
    }
    pass.needAll(blocks.getFirst().parameters);
    pass.needAll(exitContext);
    for (BasicBlock block : blocks) {
      pass.start(block);
    }
    while (!pass.pending.isEmpty()) {
      pass.follow(pass.pending.remove());
    }
    for (BasicBlock block : blocks) {
      pass.sweepJumpsTo(block);
      pass.sweep(block.parameters);
      pass.sweep(block.ops);
    }
  }

  private void start(BasicBlock block) {
    for (Op op : block.ops) {
      if (op instanceof Op.Goto) {
        needed[op.id] = true;
        jumps.get(block.successors.getFirst().position).add(op);
      } else if (op.impact.isRequired()) {
        need(op);
      }
    }
  }

  private void needAll(List<Op> ops) {
    for (Op op : ops) {
      need(op);
    }
  }

  private void need(Op op) {
    if (!needed[op.id]) {
      needed[op.id] = true;
      pending.add(op);
    }
  }

  private void follow(Op op) {
    needAll(Arrays.asList(op.operands));
    if (op.exit() instanceof Exit exit) {
      needAll(exit.values);
    } else if (op instanceof Op.Parameter && op.block instanceof BasicBlock block) {
      for (Op jump : jumps.get(block.position)) {
        need(jump.operands[block.parameters.indexOf(op)]);
      }
    }
  }

  private void sweepJumpsTo(BasicBlock block) {
    for (Op jump : jumps.get(block.position)) {
      List<Op> kept = new ArrayList<>();
      for (int i = 0; i < jump.operands.length; i++) {
        if (needed[block.parameters.get(i).id]) {
          kept.add(jump.operands[i]);
        }
      }
      jump.operands = kept.toArray(Op.NONE);
    }
  }

  private void sweep(List<Op> ops) {
    int kept = 0;
    for (int i = 0; i < ops.size(); i++) {
      if (needed[ops.get(i).id]) {
        ops.set(kept++, ops.get(i));
      }
    }
    ops.subList(kept, ops.size()).clear();
  }
}
