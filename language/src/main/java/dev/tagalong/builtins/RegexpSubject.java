package dev.tagalong.builtins;

import dev.tagalong.io.Safepoints;
import dev.tagalong.runtime.TypeName;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Part of a string, as the UTF-16 that the JDK's matcher reads. It is not copied until the matcher
 * meets a character that needs two units, so a search costs only what it looks at.
 */
@TypeName("a text to match")
final class RegexpSubject implements CharSequence {
  private final int[] codePoints;
  private final int start;
  private final int end;
  private long reads;

  private @Nullable String wide;

  /** Where each character starts in {@link #wide}, and where the last ends. */
  private int @Nullable [] offsets;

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

  int offsetOf(int index) {
    return offsets == null ? index - start : offsets[index - start];
  }

  int indexOf(int offset) {
    int found = offsets == null ? offset : Arrays.binarySearch(offsets, offset);
    return start + (found < 0 ? -found - 1 : found);
  }

  @Override
  public int length() {
    return wide == null ? end - start : wide.length();
  }

  @Override
  public char charAt(int offset) {
    // Backtracking may never end.
    Safepoints.pollAt(reads++);
    if (wide != null) {
      return wide.charAt(offset);
    }
    int c = codePoints[start + offset];
    if (Character.isBmpCodePoint(c)) {
      return (char) c;
    }
    wide = toString();
    offsets = new int[end - start + 1];
    for (int i = start; i < end; i++) {
      offsets[i - start + 1] = offsets[i - start] + Character.charCount(codePoints[i]);
    }
    throw new Widened();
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
