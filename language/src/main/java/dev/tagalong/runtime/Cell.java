package dev.tagalong.runtime;

import org.jspecify.annotations.Nullable;

/** The home of an assigned variable that a closure or a continuation can see. */
public abstract sealed class Cell {
  public abstract long word();

  public abstract @Nullable Object ref();

  public abstract void set(long word, @Nullable Object ref);

  /** A cell that holds a word and its reference, or a {@linkplain FloatWords#RAW raw} float. */
  public static final class WordCell extends Cell {
    @Linked public long word;
    @Linked public @Nullable Object ref;

    @Linked
    public WordCell(long word, @Nullable Object ref) {
      this.word = word;
      this.ref = ref;
    }

    @Override
    public long word() {
      return word;
    }

    @Override
    public @Nullable Object ref() {
      return ref;
    }

    @Override
    public void set(long newWord, @Nullable Object newRef) {
      word = newWord;
      ref = newRef;
    }
  }

  /** A cell that holds a {@linkplain Boxes box}. */
  public static final class BoxCell extends Cell {
    @Linked public @Nullable Object box;

    @Linked
    public BoxCell(@Nullable Object box) {
      this.box = box;
    }

    @Override
    public long word() {
      return Boxes.word(box);
    }

    @Override
    public @Nullable Object ref() {
      return Boxes.ref(box);
    }

    @Override
    public void set(long word, @Nullable Object ref) {
      box = Boxes.of(word, ref);
    }
  }
}
