package dev.tagalong.bytecode.graph;

import java.lang.classfile.Opcode;
import java.lang.classfile.TypeKind;
import java.lang.reflect.Modifier;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An operation, and the value that it gives unless its kind is {@code VOID}. */
public abstract sealed class Op {
  static final Op[] NONE = {};

  /** {@code INT}, {@code LONG}, {@code DOUBLE}, {@code REFERENCE} or {@code VOID}. */
  public final TypeKind kind;

  public final Impact impact;
  Op[] operands;

  /** Unique in its graph, counting from 0. */
  int id;

  /** Null for a constant. */
  @Nullable BasicBlock block;

  /** What a reader should know of it, such as the variable that it is. */
  @Nullable String remark;

  private Op(TypeKind kind, Impact impact, Op[] operands) {
    this.kind = kind;
    this.impact = impact;
    this.operands = operands;
  }

  public final int id() {
    return id;
  }

  public final @Nullable BasicBlock block() {
    return block;
  }

  /** The caller must not change the array. */
  public final Op[] operands() {
    return operands;
  }

  /** Where it may leave the method for a slow path. */
  public @Nullable Exit exit() {
    return null;
  }

  public final boolean isNull() {
    return this instanceof Constant constant && constant.value == null;
  }

  /** Whether it is this integer constant. */
  public final boolean is(long value) {
    return this instanceof Constant constant && constant.isInteger() && constant.integer() == value;
  }

  /** A number, an object or null. It is in no block. */
  public static final class Constant extends Op {
    public final @Nullable Object value;

    Constant(TypeKind kind, @Nullable Object value) {
      super(kind, Impact.NONE, NONE);
      this.value = value;
    }

    public boolean isInteger() {
      return kind == TypeKind.INT || kind == TypeKind.LONG;
    }

    public long integer() {
      return ((Number) Objects.requireNonNull(value)).longValue();
    }

    /** The class by which generated code can know the object: the nearest public one of ours. */
    public Class<?> declaredType() {
      Class<?> type = Objects.requireNonNull(value).getClass();
      while (type != Object.class
          && (type.isHidden()
              || type.getModule() != Op.class.getModule()
              || !Modifier.isPublic(type.getModifiers()))) {
        type = type.getSuperclass();
      }
      return type;
    }
  }

  /** A parameter of the method or of a block. */
  public static final class Parameter extends Op {
    Parameter(TypeKind kind) {
      super(kind, Impact.NONE, NONE);
    }
  }

  /** One instruction of the JVM. */
  public static final class Compute extends Op {
    /** In place of a site: it throws no error that needs a place in the source. */
    public static final int NO_SITE = -2;

    /** In place of a site: its errors have their place already. */
    public static final int NO_BLAME = -1;

    /** For a member, {@code PUTFIELD} or its own access. */
    public final Opcode opcode;

    /** The {@link Member}, or the class of a cast or of a new array's elements. */
    public final @Nullable Object subject;

    /** What the method's handler is told if this throws. */
    public final int site;

    Compute(
        TypeKind kind,
        Impact impact,
        Opcode opcode,
        @Nullable Object subject,
        int site,
        Op[] operands) {
      super(kind, impact, operands);
      this.opcode = opcode;
      this.subject = subject;
      this.site = site;
    }
  }

  /** Takes an exit unless a condition holds. */
  public static final class Guard extends Op {
    public final Condition condition;
    private final Exit exit;

    Guard(Condition condition, Exit exit) {
      super(TypeKind.VOID, Impact.STAYS, condition.operands());
      this.condition = condition;
      this.exit = exit;
    }

    @Override
    public Exit exit() {
      return exit;
    }
  }

  /** Ends a block by going to its first successor if a condition holds, and else to its second. */
  public static final class Fork extends Op {
    public final Condition condition;

    Fork(Condition condition) {
      super(TypeKind.VOID, Impact.STAYS, condition.operands());
      this.condition = condition;
    }
  }

  /** Ends a block by passing the operands to its successor. */
  public static final class Goto extends Op {
    Goto(Op[] arguments) {
      super(TypeKind.VOID, Impact.STAYS, arguments);
    }
  }

  /** Ends a block by returning the operand. */
  public static final class Finish extends Op {
    Finish(Op result) {
      super(TypeKind.VOID, Impact.STAYS, new Op[] {result});
    }
  }

  /** Ends a block by taking an exit. */
  public static final class Leave extends Op {
    private final Exit exit;

    Leave(Exit exit) {
      super(TypeKind.VOID, Impact.STAYS, NONE);
      this.exit = exit;
    }

    @Override
    public Exit exit() {
      return exit;
    }
  }
}
