package dev.tagalong.builtins;

import dev.tagalong.nodes.Builtin;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.number.Arithmetic;
import dev.tagalong.numbers.Complex;
import dev.tagalong.numbers.Tower;

/**
 * Fast nodes for two operands. Each agrees with {@link Tower}, to which it leaves the other cases.
 */
final class ArithmeticNodes {
  private ArithmeticNodes() {}

  @Builtin("+")
  static Expr add(Expr left, Expr right) {
    return new Arithmetic(left, right, Complex.Inexact::plus) {
      @Override
      protected boolean staysFixnum(long a, long b) {
        return ((a ^ (a + b)) & (b ^ (a + b))) >= 0;
      }

      @Override
      protected long onFixnums(long a, long b) {
        return Math.addExact(a, b);
      }

      @Override
      protected boolean checksOverflow() {
        return true;
      }

      @Override
      protected double onFloats(double a, double b) {
        return a + b;
      }

      @Override
      protected Object general(Object a, Object b) {
        return Tower.add(a, b);
      }
    };
  }

  @Builtin("-")
  static Expr subtract(Expr left, Expr right) {
    return new Arithmetic(left, right, Complex.Inexact::minus) {
      @Override
      protected boolean staysFixnum(long a, long b) {
        return ((a ^ b) & (a ^ (a - b))) >= 0;
      }

      @Override
      protected long onFixnums(long a, long b) {
        return Math.subtractExact(a, b);
      }

      @Override
      protected boolean checksOverflow() {
        return true;
      }

      @Override
      protected double onFloats(double a, double b) {
        return a - b;
      }

      @Override
      protected Object general(Object a, Object b) {
        return Tower.subtract(a, b);
      }
    };
  }

  @Builtin("*")
  static Expr multiply(Expr left, Expr right) {
    return new Arithmetic(left, right, Complex.Inexact::times) {
      @Override
      protected boolean staysFixnum(long a, long b) {
        long factor = b >> layout.fixnumScale;
        return Math.multiplyHigh(a, factor) == (a * factor) >> 63;
      }

      @Override
      protected long onFixnums(long a, long b) {
        return Math.multiplyExact(a, b >> layout.fixnumScale);
      }

      @Override
      protected boolean checksOverflow() {
        return true;
      }

      @Override
      protected double onFloats(double a, double b) {
        return a * b;
      }

      @Override
      protected Object general(Object a, Object b) {
        return Tower.multiply(a, b);
      }
    };
  }

  @Builtin("/")
  static Expr divide(Expr left, Expr right) {
    return new Arithmetic(left, right) {
      @Override
      protected boolean staysFixnum(long a, long b) {
        return b != 0 && a != Long.MIN_VALUE && a % b == 0;
      }

      @Override
      protected long onFixnums(long a, long b) {
        return (a / b) << layout.fixnumScale;
      }

      @Override
      protected boolean convertsToFloat(long value, boolean isRight) {
        return super.convertsToFloat(value, isRight) && !(isRight && value == 0);
      }

      @Override
      protected double onFloats(double a, double b) {
        return a / b;
      }

      @Override
      protected Object general(Object a, Object b) {
        return Tower.divide(a, b);
      }
    };
  }

  @Builtin("min")
  static Expr min(Expr left, Expr right) {
    return new Arithmetic(left, right) {
      @Override
      protected long onFixnums(long a, long b) {
        return Math.min(a, b);
      }

      @Override
      protected double onFloats(double a, double b) {
        return Math.min(a, b);
      }

      @Override
      protected Object general(Object a, Object b) {
        return Tower.min(a, b);
      }
    };
  }

  @Builtin("max")
  static Expr max(Expr left, Expr right) {
    return new Arithmetic(left, right) {
      @Override
      protected long onFixnums(long a, long b) {
        return Math.max(a, b);
      }

      @Override
      protected double onFloats(double a, double b) {
        return Math.max(a, b);
      }

      @Override
      protected Object general(Object a, Object b) {
        return Tower.max(a, b);
      }
    };
  }
}
