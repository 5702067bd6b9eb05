package dev.tagalong.runtime;

/**
 * Arithmetic on a word, as data: {@link WordLayout} defines each tag's formulas once, the nodes
 * apply them, and bytecode writes out the steps that change something.
 */
public record WordFormula(long before, long mask, int left, int right, long after) {
  private static final long ALL_BITS = -1;

  /** Gives zero for just the words whose sum with an offset has the expected bits under a mask. */
  static WordFormula test(long offset, long mask, long expected) {
    return new WordFormula(offset, mask, 0, 0, -expected);
  }

  /** Gives the word of a payload. */
  static WordFormula tagging(int shift, long base) {
    return new WordFormula(0, ALL_BITS, shift, 0, base);
  }

  /** Gives the payload of a word. */
  static WordFormula untagging(int shift, long base) {
    return new WordFormula(-base, ALL_BITS, 0, shift, 0);
  }

  public long apply(long word) {
    return (((word + before) & mask) << left >> right) + after;
  }
}
