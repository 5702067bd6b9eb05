package dev.tagalong.nodes;

import dev.tagalong.runtime.FloatWords;
import dev.tagalong.runtime.WordLayout;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The kinds of value that some place has held in the interpreter. Bytecode is typed from these. */
public final class Kinds {
  /** A fixnum that {@linkplain #isSmall is small}. */
  public static final int SMALL_FIXNUM = 1;

  public static final int LARGE_FIXNUM = 2;
  public static final int IMMEDIATE_FLOAT = 4;
  public static final int HEAP_FLOAT = 8;
  public static final int NIL = 16;
  public static final int FALSE = 32;
  public static final int OTHER_IMMEDIATE = 64;
  public static final int OBJECT = 128;
  public static final int FIXNUMS = SMALL_FIXNUM | LARGE_FIXNUM;
  public static final int FLOATS = IMMEDIATE_FLOAT | HEAP_FLOAT;

  /** The sum or the difference of two small integers is an {@code int}. */
  public static final int SMALL_LIMIT = 1 << 30;

  private int seen;

  public static boolean isSmall(long integer) {
    return integer >= -SMALL_LIMIT && integer < SMALL_LIMIT;
  }

  public int seen() {
    return seen;
  }

  public void note(WordLayout layout, long word, @Nullable Object ref) {
    if (ref == FloatWords.RAW) {
      seen |=
          layout.floats.fitsImmediate(Double.longBitsToDouble(word)) ? IMMEDIATE_FLOAT : HEAP_FLOAT;
    } else if (ref != null) {
      seen |= ref instanceof Double ? HEAP_FLOAT : OBJECT;
    } else {
      seen |= ofImmediate(layout, word);
    }
  }

  public static int ofImmediate(WordLayout layout, long word) {
    if (layout.isFixnum(word)) {
      return isSmall(layout.fixnumValue(word)) ? SMALL_FIXNUM : LARGE_FIXNUM;
    } else if (word == layout.nilWord || word == layout.falseWord) {
      return word == layout.nilWord ? NIL : FALSE;
    }
    return layout.floats.isImmediateFloat(word) ? IMMEDIATE_FLOAT : OTHER_IMMEDIATE;
  }

  /** As in "integers and floats". */
  @Override
  public String toString() {
    List<String> names = new ArrayList<>();
    int[] groups = {FIXNUMS, FLOATS, NIL, FALSE, OTHER_IMMEDIATE, OBJECT};
    String[] words = {"integers", "floats", "()", "#f", "other immediates", "objects"};
    for (int i = 0; i < groups.length; i++) {
      if ((seen & groups[i]) != 0) {
        names.add(words[i]);
      }
    }
    return names.isEmpty() ? "nothing" : String.join(" and ", names);
  }
}
