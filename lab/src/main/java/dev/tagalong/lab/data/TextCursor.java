package dev.tagalong.lab.data;

import java.io.IOException;
import java.io.Reader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A place in a stream of text, which moves on by matching patterns. */
final class TextCursor {
  /** For a character class: spaces, byte-order marks (joined files have several) and DOS's EOF. */
  static final String PADDING = " \\t\\f\\x1a\\p{Z}\\ufeff\\u200b";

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

  boolean isAtEnd() throws IOException {
    if (position == window.length() && !ended) {
      readMore();
    }
    return position == window.length();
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
    int start = position;
    for (; found && position < matcher.end(); position++) {
      char c = window.charAt(position);
      line += c == '\r' || (c == '\n' && window.charAt(position - 1) != '\r') ? 1 : 0;
    }
    return position > start;
  }

  private void readMore() throws IOException {
    int spent = Math.max(0, position - 8);
    window = window.substring(spent);
    position -= spent;
    if (window.length() > LONGEST) {
      throw new DataException(
          line,
          "a cell is longer than "
              + LONGEST
              + " characters; look for an unclosed quote, or give --delimiter");
    }
    char[] chars = new char[Math.max(1 << 14, window.length())];
    int read = in.read(chars);
    ended = read < 0;
    window += new String(chars, 0, Math.max(0, read));
    matchers.forEach(matcher -> matcher.reset(window));
  }
}
