package dev.tagalong.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A vector, in the narrowest storage that has held its elements so far.
 *
 * <pre>
 *   unboxed    refs       holds
 *   double[]   null       raw floats
 *   Filling    null       raw floats, followed by the immediate that it was made with
 *   long[]     null       the words of immediates; only of fixnums if the layout has boxes
 *   null       Object[]   heap objects, or any {@linkplain Boxes boxes} if the layout has those
 *   long[]     Object[]   anything: an element has its word if it {@linkplain FloatWords#needsWord needs} one
 * </pre>
 *
 * <p>The first two need {@link WordLayout#hasRawArrays}. A vector that has references keeps them,
 * so it changes its storage only a few times.
 */
@TypeName("a vector")
public final class SchemeVector {
  /** The most that an element takes, apart from what it refers to. */
  public static final int ELEMENT_BYTES = 12;

  /** A longer vector is searched only once for whether it is new. */
  private static final int SHORT = 16;

  @Linked public @Nullable Object unboxed;
  @Linked public @Nullable Object @Nullable [] refs;

  /** The storage of {@code (make-vector n)} while it is filled with floats from its start. */
  public static final class Filling {
    @Linked public final double[] floats;
    @Linked public int count;
    private final long restWord;

    private Filling(int length, long restWord) {
      this.floats = new double[length];
      this.restWord = restWord;
    }
  }

  @Linked
  public SchemeVector(@Nullable Object unboxed, @Nullable Object @Nullable [] refs) {
    this.unboxed = unboxed;
    this.refs = refs;
  }

  /** A vector of copies of one value. */
  @Linked
  public static SchemeVector filled(
      WordLayout layout, int length, long word, @Nullable Object ref) {
    if (layout.hasRawArrays && layout.floats.isFloat(word, ref)) {
      return ofFloat(length, layout.floats.floatValue(word, ref));
    } else if (fitsWords(layout, word, ref)) {
      return new SchemeVector(copies(length, word), null);
    }
    Object element = layout.hasBoxes ? Boxes.of(word, ref) : ref;
    Object[] refs = new Object[length];
    for (int i = 0; i < length; i++) {
      refs[i] = element;
    }
    return new SchemeVector(layout.floats.isMarker(ref) ? copies(length, word) : null, refs);
  }

  private static long[] copies(int length, long word) {
    long[] words = new long[length];
    for (int i = 0; word != 0 && i < length; i++) {
      words[i] = word;
    }
    return words;
  }

  /** As {@link #filled}, for a layout that has raw arrays. */
  @Linked
  public static SchemeVector ofFloat(int length, double value) {
    double[] floats = new double[length];
    for (int i = 0; Double.doubleToRawLongBits(value) != 0 && i < length; i++) {
      floats[i] = value;
    }
    return new SchemeVector(floats, null);
  }

  /** Whether a value may lie in a vector that has only words. */
  public static boolean fitsWords(WordLayout layout, long word, @Nullable Object ref) {
    return layout.hasBoxes ? layout.hasRawArrays && layout.isFixnum(word) : ref == null;
  }

  @Linked
  public int length() {
    if (refs != null) {
      return refs.length;
    } else if (unboxed instanceof double[] floats) {
      return floats.length;
    }
    return unboxed instanceof long[] words ? words.length : ((Filling) unboxed).floats.length;
  }

  /** The array in which this element is a raw float, if there is one. */
  private double @Nullable [] floatsAt(int index) {
    if (unboxed instanceof Filling filling) {
      return index < filling.count ? filling.floats : null;
    }
    return unboxed instanceof double[] floats ? floats : null;
  }

  @Linked
  public long word(WordLayout layout, int index) {
    if (refs != null && (layout.hasBoxes || !layout.floats.needsWord(refs[index]))) {
      return layout.hasBoxes ? Boxes.word(refs[index]) : layout.heapWord;
    } else if (unboxed instanceof long[] words) {
      return words[index];
    }
    return floatsAt(index) instanceof double[] floats
        ? layout.floats.word(floats[index])
        : ((Filling) unboxed).restWord;
  }

  @Linked
  public @Nullable Object ref(WordLayout layout, int index) {
    if (refs != null) {
      return layout.hasBoxes ? Boxes.ref(refs[index]) : refs[index];
    }
    return floatsAt(index) instanceof double[] floats ? layout.floats.ref(floats[index]) : null;
  }

  /** An element's heap object, or for any other value nothing that a class test could mistake. */
  public @Nullable Object reference(int index) {
    return refs == null ? null : refs[index];
  }

  @Linked
  public void set(WordLayout layout, int index, long word, @Nullable Object ref) {
    if (refs != null && (layout.hasBoxes || !layout.floats.needsWord(ref))) {
      refs[index] = layout.hasBoxes ? Boxes.of(word, ref) : ref;
    } else if (unboxed instanceof long[] words && refs != null) {
      words[index] = word;
      refs[index] = ref;
    } else if (layout.hasRawArrays && refs == null && layout.floats.isFloat(word, ref)) {
      setFloat(layout, index, layout.floats.floatValue(word, ref));
    } else {
      setOrWiden(layout, index, word, ref);
    }
  }

  private void setOrWiden(WordLayout layout, int index, long word, @Nullable Object ref) {
    if (unboxed instanceof long[] words && refs == null && fitsWords(layout, word, ref)) {
      words[index] = word;
    } else {
      widenAndSet(layout, index, word, ref);
    }
  }

  /**
   * Marks an element as a float of {@code wide}. Most are already, which spares a write barrier.
   */
  @Linked
  public static void mark(@Nullable Object[] refs, int index) {
    if (refs[index] != FloatWords.RAW) {
      refs[index] = FloatWords.RAW;
    }
  }

  /** Stores a float, which stays raw if it can. */
  @Linked
  public void setFloat(WordLayout layout, int index, double value) {
    if (unboxed instanceof double[] floats) {
      floats[index] = value;
    } else if (unboxed instanceof Filling filling && index <= filling.count) {
      filling.floats[index] = value;
      if (index == filling.count && ++filling.count == filling.floats.length) {
        unboxed = filling.floats;
      }
    } else if (mayStartFilling(layout, index)) {
      startFilling(layout, value);
    } else if (refs != null) {
      setMixed(layout, index, layout.floats.word(value), layout.floats.ref(value));
    } else {
      setOrWiden(layout, index, layout.floats.word(value), layout.floats.ref(value));
    }
  }

  /** Whether a float stored here may be the first of many, in a new vector. */
  public boolean mayStartFilling(WordLayout layout, int index) {
    return index == 0
        && layout.hasRawArrays
        && refs == null
        && unboxed instanceof long[] words
        && !layout.floats.isImmediateFloat(words[0]);
  }

  @TruffleBoundary
  private void startFilling(WordLayout layout, double value) {
    long[] words = (long[]) unboxed;
    for (long word : words) {
      if (word != words[0]) {
        if (words.length > SHORT) {
          widen(layout);
        }
        setOrWiden(layout, 0, layout.floats.word(value), layout.floats.ref(value));
        return;
      }
    }
    unboxed = new Filling(words.length, words[0]);
    setFloat(layout, 0, value);
  }

  @TruffleBoundary
  private void widenAndSet(WordLayout layout, int index, long word, @Nullable Object ref) {
    widen(layout);
    setMixed(layout, index, word, ref);
  }

  private void setMixed(WordLayout layout, int index, long word, @Nullable Object ref) {
    if (!layout.hasBoxes && layout.floats.needsWord(ref)) {
      if (unboxed == null) {
        unboxed = new long[refs.length];
      }
      ((long[]) unboxed)[index] = word;
    }
    refs[index] = layout.hasBoxes ? Boxes.of(word, ref) : ref;
  }

  /** Gives the vector references, with which it can hold anything. */
  private void widen(WordLayout layout) {
    if (refs != null) {
      return;
    } else if (unboxed instanceof long[] words && !layout.hasBoxes) {
      refs = new Object[words.length];
      return;
    }
    SchemeVector wide = new SchemeVector(null, new Object[length()]);
    for (int i = 0; i < wide.length(); i++) {
      wide.setMixed(layout, i, word(layout, i), ref(layout, i));
    }
    unboxed = wide.unboxed;
    refs = wide.refs;
  }

  /** A new vector of the elements from {@code start} up to {@code end}. */
  public SchemeVector copy(WordLayout layout, int start, int end) {
    if (unboxed instanceof Filling filling) {
      SchemeVector part = filled(layout, end - start, filling.restWord, null);
      part.copyFrom(layout, this, start, 0, end - start);
      return part;
    }
    return new SchemeVector(
        unboxed instanceof double[] floats
            ? Arrays.copyOfRange(floats, start, end)
            : unboxed instanceof long[] words ? Arrays.copyOfRange(words, start, end) : null,
        refs == null ? null : Arrays.copyOfRange(refs, start, end));
  }

  /** Copies elements here from a vector, which may be this one. */
  public void copyFrom(WordLayout layout, SchemeVector from, int start, int at, int count) {
    if (!hasStorageLike(from)) {
      boolean backwards = from == this && at > start;
      for (int done = 0; done < count; done++) {
        int i = backwards ? count - 1 - done : done;
        set(layout, at + i, from.word(layout, start + i), from.ref(layout, start + i));
      }
      return;
    }
    if (unboxed != null) {
      System.arraycopy(from.unboxed, start, unboxed, at, count);
    }
    if (refs != null) {
      System.arraycopy(from.refs, start, refs, at, count);
    }
  }

  private boolean hasStorageLike(SchemeVector other) {
    return (refs == null) == (other.refs == null)
        && (unboxed == null
            ? other.unboxed == null
            : other.unboxed != null
                && unboxed.getClass() == other.unboxed.getClass()
                && !(unboxed instanceof Filling));
  }

  @TruffleBoundary
  public void fill(WordLayout layout, int start, int end, long word, @Nullable Object ref) {
    if (start < end) {
      set(layout, start, word, ref);
    }
    if (unboxed instanceof Filling) {
      for (int i = start; i < end; i++) {
        set(layout, i, word, ref);
      }
    } else if (start < end) {
      // The storage now suits the value, so the others are plain copies of the first.
      if (unboxed instanceof double[] floats) {
        Arrays.fill(floats, start, end, floats[start]);
      } else if (unboxed instanceof long[] words) {
        Arrays.fill(words, start, end, word);
      }
      if (refs != null) {
        Arrays.fill(refs, start, end, refs[start]);
      }
    }
  }
}
