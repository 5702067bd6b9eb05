package dev.tagalong.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A pair with room for one word: 24 bytes with compact object headers.
 *
 * <p>An immediate car is in the word, and its field is null. An immediate cdr other than the empty
 * list has a {@link Place} in its field, which says where its word is:
 *
 * <ul>
 *   <li>in the pair's word, if the car does not need that;
 *   <li>in the place itself, which takes 16 bytes more, if the car is an immediate too.
 * </ul>
 *
 * <p>A wider subclass would save 8 of those bytes. But this class must be final, so that the test
 * before every {@code car} and {@code cdr} is a single comparison.
 */
public final class WordPair extends Pair {
  private static final Place IN_WORD = new Place(0);

  @Linked public long word;

  /** Stands in the field of a cdr that is an immediate. */
  public static final class Place {
    private long word;

    private Place(long word) {
      this.word = word;
    }
  }

  /** A pair whose cdr is a heap object or, if that is null, the empty list. */
  @Linked
  public WordPair(long carWord, @Nullable Object carRef, @Nullable Object cdr) {
    super(carRef, cdr);
    word = carWord;
  }

  public static WordPair of(
      long carWord, @Nullable Object carRef, long cdrWord, @Nullable Object cdrRef, long nilWord) {
    if (cdrRef != null || cdrWord == nilWord) {
      return new WordPair(carWord, carRef, cdrRef);
    }
    return withImmediateCdr(carWord, carRef, cdrWord);
  }

  @Linked
  public static WordPair withImmediateCdr(long carWord, @Nullable Object carRef, long cdrWord) {
    return carRef == null
        ? new WordPair(carWord, null, new Place(cdrWord))
        : new WordPair(cdrWord, carRef, IN_WORD);
  }

  @Override
  public Pair copyOnto(@Nullable Pair rest) {
    return new WordPair(word, car, rest);
  }

  @Override
  public long carWord(WordLayout layout) {
    return WordLayout.wordOr(car, word, layout.heapWord);
  }

  @Override
  public @Nullable Object carRef() {
    return car;
  }

  /** The word of a cdr whose field holds this place. */
  @Linked
  public long wordAt(Place place) {
    return place == IN_WORD ? word : place.word;
  }

  @Override
  public long cdrWord(WordLayout layout) {
    return cdr instanceof Place place
        ? wordAt(place)
        : WordLayout.wordOr(cdr, layout.nilWord, layout.heapWord);
  }

  @Override
  public @Nullable Object cdrRef() {
    return cdr instanceof Place ? null : cdr;
  }

  public boolean keepsCdrInWord() {
    return cdr == IN_WORD;
  }

  @Override
  public void setCar(long carWord, @Nullable Object ref) {
    if (ref == null) {
      if (keepsCdrInWord()) {
        spillCdr(word);
      }
      word = carWord;
    }
    car = ref;
  }

  @Override
  public void setCdr(WordLayout layout, long cdrWord, @Nullable Object ref) {
    if (ref != null || cdrWord == layout.nilWord) {
      cdr = ref;
    } else {
      setImmediateCdr(cdrWord);
    }
  }

  @Linked
  public void setImmediateCdr(long cdrWord) {
    if (car != null) {
      word = cdrWord;
      cdr = IN_WORD;
    } else {
      spillCdr(cdrWord);
    }
  }

  /** A pair keeps its own place, so that repeated assignments allocate only once. */
  private void spillCdr(long cdrWord) {
    if (cdr instanceof Place own && own != IN_WORD) {
      own.word = cdrWord;
    } else {
      cdr = new Place(cdrWord);
    }
  }
}
