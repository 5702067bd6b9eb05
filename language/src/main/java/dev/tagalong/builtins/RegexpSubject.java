package dev.tagalong.builtins;

import dev.tagalong.io.Safepoints;
import dev.tagalong.runtime.TypeName;
import java.util.Arrays;

/**
 * Part of a string, as the UTF-16 that the JDK's matcher reads. When the matcher meets a character
 * that needs two units, the text is copied to somewhat past it. Each later character counts as one
 * unit until it is met, so a search costs only what it looks at.
 */
@TypeName("a text to match")
final class RegexpSubject implements CharSequence {
  private static final int LEAST_COPY = 32;

  private final int[] codePoints;
  private final int start;
  private final int end;
  private long reads;

  private String wide = "";

  /** Where each character starts in {@link #wide}, and where the last ends. */
  private int[] offsets = {0};

  /** Says that the offsets have changed, and the match must start again. */
  static final class Widened extends RuntimeException {
    private static final long serialVersionUID = 1;

    Widened() {
      super(null, null, false, false);
    }
  }

  RegexpSubject(int[] codePoints, int start, int end) {
    this.codePoints = codePoints;
    this.start = start;
    this.end = end;
  }

  private int copied() {
    return offsets.length - 1;
  }

  int offsetOf(int index) {
    int count = index - start;
    return count < copied() ? offsets[count] : count - copied() + wide.length();
  }

  int indexOf(int offset) {
    if (offset >= wide.length()) {
      return start + copied() + offset - wide.length();
    }
    int found = Arrays.binarySearch(offsets, offset);
    return start + (found < 0 ? -found - 1 : found);
  }

  @Override
  public int length() {
    return offsetOf(end);
  }

  @Override
  public char charAt(int offset) {
    // Backtracking may never end.
    Safepoints.pollAt(reads++);
    if (offset < wide.length()) {
      return wide.charAt(offset);
    }
    int index = indexOf(offset);
    if (Character.isBmpCodePoint(codePoints[index])) {
      return (char) codePoints[index];
    }
    // Doubling keeps the cost of starting again in proportion.
    copy((int) Math.min(end - start, 2L * (index - start) + LEAST_COPY));
    throw new Widened();
  }

  /**
   * The matcher gives up on a back reference that is longer than the rest of the text, without
   * reading that rest. So where it has hit the end, the length must prove to be the true one.
   */
  void confirmLength(int from) {
    for (int offset = Math.max(offsetOf(from), wide.length()); offset < length(); offset++) {
      charAt(offset);
    }
  }

  private void copy(int count) {
    wide = new String(codePoints, start, count);
    offsets = new int[count + 1];
    for (int i = 0; i < count; i++) {
      offsets[i + 1] = offsets[i] + Character.charCount(codePoints[start + i]);
    }
  }

  @Override
  public CharSequence subSequence(int from, int to) {
    return new StringBuilder().append(this, from, to);
  }

  @Override
  public String toString() {
    return new String(codePoints, start, end - start);
  }
}
