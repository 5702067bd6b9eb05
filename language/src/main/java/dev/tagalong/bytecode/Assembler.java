package dev.tagalong.bytecode;

import dev.tagalong.context.Machine;
import dev.tagalong.context.SchemeContext;
import dev.tagalong.nodes.Slots;
import dev.tagalong.nodes.call.ProcedureRoot;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.Entry;
import dev.tagalong.runtime.Values;
import dev.tagalong.runtime.WordLayout;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.Label;
import java.lang.constant.ConstantDescs;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Writes the one method of a generated class. Its JVM locals are:
 *
 * <pre>
 *   0              this
 *   1              the running closure, which is Scheme local 0
 *   2              the depth
 *   3k to 3k + 2   the word and the reference of local k, so arguments arrive in place
 *   then           the site that errors are blamed on, and temporaries
 * </pre>
 */
final class Assembler {
  static final int SELF = 1;
  static final int DEPTH = 2;

  final CodeBuilder code;
  final WordLayout layout;
  final SchemeContext context;
  final Words words;
  final Detours detours;

  /** The first JVM local that no temporary holds. Set it back to release them. */
  int nextSlot;

  /** The JVM locals that may hold a reference at this point. */
  BitSet occupied = new BitSet();

  private final Region region;

  private final Constants constants;

  Assembler(CodeBuilder code, Region region, SlowPaths slow, Constants constants) {
    this.code = code;
    this.context = slow.context;
    this.layout = context.values.layout;
    this.region = region;

    this.constants = constants;
    this.words = new Words(this);
    this.nextSlot = 3 * Math.max(2, Slots.countLocals(region.root().getFrameDescriptor()));
    this.detours = new Detours(this, slow, nextSlot++);
  }

  /** The method of {@link Entry} for a number of arguments. */
  static String entryMethod(int count) {
    return count >= 0 && count <= Entry.MOST_ARGUMENTS ? "call" + count : "enter";
  }

  Operand local(int local) {
    return local == ProcedureRoot.SELF
        ? new Operand(Operand.CONSTANT, layout.procedureWord, SELF, null)
        : Operand.at(3 * local);
  }

  Operand temporary() {
    nextSlot += 3;
    return Operand.at(nextSlot - 3);
  }

  void word(Operand value) {
    if (value.wordSlot() == Operand.CONSTANT) {
      code.loadConstant(value.word());
    } else {
      code.lload(value.wordSlot());
    }
  }

  void ref(Operand value) {
    if (!value.isConstant()) {
      code.aload(value.refSlot());
    } else if (value.ref() == null) {
      code.aconst_null();
    } else {
      constant(value.ref(), Object.class);
    }
  }

  /** Loads a reference whose class is known or has been tested. */
  void ref(Operand value, Class<?> type) {
    ref(value);
    cast(type);
  }

  void load(Operand value) {
    word(value);
    ref(value);
  }

  /** Loads the boxed form. */
  void boxed(Operand value) {
    if (value.isConstant()) {
      constant(context.values.box(value.word(), value.ref()), Object.class);
      return;
    }
    Label done = code.newLabel();
    ref(value);
    code.dup().ifnonnull(done).pop();
    constant(context.values, Values.class);
    word(value);
    code.aconst_null();
    invoke(Values.class, "box");
    code.labelBinding(done);
  }

  /** Takes a word and a reference from the stack. */
  void store(Operand target) {
    storeRef(target);
    code.lstore(target.wordSlot());
  }

  void storeRef(Operand target) {
    code.astore(target.refSlot());
    occupied.set(target.refSlot());
  }

  /** Takes a word from the stack. */
  void storeImmediate(Operand target) {
    code.lstore(target.wordSlot()).aconst_null().astore(target.refSlot());
  }

  /** Takes a reference from the stack. */
  void storeObject(Operand target, long word) {
    storeRef(target);
    code.loadConstant(word).lstore(target.wordSlot());
  }

  /** Takes the reference of a result from the stack, and its word from the register. */
  void storeResult(Operand target) {
    storeRef(target);
    machine();
    get(Machine.class, "result");
    code.lstore(target.wordSlot());
  }

  /** Takes an object from the stack, and stores a pair of its fields. */
  void storeFields(Operand target, Class<?> owner, String word, String ref) {
    code.dup();
    get(owner, word);
    code.lstore(target.wordSlot());
    get(owner, ref);
    storeRef(target);
  }

  /** Takes an object from the stack, and sets a pair of its fields. */
  void putFields(Class<?> owner, String word, String ref, Operand value) {
    code.dup();
    word(value);
    put(owner, word);
    ref(value);
    put(owner, ref);
  }

  /**
   * Forgets all but these locals. HotSpot's interpreter would keep dead ones from the collector.
   */
  void keepOnly(int[] live) {
    BitSet dead = occupied;
    occupied = slotsOf(live);
    dead.andNot(occupied);
    for (int slot = dead.nextSetBit(0); slot >= 0; slot = dead.nextSetBit(slot + 1)) {
      code.aconst_null().astore(slot);
    }
  }

  BitSet slotsOf(int[] locals) {
    BitSet slots = new BitSet();
    for (int local : locals) {
      slots.set(local(local).refSlot());
    }
    return slots;
  }

  void constant(Object value, Class<?> type) {
    constants.load(code, value, type);
  }

  void machine() {
    constant(context.machine, Machine.class);
  }

  void unwinding() {
    constant(Machine.UNWINDING, Object.class);
  }

  List<Operand> locals(int[] locals) {
    List<Operand> values = new ArrayList<>();
    for (int local : locals) {
      values.add(local(local));
    }
    return values;
  }

  /** Whether a call is sure to come to the method being written. */
  boolean isRecursive(Operand callee, int count) {
    return count == region.directCount()
        && region.root() instanceof ProcedureRoot procedure
        && (callee.ref() instanceof Closure known
            ? procedure.serves(known.code, count)
            : callee.refSlot() == SELF);
  }

  void get(Class<?> owner, String field) {
    Members members = Members.of(owner);
    code.getfield(members.descriptor, field, members.field(field));
  }

  void put(Class<?> owner, String field) {
    Members members = Members.of(owner);
    code.putfield(members.descriptor, field, members.field(field));
  }

  void invoke(Class<?> owner, String name) {
    Members members = Members.of(owner);
    Members.Callable method = members.method(name);
    if (method.isStatic()) {
      code.invokestatic(members.descriptor, name, method.type());
    } else {
      code.invokevirtual(members.descriptor, name, method.type());
    }
  }

  /** Starts an object, which {@link #construct} finishes once its arguments are loaded. */
  void allocate(Class<?> type) {
    code.new_(Members.of(type).descriptor).dup();
  }

  void construct(Class<?> type) {
    Members members = Members.of(type);
    code.invokespecial(
        members.descriptor,
        ConstantDescs.INIT_NAME,
        members.method(ConstantDescs.INIT_NAME).type());
  }

  void cast(Class<?> type) {
    code.checkcast(Members.of(type).descriptor);
  }

  void requireInstance(Operand value, Class<?> type, Label otherwise) {
    ref(value);
    code.instanceOf(Members.of(type).descriptor).ifeq(otherwise);
  }
}
