package dev.tagalong.bytecode.writer;

import dev.tagalong.bytecode.graph.BasicBlock;
import dev.tagalong.bytecode.graph.Condition;
import dev.tagalong.bytecode.graph.Exit;
import dev.tagalong.bytecode.graph.Graph;
import dev.tagalong.bytecode.graph.Op;
import java.lang.classfile.Opcode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the guards that need no code, because the JVM makes the same check just after: of a cast,
 * of null or of an index. A handler of its exception then takes the guard's exit. That leaves
 * HotSpot fewer branches to profile and compile.
 *
 * <p>A <em>stretch</em> is a run of operations that have no effect, and whose guards share an exit.
 * So it does not matter which of its checks fails first.
 */
final class ImplicitGuards {
  /** Bounds the search for the operation that checks, so that it takes linear time. */
  private static final int FARTHEST = 32;

  /** By operation: the stretch of a guard that is left out, and of one that checks in its place. */
  private final @Nullable Stretch[] stretches;

  /** By operation: the stretch that it ends. */
  private final @Nullable Stretch[] ended;

  /** Its end is the operation after it, unless that is a store, which checks before it writes. */
  record Stretch(Exit exit, Op end) {
    boolean covers(Op op) {
      return op.id() < end.id() || (op == end && is(op, Opcode.AASTORE));
    }
  }

  ImplicitGuards(Graph graph, boolean areWanted) {
    stretches = new Stretch[graph.size()];
    ended = new Stretch[graph.size()];
    for (BasicBlock block : areWanted ? graph.blocks() : List.<BasicBlock>of()) {
      search(block.ops);
    }
  }

  @Nullable Stretch stretchOf(Op op) {
    return stretches[op.id()];
  }

  @Nullable Stretch endedBy(Op op) {
    return ended[op.id()];
  }

  boolean isLeftOut(Op op) {
    return op instanceof Op.Guard && stretchOf(op) != null;
  }

  private void search(List<Op> ops) {
    int end = -1;
    for (int i = 0; i < ops.size(); i++) {
      // The operation that ends a stretch is always written.
      if (i != end && ops.get(i) instanceof Op.Guard guard) {
        end = Math.max(end, i);
        while (!ops.get(end).impact.isRequired() || isGuardFor(ops.get(end), guard.exit())) {
          end++;
        }
        Op[] following = ops.subList(i + 1, Math.min(end, i + FARTHEST) + 1).toArray(new Op[0]);
        Stretch stretch = new Stretch(guard.exit(), ops.get(end));
        if (checker(guard.condition, following) instanceof Op checker && stretch.covers(checker)) {
          stretches[guard.id()] = stretch;
          stretches[checker.id()] = stretch;
          ended[stretch.end.id()] = stretch;
        }
      }
    }
  }

  private static boolean isGuardFor(Op op, Exit exit) {
    return op instanceof Op.Guard guard && guard.exit() == exit;
  }

  /** The first operation that throws unless the condition holds, if there is one. */
  private static @Nullable Op checker(Condition condition, Op[] following) {
    for (Op op : following) {
      boolean isElement = is(op, Opcode.AALOAD) || is(op, Opcode.AASTORE);
      if (((isElement || is(op, Opcode.GETFIELD)) && checksHolder(op.operands()[0], condition))
          || (isElement && checksIndex(op.operands()[0], op.operands()[1], condition))) {
        return op;
      }
    }
    return null;
  }

  /** Whether reading from a holder tests the condition. A cast alone would let null pass. */
  private static boolean checksHolder(Op holder, Condition condition) {
    Op.Compute cast = is(holder, Opcode.CHECKCAST) ? (Op.Compute) holder : null;
    boolean isCastOfLeft = cast != null && cast.operands()[0] == condition.left();
    if (condition.right() instanceof Op right) {
      return right.isNull() && !condition.sense() && (isCastOfLeft || holder == condition.left());
    }
    return condition.sense() && cast != null && isCastOfLeft && cast.subject == condition.type();
  }

  private static boolean checksIndex(Op array, Op index, Condition condition) {
    return condition.test() == Condition.Comparing.LESS
        && condition.left() == index
        && condition.right() instanceof Op limit
        && (condition.sense()
            ? is(limit, Opcode.ARRAYLENGTH) && limit.operands()[0] == array
            : limit.is(0));
  }

  private static boolean is(Op op, Opcode opcode) {
    return op instanceof Op.Compute step && step.opcode == opcode;
  }
}
