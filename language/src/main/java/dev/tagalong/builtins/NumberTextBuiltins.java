package dev.tagalong.builtins;

import dev.tagalong.nodes.Builtin;
import dev.tagalong.nodes.Builtin.Omittable;
import dev.tagalong.numbers.NumberParser;
import dev.tagalong.numbers.NumberPrinter;
import dev.tagalong.numbers.Reals;
import dev.tagalong.numbers.RoundedDecimals;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.SchemeString;
import org.jspecify.annotations.Nullable;

/** Converts between numbers and strings. */
final class NumberTextBuiltins {
  private NumberTextBuiltins() {}

  @Builtin("number->string")
  static SchemeString numberToString(Object z, @Omittable @Nullable Object radix) {
    return SchemeString.of(NumberPrinter.print(z, radix(radix)));
  }

  @Builtin("string->number")
  static Object stringToNumber(SchemeString text, @Omittable @Nullable Object radix) {
    Object number = NumberParser.parse(text.toString(), radix(radix));
    return number == null ? false : number;
  }

  @Builtin("%number->fixed")
  static SchemeString fixed(Object x, int places) {
    return SchemeString.of(RoundedDecimals.fixed(Reals.real(x), places));
  }

  @Builtin("%number->scientific")
  static SchemeString scientific(Object x, int places) {
    return SchemeString.of(RoundedDecimals.scientific(Reals.real(x), places));
  }

  private static int radix(@Nullable Object radix) {
    if (radix == null) {
      return 10;
    } else if (radix instanceof Long n && n >= Character.MIN_RADIX && n <= Character.MAX_RADIX) {
      return n.intValue();
    }
    throw SchemeError.wrongType("a radix from 2 to 36", radix);
  }
}
