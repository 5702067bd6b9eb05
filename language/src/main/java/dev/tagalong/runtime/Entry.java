package dev.tagalong.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A way into a procedure that takes its arguments as Java arguments and bypasses Truffle. It
 * returns as any call does: the result's reference, with its word in a register.
 *
 * <p>It inherits a method for each count of arguments up to {@link #MOST_ARGUMENTS}, such as {@code
 * call1(depth, word, ref, callee, registers)}, and {@code enter} for any count. The callee and the
 * registers come last, since most code reads neither, and only the first few arguments travel in
 * the processor's registers. Each {@code callN} falls back on {@code enter} and the other way
 * round, so a subclass overrides the one that suits it.
 */
@Generates(Generates.Source.ARITIES)
public abstract class Entry extends CallArities {
  /** Neither the array nor a local may keep a stream's head alive for the whole call. */
  @Linked
  public static @Nullable Object take(@Nullable Object[] refs, int index) {
    Object ref = refs[index];
    // A call site may pass one array of markers again and again.
    if (refs[index] != FloatWords.RAW) {
      refs[index] = null;
    }
    return ref;
  }
}
