package dev.tagalong.bytecode.graph;

import org.jspecify.annotations.Nullable;

/**
 * A test of one or two values.
 *
 * @param right null for {@code INSTANCE}
 * @param type null for all but {@code INSTANCE}
 * @param sense false if the condition is that the test fails, as any order does on a NaN
 */
public record Condition(
    Comparing test, Op left, @Nullable Op right, @Nullable Class<?> type, boolean sense) {
  /** What is asked. */
  public enum Comparing {
    EQUAL,
    LESS,
    AT_MOST,
    INSTANCE
  }

  public static Condition equal(Op left, Op right) {
    return new Condition(Comparing.EQUAL, left, right, null, true);
  }

  public static Condition less(Op left, Op right) {
    return new Condition(Comparing.LESS, left, right, null, true);
  }

  public static Condition atMost(Op left, Op right) {
    return new Condition(Comparing.AT_MOST, left, right, null, true);
  }

  public static Condition instance(Op object, Class<?> type) {
    return new Condition(Comparing.INSTANCE, object, null, type, true);
  }

  public Condition not() {
    return new Condition(test, left, right, type, !sense);
  }

  Op[] operands() {
    return right == null ? new Op[] {left} : new Op[] {left, right};
  }
}
