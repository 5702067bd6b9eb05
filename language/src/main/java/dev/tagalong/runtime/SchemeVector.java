package dev.tagalong.runtime;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A vector. One that has only held immediates has no array of references. */
@TypeName("a vector")
public final class SchemeVector {
  public final long[] words;

  /** As long as {@link #words} once it exists. */
  public @Nullable Object @Nullable [] refs;

  public SchemeVector(long[] words, @Nullable Object @Nullable [] refs) {
    this.words = words;
    this.refs = refs;
  }

  public static SchemeVector filled(int length, long word, @Nullable Object ref) {
    SchemeVector vector = new SchemeVector(new long[length], null);
    Arrays.fill(vector.words, word);
    if (ref != null) {
      vector.refs = new Object[length];
      Arrays.fill(vector.refs, ref);
    }
    return vector;
  }

  public int length() {
    return words.length;
  }

  public @Nullable Object ref(int index) {
    return refs == null ? null : refs[index];
  }

  public void set(int index, long word, @Nullable Object ref) {
    if (refs == null && ref != null) {
      refs = new Object[words.length];
    }
    words[index] = word;
    if (refs != null) {
      refs[index] = ref;
    }
  }
}
