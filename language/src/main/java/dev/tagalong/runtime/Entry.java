package dev.tagalong.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A way into a procedure that takes its arguments as Java arguments and bypasses Truffle. It
 * returns as any call does: the result's reference, with its word in a register.
 *
 * <p>Each {@code callN} falls back on {@link #enter} and the other way round, so a subclass
 * overrides the one that suits it.
 */
public abstract class Entry {
  /** Calls with more arguments than this have only {@link #enter}. */
  public static final int MOST_ARGUMENTS = 8;

  private final Registers registers;

  protected Entry(Registers registers) {
    this.registers = registers;
  }

  /** Calls with the words in the registers, and the callee and the references in the array. */
  public @Nullable Object enter(@Nullable Object[] refs, int depth) {
    return switch (refs.length - 1) {
      case 0 -> call0(take(refs, 0), depth);
      case 1 -> call1(take(refs, 0), depth, word(0), take(refs, 1));
      case 2 -> call2(take(refs, 0), depth, word(0), take(refs, 1), word(1), take(refs, 2));
      case 3 ->
          call3(
              take(refs, 0),
              depth,
              word(0),
              take(refs, 1),
              word(1),
              take(refs, 2),
              word(2),
              take(refs, 3));
      case 4 ->
          call4(
              take(refs, 0),
              depth,
              word(0),
              take(refs, 1),
              word(1),
              take(refs, 2),
              word(2),
              take(refs, 3),
              word(3),
              take(refs, 4));
      case 5 ->
          call5(
              take(refs, 0),
              depth,
              word(0),
              take(refs, 1),
              word(1),
              take(refs, 2),
              word(2),
              take(refs, 3),
              word(3),
              take(refs, 4),
              word(4),
              take(refs, 5));
      case 6 ->
          call6(
              take(refs, 0),
              depth,
              word(0),
              take(refs, 1),
              word(1),
              take(refs, 2),
              word(2),
              take(refs, 3),
              word(3),
              take(refs, 4),
              word(4),
              take(refs, 5),
              word(5),
              take(refs, 6));
      case 7 ->
          call7(
              take(refs, 0),
              depth,
              word(0),
              take(refs, 1),
              word(1),
              take(refs, 2),
              word(2),
              take(refs, 3),
              word(3),
              take(refs, 4),
              word(4),
              take(refs, 5),
              word(5),
              take(refs, 6),
              word(6),
              take(refs, 7));
      case 8 ->
          call8(
              take(refs, 0),
              depth,
              word(0),
              take(refs, 1),
              word(1),
              take(refs, 2),
              word(2),
              take(refs, 3),
              word(3),
              take(refs, 4),
              word(4),
              take(refs, 5),
              word(5),
              take(refs, 6),
              word(6),
              take(refs, 7),
              word(7),
              take(refs, 8));
      default -> throw new IllegalArgumentException("this entry takes no such count");
    };
  }

  public @Nullable Object call0(@Nullable Object f, int depth) {
    return enter(new Object[] {f}, depth);
  }

  public @Nullable Object call1(@Nullable Object f, int depth, long w0, @Nullable Object r0) {
    return set(0, w0).enter(new Object[] {f, r0}, depth);
  }

  public @Nullable Object call2(
      @Nullable Object f, int depth, long w0, @Nullable Object r0, long w1, @Nullable Object r1) {
    return set(0, w0).set(1, w1).enter(new Object[] {f, r0, r1}, depth);
  }

  public @Nullable Object call3(
      @Nullable Object f,
      int depth,
      long w0,
      @Nullable Object r0,
      long w1,
      @Nullable Object r1,
      long w2,
      @Nullable Object r2) {
    return set(0, w0).set(1, w1).set(2, w2).enter(new Object[] {f, r0, r1, r2}, depth);
  }

  public @Nullable Object call4(
      @Nullable Object f,
      int depth,
      long w0,
      @Nullable Object r0,
      long w1,
      @Nullable Object r1,
      long w2,
      @Nullable Object r2,
      long w3,
      @Nullable Object r3) {
    return set(0, w0)
        .set(1, w1)
        .set(2, w2)
        .set(3, w3)
        .enter(new Object[] {f, r0, r1, r2, r3}, depth);
  }

  public @Nullable Object call5(
      @Nullable Object f,
      int depth,
      long w0,
      @Nullable Object r0,
      long w1,
      @Nullable Object r1,
      long w2,
      @Nullable Object r2,
      long w3,
      @Nullable Object r3,
      long w4,
      @Nullable Object r4) {
    return set(0, w0)
        .set(1, w1)
        .set(2, w2)
        .set(3, w3)
        .set(4, w4)
        .enter(new Object[] {f, r0, r1, r2, r3, r4}, depth);
  }

  public @Nullable Object call6(
      @Nullable Object f,
      int depth,
      long w0,
      @Nullable Object r0,
      long w1,
      @Nullable Object r1,
      long w2,
      @Nullable Object r2,
      long w3,
      @Nullable Object r3,
      long w4,
      @Nullable Object r4,
      long w5,
      @Nullable Object r5) {
    return set(0, w0)
        .set(1, w1)
        .set(2, w2)
        .set(3, w3)
        .set(4, w4)
        .set(5, w5)
        .enter(new Object[] {f, r0, r1, r2, r3, r4, r5}, depth);
  }

  public @Nullable Object call7(
      @Nullable Object f,
      int depth,
      long w0,
      @Nullable Object r0,
      long w1,
      @Nullable Object r1,
      long w2,
      @Nullable Object r2,
      long w3,
      @Nullable Object r3,
      long w4,
      @Nullable Object r4,
      long w5,
      @Nullable Object r5,
      long w6,
      @Nullable Object r6) {
    return set(0, w0)
        .set(1, w1)
        .set(2, w2)
        .set(3, w3)
        .set(4, w4)
        .set(5, w5)
        .set(6, w6)
        .enter(new Object[] {f, r0, r1, r2, r3, r4, r5, r6}, depth);
  }

  public @Nullable Object call8(
      @Nullable Object f,
      int depth,
      long w0,
      @Nullable Object r0,
      long w1,
      @Nullable Object r1,
      long w2,
      @Nullable Object r2,
      long w3,
      @Nullable Object r3,
      long w4,
      @Nullable Object r4,
      long w5,
      @Nullable Object r5,
      long w6,
      @Nullable Object r6,
      long w7,
      @Nullable Object r7) {
    return set(0, w0)
        .set(1, w1)
        .set(2, w2)
        .set(3, w3)
        .set(4, w4)
        .set(5, w5)
        .set(6, w6)
        .set(7, w7)
        .enter(new Object[] {f, r0, r1, r2, r3, r4, r5, r6, r7}, depth);
  }

  private long word(int index) {
    return registers.argument(index);
  }

  private Entry set(int index, long word) {
    registers.setArgument(index, word);
    return this;
  }

  /** Neither the array nor a local may keep a stream's head alive for the whole call. */
  public static @Nullable Object take(@Nullable Object[] refs, int index) {
    Object ref = refs[index];
    refs[index] = null;
    return ref;
  }
}
