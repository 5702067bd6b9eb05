package dev.tagalong.lab.data;

import java.io.IOException;
import java.io.Reader;
import java.util.List;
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

  private static final List<Kind> KINDS_BY_GROUP =
      List.of(Kind.LINE_END, Kind.OPEN, Kind.CLOSE, Kind.STRING);

  private static final String SEPARATORS = ",;|" + TextCursor.PADDING;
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
  private final Matcher token;
  private final Matcher arrow;
  private boolean atLineStart = true;

  /** How many square or curly brackets are open. Lisp's are round, and it has other comments. */
  private long openLists;

  /** If the sample has any pair, 12:30 is one too; otherwise it is a time, and so a word. */
  PrintedTokens(Reader in, String sample) {
    String time = PAIR.matcher(sample).find() ? "\\d\\d:|(?<=:\\d\\d:)" : "\\d\\d(?!\\d)";
    text = new TextCursor(in);
    gap = text.matcher("[" + SEPARATORS + "]|(?<![^\\s,;])//.*+|/\\*(?s:.*?)\\*/|" + SIZE_OR_INDEX);
    leading = text.matcher(LEADING);
    lispComment = text.matcher("(?:;;|(?<![^\\r\\n]) *+;).*+");
    listComment = text.matcher("# .*+");
    arrow = text.matcher(ARROW);
    // A string ends with its line, so that a stray quote hides little. In Lisp, ' quotes a list.
    token =
        text.matcher(
            "(?s)([\\r\\n])|([(\\[{])|([)\\]}])|(\"|'(?![(#]))((?:\\\\.|(?!\\4)[^\\r\\n])*+)\\4?"
                + "|.[0-9.]*+(?:[^:=\"\\r\\n()\\[\\]{}"
                + SEPARATORS
                + "]++|(?<=:):|:(?=:)|(?<=\\d):(?="
                + time
                + "))*+");
  }

  /** The next token, or null at the end. */
  @Nullable Token next() throws IOException {
    boolean attached = true;
    while (text.take(openLists > 0 ? listComment : lispComment)
        || (atLineStart && text.take(leading))
        || text.take(gap)) {
      attached = false;
    }
    long line = text.line();
    if (!text.take(token)) {
      return null;
    }
    Kind kind = Kind.WORD;
    for (int group = 1; group <= KINDS_BY_GROUP.size(); group++) {
      kind = token.start(group) >= 0 ? KINDS_BY_GROUP.get(group - 1) : kind;
    }
    String content = token.group(kind == Kind.STRING ? 5 : 0);
    atLineStart = kind == Kind.LINE_END;
    if (kind == Kind.OPEN || kind == Kind.CLOSE) {
      openLists += "()".contains(content) ? 0 : kind == Kind.OPEN ? 1 : -1;
    }
    boolean isKey = !atLineStart && kind != Kind.OPEN && text.take(arrow) && kind != Kind.CLOSE;
    return new Token(isKey ? Kind.KEY : kind, content, line, attached);
  }
}
