package dev.tagalong.runtime;

import org.jspecify.annotations.Nullable;

/** A pair of two {@linkplain Boxes boxes}: 16 bytes with compact object headers. */
public final class BoxPair extends Pair {
  @Linked
  public BoxPair(@Nullable Object car, @Nullable Object cdr) {
    super(car, cdr);
  }

  @Override
  public Pair copyOnto(@Nullable Pair rest) {
    return new BoxPair(car, rest);
  }

  @Override
  public long carWord(WordLayout layout) {
    return Boxes.word(car);
  }

  @Override
  public @Nullable Object carRef() {
    return Boxes.ref(car);
  }

  @Override
  public long cdrWord(WordLayout layout) {
    return Boxes.word(cdr);
  }

  @Override
  public @Nullable Object cdrRef() {
    return Boxes.ref(cdr);
  }

  @Override
  public void setCar(FloatWords floats, long word, @Nullable Object ref) {
    car = Boxes.of(word, ref);
  }

  @Override
  public void setCdr(WordLayout layout, long word, @Nullable Object ref) {
    cdr = Boxes.of(word, ref);
  }
}
