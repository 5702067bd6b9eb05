package dev.tagalong.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.lang.invoke.VarHandle;
import java.util.Arrays;
import java.util.Objects;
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
 *   Long       Object[]   heap objects, and that word wherever the reference is null
 *   long[]     Object[]   anything: an element has its word if it {@linkplain FloatWords#needsWord needs} one
 *   Overlay    null       anything
 * </pre>
 *
 * <p>The first two need {@link WordLayout#hasRawArrays}. A vector that has references keeps them,
 * so it changes its storage only a few times. Once there are {@linkplain WordLayout#isThreaded
 * threads}, it may add an array but never replace one, to which another thread could still be
 * writing.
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
    Object stored = unboxed;
    if (refs != null) {
      return refs.length;
    } else if (stored instanceof double[] floats) {
      return floats.length;
    } else if (stored instanceof long[] words) {
      return words.length;
    } else if (stored instanceof Filling filling) {
      return filling.floats.length;
    }
    return ((Overlay) stored).length();
  }

  /** The array in which this element is a raw float, if there is one. */
  private static double @Nullable [] floatsAt(@Nullable Object stored, int index) {
    if (stored instanceof Filling filling) {
      return index < filling.count ? filling.floats : null;
    }
    return stored instanceof double[] floats ? floats : null;
  }

  @Linked
  public long word(WordLayout layout, int index) {
    Object stored = unboxed;
    if (refs != null && (layout.hasBoxes || !layout.floats.needsWord(refs[index]))) {
      return layout.hasBoxes ? Boxes.word(refs[index]) : layout.heapWord;
    } else if (stored instanceof long[] words) {
      return words[index];
    } else if (floatsAt(stored, index) instanceof double[] floats) {
      return layout.floats.word(floats[index]);
    } else if (stored instanceof Filling filling) {
      return filling.restWord;
    } else if (stored instanceof Overlay overlay) {
      return overlay.word(layout, index);
    }
    return stored instanceof Long rest ? rest : layout.unspecifiedWord;
  }

  @Linked
  public @Nullable Object ref(WordLayout layout, int index) {
    if (refs != null) {
      return layout.hasBoxes ? Boxes.ref(refs[index]) : refs[index];
    }
    Object stored = unboxed;
    if (floatsAt(stored, index) instanceof double[] floats) {
      return layout.floats.ref(floats[index]);
    }
    return stored instanceof Overlay overlay ? overlay.ref(layout, index) : null;
  }

  /** An element's heap object, or for any other value nothing that a class test could mistake. */
  public @Nullable Object reference(int index) {
    if (refs != null) {
      return refs[index];
    }
    return unboxed instanceof Overlay overlay ? overlay.reference(index) : null;
  }

  @Linked
  public void set(WordLayout layout, int index, long word, @Nullable Object ref) {
    if (refs != null && (layout.hasBoxes || !layout.floats.needsWord(ref))) {
      refs[index] = layout.hasBoxes ? Boxes.of(word, ref) : ref;
    } else if (refs != null) {
      setMixed(layout, index, word, ref);
    } else if (layout.hasRawArrays && layout.floats.isFloat(word, ref)) {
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
    } else if (unboxed instanceof Filling filling
        && (index < filling.count || (index == filling.count && !layout.isThreaded()))) {
      filling.floats[index] = value;
      if (index == filling.count) {
        filling.count = index + 1;
        if (index + 1 == filling.floats.length) {
          unboxed = filling.floats;
        }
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
        && !layout.floats.isImmediateFloat(words[0])
        && !layout.isThreaded();
  }

  @TruffleBoundary
  private void startFilling(WordLayout layout, double value) {
    if (unboxed instanceof long[] words && areAlike(words)) {
      unboxed = new Filling(words.length, words[0]);
      setFloat(layout, 0, value);
      return;
    } else if (length() > SHORT) {
      widen(layout, false);
    }
    setOrWiden(layout, 0, layout.floats.word(value), layout.floats.ref(value));
  }

  private static boolean areAlike(long[] words) {
    for (long word : words) {
      if (word != words[0]) {
        return false;
      }
    }
    return true;
  }

  @TruffleBoundary
  private void widenAndSet(WordLayout layout, int index, long word, @Nullable Object ref) {
    if (layout.isThreaded()) {
      widenAmongThreads(layout);
    } else {
      widen(layout, !layout.floats.needsWord(ref));
    }
    if (unboxed instanceof Overlay overlay) {
      overlay.set(index, word, ref);
    } else {
      setMixed(layout, index, word, ref);
    }
  }

  private synchronized void widenAmongThreads(WordLayout layout) {
    if (unboxed instanceof long[] && !layout.hasBoxes) {
      widen(layout, false);
    } else if (refs == null && !(unboxed instanceof Overlay)) {
      unboxed = new Overlay(new SchemeVector(unboxed, null));
    }
  }

  private void setMixed(WordLayout layout, int index, long word, @Nullable Object ref) {
    Object stored = unboxed;
    if (!layout.hasBoxes && layout.floats.needsWord(ref)) {
      if (stored instanceof long[] words) {
        words[index] = word;
      } else if (!(stored instanceof Long rest && rest == word && ref == null)) {
        (layout.isThreaded() ? addWordsAmongThreads() : addWords())[index] = word;
      }
    }
    refs[index] = layout.hasBoxes ? Boxes.of(word, ref) : ref;
  }

  private long[] addWords() {
    long[] words = copies(refs.length, unboxed instanceof Long rest ? rest : 0);
    VarHandle.releaseFence();
    unboxed = words;
    return words;
  }

  @TruffleBoundary
  private synchronized long[] addWordsAmongThreads() {
    return unboxed instanceof long[] words ? words : addWords();
  }

  /**
   * Gives the vector references, with which it can hold anything. A new vector that is given a heap
   * object will mostly get more of those, so it keeps just one of its words.
   */
  private void widen(WordLayout layout, boolean forObject) {
    if (refs != null) {
      return;
    }
    SchemeVector widened = new SchemeVector(null, new Object[length()]);
    if (unboxed instanceof long[] words && !layout.hasBoxes) {
      widened.unboxed = forObject && areAlike(words) ? (Object) words[0] : words;
    } else {
      for (int i = 0; i < widened.length(); i++) {
        widened.setMixed(layout, i, word(layout, i), ref(layout, i));
      }
    }
    refs = widened.refs;
    unboxed = widened.unboxed;
  }

  /** A new vector of the elements from {@code start} up to {@code end}. */
  public SchemeVector copy(WordLayout layout, int start, int end) {
    Object stored = unboxed;
    if (stored instanceof Filling || stored instanceof Overlay) {
      SchemeVector part =
          stored instanceof Filling filling
              ? filled(layout, end - start, filling.restWord, null)
              : new SchemeVector(null, new Object[end - start]);
      part.copyFrom(layout, this, start, 0, end - start);
      return part;
    }
    return new SchemeVector(
        stored instanceof double[] floats
            ? Arrays.copyOfRange(floats, start, end)
            : stored instanceof long[] words ? Arrays.copyOfRange(words, start, end) : stored,
        refs == null ? null : Arrays.copyOfRange(refs, start, end));
  }

  /** Copies elements here from a vector, which may be this one. */
  public void copyFrom(WordLayout layout, SchemeVector from, int start, int at, int count) {
    Object source = from.unboxed;
    Object target = unboxed;
    Object[] sourceRefs = from.refs;
    boolean areArrays =
        target != null && target.getClass().isArray() && target.getClass().isInstance(source);
    boolean liesAlike =
        (refs == null) == (sourceRefs == null)
            && (areArrays || (refs != null && Objects.equals(source, target)));
    if (!liesAlike) {
      boolean backwards = from == this && at > start;
      for (int done = 0; done < count; done++) {
        int i = backwards ? count - 1 - done : done;
        set(layout, at + i, from.word(layout, start + i), from.ref(layout, start + i));
      }
      return;
    }
    if (areArrays) {
      System.arraycopy(source, start, target, at, count);
    }
    if (sourceRefs != null) {
      System.arraycopy(sourceRefs, start, refs, at, count);
    }
  }

  @TruffleBoundary
  public void fill(WordLayout layout, int start, int end, long word, @Nullable Object ref) {
    if (start < end) {
      set(layout, start, word, ref);
    }
    Object stored = unboxed;
    if (stored instanceof Filling || stored instanceof Overlay) {
      for (int i = start; i < end; i++) {
        set(layout, i, word, ref);
      }
    } else if (start < end) {
      // The storage now suits the value, so the others are plain copies of the first.
      if (stored instanceof double[] floats) {
        Arrays.fill(floats, start, end, floats[start]);
      } else if (stored instanceof long[] words) {
        Arrays.fill(words, start, end, word);
      }
      if (refs != null) {
        Arrays.fill(refs, start, end, refs[start]);
      }
    }
  }
}
