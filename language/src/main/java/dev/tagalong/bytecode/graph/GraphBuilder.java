package dev.tagalong.bytecode.graph;

import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.classfile.instruction.ConvertInstruction;
import java.lang.classfile.instruction.OperatorInstruction;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Adds operations at the end of the current block, unless they are redundant. Once a block has
 * ended and no other is entered, whatever is added is dropped, so a caller need not ask after each
 * step whether it can still be reached.
 */
public final class GraphBuilder {
  private final BasicBlock first = new BasicBlock(null, 0);
  private final BasicBlock nowhere = new BasicBlock(null, -1);
  private final Knowledge knowledge = new Knowledge();
  private final Map<Number, Op> numbers = new HashMap<>();
  private final IdentityHashMap<@Nullable Object, Op> objects = new IdentityHashMap<>();
  private final int mostOps;
  private BasicBlock current = first;
  private int ids;
  private int size;
  private int versions;

  /** It throws {@link TooLarge} once the graph is larger than this. */
  public GraphBuilder(int mostOps) {
    this.mostOps = mostOps;
  }

  /** The operations so far, with the values of their exits. */
  public int size() {
    return size;
  }

  /** Counts code that is written apart from the blocks. */
  public void grow(int ops) {
    size += ops;
    if (size > mostOps) {
      throw new TooLarge("one statement is too long for a method", false);
    }
  }

  public Graph finish(List<Op> exitContext) {
    DeadCode.remove(BlockOrder.of(first), exitContext, ids);
    BlockOrder.skipEmptyBlocks(first);
    return new Graph(BlockOrder.of(first), exitContext, ids);
  }

  public Op intConstant(int value) {
    return number(TypeKind.INT, value);
  }

  public Op longConstant(long value) {
    return number(TypeKind.LONG, value);
  }

  public Op doubleConstant(double value) {
    // As a key, one NaN equals any other.
    return Double.isNaN(value)
        ? numbered(new Op.Constant(TypeKind.DOUBLE, value))
        : number(TypeKind.DOUBLE, value);
  }

  private Op number(TypeKind kind, Number value) {
    if (!numbers.containsKey(value)) {
      numbers.put(value, numbered(new Op.Constant(kind, value)));
    }
    return numbers.get(value);
  }

  public Op object(@Nullable Object value) {
    if (!objects.containsKey(value)) {
      objects.put(value, numbered(new Op.Constant(TypeKind.REFERENCE, value)));
    }
    return objects.get(value);
  }

  private <T extends Op> T numbered(T op) {
    op.id = ids++;
    return op;
  }

  /** Arithmetic, a conversion, or the length of an array. */
  public Op compute(Opcode opcode, Op... operands) {
    if (Folding.simplify(this, opcode, operands) instanceof Op simpler) {
      return simpler;
    }
    TypeKind kind =
        opcode.kind() == Opcode.Kind.CONVERT
            ? ConvertInstruction.of(opcode).toType()
            : OperatorInstruction.of(opcode).typeKind();
    return add(kind, Impact.NONE, opcode, null, operands);
  }

  /** Reads a field, calls a method, or makes an object with a constructor. */
  public Op use(Member member, Impact impact, Op... operands) {
    return useAt(Op.Compute.NO_SITE, member, impact, operands);
  }

  /** As {@link #use}, for a method whose errors belong to a site. */
  public Op useAt(int site, Member member, Impact impact, Op... operands) {
    TypeKind kind = TypeKind.from(member.result()).asLoadable();
    return add(new Op.Compute(kind, impact, member.access, member, site, operands));
  }

  public void assign(Member field, Impact impact, Op holder, Op value) {
    add(TypeKind.VOID, impact, Opcode.PUTFIELD, field, holder, value);
  }

  /** The value, which must be null or an instance, in the form that members of the class take. */
  public Op cast(Op object, Class<?> type) {
    return Folding.hasType(object, type)
        ? object
        : add(TypeKind.REFERENCE, Impact.NONE, Opcode.CHECKCAST, type, object);
  }

  /** A new array of longs, doubles or objects. */
  public Op array(Class<?> elementType, List<Op> elements) {
    Op array =
        add(
            TypeKind.REFERENCE,
            Impact.ALLOCATES,
            Opcode.NEWARRAY,
            elementType,
            intConstant(elements.size()));
    for (int i = 0; i < elements.size(); i++) {
      if (!elements.get(i).isNull()) {
        setElement(Impact.STAYS, array, intConstant(i), elements.get(i));
      }
    }
    return array;
  }

  public Op element(TypeKind kind, Op array, Op index) {
    return add(kind, Impact.READS, Opcode.AALOAD, null, array, index);
  }

  public void setElement(Impact impact, Op array, Op index, Op value) {
    add(TypeKind.VOID, impact, Opcode.AASTORE, null, array, index, value);
  }

  private Op add(
      TypeKind kind, Impact impact, Opcode opcode, @Nullable Object subject, Op... operands) {
    return add(new Op.Compute(kind, impact, opcode, subject, Op.Compute.NO_SITE, operands));
  }

  private Op add(Op.Compute op) {
    if (op.impact.isReusable() && isReachable()) {
      Op same = knowledge.reuse(op, current);
      if (same != op) {
        return same;
      }
    } else if (op.impact.compareTo(Impact.WRITES) >= 0) {
      current.contentVersion = ++versions;
      current.storageVersion = op.impact == Impact.WRITES ? current.storageVersion : versions;
    }
    append(op);
    return op;
  }

  private void append(Op op) {
    numbered(op).block = current;
    if (isReachable()) {
      current.ops.add(op);
      grow(1);
    }
  }

  /** Attaches a remark for readers, unless the value has one. */
  public void remark(Op op, String remark) {
    if (op.remark == null && op.block != null) {
      op.remark = remark;
    }
  }

  /** Whether a condition holds here; null if that is not known. */
  public @Nullable Boolean decide(Condition condition) {
    return isReachable() ? knowledge.decide(condition, current) : Boolean.TRUE;
  }

  /** Adds a guard for a condition that is not {@linkplain #decide decided}. */
  public void guard(Condition condition, Exit exit) {
    append(new Op.Guard(condition, exit));
    assume(condition, current);
  }

  /** Goes on where an undecided condition holds, and returns the block for where it does not. */
  public BasicBlock fork(Condition condition) {
    BasicBlock holds = below(current);
    BasicBlock fails = below(current);
    assume(condition, holds);
    assume(condition.not(), fails);
    end(new Op.Fork(condition), List.of(holds, fails));
    current = holds;
    return fails;
  }

  private void assume(Condition condition, BasicBlock block) {
    knowledge.assume(condition, block);
    if (condition.test() == Condition.Comparing.INSTANCE && condition.sense()) {
      knowledge.assume(Condition.equal(condition.left(), object(null)).not(), block);
    }
  }

  private static BasicBlock below(BasicBlock dominator) {
    BasicBlock block = new BasicBlock(dominator, dominator.depth + 1);
    block.storageVersion = dominator.storageVersion;
    block.contentVersion = dominator.contentVersion;
    return block;
  }

  /** A block for these unfinished ones to go to. They must change no memory before they do. */
  public BasicBlock merge(List<BasicBlock> sources) {
    BasicBlock model = sources.getFirst();
    BasicBlock dominator = model;
    boolean sameStorage = true;
    boolean sameContent = true;
    for (BasicBlock source : sources) {
      while (!dominator.dominates(source)) {
        dominator = Objects.requireNonNull(dominator.dominator);
      }
      sameStorage &= source.storageVersion == model.storageVersion;
      sameContent &= source.contentVersion == model.contentVersion;
    }
    BasicBlock block = below(dominator);
    block.storageVersion = sameStorage ? model.storageVersion : ++versions;
    block.contentVersion = sameContent ? model.contentVersion : ++versions;
    return block;
  }

  /**
   * Ends the current block, goes on in a new one, and returns the old. Only what is known up to
   * here holds at the {@link #loopHead}s that are made from it.
   */
  public BasicBlock seal() {
    BasicBlock sealed = current;
    BasicBlock next = below(sealed);
    goTo(next, List.of());
    current = next;
    return sealed;
  }

  /** A block that only code after a {@linkplain #seal sealed} one goes to. */
  public BasicBlock loopHead(BasicBlock sealed) {
    BasicBlock head = below(sealed);
    head.isLoopHead = true;
    head.storageVersion = ++versions;
    head.contentVersion = versions;
    return head;
  }

  public Op parameter(TypeKind kind) {
    return parameter(first, kind);
  }

  public Op parameter(BasicBlock block, TypeKind kind) {
    Op parameter = numbered(new Op.Parameter(kind));
    parameter.block = block;
    block.parameters.add(parameter);
    return parameter;
  }

  public boolean isReachable() {
    return current != nowhere;
  }

  /** Leaves the current block unfinished, to be {@linkplain #enter entered} again. */
  public BasicBlock suspend() {
    BasicBlock block = current;
    current = nowhere;
    return block;
  }

  public void enter(BasicBlock block) {
    current = block;
  }

  public void goTo(BasicBlock target, List<Op> arguments) {
    end(new Op.Goto(arguments.toArray(Op.NONE)), List.of(target));
  }

  public void returnValue(Op result) {
    end(new Op.Finish(result), List.of());
  }

  public void leave(Exit exit) {
    end(new Op.Leave(exit), List.of());
  }

  private void end(Op last, List<BasicBlock> successors) {
    if (isReachable()) {
      append(last);
      current.successors.addAll(successors);
      current = nowhere;
    }
  }
}
