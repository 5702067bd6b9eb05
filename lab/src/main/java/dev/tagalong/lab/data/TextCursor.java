package dev.tagalong.lab.data;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in a stream of text, which moves on by characters or, more slowly, by patterns. */
final class TextCursor {
  static final int END = -1;

  private static final int LONGEST = 1 << 22;

  private final Reader in;
  private final List<Matcher> matchers = new ArrayList<>();
  private String window = "\n";
  private int position = 1;
  private long line = 1;
  private boolean ended;

  TextCursor(Reader in) {
    this.in = in;
  }

  long line() {
    return line;
  }

  /** Spaces, byte-order marks (joined files have several) and DOS's end of file. */
  static boolean isPadding(int c) {
    return c < 0x80
        ? c == ' ' || c == '\t' || c == '\f' || c == 0x1a
        : Character.isSpaceChar(c) || c == 0xfeff || c == 0x200b;
  }

  /** The character so far ahead, or {@link #END}. */
  int peek(int ahead) throws IOException {
    while (position + ahead >= window.length() && !ended) {
      readMore();
    }
    return position + ahead < window.length() ? window.charAt(position + ahead) : END;
  }

  /** How many of the next characters pass a test. */
  int span(IntPredicate test) throws IOException {
    int length = 0;
    for (int c = peek(0); c != END && test.test(c); c = peek(length)) {
      length++;
    }
    return length;
  }

  /** Moves past characters that have been looked at, and gives them. */
  String take(int length) {
    skip(length);
    return window.substring(position - length, position);
  }

  void skip(int length) {
    for (int end = position + length; position < end; position++) {
      char c = window.charAt(position);
      if (c == '\r' || (c == '\n' && window.charAt(position - 1) != '\r')) {
        line++;
      }
    }
  }

  /** A matcher for {@link #take}. It may look a few characters behind. */
  Matcher matcher(String regex) {
    matchers.add(Pattern.compile(regex).matcher(window).useTransparentBounds(true));
    return matchers.getLast();
  }

  /** Moves past a match that is not empty, and says whether there was one. */
  boolean take(Matcher matcher) throws IOException {
    boolean found = matcher.region(position, window.length()).lookingAt();
    while (matcher.hitEnd() && !ended) {
      readMore();
      found = matcher.region(position, window.length()).lookingAt();
    }
    int length = found ? matcher.end() - position : 0;
    skip(length);
    return length > 0;
  }

  private void readMore() throws IOException {
    int spent = Math.max(0, position - 8);
    window = window.substring(spent);
    position -= spent;
    if (window.length() > LONGEST) {
      throw new DataException(
          line,
          "a cell is longer than %s characters; look for an unclosed quote, or give --delimiter"
              .formatted(LONGEST));
    }
    char[] chars = new char[Math.max(1 << 14, window.length())];
    int read = in.read(chars);
    ended = read < 0;
    window += new String(chars, 0, Math.max(0, read));
    matchers.forEach(matcher -> matcher.reset(window));
  }
}
