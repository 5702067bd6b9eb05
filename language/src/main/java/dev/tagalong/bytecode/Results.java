package dev.tagalong.bytecode;

import dev.tagalong.runtime.Linked;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.Registers;
import dev.tagalong.runtime.SchemeChar;
import dev.tagalong.runtime.Values;
import dev.tagalong.runtime.WordLayout;
import org.jspecify.annotations.Nullable;

/** Splits a Java value: its word goes to the register, as from a call. */
public final class Results {
  private Results() {}

  @Linked
  public static @Nullable Object ofInteger(long value, Values values, Registers registers) {
    WordLayout layout = values.layout;
    boolean fits = layout.fitsFixnum(value);
    registers.result = fits ? layout.fixnum(value) : layout.heapWord;
    return fits ? null : Long.valueOf(value);
  }

  @Linked
  public static boolean isTrue(Object value) {
    return (Boolean) value;
  }

  @Linked
  public static @Nullable Object ofBoxed(Object value, Values values, Registers registers) {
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
