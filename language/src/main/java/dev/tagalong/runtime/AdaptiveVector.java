package dev.tagalong.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A vector that keeps floats or fixnums raw for as long as it holds nothing else, and {@linkplain
 * Boxes boxes} from then on. GraalJS and TruffleRuby store their arrays in this way.
 *
 * <p>{@code (make-vector n)} holds exact zeros, and is often filled with floats afterwards. If that
 * happens from the start and in order, the floats stay raw, with the zeros as a tail that shrinks.
 */
public final class AdaptiveVector extends SchemeVector {
  /** A {@code double[]}, a {@code long[]} of the words of fixnums, or an {@code Object[]}. */
  @Linked public Object storage;

  /** How many elements at the start are raw floats. Any others in a {@code double[]} are 0. */
  @Linked public int floats;

  public AdaptiveVector(Object storage, int floats) {
    this.storage = storage;
    this.floats = floats;
  }

  static AdaptiveVector filled(int length, @Nullable Object box) {
    if (box instanceof Double real) {
      double[] reals = new double[length];
      Arrays.fill(reals, real);
      return new AdaptiveVector(reals, length);
    } else if (Boxes.isFixnum(box)) {
      return new AdaptiveVector(WordVector.filled(length, Boxes.word(box), null).words, 0);
    }
    return new AdaptiveVector(BoxVector.copies(length, box), 0);
  }

  /** A vector of these boxes, in the narrowest storage that holds them. */
  @Linked
  public static AdaptiveVector of(@Nullable Object[] boxes) {
    boolean allFloats = true;
    boolean allFixnums = true;
    for (Object box : boxes) {
      allFloats &= box instanceof Double;
      allFixnums &= Boxes.isFixnum(box);
    }
    if (!allFloats && !allFixnums) {
      return new AdaptiveVector(boxes, 0);
    }
    AdaptiveVector vector =
        new AdaptiveVector(allFloats ? new double[boxes.length] : new long[boxes.length], 0);
    for (int i = 0; i < boxes.length; i++) {
      vector.setBox(i, boxes[i]);
    }
    return vector;
  }

  @Linked
  public static AdaptiveVector ofFloats(double[] reals) {
    return new AdaptiveVector(reals, reals.length);
  }

  @Override
  public int length() {
    return storage instanceof double[] reals
        ? reals.length
        : storage instanceof long[] words ? words.length : ((Object[]) storage).length;
  }

  /** An element whose index is below {@link #floats}. */
  private double floatAt(int index) {
    return ((double[]) storage)[index];
  }

  @Linked
  public @Nullable Object box(int index) {
    if (storage instanceof Object[] boxes) {
      return boxes[index];
    }
    return index < floats
        ? (Object) floatAt(index)
        : Boxes.ofFixnum(storage instanceof long[] words ? words[index] : 0);
  }

  @Linked
  @Override
  public long word(int index) {
    return storage instanceof long[] words ? words[index] : Boxes.word(box(index));
  }

  @Linked
  @Override
  public @Nullable Object ref(int index) {
    return storage instanceof long[] ? null : Boxes.ref(box(index));
  }

  @Linked
  public void setFloat(int index, double value) {
    if (storage instanceof double[] reals && index <= floats) {
      reals[index] = value;
      if (index == floats) {
        floats++;
      }
    } else if (storage instanceof Object[] boxes) {
      boxes[index] = value;
    } else {
      adapt(index, value);
    }
  }

  @Override
  public void set(int index, long word, @Nullable Object ref) {
    if (storage instanceof long[] words && Boxes.isFixnumWord(word)) {
      words[index] = word;
    } else {
      setBox(index, Boxes.of(word, ref));
    }
  }

  public void setBox(int index, @Nullable Object box) {
    if (storage instanceof Object[] boxes) {
      boxes[index] = box;
    } else if (box instanceof Double real) {
      setFloat(index, real);
    } else if (storage instanceof long[] words && Boxes.isFixnum(box)) {
      words[index] = Boxes.word(box);
    } else {
      adapt(index, box);
    }
  }

  /** Changes the storage for an element that does not fit it. */
  @TruffleBoundary
  public void adapt(int index, @Nullable Object box) {
    int length = length();
    if (index == 0 && box instanceof Double && storage instanceof long[] words && areZeros(words)) {
      storage = new double[length];
    } else {
      Object[] boxes = new Object[length];
      Arrays.setAll(boxes, this::box);
      storage = boxes;
      floats = 0;
    }
    setBox(index, box);
  }

  private static boolean areZeros(long[] words) {
    for (long word : words) {
      if (word != 0) {
        return false;
      }
    }
    return true;
  }

  @Override
  public SchemeVector copy(int start, int end) {
    if (storage instanceof double[] reals) {
      return new AdaptiveVector(
          Arrays.copyOfRange(reals, start, end), Math.clamp(floats, start, end) - start);
    }
    return new AdaptiveVector(
        storage instanceof long[] words
            ? Arrays.copyOfRange(words, start, end)
            : Arrays.copyOfRange((Object[]) storage, start, end),
        0);
  }

  @Override
  public void copyFrom(SchemeVector source, int start, int at, int count) {
    AdaptiveVector from = (AdaptiveVector) source;
    if (storage.getClass() == from.storage.getClass()
        && (!(storage instanceof double[])
            || (start + count <= from.floats && at + count <= floats))) {
      System.arraycopy(from.storage, start, storage, at, count);
      return;
    }
    AdaptiveVector part = (AdaptiveVector) from.copy(start, start + count);
    for (int i = 0; i < count; i++) {
      setBox(at + i, part.box(i));
    }
  }
}
