package dev.tagalong.bytecode.writer;

import dev.tagalong.bytecode.graph.BasicBlock;
import dev.tagalong.bytecode.graph.Exit;
import dev.tagalong.bytecode.graph.Impact;
import dev.tagalong.bytecode.graph.Jdk;
import dev.tagalong.bytecode.graph.Member;
import dev.tagalong.bytecode.graph.Op;
import dev.tagalong.bytecode.writer.ImplicitGuards.Stretch;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.classfile.TypeKind;
import java.lang.constant.ClassDesc;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Writes the blocks of a graph, and then its exits.
 *
 * <p>HotSpot's last compiler skips the paths that have not been taken, but its first compiles all,
 * at a cost that grows with their calls and handlers. So an exit only loads its values, and all
 * share one call of the slow path, as all calls share one handler. An exit has a handler of its own
 * only for {@link ImplicitGuards}.
 */
final class MethodWriter {
  private static final ClassDesc FAILED_CHECK = Member.describe(RuntimeException.class);

  private final CodeBuilder code;
  private final MethodPlan plan;
  private final ImplicitGuards implicit;
  private final StackPlan stack;
  private final LocalPlan locals;
  private final ValueWriter values;
  private final Label[] labels;
  private final Map<Exit, Label> exits = new LinkedHashMap<>();
  private final Map<Exit, Label> handlers = new HashMap<>();

  /**
   * By block: the locals that may hold a reference. HotSpot's interpreter keeps even dead ones from
   * the collector, so they are cleared before a call, which may run through a whole stream.
   */
  private final BitSet[] dirtyAt;

  private final BitSet everDirty = new BitSet();
  private BitSet dirty = new BitSet();
  private boolean blames;
  private boolean calls;

  MethodWriter(CodeBuilder code, MethodPlan plan, ConstantFields constants) {
    this.code = code;
    this.plan = plan;
    this.implicit = new ImplicitGuards(plan.graph(), plan.expectsFewMisses());
    this.stack = new StackPlan(plan.graph(), implicit);
    this.locals = new LocalPlan(plan.graph(), stack);
    this.values = new ValueWriter(code, constants, stack, locals);
    this.labels = new Label[plan.graph().blocks().size()];
    this.dirtyAt = new BitSet[labels.length];
    for (BasicBlock block : plan.graph().blocks()) {
      labels[block.position()] = code.newLabel();
      dirtyAt[block.position()] = new BitSet();
      for (Op op : block.ops) {
        blames |= op instanceof Op.Compute step && step.site >= 0;
        calls |= op.impact == Impact.CALLS;
      }
    }
  }

  void write() {
    List<Op> parameters = plan.graph().blocks().getFirst().parameters;
    dirty = dirtyAt[0];
    // The first is the entry itself, which holds nothing.
    for (Op parameter : parameters.subList(1, parameters.size())) {
      noteStore(parameter);
    }
    if (blames) {
      code.loadConstant(Op.Compute.NO_BLAME).istore(locals.siteSlot);
    }
    for (BasicBlock block : plan.graph().blocks()) {
      code.labelBinding(labels[block.position()]);
      dirty = (BitSet) dirtyAt[block.position()].clone();
      write(block);
    }
    if (blames) {
      Label handler = code.newBoundLabel();
      code.exceptionCatch(labels[0], handler, handler, plan.blame().result());
      code.iload(locals.siteSlot);
      values.load(plan.slowPaths());
      values.use(plan.blame());
      code.athrow();
    }
    writeExits();
  }

  private void write(BasicBlock block) {
    Label stretchStart = null;
    for (Op op : block.ops) {
      if (stretchStart == null && implicit.isLeftOut(op)) {
        stretchStart = code.newBoundLabel();
      }
      if (stretchStart != null && implicit.endedBy(op) instanceof Stretch stretch) {
        Label end = stretch.covers(op) ? null : code.newBoundLabel();
        write(op, block);
        code.exceptionCatch(
            stretchStart, end == null ? code.newBoundLabel() : end, handler(stretch), FAILED_CHECK);
        stretchStart = null;
      } else if (!stack.isNested(op)) {
        write(op, block);
      }
    }
  }

  private void write(Op op, BasicBlock block) {
    if (op instanceof Op.Compute step) {
      compute(step);
    } else if (op instanceof Op.Guard guard) {
      values.jumpIf(guard.condition.not(), label(guard.exit()));
    } else if (op instanceof Op.Fork fork) {
      boolean fallsIfFalse = block.successors.getLast().position() == block.position() + 1;
      BasicBlock taken = block.successors.get(fallsIfFalse ? 0 : 1);
      dirtyAt[taken.position()].or(dirty);
      values.jumpIf(fallsIfFalse ? fork.condition : fork.condition.not(), labels[taken.position()]);
      goTo(block.successors.get(fallsIfFalse ? 1 : 0), block);
    } else if (op instanceof Op.Goto) {
      pass(op.operands(), block.successors.getFirst().parameters);
      goTo(block.successors.getFirst(), block);
    } else if (op instanceof Op.Leave leave) {
      code.goto_(label(leave.exit()));
    } else {
      values.load(op.operands()[0]);
      code.return_(op.operands()[0].kind);
    }
  }

  private void compute(Op.Compute op) {
    values.loadOperands(op);
    if (op.impact == Impact.CALLS) {
      clearAllBut(locals.heldAcross(op));
    }
    if (blames && op.site != Op.Compute.NO_SITE) {
      code.loadConstant(op.site).istore(locals.siteSlot);
    }
    values.apply(op);
    if (stack.isUsed(op)) {
      store(op);
    } else if (op.kind.slotSize() == 1) {
      code.pop();
    } else if (op.kind.slotSize() == 2) {
      code.pop2();
    }
  }

  /** Assigns the parameters all at once, by way of the stack. */
  private void pass(Op[] arguments, List<Op> parameters) {
    Deque<Op> targets = new ArrayDeque<>();
    for (int i = 0; i < arguments.length; i++) {
      if (locals.slot(arguments[i]) != locals.slot(parameters.get(i))) {
        values.load(arguments[i]);
        targets.push(parameters.get(i));
      }
    }
    while (!targets.isEmpty()) {
      store(targets.pop());
    }
  }

  private void store(Op value) {
    code.storeLocal(value.kind, locals.slot(value));
    noteStore(value);
  }

  private void noteStore(Op value) {
    int slot = locals.slot(value);
    dirty.set(slot, slot + value.kind.slotSize(), value.kind == TypeKind.REFERENCE);
    everDirty.or(dirty);
  }

  private void goTo(BasicBlock target, BasicBlock from) {
    if (target.position() > from.position()) {
      dirtyAt[target.position()].or(dirty);
    } else if (calls) {
      // The head is written already, and cannot learn of more dead references.
      BitSet known = locals.heldAt(target);
      known.or(dirtyAt[target.position()]);
      clearAllBut(known);
    }
    if (target.position() != from.position() + 1) {
      code.goto_(labels[target.position()]);
    }
  }

  private void clearAllBut(BitSet kept) {
    for (int slot = dirty.nextSetBit(0); slot >= 0; slot = dirty.nextSetBit(slot + 1)) {
      if (!kept.get(slot)) {
        code.aconst_null().astore(slot);
        dirty.clear(slot);
      }
    }
  }

  private Label label(Exit exit) {
    return labelIn(exits, exit);
  }

  /** A handler falls into its exit, which must be written even if nothing jumps there. */
  private Label handler(Stretch stretch) {
    label(stretch.exit());
    return labelIn(handlers, stretch.exit());
  }

  private Label labelIn(Map<Exit, Label> known, Exit exit) {
    if (!known.containsKey(exit)) {
      known.put(exit, code.newLabel());
    }
    return known.get(exit);
  }

  private void writeExits() {
    if (exits.isEmpty()) {
      return;
    }
    // By the number of groups that are still on the stack.
    List<Label> tails = new ArrayList<>();
    for (Map.Entry<Exit, Label> exit : exits.entrySet()) {
      if (handlers.get(exit.getKey()) instanceof Label handler) {
        code.labelBinding(handler).pop();
      }
      code.labelBinding(exit.getValue()).loadConstant(exit.getKey().index);
      int groups = loadGroups(exit.getKey().values);
      while (tails.size() <= groups) {
        tails.add(code.newLabel());
      }
      code.goto_(tails.get(groups));
    }
    for (int groups = tails.size() - 1; groups > 0; groups--) {
      code.labelBinding(tails.get(groups));
      values.load(plan.machine());
      values.use(plan.stash());
    }
    code.labelBinding(tails.getFirst());
    for (Op value : plan.graph().exitContext()) {
      values.load(value);
    }
    // This frame may wait for all the rest of the procedure.
    dirty = everDirty;
    clearAllBut(new BitSet());
    values.use(plan.leave());
    code.return_(TypeKind.from(plan.leave().result()));
  }

  /** Loads the references and the numbers of an exit, with the first group on top. */
  private int loadGroups(List<Op> all) {
    List<Op> refs = new ArrayList<>();
    List<Op> numbers = new ArrayList<>();
    for (Op value : all) {
      (value.kind == TypeKind.REFERENCE ? refs : numbers).add(value);
    }
    int groups = Math.ceilDiv(Math.max(refs.size(), numbers.size()), MethodPlan.GROUP);
    for (int first = (groups - 1) * MethodPlan.GROUP; first >= 0; first -= MethodPlan.GROUP) {
      for (int i = first; i < first + MethodPlan.GROUP; i++) {
        if (i < refs.size()) {
          values.load(refs.get(i));
        } else {
          code.aconst_null();
        }
      }
      for (int i = first; i < first + MethodPlan.GROUP; i++) {
        if (i < numbers.size()) {
          loadAsLong(numbers.get(i));
        } else {
          code.lconst_0();
        }
      }
    }
    return groups;
  }

  private void loadAsLong(Op number) {
    values.load(number);
    if (number.kind == TypeKind.INT) {
      code.i2l();
    } else if (number.kind == TypeKind.DOUBLE) {
      values.use(Jdk.TO_BITS);
    }
  }
}
