package dev.tagalong.lab.data;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits text into rows of cells, with the quoting of RFC 4180. Unlike a CSV library it hands over
 * a long row in parts, because a dump may be a single line that is larger than the heap.
 */
final class RowReader {
  private static final int PART_CELLS = 1 << 15;

  /** A spreadsheet's errors, and what Lisp prints with a number sign. */
  private static final Pattern NOT_A_COMMENT =
      Pattern.compile(
          "#(?:N/A|NV|[A-Z]+(?:/0)?[!?])|#{4,}|#\\w*\\(.*|#<.*|#x\\p{XDigit}{8,}|##-?(?:Inf|NaN)");

  private static final Pattern TAG = Pattern.compile("#[\\p{L}\\d][^:=]*");

  private final Lexer lexer;
  private final boolean spaced;
  private final Pattern cell;

  /** The same, but that a quote opens nothing. */
  private final Pattern commentCell;

  /** The column of the next cell; not 0 between the parts of a row. */
  private long column;

  private boolean inComment;

  RowReader(Reader in, Delimiter delimiter) {
    String ends = "\\r\\n" + delimiter.symbols;
    String pad = "[%s&&[^%s]]*+".formatted(Lexer.PADDING, ends);
    String rest =
        "(?<bare>(?:%s[^%s]++)*+)%1$s".formatted(pad, Lexer.PADDING + ends)
            + "(?s:(?<more>[^\\r\\n])|.)?";
    this.lexer = new Lexer(in);
    this.spaced = delimiter == Delimiter.SPACE;
    this.cell = Pattern.compile(pad + "(?:\"(?<quoted>(?:[^\"]++|\"\")*+)(?<closing>\")?)?" + rest);
    this.commentCell = Pattern.compile(pad + rest);
  }

  /** The rows of the start of a file, up to any fault, which only the real reading reports. */
  static List<Row> sample(String text, Delimiter delimiter) {
    RowReader reader = new RowReader(new StringReader(text), delimiter);
    List<Row> rows = new ArrayList<>();
    try {
      for (Row row; (row = reader.next()) != null; ) {
        rows.add(row);
      }
      return rows;
    } catch (DataException | IOException _) {
      return rows;
    }
  }

  /** The next row or part of one, or null at the end. Blank lines are not rows. */
  @Nullable Row next() throws IOException {
    List<String> cells = new ArrayList<>();
    List<String> comment = new ArrayList<>();
    long firstColumn = column;
    long line = 0;
    for (Matcher match; (match = lexer.next(inComment ? commentCell : cell)) != null; ) {
      line = line == 0 ? lexer.line() : line;
      boolean quoted = !inComment && match.start("quoted") >= 0;
      String text = quoted ? unquoted(match) : match.group("bare");
      inComment |= !quoted && beginsComment(text);
      boolean more = match.start("more") >= 0;
      if (quoted || !text.isEmpty() || (!spaced && (more || column > 0))) {
        (inComment ? comment : cells).add(text);
        column++;
      }
      if (!more && column == 0) {
        line = 0;
      } else if (!more || column - firstColumn == PART_CELLS) {
        column = more ? column : 0;
        inComment &= more;
        // Whether #ff0000 begins a comment or a row is for the table to say.
        boolean tagged =
            cells.isEmpty()
                && comment.stream().anyMatch(Numeral::isNumber)
                && TAG.matcher(comment.getFirst()).matches();
        return new Row(
            line, firstColumn, tagged ? comment : cells, tagged ? cells : comment, tagged);
      }
    }
    return null;
  }

  private String unquoted(Matcher match) {
    String quoted = match.group("quoted");
    String after = match.group("bare");
    // With text after it, the "closing" quote opens another cell, and lines would be lost.
    if (match.start("closing") < 0 || (!after.isEmpty() && quoted.lines().count() > 1)) {
      throw new DataException(lexer.line(), "a cell opens a quote that it does not close");
    }
    return (quoted.replace("\"\"", "\"") + after).strip();
  }

  private boolean beginsComment(String text) {
    return text.startsWith("#")
        && (column == 0 || (spaced && !text.matches("#\\p{XDigit}{6}")))
        && !NOT_A_COMMENT.matcher(text).matches();
  }
}
