package dev.tagalong.bytecode;

import dev.tagalong.context.Machine;
import dev.tagalong.context.SchemeContext;
import dev.tagalong.nodes.Setting;
import dev.tagalong.nodes.Slots;
import dev.tagalong.nodes.call.ProcedureRoot;
import dev.tagalong.nodes.value.RawFloats;
import dev.tagalong.nodes.value.RawVariables;
import dev.tagalong.runtime.Boxes;
import dev.tagalong.runtime.Values;
import dev.tagalong.runtime.WordLayout;
import java.lang.classfile.CodeBuilder;
import java.lang.classfile.TypeKind;
import java.util.BitSet;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Writes the one method of a generated class. Its JVM locals are:
 *
 * <pre>
 *   0                  this
 *   1                  the depth
 *   3k - 1 to 3k + 1   the word and the reference of local k, so arguments arrive in place
 *   then               the running closure, which is Scheme local 0, and the context's machine
 *   then               the site that errors are blamed on, and temporaries
 * </pre>
 */
final class Assembler {
  static final int DEPTH = 1;

  final int selfSlot;
  final int machineSlot;
  final CodeBuilder code;
  final Setting setting;
  final WordLayout layout;
  final Region region;
  final Words words;
  final Floats floats;
  final Detours detours;

  /** The running closure. */
  final Operand self;

  /** The variables in the locals at this point. */
  RawVariables variables = RawVariables.NONE;

  /** The first JVM local that no temporary holds. Set it back to release them. */
  int nextSlot;

  /** The JVM locals that may hold a reference at this point. */
  BitSet occupied = new BitSet();

  private final BitSet everOccupied = new BitSet();
  private final Constants constants;

  /** Each variable's profile is read once, as other threads may be changing it. */
  private final IdentityHashMap<RawFloats, Boolean> keptRaw = new IdentityHashMap<>();

  Assembler(CodeBuilder code, SlowPaths slow, Constants constants) {
    this.code = code;
    this.region = slow.region;
    this.setting = region.statement().setting();
    this.layout = setting.values().layout;
    this.constants = constants;
    // Two more locals leave room for the parameters that follow the arguments.
    this.selfSlot = 3 * (Slots.countLocals(region.root().getFrameDescriptor()) + 2);
    this.machineSlot = selfSlot + 1;
    this.self = object(() -> code.aload(selfSlot));
    this.words = new Words(this);
    this.floats = new Floats(this);
    this.nextSlot = machineSlot + 1;
    this.detours = new Detours(this, slow, nextSlot++);
  }

  /** The place of a Scheme local, given which variable is in it. */
  Local local(int local, @Nullable RawFloats variable) {
    return new Local(
        local == ProcedureRoot.SELF ? selfSlot - 2 : 3 * local - 1,
        variable != null && keptRaw.computeIfAbsent(variable, RawFloats::holdsOnlyFloats));
  }

  Local temporary() {
    return new Local(reserve(3), false);
  }

  private int reserve(int slots) {
    nextSlot += slots;
    return nextSlot - slots;
  }

  /** What a local holds, as a frame would hold it. */
  Operand read(Local local) {
    if (local.refSlot() == selfSlot) {
      return self;
    }
    Runnable word =
        () -> {
          if (local.isRaw()) {
            code.dload(local.slot());
            use(Jdk.TO_BITS);
          } else {
            code.lload(local.slot());
          }
        };
    return new Operand(Operand.Kind.ANY, word, () -> code.aload(local.refSlot()), null, null, true);
  }

  Operand constant(long word, @Nullable Object ref) {
    return new Operand(
        ref != null
            ? Operand.Kind.OBJECT
            : layout.isFixnum(word) ? Operand.Kind.FIXNUM : Operand.Kind.IMMEDIATE,
        () -> code.loadConstant(word),
        () -> load(ref, Object.class),
        null,
        new Operand.Constant(word, ref),
        true);
  }

  Operand unspecified() {
    return constant(layout.unspecifiedWord, null);
  }

  /** A heap object that is in a local. */
  Operand object(Runnable ref) {
    return new Operand(
        Operand.Kind.OBJECT, () -> code.loadConstant(layout.heapWord), ref, null, null, true);
  }

  /** Takes a heap object from the stack. */
  Operand takeObject() {
    return object(keepRef());
  }

  /** Takes a heap object from the stack, where null stands for the immediate with this word. */
  Operand takeObjectOr(long word) {
    Runnable ref = keepRef();
    return Operand.lazy(
        () -> {
          ref.run();
          code.loadConstant(layout.heapWord).loadConstant(word);
          use(Members.WordPair.tailWord);
        },
        ref);
  }

  /** Takes the word of an immediate from the stack. */
  Operand takeImmediate(Operand.Kind kind) {
    return new Operand(kind, keep(TypeKind.LONG), code::aconst_null, null, null, true);
  }

  /** Takes one of the {@link Boxes} from the stack. */
  Operand takeBox() {
    Runnable box = keepRef();
    return new Operand(
        Operand.Kind.ANY,
        member(box, Members.Boxes.word),
        member(box, Members.Boxes.ref),
        box,
        null,
        false);
  }

  /** Takes the reference of a result from the stack, and its word from the register. */
  Operand takeResult() {
    Runnable ref = keepRef();
    result();
    return new Operand(Operand.Kind.ANY, keep(TypeKind.LONG), ref, null, null, true);
  }

  /** Takes a value in boxed form from the stack. */
  Operand takeBoxedForm() {
    load(setting.values(), Values.class);
    machine();
    use(Members.Results.ofBoxed);
    return takeResult();
  }

  /** Loads the word of the last result. */
  void result() {
    machine();
    use(Members.Registers.result);
  }

  /** Moves the top of the stack to a temporary, and returns the code that loads it again. */
  Runnable keep(TypeKind type) {
    int slot = reserve(type.slotSize());
    code.storeLocal(type, slot);
    return () -> code.loadLocal(type, slot);
  }

  Runnable keepRef() {
    occupy(nextSlot);
    return keep(TypeKind.REFERENCE);
  }

  /** The code that loads something and then uses a member on it. */
  Runnable member(Runnable operand, Member member) {
    return () -> {
      operand.run();
      use(member);
    };
  }

  /** The same value, for a consumer that loads it more than once. */
  Operand settle(Operand value) {
    if (value.isSettled()) {
      return value;
    }
    value.loadWord();
    if (value.isImmediate()) {
      return takeImmediate(value.kind());
    }
    Runnable word = keep(TypeKind.LONG);
    value.loadRef();
    return new Operand(value.kind(), word, keepRef(), value.box(), null, true);
  }

  void store(Operand value, Local target) {
    if (target.isRaw()) {
      floats.storeAny(settle(value), target);
    } else {
      value.load();
      storeRef(target.refSlot());
      code.lstore(target.slot());
    }
  }

  /** Takes the reference of a result from the stack, and its word from the register. */
  void storeResult(Local target) {
    storeRef(target.refSlot());
    result();
    code.lstore(target.slot());
    if (target.isRaw()) {
      floats.makeRaw(target);
    }
  }

  void storeRef(int slot) {
    code.astore(slot);
    occupy(slot);
  }

  void occupy(int slot) {
    occupied.set(slot);
    everOccupied.set(slot);
  }

  /** Loads the boxed form. */
  void loadBoxedForm(Operand value) {
    if (value.constant() instanceof Operand.Constant known) {
      load(setting.values().box(known.word(), known.ref()), Object.class);
    } else if (value.kind() == Operand.Kind.OBJECT) {
      value.loadRef();
    } else {
      load(setting.values(), Values.class);
      value.load();
      use(Members.Values.box);
    }
  }

  /** Loads the value as one of the {@link Boxes}. */
  void loadBox(Operand value) {
    if (value.box() != null || value.kind() == Operand.Kind.OBJECT) {
      value.probe();
    } else if (value.constant() instanceof Operand.Constant known) {
      load(Boxes.of(known.word(), known.ref()), Object.class);
    } else if (value.kind() == Operand.Kind.FIXNUM) {
      value.loadWord();
      use(Members.Boxes.ofFixnum);
    } else {
      value.load();
      use(Members.Boxes.of);
    }
  }

  /**
   * Forgets all but these locals. HotSpot's interpreter would keep dead ones from the collector.
   */
  void keepOnly(int[] live) {
    BitSet dead = occupied;
    occupied = new BitSet();
    for (int local : live) {
      occupied.set(local(local, null).refSlot());
    }
    dead.andNot(occupied);
    forget(dead);
  }

  void forgetAll() {
    forget(everOccupied);
  }

  private void forget(BitSet dead) {
    for (int slot = dead.nextSetBit(0); slot >= 0; slot = dead.nextSetBit(slot + 1)) {
      code.aconst_null().astore(slot);
    }
  }

  /** Loads an object that HotSpot takes for a constant. */
  void load(@Nullable Object value, Class<?> type) {
    if (value == null) {
      code.aconst_null();
    } else {
      constants.load(code, value, type);
    }
  }

  /** Code that contexts share gets the machine as an argument. For other code it is a constant. */
  void machine() {
    if (setting.onlyContext() instanceof SchemeContext only) {
      load(only.machine, Machine.class);
    } else {
      code.aload(machineSlot);
    }
  }

  void context() {
    if (setting.onlyContext() instanceof SchemeContext only) {
      load(only, SchemeContext.class);
    } else {
      code.aload(machineSlot);
      use(Members.Machine.context);
    }
  }

  void use(Member member) {
    member.use(code);
  }

  void assign(Member field) {
    field.assign(code);
  }

  /** Starts an object, which its constructor finishes once the arguments are loaded. */
  void allocate(Member constructor) {
    code.new_(constructor.owner()).dup();
  }

  void cast(Class<?> type) {
    code.checkcast(Member.describe(type));
  }

  void instanceOf(Class<?> type) {
    code.instanceOf(Member.describe(type));
  }
}
