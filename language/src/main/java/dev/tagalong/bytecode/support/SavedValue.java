package dev.tagalong.bytecode.support;

import dev.tagalong.context.Stash;
import dev.tagalong.runtime.Boxes;
import dev.tagalong.runtime.FloatWords;
import dev.tagalong.runtime.WordLayout;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How to make a value again from what an exit has put in the {@link Stash}. A half that is a
 * constant is not there.
 *
 * @param form {@code INTEGER}, {@code FLOAT}, {@code BOX}, or {@code ANY} for a word that counts
 *     only if the value {@linkplain FloatWords#needsWord needs} one
 */
public record SavedValue(
    ValueType form, boolean stashesWord, long word, boolean stashesRef, @Nullable Object ref) {

  /** Makes the values of an exit, and empties the stash. */
  static void restore(
      List<SavedValue> saved,
      Stash stash,
      WordLayout layout,
      long[] words,
      @Nullable Object[] refs) {
    int nextWord = 0;
    int nextRef = 0;
    for (int i = 0; i < words.length; i++) {
      SavedValue value = saved.get(i);
      long word = value.stashesWord ? stash.word(nextWord++) : value.word;
      Object ref = value.stashesRef ? stash.take(nextRef++) : value.ref;
      if (value.form == ValueType.INTEGER) {
        words[i] = layout.fixnum(word);
      } else if (value.form == ValueType.FLOAT) {
        words[i] = layout.floats.taggedWord(word, FloatWords.RAW);
        refs[i] = layout.floats.taggedRef(word, FloatWords.RAW);
      } else if (value.form == ValueType.BOX) {
        words[i] = Boxes.word(ref);
        refs[i] = Boxes.ref(ref);
      } else {
        words[i] = layout.floats.exactWord(word, ref);
        refs[i] = ref;
      }
    }
    stash.rewind();
  }
}
