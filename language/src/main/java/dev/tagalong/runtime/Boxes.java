package dev.tagalong.runtime;

import com.oracle.truffle.api.CompilerDirectives.CompilationFinal;
import dev.tagalong.encoding.FloatEncodings;
import org.jspecify.annotations.Nullable;

/**
 * How values lie in the heap under {@code jvm} and {@code jvm-arrays}: as one {@code Object} each,
 * which is what a conventional Truffle language does.
 *
 * <p>The <em>box</em> of a heap object is that object, and a float is a heap object here. A
 * fixnum's box is a {@link Long}, the empty list's is null, and any other is an {@link Immediate}.
 */
public final class Boxes {
  /** Both encodings that use boxes have these words. */
  private static final WordLayout WORDS = new WordLayout(FloatEncodings.JVM);

  private static final long HEAP = WORDS.heapWord;
  private static final long NIL = WORDS.nilWord;
  private static final int TAG_BITS = WORDS.fixnumTagging.left();
  private static final long TAG_MASK = WORDS.fixnumTest.mask();

  /** The boxes of the booleans and the like, and of the first 256 characters, by word. */
  @CompilationFinal(dimensions = 1)
  private static final Immediate[] SHARED = new Immediate[1 << 13];

  static {
    for (long word :
        new long[] {
          WORDS.falseWord, WORDS.trueWord, WORDS.unspecifiedWord, WORDS.eofWord, WORDS.undefinedWord
        }) {
      SHARED[(int) (word >>> TAG_BITS)] = new Immediate(word);
    }
    for (int codePoint = 0; codePoint < 256; codePoint++) {
      long word = WORDS.character(codePoint);
      SHARED[(int) (word >>> TAG_BITS)] = new Immediate(word);
    }
  }

  private Boxes() {}

  /** The box of an immediate that is neither a number nor the empty list. */
  public record Immediate(long word) {}

  @Linked
  public static @Nullable Object of(long word, @Nullable Object ref) {
    return ref != null ? ref : ofImmediate(word);
  }

  private static @Nullable Object ofImmediate(long word) {
    return isFixnumWord(word) ? ofFixnum(word) : word == NIL ? null : ofOther(word);
  }

  static boolean isFixnumWord(long word) {
    return (word & TAG_MASK) == 0;
  }

  public static Object ofFixnum(long word) {
    return word >> TAG_BITS;
  }

  public static Immediate ofOther(long word) {
    int index = (int) (word >>> TAG_BITS);
    return index < SHARED.length ? SHARED[index] : new Immediate(word);
  }

  /** Whether a box holds a fixnum. A wider {@code Long} is a heap number. */
  public static boolean isFixnum(@Nullable Object box) {
    return box instanceof Long integer && integer << TAG_BITS >> TAG_BITS == integer;
  }

  @Linked
  public static long word(@Nullable Object box) {
    if (isFixnum(box)) {
      return (Long) box << TAG_BITS;
    }
    return box == null ? NIL : box instanceof Immediate immediate ? immediate.word : HEAP;
  }

  @Linked
  public static @Nullable Object ref(@Nullable Object box) {
    return box instanceof Immediate || isFixnum(box) ? null : box;
  }
}
