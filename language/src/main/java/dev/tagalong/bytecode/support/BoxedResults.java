package dev.tagalong.bytecode.support;

import dev.tagalong.runtime.Linked;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.Registers;
import dev.tagalong.runtime.SchemeChar;
import dev.tagalong.runtime.Values;
import org.jspecify.annotations.Nullable;

/** Splits a value in boxed form: its word goes to the register, as from a call. */
public final class BoxedResults {
  private BoxedResults() {}

  @Linked
  public static @Nullable Object split(Object value, Values values, Registers registers) {
    if (value instanceof Pair) {
      registers.result = values.layout.heapWord;
      return value;
    } else if (value instanceof SchemeChar character) {
      registers.result = values.layout.character(character.codePoint());
      return null;
    }
    registers.result = values.word(value);
    return values.ref(value);
  }
}
