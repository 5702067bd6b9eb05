package dev.tagalong.bytecode.lower;

import dev.tagalong.bytecode.graph.Op;

/** A Scheme value in the typed form: what is known of its type, and the operations that give it. */
sealed interface Typed {
  /** A fixnum with no tag, as an {@code int} or a {@code long}, and bounds on it. */
  record Fixnum(Op op, long min, long max) implements Typed {
    boolean fitsInt() {
      return min >= Integer.MIN_VALUE && max <= Integer.MAX_VALUE;
    }
  }

  /** A raw float. */
  record Real(Op op) implements Typed {}

  /**
   * A word and a reference, either of which may be a constant. The word of a float of {@code wide}
   * never is, so a constant word tells the type.
   *
   * @param isExact false if the word counts only when the value is no heap object, as in a pair's
   *     car
   */
  record Tagged(Op word, Op ref, boolean isExact) implements Typed {}

  /** One of the {@link Boxes}, still unopened. */
  record Box(Op op) implements Typed {}
}
