package dev.tagalong.reader;

/** What the reader needs of a textual input port. */
public interface CharSource {
  /** Whether a code point, or the -1 at the end, ends a {@link #word}. */
  static boolean isDelimiter(int c) {
    return switch (c) {
      case -1, '(', ')', '[', ']', '"', ';', '|' -> true;
      default -> Characters.isWhitespace(c);
    };
  }

  /** The next code point, which stays unread, or -1 at the end. */
  int peek();

  /** Consumes and returns the next code point, or -1 at the end. */
  int next();

  /** Consumes all before the next delimiter, and gives it after the code point last consumed. */
  String word(int first);

  /** Whether {@code #!fold-case} is in force. It lasts from one datum to the next. */
  boolean foldsCase();

  void setFoldsCase(boolean foldsCase);
}
