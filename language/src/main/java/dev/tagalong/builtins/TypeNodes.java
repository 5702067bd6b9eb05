package dev.tagalong.builtins;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.Builtin;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.Slots;
import dev.tagalong.nodes.TestNode;
import dev.tagalong.nodes.value.ConstantNode;
import org.jspecify.annotations.Nullable;

/** Type tests and identity. They test the word, so each encoding's cost on non-floats shows. */
final class TypeNodes {
  private TypeNodes() {}

  @Builtin({"eqv?", "eq?"})
  static Expr eqv(Expr a, Expr b) {
    if (b instanceof ConstantNode constant && constant.isIdentifiable()) {
      return new IsConstant(a, constant);
    }
    return a instanceof ConstantNode constant && constant.isIdentifiable()
        ? new IsConstant(b, constant)
        : new Eqv(a, b);
  }

  @Builtin("not")
  static Expr not(Expr value) {
    return new Test(value) {
      @Override
      public boolean executeTest(VirtualFrame frame) {
        return !operand.executeTest(frame);
      }
    };
  }

  @Builtin("null?")
  static Expr isNull(Expr value) {
    return new HasWord(value, value.layout().nilWord);
  }

  @Builtin("pair?")
  static Expr isPair(Expr value) {
    return new HasWord(value, value.layout().pairWord);
  }

  @Builtin("symbol?")
  static Expr isSymbol(Expr value) {
    return new HasWord(value, value.layout().symbolWord);
  }

  @Builtin("string?")
  static Expr isString(Expr value) {
    return new HasWord(value, value.layout().stringWord);
  }

  @Builtin("vector?")
  static Expr isVector(Expr value) {
    return new HasWord(value, value.layout().vectorWord);
  }

  @Builtin("procedure?")
  static Expr isProcedure(Expr value) {
    return new HasWord(value, value.layout().procedureWord);
  }

  @Builtin("eof-object?")
  static Expr isEof(Expr value) {
    return new HasWord(value, value.layout().eofWord);
  }

  @Builtin("char?")
  static Expr isChar(Expr value) {
    return new Test(value) {
      @Override
      public boolean executeTest(VirtualFrame frame) {
        return layout.isChar(operand.executeWord(frame));
      }
    };
  }

  @Builtin("boolean?")
  static Expr isBoolean(Expr value) {
    return new Test(value) {
      @Override
      public boolean executeTest(VirtualFrame frame) {
        long word = operand.executeWord(frame);
        return word == layout.falseWord || word == layout.trueWord;
      }
    };
  }

  @Builtin({"number?", "complex?"})
  static Expr isNumber(Expr value) {
    return new Test(value) {
      @Override
      public boolean executeTest(VirtualFrame frame) {
        return layout.isNumber(operand.executeWord(frame));
      }
    };
  }

  @Builtin("flonum?")
  static Expr isFlonum(Expr value) {
    return new Test(value) {
      @Override
      public boolean executeTest(VirtualFrame frame) {
        return layout.isFloat(operand.executeWord(frame));
      }
    };
  }

  private abstract static class Test extends TestNode {
    @Child Expr operand;

    Test(Expr operand) {
      this.operand = operand;
    }
  }

  private static final class HasWord extends Test {
    private final long word;

    HasWord(Expr operand, long word) {
      super(operand);
      this.word = word;
    }

    @Override
    public boolean executeTest(VirtualFrame frame) {
      return operand.executeWord(frame) == word;
    }
  }

  private static final class IsConstant extends Test {
    private final long word;
    private final @Nullable Object ref;

    IsConstant(Expr operand, ConstantNode constant) {
      super(operand);
      this.word = constant.word;
      this.ref = constant.ref;
    }

    @Override
    public boolean executeTest(VirtualFrame frame) {
      if (ref == null) {
        return operand.executeWord(frame) == word;
      }
      operand.execute(frame);
      return Slots.take(frame) == ref;
    }
  }

  private static final class Eqv extends TestNode {
    @Child private Expr left;
    @Child private Expr right;
    @CompilationFinal private boolean sawNumber;

    Eqv(Expr left, Expr right) {
      this.left = left;
      this.right = right;
    }

    @Override
    public boolean executeTest(VirtualFrame frame) {
      long a = left.execute(frame);
      Object aRef = Slots.take(frame);
      long b = right.execute(frame);
      Object bRef = Slots.take(frame);
      if (!sawNumber) {
        if (!layout.isImmediateFloat(a) && !layout.isHeapNumber(a)) {
          return aRef == bRef && a == b;
        }
        CompilerDirectives.transferToInterpreterAndInvalidate();
        sawNumber = true;
      }
      return layout.eqv(a, aRef, b, bRef);
    }
  }
}
