package dev.tagalong.bytecode.writer;

import dev.tagalong.bytecode.graph.BasicBlock;
import dev.tagalong.bytecode.graph.Graph;
import dev.tagalong.bytecode.graph.Impact;
import dev.tagalong.bytecode.graph.Op;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Gives each value that is not on the stack a JVM local, which is free again after its last use.
 * Few locals make frames small, and HotSpot's compilers quick.
 */
final class LocalPlan {
  /** The local that says which site an error belongs to. */
  final int siteSlot;

  private final Graph graph;
  private final StackPlan stack;
  private final int[] slots;
  private final Op[] byId;

  /** By root: the values in locals that it reads. */
  private final List<@Nullable List<Op>> inputs;

  /** By the position of a block: the ids of the values that are live as it starts. */
  private final BitSet[] liveIn;

  /** By call: the locals that are in use across it. */
  private final IdentityHashMap<Op, BitSet> heldAcross = new IdentityHashMap<>();

  LocalPlan(Graph graph, StackPlan stack) {
    this.graph = graph;
    this.stack = stack;
    this.slots = new int[graph.size()];
    this.byId = new Op[graph.size()];
    this.inputs = new ArrayList<>(Collections.nCopies(graph.size(), null));
    this.liveIn = new BitSet[graph.blocks().size()];
    Arrays.fill(slots, -1);
    int next = 0;
    for (Op parameter : graph.blocks().getFirst().parameters) {
      slots[parameter.id()] = next;
      next += parameter.kind.slotSize();
    }
    siteSlot = next;
    findLive();
    for (BasicBlock block : graph.blocks()) {
      allocate(block);
    }
  }

  int slot(Op value) {
    return slots[value.id()];
  }

  BitSet heldAcross(Op call) {
    return heldAcross.get(call);
  }

  /** The locals that are in use as a block starts, its parameters' included. */
  BitSet heldAt(BasicBlock block) {
    BitSet held = new BitSet();
    BitSet live = liveIn[block.position()];
    for (int id = live.nextSetBit(0); id >= 0; id = live.nextSetBit(id + 1)) {
      mark(held, byId[id], true);
    }
    for (Op parameter : block.parameters) {
      if (slot(parameter) >= 0) {
        mark(held, parameter, true);
      }
    }
    return held;
  }

  private void findLive() {
    boolean loops = false;
    for (BasicBlock block : graph.blocks()) {
      liveIn[block.position()] = new BitSet();
      for (Op op : block.ops) {
        if (!stack.isNested(op)) {
          List<Op> read = new ArrayList<>();
          stack.collectInputs(op, read);
          inputs.set(op.id(), read);
        }
      }
      for (BasicBlock successor : block.successors) {
        loops |= successor.position() <= block.position();
      }
    }
    boolean grew;
    do {
      grew = false;
      for (BasicBlock block : graph.blocks().reversed()) {
        BitSet live = walkBack(block, null);
        grew |= !live.equals(liveIn[block.position()]);
        liveIn[block.position()] = live;
      }
    } while (grew && loops);
  }

  /** The values that are live before a block. Each root's inputs that die there go on a stack. */
  private BitSet walkBack(BasicBlock block, @Nullable Deque<List<Op>> deaths) {
    BitSet live = new BitSet();
    for (BasicBlock successor : block.successors) {
      live.or(liveIn[successor.position()]);
    }
    for (int i = block.ops.size() - 1; i >= 0; i--) {
      Op op = block.ops.get(i);
      if (inputs.get(op.id()) instanceof List<Op> read) {
        live.clear(op.id());
        if (deaths != null) {
          deaths.push(new ArrayList<>(0));
        }
        for (Op input : read) {
          if (deaths != null && !live.get(input.id())) {
            deaths.getFirst().add(input);
          }
          live.set(input.id());
          byId[input.id()] = input;
        }
      }
    }
    for (Op parameter : block.parameters) {
      live.clear(parameter.id());
    }
    return live;
  }

  /** A value is defined before all its uses in this order, so those that are live have locals. */
  private void allocate(BasicBlock block) {
    Deque<List<Op>> deaths = new ArrayDeque<>();
    walkBack(block, deaths);
    BitSet held = heldAt(block);
    held.set(siteSlot);
    for (Op parameter : block.parameters) {
      if (slot(parameter) < 0) {
        place(parameter, held);
      } else if (!stack.isUsed(parameter)) {
        mark(held, parameter, false);
      }
    }
    for (Op op : block.ops) {
      if (!stack.isNested(op)) {
        for (Op dead : deaths.pop()) {
          mark(held, dead, false);
        }
        if (op.impact == Impact.CALLS) {
          heldAcross.put(op, (BitSet) held.clone());
        }
        if (stack.isUsed(op)) {
          place(op, held);
        }
      }
    }
  }

  private void place(Op value, BitSet held) {
    int slot = held.nextClearBit(0);
    while (value.kind.slotSize() == 2 && held.get(slot + 1)) {
      slot = held.nextClearBit(slot + 1);
    }
    slots[value.id()] = slot;
    mark(held, value, true);
  }

  private void mark(BitSet held, Op value, boolean isHeld) {
    held.set(slot(value), slot(value) + value.kind.slotSize(), isHeld);
  }
}
