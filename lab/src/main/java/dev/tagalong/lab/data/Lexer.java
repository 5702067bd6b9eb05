package dev.tagalong.lab.data;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a stream of text into the matches of patterns, and holds little more than the current one.
 */
final class Lexer {
  /**
   * For a character class: spaces, byte-order marks (joined files have several), DOS's last byte.
   */
  static final String PADDING = "\\h\\f\\x1a\\u200b\\ufeff";

  private static final int LONGEST = 1 << 22;
  private static final int LOOKBEHIND = 8;

  private final Reader in;
  private String window = "\n";
  private final Matcher matcher = Pattern.compile("").matcher(window).useTransparentBounds(true);
  private int start = 1;
  private int end = 1;
  private long line = 1;
  private boolean ended;

  /** The text gets a line end before and after it, so that no pattern needs a case for its ends. */
  Lexer(Reader in) {
    this.in = in;
  }

  /** Where the latest match began. */
  long line() {
    return line;
  }

  /** The next match of a pattern that matches at any place, or null at the end of the text. */
  @Nullable Matcher next(Pattern pattern) throws IOException {
    for (; start < end; start++) {
      char c = window.charAt(start);
      line += c == '\r' || (c == '\n' && window.charAt(start - 1) != '\r') ? 1 : 0;
    }
    if (matcher.pattern() != pattern) {
      matcher.usePattern(pattern);
    }
    while (true) {
      boolean found = matcher.region(start, window.length()).lookingAt();
      if (ended || !matcher.hitEnd()) {
        end = found ? matcher.end() : start;
        return end > start ? matcher : null;
      }
      readMore();
    }
  }

  private void readMore() throws IOException {
    if (window.length() - start > LONGEST) {
      throw new DataException(
          line,
          "a cell is longer than %s characters; look for an unclosed quote, or give --delimiter",
          LONGEST);
    }
    String kept = window.substring(Math.max(0, start - LOOKBEHIND));
    start -= window.length() - kept.length();
    char[] chars = new char[Math.max(1 << 14, kept.length())];
    int read = in.read(chars);
    ended = read < 0;
    window = kept + (ended ? "\n" : new String(chars, 0, read));
    matcher.reset(window);
  }
}
