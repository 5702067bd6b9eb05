package dev.tagalong.builtins;

import dev.tagalong.runtime.SchemeChar;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.SchemeString;
import dev.tagalong.runtime.Values;
import org.jspecify.annotations.Nullable;

/** Checks of the arguments that the type of a builtin's parameter does not cover. */
final class Expect {
  private Expect() {}

  static int character(Object value) {
    if (value instanceof SchemeChar character) {
      return character.codePoint();
    }
    throw SchemeError.wrongType("a character", value);
  }

  /** The character that a list or a vector holds. */
  static int character(Values values, long word, @Nullable Object ref) {
    if (values.layout.isChar(word, ref)) {
      return values.layout.codePoint(word);
    }
    throw SchemeError.wrongType("a character", values.box(word, ref));
  }

  static SchemeString string(Object value) {
    if (value instanceof SchemeString string) {
      return string;
    }
    throw SchemeError.wrongType("a string", value);
  }

  static byte octet(long value) {
    if ((value & ~0xffL) != 0) {
      throw notAnOctet(value);
    }
    return (byte) value;
  }

  static byte octet(Object value) {
    if (value instanceof Long integer) {
      return octet(integer.longValue());
    }
    throw notAnOctet(value);
  }

  private static SchemeError notAnOctet(Object value) {
    return SchemeError.wrongType("an exact integer from 0 to 255", value);
  }

  static long count(long value) {
    if (value < 0) {
      throw SchemeError.wrongType("a non-negative length", value);
    }
    return value;
  }

  /** The length of a proper list. */
  static int list(Values values, Object list) {
    int length = values.length(list);
    if (length < 0) {
      throw notAList(list);
    }
    return length;
  }

  static SchemeError notAList(Object value) {
    return SchemeError.wrongType("a proper list", value);
  }
}
