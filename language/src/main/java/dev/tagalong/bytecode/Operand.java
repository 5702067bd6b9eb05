package dev.tagalong.bytecode;

import org.jspecify.annotations.Nullable;

/**
 * Where generated code finds a value. Each half is in a JVM local or, if its slot is {@link
 * #CONSTANT}, known.
 */
record Operand(int wordSlot, long word, int refSlot, @Nullable Object ref) {
  static final int CONSTANT = -1;

  /** Three JVM locals from {@code slot} on: two for the word and one for the reference. */
  static Operand at(int slot) {
    return new Operand(slot, 0, slot + 2, null);
  }

  static Operand constant(long word, @Nullable Object ref) {
    return new Operand(CONSTANT, word, CONSTANT, ref);
  }

  boolean isConstant() {
    return refSlot == CONSTANT;
  }
}
