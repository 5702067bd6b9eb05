package dev.tagalong.runtime;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Converts between a word with its reference and the <em>boxed form</em>, one Java object that is
 * the same under every encoding. The reader, the printer and library builtins work on that form.
 *
 * <p>An exact integer is a {@link Long} if it fits one and a {@link BigInteger} only otherwise; a
 * float is a {@link Double}; then come {@link Boolean}, {@link SchemeChar} and {@link Special}.
 * Every other value is its own heap object. No boxed value is null.
 */
public final class Values {
  public final WordLayout layout;

  public Values(WordLayout layout) {
    this.layout = layout;
  }

  /** Boxes a value, or the {@linkplain FloatWords#RAW raw} float of a local, closure or cell. */
  @Linked
  public Object box(long word, @Nullable Object ref) {
    if (ref == null) {
      return boxImmediate(word);
    }
    return ref == FloatWords.RAW ? (Object) Double.longBitsToDouble(word) : ref;
  }

  private Object boxImmediate(long word) {
    if (layout.isFixnum(word)) {
      return layout.fixnumValue(word);
    } else if (layout.floats.isImmediateFloat(word)) {
      return layout.floats.immediateFloatValue(word);
    } else if (word == layout.nilWord) {
      return Special.NIL;
    } else if (word == layout.falseWord || word == layout.trueWord) {
      return word == layout.trueWord;
    } else if (layout.isChar(word, null)) {
      return new SchemeChar(layout.codePoint(word));
    } else if (word == layout.eofWord) {
      return Special.EOF;
    }
    return word == layout.undefinedWord ? Special.UNDEFINED : Special.UNSPECIFIED;
  }

  /**
   * The word of a boxed value. A NaN loses its payload, with which it could pose as a non-float.
   */
  public long word(Object value) {
    if (value instanceof Long integer) {
      return layout.fitsFixnum(integer) ? layout.fixnum(integer) : layout.heapWord;
    } else if (value instanceof Double real) {
      return layout.floats.word(canonical(real));
    } else if (value instanceof Special special) {
      return specialWord(special);
    } else if (value instanceof Boolean truth) {
      return layout.bool(truth);
    }
    return value instanceof SchemeChar character
        ? layout.character(character.codePoint())
        : layout.heapWord;
  }

  private long specialWord(Special special) {
    if (special == Special.NIL) {
      return layout.nilWord;
    } else if (special == Special.EOF) {
      return layout.eofWord;
    }
    return special == Special.UNDEFINED ? layout.undefinedWord : layout.unspecifiedWord;
  }

  /** The reference that goes with {@link #word}. */
  public @Nullable Object ref(Object value) {
    if (value instanceof Long integer) {
      return layout.fitsFixnum(integer) ? null : value;
    } else if (value instanceof Double real) {
      double canonical = canonical(real);
      // A box that is at hand serves, unless it may have a payload.
      boolean keepsBox =
          !layout.floats.isWide()
              && !layout.floats.fitsImmediate(canonical)
              && !Double.isNaN(canonical);
      return keepsBox ? value : layout.floats.ref(canonical);
    }
    return value instanceof Special || value instanceof Boolean || value instanceof SchemeChar
        ? null
        : value;
  }

  /** The same float, but that a NaN keeps only its sign. */
  public static double canonical(double value) {
    return Double.isNaN(value)
        ? Double.longBitsToDouble(
            (Double.doubleToRawLongBits(value) & Long.MIN_VALUE) | 0x7ff8L << 48)
        : value;
  }

  /** Scheme's {@code eqv?} on boxed values. */
  public boolean eqv(Object a, Object b) {
    return layout.eqv(word(a), ref(a), word(b), ref(b));
  }

  /** The boxed form of one of the {@link Boxes} that {@code jvm} keeps in its heap. */
  public Object fromBox(@Nullable Object box) {
    return box == null || box instanceof Boxes.Immediate ? boxImmediate(Boxes.word(box)) : box;
  }

  public Pair cons(Object car, Object cdr) {
    return Pair.of(layout, word(car), ref(car), word(cdr), ref(cdr));
  }

  public Object car(Pair pair) {
    return box(pair.carWord(layout), pair.carRef());
  }

  public Object cdr(Pair pair) {
    return box(pair.cdrWord(layout), pair.cdrRef());
  }

  public void setCar(Pair pair, Object value) {
    pair.setCar(layout.floats, word(value), ref(value));
  }

  public void setCdr(Pair pair, Object value) {
    pair.setCdr(layout, word(value), ref(value));
  }

  public Object get(SchemeVector vector, int index) {
    Object ref = vector.ref(layout, index);
    return layout.floats.needsWord(ref) ? box(vector.word(layout, index), ref) : ref;
  }

  public void set(SchemeVector vector, int index, Object value) {
    vector.set(layout, index, word(value), ref(value));
  }

  public Object get(SchemeRecord record, int index) {
    return record.get(this, index);
  }

  public void set(SchemeRecord record, int index, Object value) {
    record.set(this, index, word(value), ref(value));
  }

  /** A value that a procedure has captured. */
  public Object get(Closure closure, int index) {
    return layout.capturesBoxes
        ? fromBox(closure.box(index))
        : box(closure.word(index), closure.ref(index));
  }

  /** A vector to be filled, in storage that suits its first element. */
  public SchemeVector vectorLike(Object first, int length) {
    return SchemeVector.filled(layout, length, word(first), ref(first));
  }

  @TruffleBoundary
  public SchemeVector vector(List<?> elements) {
    SchemeVector vector =
        vectorLike(elements.isEmpty() ? false : elements.getFirst(), elements.size());
    int index = 0;
    for (Object element : elements) {
      set(vector, index++, element);
    }
    return vector;
  }

  @TruffleBoundary
  public Object list(List<?> elements) {
    return list(elements, Special.NIL);
  }

  /** The elements, followed by {@code tail} as the last cdr. */
  @TruffleBoundary
  public Object list(List<?> elements, Object tail) {
    Object list = tail;
    for (Object element : elements.reversed()) {
      list = cons(element, list);
    }
    return list;
  }

  /** The length of a proper list, or -1 for anything else, a circular list included. */
  public int length(Object list) {
    if (!(list instanceof Pair first)) {
      return list == Special.NIL ? 0 : -1;
    }
    Pair pair = first;
    Pair landmark = first;
    int length = 1;
    while (pair.next() instanceof Pair next) {
      if (next == landmark) {
        return -1;
      }
      pair = next;
      length++;
      if ((length & (length - 1)) == 0) {
        landmark = pair;
      }
    }
    return pair.endsList() ? length : -1;
  }

  /** The elements of a proper list; anything else raises an error. */
  @TruffleBoundary
  public List<Object> elements(Object list) {
    int length = length(list);
    if (length < 0) {
      throw SchemeError.wrongType("a proper list", list);
    }
    List<Object> elements = new ArrayList<>(length);
    for (Object rest = list; rest instanceof Pair pair; rest = pair.next()) {
      elements.add(car(pair));
    }
    return elements;
  }

  /** What {@code (values result ...)} returns. */
  @TruffleBoundary
  public Object multiple(Object... results) {
    if (results.length == 1) {
      return results[0];
    }
    MultipleValues all = MultipleValues.allocate(results.length);
    for (int i = 0; i < results.length; i++) {
      all.set(i, word(results[i]), ref(results[i]));
    }
    return all;
  }
}
