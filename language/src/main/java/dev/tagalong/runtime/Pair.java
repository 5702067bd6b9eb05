package dev.tagalong.runtime;

import org.jspecify.annotations.Nullable;

/**
 * A pair, laid out as a {@link WordPair} or a {@link BoxPair}. {@link Values} reads and writes its
 * halves in boxed form.
 *
 * <p>In both layouts, a half that is a heap object is in its field as it is, and a cdr that is the
 * empty list is null. So a walk along a list needs only {@link #next}.
 */
@TypeName("a pair")
public abstract sealed class Pair permits WordPair, BoxPair {
  @Linked public @Nullable Object car;
  @Linked public @Nullable Object cdr;

  Pair(@Nullable Object car, @Nullable Object cdr) {
    this.car = car;
    this.cdr = cdr;
  }

  /** The class of the pairs under a layout. */
  public static Class<? extends Pair> classUnder(WordLayout layout) {
    return layout.hasBoxes ? BoxPair.class : WordPair.class;
  }

  public static Pair of(
      WordLayout layout,
      long carWord,
      @Nullable Object carRef,
      long cdrWord,
      @Nullable Object cdrRef) {
    return layout.hasBoxes
        ? new BoxPair(Boxes.of(carWord, carRef), Boxes.of(cdrWord, cdrRef))
        : WordPair.ofWords(layout, carWord, carRef, cdrWord, cdrRef);
  }

  /** A new pair before a list, where null stands for the empty list. */
  public static Pair prepend(
      WordLayout layout, long word, @Nullable Object ref, @Nullable Pair rest) {
    return layout.hasBoxes ? new BoxPair(Boxes.of(word, ref), rest) : new WordPair(word, ref, rest);
  }

  /** The cdr if it is a pair, and null otherwise. */
  public final @Nullable Pair next() {
    return orNull(cdr);
  }

  /** The value if it is a pair. Two tests of final classes cost less than one of this class. */
  static @Nullable Pair orNull(@Nullable Object value) {
    return value instanceof WordPair words ? words : value instanceof BoxPair boxes ? boxes : null;
  }

  /** Whether the cdr is the empty list. */
  public final boolean endsList() {
    return cdr == null;
  }

  /** A new pair with this one's car before a list, where null stands for the empty list. */
  public abstract Pair copyOnto(@Nullable Pair rest);

  /** Whether the car is this very word and reference. */
  final boolean hasCar(long word, @Nullable Object ref) {
    if (ref != null) {
      return car == ref;
    }
    return this instanceof WordPair pair
        ? pair.word == word && car == null
        : Boxes.word(car) == word;
  }

  public abstract long carWord(WordLayout layout);

  public abstract @Nullable Object carRef();

  public abstract long cdrWord(WordLayout layout);

  public abstract @Nullable Object cdrRef();

  @Linked
  public abstract void setCar(FloatWords floats, long word, @Nullable Object ref);

  public abstract void setCdr(WordLayout layout, long word, @Nullable Object ref);
}
