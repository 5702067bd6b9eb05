package dev.tagalong.reader;

import java.util.Locale;

/** The classes and names of characters in Scheme's lexical syntax. */
final class Characters {
  private static final int BYTE_ORDER_MARK = 0xfeff;
  private static final int NEXT_LINE = 0x85;

  private Characters() {}

  static boolean isDigit(int c) {
    return c >= '0' && c <= '9';
  }

  /** A byte-order mark counts, since joining files leaves one in the middle of the text. */
  static boolean isWhitespace(int c) {
    if (c < 0x80) {
      return c == ' ' || (c >= '\t' && c <= '\r');
    }
    return Character.isSpaceChar(c) || c == NEXT_LINE || c == BYTE_ORDER_MARK;
  }

  static boolean isScalarValue(int c) {
    return Character.isValidCodePoint(c)
        && (c < Character.MIN_SURROGATE || c > Character.MAX_SURROGATE);
  }

  /** The character with this name, or -1. */
  static int named(String name) {
    return switch (name) {
      case "null", "nul" -> 0;
      case "alarm" -> 7;
      case "backspace" -> '\b';
      case "tab" -> '\t';
      case "newline", "linefeed" -> '\n';
      case "page" -> '\f';
      case "return" -> '\r';
      case "escape", "esc" -> 0x1b;
      case "space" -> ' ';
      case "delete" -> 0x7f;
      default -> -1;
    };
  }

  /** The value of an ASCII hexadecimal digit, or -1. */
  static int hexDigit(int c) {
    return c < 0x80 ? Character.digit(c, 16) : -1;
  }

  /** The Unicode scalar value that the digits spell, or -1. */
  static int fromHex(String digits) {
    int value = 0;
    for (int i = 0; i < digits.length(); i++) {
      int digit = hexDigit(digits.charAt(i));
      if (digit < 0 || value > Character.MAX_CODE_POINT) {
        return -1;
      }
      value = value * 16 + digit;
    }
    return !digits.isEmpty() && isScalarValue(value) ? value : -1;
  }

  /** Lowers each character alone, so that a final sigma folds like any other. */
  static String foldCase(String name) {
    String upper = name.toUpperCase(Locale.ROOT);
    StringBuilder folded = new StringBuilder(upper.length());
    for (int i = 0; i < upper.length(); i += Character.charCount(upper.codePointAt(i))) {
      folded.appendCodePoint(Character.toLowerCase(upper.codePointAt(i)));
    }
    return folded.toString();
  }
}
