package dev.tagalong.builtins.data;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.Builtin;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.Slots;
import dev.tagalong.nodes.TestNode;
import dev.tagalong.nodes.value.ConstantNode;
import dev.tagalong.nodes.value.LocalNode;
import dev.tagalong.numbers.Complex;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.FloatWords;
import dev.tagalong.runtime.Linked;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.SchemeString;
import dev.tagalong.runtime.SchemeVector;
import dev.tagalong.runtime.Symbol;
import org.jspecify.annotations.Nullable;

/** Type tests and identity. An immediate is known by its word, and a heap object by its class. */
public final class TypeNodes {
  private TypeNodes() {}

  @Builtin({"eqv?", "eq?"})
  static Expr eqv(Expr a, Expr b) {
    if (b instanceof ConstantNode constant && constant.isIdentifiable()) {
      return new IsConstant(a, constant.word, constant.ref);
    }
    return a instanceof ConstantNode constant && constant.isIdentifiable()
        ? new IsConstant(b, constant.word, constant.ref)
        : new Eqv(a, b);
  }

  @Builtin("not")
  static Expr not(Expr value) {
    return new Not(value);
  }

  @Builtin("null?")
  static Expr isNull(Expr value) {
    return new IsConstant(value, value.layout().nilWord, null);
  }

  @Builtin("eof-object?")
  static Expr isEof(Expr value) {
    return new IsConstant(value, value.layout().eofWord, null);
  }

  @Builtin("pair?")
  static Expr isPair(Expr value) {
    return new IsInstance(value, Pair.classUnder(value.layout()));
  }

  @Builtin("symbol?")
  static Expr isSymbol(Expr value) {
    return new IsInstance(value, Symbol.class);
  }

  @Builtin("string?")
  static Expr isString(Expr value) {
    return new IsInstance(value, SchemeString.class);
  }

  @Builtin("vector?")
  static Expr isVector(Expr value) {
    return new IsInstance(value, SchemeVector.class);
  }

  @Builtin("procedure?")
  static Expr isProcedure(Expr value) {
    return new IsInstance(value, Closure.class);
  }

  @Builtin("char?")
  static Expr isChar(Expr value) {
    return new IsKind(value, Kind.CHARACTER);
  }

  @Builtin("boolean?")
  static Expr isBoolean(Expr value) {
    return new IsKind(value, Kind.BOOLEAN);
  }

  @Builtin({"number?", "complex?"})
  static Expr isNumber(Expr value) {
    return new IsKind(value, Kind.NUMBER);
  }

  @Builtin("flonum?")
  static Expr isFlonum(Expr value) {
    return new IsKind(value, Kind.FLOAT);
  }

  /**
   * Whether a value is any number but a fixnum. It names classes, as Graal is slow on interfaces.
   */
  @Linked
  public static boolean isWideNumber(FloatWords floats, long word, @Nullable Object ref) {
    return floats.isFloatInWord(word, ref)
        || ref instanceof Number
        || ref instanceof Complex.Inexact
        || ref instanceof Complex.Exact;
  }

  /** A test of one value. */
  public abstract static class Test extends TestNode {
    @Child Expr operand;

    Test(Expr operand) {
      this.operand = operand;
    }

    public final Expr operand() {
      return operand;
    }
  }

  /** The node of {@code not}. */
  public static final class Not extends Test {
    Not(Expr operand) {
      super(operand);
    }

    @Override
    public boolean executeTest(VirtualFrame frame) {
      return !operand.executeTest(frame);
    }
  }

  /** Tests the class of a heap object. */
  public static final class IsInstance extends Test {
    public final Class<?> type;

    IsInstance(Expr operand, Class<?> type) {
      super(operand);
      this.type = type;
    }

    @Override
    public boolean executeTest(VirtualFrame frame) {
      return type.isInstance(reference(frame, operand));
    }
  }

  /** The types that are more than one word or class. */
  public enum Kind {
    CHARACTER,
    BOOLEAN,
    NUMBER,
    FLOAT
  }

  /** Tests for a {@link Kind}. */
  public static final class IsKind extends Test {
    public final Kind kind;

    IsKind(Expr operand, Kind kind) {
      super(operand);
      this.kind = kind;
    }

    @Override
    public boolean executeTest(VirtualFrame frame) {
      long word = operand.execute(frame);
      Object ref = Slots.take(frame);
      if (kind == Kind.CHARACTER) {
        return layout.isChar(word, ref);
      } else if (kind == Kind.BOOLEAN) {
        return layout.is(word, ref, layout.falseWord) || layout.is(word, ref, layout.trueWord);
      }
      return kind == Kind.NUMBER
          ? layout.isFixnum(word, ref) || isWideNumber(layout.floats, word, ref)
          : layout.floats.isFloat(word, ref);
    }
  }

  /** Compares with a value that only its own word and reference can be. */
  public static final class IsConstant extends Test {
    public final long word;
    public final @Nullable Object ref;

    IsConstant(Expr operand, long word, @Nullable Object ref) {
      super(operand);
      this.word = word;
      this.ref = ref;
    }

    @Override
    public boolean executeTest(VirtualFrame frame) {
      return ref == null ? operand.executeIs(frame, word) : reference(frame, operand) == ref;
    }
  }

  /** The node of {@code eqv?}. */
  public static final class Eqv extends TestNode {
    /** The case of a float or a heap number, which may equal a value with other bits. */
    private static final int NUMBER = 1;

    public static final int SYMBOL = 2;
    public static final int IMMEDIATE = 4;
    public static final int OTHER_OBJECT = 8;

    @Child private Expr left;
    @Child private Expr right;

    /**
     * Whether the cases are those of the right operand. A variable is cheaper to look into than a
     * value just loaded, and in a search it is the key, which a compiler tests only once.
     */
    public final boolean isMirrored;

    Eqv(Expr left, Expr right) {
      this.isMirrored = right instanceof LocalNode && !(left instanceof LocalNode);
      this.left = left;
      this.right = right;
    }

    @Override
    public boolean executeTest(VirtualFrame frame) {
      long a = left.execute(frame);
      Object aRef = Slots.take(frame);
      long b = right.execute(frame);
      Object bRef = Slots.take(frame);
      return isMirrored ? compare(b, bRef, a, aRef) : compare(a, aRef, b, bRef);
    }

    private boolean compare(long a, @Nullable Object aRef, long b, @Nullable Object bRef) {
      if (saw(SYMBOL) && aRef instanceof Symbol) {
        return aRef == bRef;
      } else if (saw(IMMEDIATE) && aRef == null && !layout.floats.isImmediateFloat(a)) {
        return layout.is(b, bRef, a);
      } else if (saw(OTHER_OBJECT)
          && aRef != null
          && !isWideNumber(layout.floats, layout.heapWord, aRef)) {
        return aRef == bRef;
      } else if (!saw(NUMBER)) {
        CompilerDirectives.transferToInterpreterAndInvalidate();
        note(caseOf(a, aRef));
      }
      return layout.eqv(a, aRef, b, bRef);
    }

    private int caseOf(long word, @Nullable Object ref) {
      if (isWideNumber(layout.floats, word, ref)) {
        return NUMBER;
      }
      return ref == null ? IMMEDIATE : ref instanceof Symbol ? SYMBOL : OTHER_OBJECT;
    }
  }
}
