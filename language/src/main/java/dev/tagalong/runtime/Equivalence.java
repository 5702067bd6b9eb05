package dev.tagalong.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import org.jspecify.annotations.Nullable;

/**
 * Scheme's {@code eqv?}, and {@code eq?} as well: were heap numbers told apart by identity, a
 * program could see which numbers the encoding keeps immediate. All NaNs are alike.
 */
public final class Equivalence {
  private Equivalence() {}

  @Linked
  public static boolean eqv(
      FloatWords floats, long a, @Nullable Object aRef, long b, @Nullable Object bRef) {
    if (aRef != bRef) {
      return sameHeapNumber(aRef, bRef);
    }
    return a == b || (isNaN(floats, a, aRef) && isNaN(floats, b, bRef));
  }

  /** Whether a value is {@code eqv?} to this one only if it is the very same word and reference. */
  public static boolean isIdentifiable(FloatWords floats, long word, @Nullable Object ref) {
    return !floats.isFloatInWord(word, ref) && !isHeapNumber(ref);
  }

  private static boolean isHeapNumber(@Nullable Object ref) {
    // What is mostly tested is ruled out first, by cheaper tests.
    return !(ref instanceof Symbol)
        && Pair.orNull(ref) == null
        && (ref instanceof Number || ref instanceof CompoundNumber);
  }

  private static boolean sameHeapNumber(@Nullable Object a, @Nullable Object b) {
    return a != null
        && b != null
        && !(a instanceof Symbol)
        && Pair.orNull(a) == null
        && sameNumber(a, b);
  }

  @TruffleBoundary
  private static boolean sameNumber(Object a, Object b) {
    return a.getClass() == b.getClass() && isHeapNumber(a) && a.equals(b);
  }

  private static boolean isNaN(FloatWords floats, long word, @Nullable Object ref) {
    return floats.isFloatInWord(word, ref) && Double.isNaN(floats.floatValue(word, ref));
  }
}
