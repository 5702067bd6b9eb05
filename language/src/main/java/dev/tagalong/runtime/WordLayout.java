package dev.tagalong.runtime;

import com.oracle.truffle.api.CompilerDirectives;
import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.encoding.FloatEncodings;
import dev.tagalong.encoding.SelfTagging;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Where every kind of value lies among the 2^64 words, given the room that the floats leave.
 *
 * <p>A value is a word and a reference. The reference is null exactly when the word is the whole
 * value; otherwise the word is {@link #heapWord}.
 *
 * <pre>
 *            fixnum                          everything else but floats
 * low tags   value:61 | lowest free tag      payload | kind:5 | next free tag
 * nun        sign:15 | value:48 | 0          payload | kind:5 | 001
 * nan        fffe000000000000 + value:50     fff9 | payload | kind:5 | 000
 * </pre>
 *
 * <p>Every field is final, so each method folds to its few instructions in compiled code.
 */
public final class WordLayout {
  private static final int KIND_SHIFT = 3;
  public static final int PAYLOAD_SHIFT = 8;
  public static final long CODE_POINT_BITS = 0x1f_ffffL << PAYLOAD_SHIFT;

  public final FloatEncoding encoding;

  /** How many low bits of a scaled fixnum are zero: 64 less the width of a fixnum. */
  public final int fixnumScale;

  public final long falseWord;
  public final long trueWord;
  public final long nilWord;
  public final long unspecifiedWord;
  public final long eofWord;

  /** Marks a variable that has no value yet. Programs never see it. */
  public final long undefinedWord;

  /** The word of every heap object. Its class says what it is. */
  public final long heapWord;

  /** Whether pairs, vectors, records and closures hold {@link Boxes} in place of words. */
  public final boolean hasBoxes;

  /** Whether vectors are {@link AdaptiveVector}s. */
  public final boolean hasRawArrays;

  public final long charBase;
  public final long fixnumZero;
  public final int fixnumTagBits;
  public final long fixnumTestOffset;
  public final long fixnumTestMask;
  private final boolean forcesBoxes;

  /**
   * Whether the zeros are preallocated. A pointer to such an object is a constant word, so here it
   * is {@link #zeroWord}, with the sign as its payload, and needs no reference.
   */
  public final boolean sharesZeros;

  /** Whether zeros are a case apart, as they also are for CRuby and Spur. */
  private final boolean hasZeroWords;

  private final long zeroWord;

  /** The bit of a zero's word that holds its sign; none if only +0.0 has such a word. */
  private final long zeroSign;

  /**
   * Lays out the other values around an encoding's floats.
   *
   * @throws IllegalArgumentException if the encoding leaves them no room
   */
  public WordLayout(FloatEncoding encoding) {
    this.encoding = encoding;
    long base;
    if (encoding.equals(FloatEncodings.NAN)) {
      base = 0xfff9L << 48;
      fixnumZero = 0xfffeL << 48;
      fixnumScale = 14;
      fixnumTagBits = 0;
      fixnumTestOffset = 1L << 50;
      fixnumTestMask = -1L << 50;
    } else if (encoding.equals(FloatEncodings.NUN)) {
      base = 1;
      fixnumZero = 0;
      fixnumScale = 16;
      fixnumTagBits = 1;
      fixnumTestOffset = 1L << 48;
      fixnumTestMask = -1L << 49 | 1;
    } else {
      int free = freeTags(encoding);
      base = Integer.numberOfTrailingZeros(free & (free - 1));
      fixnumZero = Integer.numberOfTrailingZeros(free);
      fixnumScale = 3;
      fixnumTagBits = 3;
      fixnumTestOffset = -fixnumZero;
      fixnumTestMask = 7;
    }
    falseWord = kind(base, 0);
    trueWord = kind(base, 1);
    heapWord = kind(base, 2);
    // One bit away from the heap word, so that one test finds what may be a list.
    nilWord = kind(base, 3);
    unspecifiedWord = kind(base, 5);
    eofWord = kind(base, 6);
    undefinedWord = kind(base, 7);

    charBase = kind(base, 14);

    hasRawArrays = encoding.equals(FloatEncodings.JVM_ARRAYS);
    hasBoxes = hasRawArrays || encoding.equals(FloatEncodings.JVM);
    forcesBoxes = encoding.equals(FloatEncodings.BOXED);
    sharesZeros = encoding.equals(FloatEncodings.SELF2Z);
    boolean isSpur = encoding.equals(FloatEncodings.SPUR);
    hasZeroWords = sharesZeros || isSpur || encoding.equals(FloatEncodings.RUBY);
    zeroWord = hasZeroWords && !sharesZeros ? encoding.encode(0) : kind(base, 15);
    zeroSign =
        sharesZeros ? 1L << PAYLOAD_SHIFT : isSpur ? encoding.encode(Long.MIN_VALUE) ^ zeroWord : 0;
  }

  private static int freeTags(FloatEncoding encoding) {
    if (encoding.width() != Long.SIZE || (encoding instanceof SelfTagging s && s.tagBits() != 3)) {
      throw new IllegalArgumentException(
          "programs run only under 64-bit encodings with 3 tag bits, and "
              + encoding.name()
              + " is not one");
    }
    int free = ~encoding.tagSet() & 0xff;
    if (Integer.bitCount(free) < 2) {
      throw new IllegalArgumentException(
          encoding.name() + " takes too many tags: fixnums and other values need two of the eight");
    }
    return free;
  }

  private static long kind(long base, int kind) {
    return base | (long) kind << KIND_SHIFT;
  }

  public boolean isFixnum(long word) {
    return ((word + fixnumTestOffset) & fixnumTestMask) == 0;
  }

  public boolean fitsFixnum(long value) {
    return value << fixnumScale >> fixnumScale == value;
  }

  /** The word of a value that {@linkplain #fitsFixnum fits}. */
  public long fixnum(long value) {
    return (value << fixnumTagBits) + fixnumZero;
  }

  public long fixnumValue(long word) {
    return (word - fixnumZero) >> fixnumTagBits;
  }

  /** A fixnum moved to the top of a long, where it overflows exactly when the long does. */
  public long scaled(long word) {
    return (word - fixnumZero) << (fixnumScale - fixnumTagBits);
  }

  public long fromScaled(long scaled) {
    return (scaled >> (fixnumScale - fixnumTagBits)) + fixnumZero;
  }

  public long bool(boolean value) {
    return value ? trueWord : falseWord;
  }

  public boolean isChar(long word) {
    return (word & ~CODE_POINT_BITS) == charBase;
  }

  public long character(int codePoint) {
    return charBase | (long) codePoint << PAYLOAD_SHIFT;
  }

  public int codePoint(long word) {
    return (int) word >>> PAYLOAD_SHIFT;
  }

  /** Whether this word alone is a float. */
  public boolean isImmediateFloat(long word) {
    return encoding.isFloat(word) || (sharesZeros && isZeroWord(word));
  }

  /** Whether this is a zero that the encoding treats apart. */
  public boolean isZeroWord(long word) {
    return hasZeroWords && (word & ~zeroSign) == zeroWord;
  }

  /** Whether this is any other immediate float. */
  public boolean isOrdinaryFloat(long word) {
    return encoding.isFloat(word) && (sharesZeros || !isZeroWord(word));
  }

  public boolean hasZeroWord(double value) {
    long bits = Double.doubleToRawLongBits(value);
    return hasZeroWords && (zeroSign == 0 ? bits : bits << 1) == 0;
  }

  public boolean hasOrdinaryWord(double value) {
    return (sharesZeros || !hasZeroWord(value))
        && encoding.isImmediate(Double.doubleToRawLongBits(value));
  }

  public boolean isFloat(long word, @Nullable Object ref) {
    return isImmediateFloat(word) || ref instanceof Double;
  }

  @Linked
  public static boolean isHeapNumber(@Nullable Object ref) {
    // What is mostly tested is ruled out first, by cheaper tests.
    return !(ref instanceof Symbol)
        && Pair.orNull(ref) == null
        && (ref instanceof Number || ref instanceof CompoundNumber);
  }

  /** Whether a value is {@code eqv?} to this one only if it is the very same word and reference. */
  public boolean isIdentifiable(long word, @Nullable Object ref) {
    return !isImmediateFloat(word) && !isHeapNumber(ref);
  }

  public boolean fitsImmediate(double value) {
    return encoding.isImmediate(Double.doubleToRawLongBits(value)) || (sharesZeros && value == 0);
  }

  /** The word of a float that {@linkplain #fitsImmediate fits} and is not a NaN with a payload. */
  public long immediateFloat(double value) {
    return sharesZeros && value == 0 ? zeroWord(value) : ordinaryWord(value);
  }

  public long ordinaryWord(double value) {
    return encoding.encodeCanonical(Double.doubleToRawLongBits(value));
  }

  public long zeroWord(double zero) {
    return zeroWord | (zeroSign & (Double.doubleToRawLongBits(zero) >> 63));
  }

  public double immediateFloatValue(long word) {
    return sharesZeros && !encoding.isFloat(word) ? zeroValue(word) : ordinaryValue(word);
  }

  public double ordinaryValue(long word) {
    return Double.longBitsToDouble(encoding.decode(word));
  }

  public double zeroValue(long word) {
    return Double.longBitsToDouble(-(word & zeroSign) & Long.MIN_VALUE);
  }

  /** The value of any float, immediate or not. */
  public double floatValue(long word, @Nullable Object ref) {
    return isImmediateFloat(word)
        ? immediateFloatValue(word)
        : CompilerDirectives.castExact(ref, Double.class);
  }

  /** The heap object for a float that is not immediate. */
  public Double heapFloat(double value) {
    Double box = value;
    if (forcesBoxes) {
      CompilerDirectives.materialize(box);
    }
    return box;
  }

  /**
   * Scheme's {@code eqv?}, and {@code eq?} as well: were heap numbers told apart by identity, a
   * program could see which numbers the encoding keeps immediate. All NaNs are alike.
   */
  public boolean eqv(long a, @Nullable Object aRef, long b, @Nullable Object bRef) {
    if (aRef != bRef) {
      return sameHeapNumber(aRef, bRef);
    }
    return a == b || areNaNs(a, b);
  }

  @Linked
  public static boolean sameHeapNumber(@Nullable Object a, @Nullable Object b) {
    // What eq? mostly compares is ruled out first.
    return a != null && !(a instanceof Symbol) && Pair.orNull(a) == null && sameNumber(a, b);
  }

  public boolean areNaNs(long a, long b) {
    return isImmediateFloat(a) && isImmediateFloat(b) && isNaN(a) && isNaN(b);
  }

  private boolean isNaN(long word) {
    return Double.isNaN(immediateFloatValue(word));
  }

  @TruffleBoundary
  private static boolean sameNumber(@Nullable Object a, @Nullable Object b) {
    return isHeapNumber(a) && Objects.equals(a, b);
  }
}
