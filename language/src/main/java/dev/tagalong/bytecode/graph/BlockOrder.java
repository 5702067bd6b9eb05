package dev.tagalong.bytecode.graph;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;

/** Lays out blocks so that only loops jump backwards, which is how HotSpot counts iterations. */
final class BlockOrder {
  private BlockOrder() {}

  /** The blocks that can be reached, each after all that lead to it other than round a loop. */
  static List<BasicBlock> of(BasicBlock first) {
    Set<BasicBlock> entered = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<BasicBlock> path = new ArrayDeque<>();
    List<BasicBlock> finished = new ArrayList<>();
    entered.add(first);
    path.push(first);
    while (!path.isEmpty()) {
      List<BasicBlock> successors = path.getFirst().successors;
      // The first successor is entered last, so that it comes straight after its block.
      int next = successors.size() - 1;
      while (next >= 0 && !entered.add(successors.get(next))) {
        next--;
      }
      if (next >= 0) {
        path.push(successors.get(next));
      } else {
        finished.add(path.pop());
      }
    }
    Collections.reverse(finished);
    for (int i = 0; i < finished.size(); i++) {
      finished.get(i).position = i;
    }
    return finished;
  }

  /** Has jumps to a block that only jumps on go straight to its target. */
  static void skipEmptyBlocks(BasicBlock first) {
    for (BasicBlock block : of(first).reversed()) {
      for (int i = 0; i < block.successors.size(); i++) {
        if (isEmpty(block.successors.get(i))) {
          block.successors.set(i, block.successors.get(i).successors.getFirst());
        }
      }
    }
  }

  private static boolean isEmpty(BasicBlock block) {
    return block.parameters.isEmpty()
        && block.ops.getFirst() instanceof Op.Goto jump
        && jump.operands.length == 0
        && !block.isLoopHead
        && !block.successors.getFirst().isLoopHead;
  }
}
