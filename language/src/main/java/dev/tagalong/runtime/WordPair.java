package dev.tagalong.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A pair with room for one word: 24 bytes with compact object headers.
 *
 * <p>A car that {@linkplain FloatWords#needsWord needs a word} has it, and its reference is in its
 * field. Such a cdr, other than the empty list, has a {@link Place} in its field, which says where
 * its word is:
 *
 * <ul>
 *   <li>in the pair's word, if the car does not need that;
 *   <li>in the place itself, which takes 16 bytes more, if the car does.
 * </ul>
 *
 * <p>A wider subclass would save 8 of those bytes. But this class must be final, so that the test
 * before every {@code car} and {@code cdr} is a single comparison.
 */
public final class WordPair extends Pair {
  private static final Place IN_WORD = new ImmediatePlace();
  private static final Place FLOAT_IN_WORD = new FloatPlace();

  @Linked public long word;

  /** Stands in the field of a cdr. Its class stands for the reference, which takes no room so. */
  public abstract static sealed class Place {
    private long word;

    /** The class of all places under a layout, which is final if it can be. */
    public static Class<? extends Place> classUnder(WordLayout layout) {
      return layout.floats.isWide() ? Place.class : ImmediatePlace.class;
    }
  }

  /** The place of an immediate. */
  public static final class ImmediatePlace extends Place {}

  /** The place of a float of {@code wide}. */
  public static final class FloatPlace extends Place {}

  /** A pair whose cdr is a heap object or, if that is null, the empty list. */
  @Linked
  public WordPair(long carWord, @Nullable Object carRef, @Nullable Object cdr) {
    super(carRef, cdr);
    word = carWord;
  }

  /** Whether a value lies in a cdr's field as its reference, with no place. */
  public static boolean isTail(WordLayout layout, long word, @Nullable Object ref) {
    return ref == null ? word == layout.nilWord : !layout.floats.isMarker(ref);
  }

  static WordPair ofWords(
      WordLayout layout,
      long carWord,
      @Nullable Object carRef,
      long cdrWord,
      @Nullable Object cdrRef) {
    return isTail(layout, cdrWord, cdrRef)
        ? new WordPair(carWord, carRef, cdrRef)
        : withPlace(layout.floats, carWord, carRef, cdrWord, cdrRef);
  }

  /** A pair whose cdr is no {@linkplain #isTail tail}. */
  @Linked
  public static WordPair withPlace(
      FloatWords floats,
      long carWord,
      @Nullable Object carRef,
      long cdrWord,
      @Nullable Object cdrRef) {
    return floats.needsWord(carRef)
        ? new WordPair(carWord, carRef, newPlace(floats, cdrWord, cdrRef))
        : new WordPair(cdrWord, carRef, inWord(floats, cdrRef));
  }

  private static Place newPlace(FloatWords floats, long word, @Nullable Object ref) {
    Place place = floats.isMarker(ref) ? new FloatPlace() : new ImmediatePlace();
    place.word = word;
    return place;
  }

  private static Place inWord(FloatWords floats, @Nullable Object ref) {
    return floats.isMarker(ref) ? FLOAT_IN_WORD : IN_WORD;
  }

  private static boolean isInWord(FloatWords floats, @Nullable Object field) {
    return field == IN_WORD || (floats.isWide() && field == FLOAT_IN_WORD);
  }

  @Override
  public Pair copyOnto(@Nullable Pair rest) {
    return new WordPair(word, car, rest);
  }

  @Override
  public long carWord(WordLayout layout) {
    return layout.floats.exactWord(word, car);
  }

  @Override
  public @Nullable Object carRef() {
    return car;
  }

  /** The word of a cdr whose field holds this place. */
  @Linked
  public long wordAt(FloatWords floats, Place place) {
    return isInWord(floats, place) ? word : place.word;
  }

  @Override
  public long cdrWord(WordLayout layout) {
    Object field = cdr;
    return field instanceof Place place
        ? wordAt(layout.floats, place)
        : WordLayout.wordOr(field, layout.nilWord, layout.heapWord);
  }

  @Override
  public @Nullable Object cdrRef() {
    Object field = cdr;
    return field instanceof FloatPlace
        ? FloatWords.RAW
        : field instanceof ImmediatePlace ? null : field;
  }

  public boolean keepsCdrInWord(FloatWords floats) {
    return isInWord(floats, cdr);
  }

  @Override
  public void setCar(FloatWords floats, long carWord, @Nullable Object ref) {
    if (floats.needsWord(ref)) {
      if (keepsCdrInWord(floats)) {
        cdr = newPlace(floats, word, cdrRef());
      }
      word = carWord;
    }
    car = ref;
  }

  @Override
  public void setCdr(WordLayout layout, long cdrWord, @Nullable Object ref) {
    if (isTail(layout, cdrWord, ref)) {
      cdr = ref;
    } else {
      placeCdr(layout.floats, cdrWord, ref);
    }
  }

  /**
   * Sets a cdr that is no {@linkplain #isTail tail}. A pair keeps its own place, so that repeated
   * assignments allocate only once.
   */
  @Linked
  public void placeCdr(FloatWords floats, long cdrWord, @Nullable Object ref) {
    Object field = cdr;
    if (!floats.needsWord(car)) {
      word = cdrWord;
      cdr = inWord(floats, ref);
    } else if (!isInWord(floats, field)
        && (floats.isMarker(ref) ? field instanceof FloatPlace : field instanceof ImmediatePlace)) {
      ((Place) field).word = cdrWord;
    } else {
      cdr = newPlace(floats, cdrWord, ref);
    }
  }
}
