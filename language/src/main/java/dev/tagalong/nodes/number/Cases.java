package dev.tagalong.nodes.number;

import dev.tagalong.runtime.Linked;

/**
 * The cases of functions and tests of one number. Most are lambdas, which both compilers inline
 * where they are constants. They are our own types because native-image forbids the JDK's in
 * compiled code.
 */
public final class Cases {
  private Cases() {}

  /** A function of a float. */
  public interface OnFloat {
    @Linked
    double apply(double value);
  }

  /** A function of a fixnum. A result that is no fixnum sends the operand to the general case. */
  public interface OnFixnum {
    @Linked
    long apply(long value);
  }

  /** A test of a float. */
  public interface FloatTest {
    @Linked
    boolean test(double value);
  }

  /** The fixnums that pass a test. */
  public enum Parity {
    ANY(true, true),
    EVEN(true, false),
    ODD(false, true),
    NONE(false, false);

    public final boolean even;
    public final boolean odd;

    Parity(boolean even, boolean odd) {
      this.even = even;
      this.odd = odd;
    }

    public boolean includes(long value) {
      return (value & 1) == 0 ? even : odd;
    }
  }
}
