package dev.tagalong.runtime;

import com.oracle.truffle.api.CompilerDirectives;
import dev.tagalong.encoding.FloatEncoding;
import org.jspecify.annotations.Nullable;

/**
 * Moves floats in and out of words, for every tier. It is a record because HotSpot trusts the
 * fields of one: on a constant, each method folds to the few instructions of its encoding.
 *
 * @param encoding which words are floats by themselves
 * @param isWide whether every float is its own bits, with {@link #RAW} as its reference
 * @param forcesBoxes whether no compiler may leave out the allocation of a heap float
 * @param sharesZeros whether the zeros are preallocated. A pointer to such an object is a constant
 *     word, so here it is {@code zeroWord}, with the sign as its payload, and needs no reference.
 * @param hasZeroWords whether zeros are a case apart, as they also are for CRuby and Spur
 * @param zeroSign the bit of a zero's word that holds its sign; none if only +0.0 has such a word
 */
public record FloatWords(
    FloatEncoding encoding,
    long heapWord,
    boolean isWide,
    boolean forcesBoxes,
    boolean sharesZeros,
    boolean hasZeroWords,
    long zeroWord,
    long zeroSign) {
  /**
   * In place of a reference: the word is the bits of a raw float. Under {@code wide} that is the
   * value itself. Under any other encoding it occurs only in a local, a closure or a cell.
   */
  public static final Object RAW = new Object();

  /** A box that is stored here has escaped, so HotSpot must allocate it. */
  @SuppressWarnings("UnusedVariable")
  private static @Nullable Double escaped;

  /** Whether a value's reference says that it is a float of {@code wide}. */
  public boolean isMarker(@Nullable Object ref) {
    return isWide && ref == RAW;
  }

  /** Whether the value with this reference is no heap object, so that its word must be kept. */
  public boolean needsWord(@Nullable Object ref) {
    return ref == null || isMarker(ref);
  }

  /** The word of a value from a place that keeps a word only if it {@link #needsWord}. */
  @Linked
  public long exactWord(long word, @Nullable Object ref) {
    return needsWord(ref) ? word : heapWord;
  }

  /** Whether a value is a float that lies in its word. */
  public boolean isFloatInWord(long word, @Nullable Object ref) {
    return isWide ? ref == RAW : isImmediateFloat(word);
  }

  /** Whether this word alone is a float. */
  @Linked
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

  @Linked
  public boolean isFloat(long word, @Nullable Object ref) {
    return isWide ? ref == RAW : isImmediateFloat(word) || ref instanceof Double;
  }

  @Linked
  public boolean fitsImmediate(double value) {
    return encoding.isImmediate(Double.doubleToRawLongBits(value)) || (sharesZeros && value == 0);
  }

  /** The word of a float that {@linkplain #fitsImmediate fits} and is not a NaN with a payload. */
  @Linked
  public long immediateFloat(double value) {
    return sharesZeros && value == 0 ? zeroWord(value) : ordinaryWord(value);
  }

  public long ordinaryWord(double value) {
    return encoding.encodeCanonical(Double.doubleToRawLongBits(value));
  }

  public long zeroWord(double zero) {
    return zeroWord | (zeroSign & (Double.doubleToRawLongBits(zero) >> 63));
  }

  @Linked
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
  @Linked
  public double floatValue(long word, @Nullable Object ref) {
    if (isWide) {
      return Double.longBitsToDouble(word);
    }
    return isImmediateFloat(word)
        ? immediateFloatValue(word)
        : CompilerDirectives.castExact(ref, Double.class);
  }

  /** The word of any float that is not a NaN with a payload. */
  @Linked
  public long word(double value) {
    if (isWide) {
      return Double.doubleToRawLongBits(value);
    }
    return fitsImmediate(value) ? immediateFloat(value) : heapWord;
  }

  /** The reference that goes with {@link #word}. */
  @Linked
  public @Nullable Object ref(double value) {
    return isWide ? RAW : fitsImmediate(value) ? null : heapFloat(value);
  }

  /** The heap object for a float that is not immediate. */
  @Linked
  public Double heapFloat(double value) {
    Double box = value;
    if (forcesBoxes) {
      force(box);
    }
    return box;
  }

  private static void force(Double box) {
    CompilerDirectives.materialize(box);
    if (CompilerDirectives.inInterpreter()) {
      escaped = box;
    }
  }

  /** The word of the value in a place that may hold a {@link #RAW} float. */
  @Linked
  public long taggedWord(long word, @Nullable Object ref) {
    return ref == RAW ? word(Double.longBitsToDouble(word)) : word;
  }

  /** The reference that goes with {@link #taggedWord}. */
  @Linked
  public @Nullable Object taggedRef(long word, @Nullable Object ref) {
    return ref == RAW ? ref(Double.longBitsToDouble(word)) : ref;
  }
}
