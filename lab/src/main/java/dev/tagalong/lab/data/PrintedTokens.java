package dev.tagalong.lab.data;

import java.io.IOException;
import java.io.Reader;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits what a language printed into brackets, keys, strings and words. It knows no one grammar:
 * commas, semicolons, bars and spaces all just part the elements.
 */
final class PrintedTokens {
  enum Kind {
    LINE_END,
    OPEN,
    CLOSE,
    STRING,
    WORD,
    KEY
  }

  /**
   * One token. A key is a word or string with a colon, an equals sign or an arrow after it.
   *
   * @param attached whether it follows the token before it with nothing between
   */
  record Token(Kind kind, String text, long line, boolean attached) {}

  private static final String ARROW = " ?(?:[=-]>|=)|:| :(?!\\p{L})";

  /** The numbers that describe a collection, and are not in it. */
  private static final String SIZE_OR_INDEX =
      String.join(
          "|",
          "[\\[(]\\d++[\\])](?:" + ARROW + ")", // [0] => 1.5, and double a[3] =
          "(?<=\\w)[\\[(]\\d++[\\])](?= *[\\[({])", // Float64Array(3) [, and double[3] {
          "\\[\\d++](?=\\w)", // Go's [3]float64{
          "(?:shape|size) ?[=:] ?\\([\\d, ]*+\\)"); // NumPy and PyTorch

  /** Comments, R's [1] and a browser's (3) at the start of a line. */
  private static final String LEADING = "# .*+|\\[\\d++](?= ++[-+.\\w])|\\(\\d++\\)(?= *\\[)";

  /** An index and a value, as in 3:0.25, that cannot be a time of day. */
  static final Pattern PAIR = Pattern.compile("(?<![\\w:.])\\d++:(?![0-5]\\d(?!\\d))-?\\.?\\d");

  private final TextCursor text;
  private final Matcher gap;
  private final Matcher leading;
  private final Matcher lispComment;
  private final Matcher listComment;
  private final Matcher string;
  private final Matcher colon;
  private final Matcher arrow;
  private boolean atLineStart = true;

  /** How many square or curly brackets are open. Lisp's are round, and it has other comments. */
  private long openLists;

  /** If the sample has any pair, 12:30 is one too; otherwise it is a time, and so a word. */
  PrintedTokens(Reader in, String sample) {
    String time = PAIR.matcher(sample).find() ? "\\d\\d:|(?<=:\\d\\d:)" : "\\d\\d(?!\\d)";
    text = new TextCursor(in);
    gap = text.matcher("(?<![^\\s,;])//.*+|/\\*(?s:.*?)\\*/|" + SIZE_OR_INDEX);
    leading = text.matcher(LEADING);
    lispComment = text.matcher("(?:;;|(?<![^\\r\\n]) *+;).*+");
    listComment = text.matcher("# .*+");
    arrow = text.matcher(ARROW);
    // A string ends with its line, so that a stray quote hides little. In Lisp, ' quotes a list.
    string = text.matcher("(?s)(\"|'(?![(#]))((?:\\\\.|(?!\\1)[^\\r\\n])*+)\\1?");
    colon = text.matcher("(?<=:):|:(?=:)|(?<=\\d):(?=" + time + ")");
  }

  /** The next token, or null at the end. For speed, a pattern is tried only where it may match. */
  @Nullable Token next() throws IOException {
    boolean attached = true;
    while (skipGap()) {
      attached = false;
    }
    long line = text.line();
    int first = text.peek(0);
    if (first == TextCursor.END) {
      return null;
    }
    Kind kind = (first == '"' || first == '\'') && text.take(string) ? Kind.STRING : kindOf(first);
    String content =
        kind == Kind.STRING ? string.group(2) : kind == Kind.WORD ? word() : text.take(1);
    atLineStart = kind == Kind.LINE_END;
    if (first != '(' && first != ')') {
      openLists += kind == Kind.OPEN ? 1 : kind == Kind.CLOSE ? -1 : 0;
    }
    int after = text.peek(text.peek(0) == ' ' ? 1 : 0);
    boolean mayBeKey =
        !atLineStart && kind != Kind.OPEN && (after == ':' || after == '=' || after == '-');
    boolean isKey = mayBeKey && text.take(arrow) && kind != Kind.CLOSE;
    return new Token(isKey ? Kind.KEY : kind, content, line, attached);
  }

  private boolean skipGap() throws IOException {
    int c = text.peek(0);
    boolean mayBeComment = c == '#' || c == ';' || (atLineStart && c == ' ');
    if (mayBeComment && text.take(openLists > 0 ? listComment : lispComment)) {
      return true;
    }
    if (isSeparator(c)) {
      text.skip(1);
      return true;
    }
    return "#[(/s".indexOf(c) >= 0 && ((atLineStart && text.take(leading)) || text.take(gap));
  }

  /** The colons of a time, and those of Rust's f64::NAN, lie within a word. */
  private String word() throws IOException {
    String word = text.peek(0) == ':' || text.peek(0) == '=' ? text.take(1) + letters() : letters();
    if (text.peek(0) != ':') {
      return word;
    }
    StringBuilder longer = new StringBuilder(word);
    while (text.take(colon)) {
      longer.append(':').append(letters());
    }
    return longer.toString();
  }

  private String letters() throws IOException {
    return text.take(
        text.span(
            c -> c != ':' && c != '=' && c != '"' && !isSeparator(c) && kindOf(c) == Kind.WORD));
  }

  private static boolean isSeparator(int c) {
    return c == ',' || c == ';' || c == '|' || TextCursor.isPadding(c);
  }

  private static Kind kindOf(int c) {
    return switch (c) {
      case '\r', '\n' -> Kind.LINE_END;
      case '(', '[', '{' -> Kind.OPEN;
      case ')', ']', '}' -> Kind.CLOSE;
      default -> Kind.WORD;
    };
  }
}
