package dev.tagalong.bytecode;

import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.nodes.Slots;
import dev.tagalong.runtime.Linked;
import dev.tagalong.runtime.WordLayout;
import dev.tagalong.runtime.WordVector;
import org.jspecify.annotations.Nullable;

/**
 * What generated code calls to move floats in and out of words. HotSpot trusts the fields of a
 * record, so on a constant codec each method folds to the few instructions of its encoding.
 */
public record FloatCodec(
    FloatEncoding encoding, long heapWord, boolean sharesZeros, WordLayout layout) {
  static FloatCodec of(WordLayout layout) {
    return new FloatCodec(
        layout.encoding.constantForm(), layout.heapWord, layout.sharesZeros, layout);
  }

  @Linked
  public boolean isFloat(long word, @Nullable Object ref) {
    return encoding.isFloat(word) || ref instanceof Double || isSharedZero(word);
  }

  private boolean isSharedZero(long word) {
    return sharesZeros && layout.isZeroWord(word);
  }

  /** The value of an immediate float. Anything else is a {@link Miss}. */
  @Linked
  public double decodeImmediate(long word) {
    if (encoding.isFloat(word)) {
      return immediate(word);
    }
    throw Miss.INSTANCE;
  }

  /** The word of an immediate float. Any other is a {@link Miss}. */
  @Linked
  public long encodeImmediate(double value) {
    long bits = Double.doubleToRawLongBits(value);
    if (encoding.isImmediate(bits)) {
      return encoding.encodeCanonical(bits);
    }
    throw Miss.INSTANCE;
  }

  /** The value of a float. Anything else is a {@link Miss}. */
  @Linked
  public double decode(long word, @Nullable Object ref) {
    return encoding.isFloat(word) ? immediate(word) : other(word, ref);
  }

  /** As {@link #decode}, but it looks at the references only if the word is not enough. */
  @Linked
  public double element(WordVector vector, int index) {
    long word = vector.words[index];
    return encoding.isFloat(word) ? immediate(word) : other(word, vector.ref(index));
  }

  private double immediate(long word) {
    return Double.longBitsToDouble(encoding.decode(word));
  }

  private double other(long word, @Nullable Object ref) {
    if (ref instanceof Double real) {
      return real;
    } else if (isSharedZero(word)) {
      return layout.zeroValue(word);
    }
    throw Miss.INSTANCE;
  }

  @Linked
  public long word(double value) {
    long bits = Double.doubleToRawLongBits(value);
    return encoding.isImmediate(bits) ? encoding.encodeCanonical(bits) : otherWord(value);
  }

  @Linked
  public @Nullable Object ref(double value) {
    return encoding.isImmediate(Double.doubleToRawLongBits(value)) ? null : otherRef(value);
  }

  private long otherWord(double value) {
    return sharesZeros && value == 0 ? layout.zeroWord(value) : heapWord;
  }

  private @Nullable Object otherRef(double value) {
    return sharesZeros && value == 0 ? null : Double.valueOf(value);
  }

  @Linked
  public boolean areNaNs(long a, long b) {
    return encoding.isFloat(a) && Double.isNaN(immediate(a)) && layout.areNaNs(a, b);
  }

  /** The word that a {@linkplain Local#isRaw raw local} keeps for any value. */
  @Linked
  public double rawWord(long word, @Nullable Object ref) {
    return ref != Slots.RAW_FLOAT && isFloat(word, ref)
        ? decode(word, ref)
        : Double.longBitsToDouble(word);
  }

  @Linked
  public @Nullable Object rawRef(long word, @Nullable Object ref) {
    return ref == Slots.RAW_FLOAT || isFloat(word, ref) ? Slots.RAW_FLOAT : ref;
  }

  /** The word of a value from a saved frame, where it may be a raw float. */
  @Linked
  public long taggedWord(long word, @Nullable Object ref) {
    return ref == Slots.RAW_FLOAT ? word(Double.longBitsToDouble(word)) : word;
  }

  @Linked
  public @Nullable Object taggedRef(long word, @Nullable Object ref) {
    return ref == Slots.RAW_FLOAT ? ref(Double.longBitsToDouble(word)) : ref;
  }
}
