package dev.tagalong.bytecode;

import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.Registers;
import dev.tagalong.runtime.Values;
import dev.tagalong.runtime.WordLayout;
import org.jspecify.annotations.Nullable;

/** Splits a Java value: its word goes to the register, as from a call. */
public final class Results {
  private Results() {}

  public static @Nullable Object ofInteger(long value, Values values, Registers registers) {
    WordLayout layout = values.layout;
    boolean fits = layout.fitsFixnum(value);
    registers.result = fits ? layout.fixnum(value) : layout.heapNumberWord;
    return fits ? null : Long.valueOf(value);
  }

  public static @Nullable Object ofRawFloat(long bits, Values values, Registers registers) {
    return ofBoxed(Double.longBitsToDouble(bits), values, registers);
  }

  public static @Nullable Object ofBoxed(Object value, Values values, Registers registers) {
    if (value instanceof Pair) {
      registers.result = values.layout.pairWord;
      return value;
    }
    registers.result = values.word(value);
    return values.ref(value);
  }
}
