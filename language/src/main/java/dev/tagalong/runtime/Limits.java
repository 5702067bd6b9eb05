package dev.tagalong.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;

/** Refuses sizes that cannot fit, before the collector struggles to make room for them. */
public final class Limits {
  private static final int LONGEST_ARRAY = Integer.MAX_VALUE - 16;

  /** Lengths up to this are never refused. */
  public static final int SURELY_FITS = 1 << 20;

  private Limits() {}

  /** The count as an array length, if that many elements of this size could fit in the heap. */
  @Linked
  public static int checkLength(long count, int bytesEach) {
    return count >= 0 && count <= SURELY_FITS ? (int) count : checkLarge(count, bytesEach);
  }

  @TruffleBoundary
  private static int checkLarge(long count, int bytesEach) {
    long heap = Runtime.getRuntime().maxMemory();
    if (count < 0) {
      throw SchemeError.wrongType("a non-negative length", count);
    } else if (count > LONGEST_ARRAY) {
      throw SchemeError.of("a length of " + count + " is too large; the limit is " + LONGEST_ARRAY);
    } else if (count * bytesEach > heap) {
      throw SchemeError.of(
          "a length of " + count + " is too large for the heap of " + (heap >> 20) + " MB");
    }
    return (int) count;
  }
}
