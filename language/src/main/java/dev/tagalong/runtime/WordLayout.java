package dev.tagalong.runtime;

import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.encoding.FloatEncodings;
import dev.tagalong.encoding.SelfTagging;
import org.jspecify.annotations.Nullable;

/**
 * Where every kind of value lies among the 2^64 words, given the room that the floats leave.
 *
 * <p>A value is a word and a reference. The reference is null exactly when the word is the whole
 * value; otherwise the word is {@link #heapWord}. The exception is a float of {@code wide}, whose
 * word may look like any other. So only a test that is also given the reference can tell a type.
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
  private static final int PAYLOAD_SHIFT = 8;
  private static final long CODE_POINT_BITS = 0x1f_ffffL << PAYLOAD_SHIFT;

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

  /** The word of no value, not even of one whose halves two threads have mixed up. */
  public final long unusedWord;

  public final FloatWords floats;
  public final Unboxing unboxing;

  private volatile boolean threaded;

  /** Whether the encoding has no immediate floats. */
  public final boolean boxesAllFloats;

  /** Whether pairs, vectors and records hold {@link Boxes} in place of words. */
  public final boolean hasBoxes;

  /** Whether closures and cells do too. To hold raw floats they need words. */
  public final boolean capturesBoxes;

  /** Whether a vector of nothing but floats holds them raw. */
  public final boolean hasRawArrays;

  public final WordFormula fixnumTest;
  public final WordFormula fixnumTagging;
  public final WordFormula fixnumUntagging;
  public final WordFormula charTest;
  public final WordFormula charTagging;

  /** The code point is the low half of its result. */
  public final WordFormula charUntagging;

  private final long fixnumZero;
  private final int fixnumTagBits;

  /** The layout with no raw floats in its heap but those that the encoding itself has. */
  public WordLayout(FloatEncoding encoding) {
    this(encoding, Unboxing.LOCALS);
  }

  /**
   * Lays out the other values around an encoding's floats.
   *
   * @throws IllegalArgumentException if the encoding leaves them no room
   */
  public WordLayout(FloatEncoding encoding, Unboxing level) {
    this.encoding = encoding;
    long base;
    if (encoding.equals(FloatEncodings.NAN)) {
      base = 0xfff9L << 48;
      fixnumZero = 0xfffeL << 48;
      fixnumScale = 14;
      fixnumTagBits = 0;
      fixnumTest = WordFormula.test(1L << 50, -1L << 50, 0);
    } else if (encoding.equals(FloatEncodings.NUN)) {
      base = 1;
      fixnumZero = 0;
      fixnumScale = 16;
      fixnumTagBits = 1;
      fixnumTest = WordFormula.test(1L << 48, -1L << 49 | 1, 0);
    } else {
      int free = freeTags(encoding);
      base = Integer.numberOfTrailingZeros(free & (free - 1));
      fixnumZero = Integer.numberOfTrailingZeros(free);
      fixnumScale = 3;
      fixnumTagBits = 3;
      fixnumTest = WordFormula.test(-fixnumZero, 7, 0);
    }
    fixnumTagging = WordFormula.tagging(fixnumTagBits, fixnumZero);
    fixnumUntagging = WordFormula.untagging(fixnumTagBits, fixnumZero);

    falseWord = kind(base, 0);
    trueWord = kind(base, 1);
    heapWord = kind(base, 2);
    // One bit away from the heap word, so that one test finds what may be a list.
    nilWord = kind(base, 3);
    unusedWord = kind(base, 4);
    unspecifiedWord = kind(base, 5);
    eofWord = kind(base, 6);
    undefinedWord = kind(base, 7);

    long charBase = kind(base, 14);
    charTest = WordFormula.test(0, ~CODE_POINT_BITS, charBase);
    charTagging = WordFormula.tagging(PAYLOAD_SHIFT, charBase);
    charUntagging = WordFormula.untagging(PAYLOAD_SHIFT, 0);

    boolean isJvmArrays = encoding.equals(FloatEncodings.JVM_ARRAYS);
    hasBoxes = isJvmArrays || encoding.equals(FloatEncodings.JVM);
    boxesAllFloats = hasBoxes || encoding.equals(FloatEncodings.BOXED);
    // The JVM's own unboxing starts with typed frames.
    unboxing = hasBoxes && level == Unboxing.EXPRESSIONS ? Unboxing.LOCALS : level;
    hasRawArrays = isJvmArrays || level == Unboxing.ALL;
    capturesBoxes = hasBoxes && level != Unboxing.ALL;
    floats = floatWords(encoding, heapWord, kind(base, 15));
  }

  private static FloatWords floatWords(FloatEncoding encoding, long heapWord, long spareWord) {
    boolean isWide = encoding.equals(FloatEncodings.WIDE);
    boolean sharesZeros = encoding.equals(FloatEncodings.SELF2Z);
    boolean isSpur = encoding.equals(FloatEncodings.SPUR);
    boolean hasZeroWords = sharesZeros || isSpur || encoding.equals(FloatEncodings.RUBY);
    long zeroWord = hasZeroWords && !sharesZeros ? encoding.encode(0) : spareWord;
    long spurSign = isSpur ? encoding.encode(Long.MIN_VALUE) ^ zeroWord : 0;
    return new FloatWords(
        // Under wide, as under boxed, no word is a float by itself.
        isWide ? FloatEncodings.BOXED : encoding.constantForm(),
        heapWord,
        isWide,
        encoding.equals(FloatEncodings.BOXED),
        sharesZeros,
        hasZeroWords,
        zeroWord,
        sharesZeros ? 1L << PAYLOAD_SHIFT : spurSign);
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

  /** Whether the word of the value with this reference tells its type. */
  private boolean trustsWord(@Nullable Object ref) {
    return !floats.isWide() || ref == null;
  }

  /** Whether a value is the immediate with the word {@code immediate}. */
  public boolean is(long word, @Nullable Object ref, long immediate) {
    return word == immediate && trustsWord(ref);
  }

  public boolean isFixnum(long word, @Nullable Object ref) {
    return trustsWord(ref) && isFixnum(word);
  }

  /** For the word of a value that has no reference. */
  public boolean isFixnum(long word) {
    return fixnumTest.apply(word) == 0;
  }

  public boolean fitsFixnum(long value) {
    return value << fixnumScale >> fixnumScale == value;
  }

  /** The word of a value that {@linkplain #fitsFixnum fits}. */
  public long fixnum(long value) {
    return fixnumTagging.apply(value);
  }

  public long fixnumValue(long word) {
    return fixnumUntagging.apply(word);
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

  public boolean isChar(long word, @Nullable Object ref) {
    return trustsWord(ref) && charTest.apply(word) == 0;
  }

  public long character(int codePoint) {
    return charTagging.apply(codePoint);
  }

  public int codePoint(long word) {
    return (int) charUntagging.apply(word);
  }

  /** The word of a heap object or, if that is null, the given word. */
  @Linked
  public static long wordOr(@Nullable Object ref, long word, long heapWord) {
    return ref == null ? word : heapWord;
  }

  /** See {@link Equivalence}. */
  public boolean eqv(long a, @Nullable Object aRef, long b, @Nullable Object bRef) {
    return Equivalence.eqv(floats, a, aRef, b, bRef);
  }

  /** Whether threads may share values, so that no vector may move its elements to new storage. */
  public boolean isThreaded() {
    return threaded;
  }

  public void expectThreads() {
    threaded = true;
  }
}
