package dev.tagalong.lab.data;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Splits text into rows of cells, with the quoting of RFC 4180. Unlike a CSV library it hands over
 * a long row in parts, because a dump may be a single line that is larger than the heap.
 */
final class RowReader {
  private static final int PART_CHARS = 1 << 19;

  /** A huge cell does not part an ordinary row, whose layout is judged as a whole. */
  private static final int PART_CELLS = 100;

  /** A spreadsheet's errors, and what Lisp prints with a number sign. */
  private static final Pattern NOT_A_COMMENT =
      Pattern.compile(
          "#(?:N/A|NV|[A-Z]+(?:/0)?[!?])|#{4,}|#\\w*\\(.*|#<.*|#x\\p{XDigit}{8,}|##-?(?:Inf|NaN)");

  private static final Pattern TAG = Pattern.compile("#[\\p{L}\\d][^:=]*");
  private static final Pattern COLOUR = Pattern.compile("#\\p{XDigit}{6}");

  private final TextCursor text;
  private final Delimiter delimiter;

  /** The column of the next cell; not 0 between the parts of a row. */
  private long column;

  private boolean inComment;

  RowReader(Reader in, Delimiter delimiter) {
    this.text = new TextCursor(in);
    this.delimiter = delimiter;
  }

  /** The rows of the start of a file, up to any fault, which only the real reading reports. */
  static List<Row> sample(String text, Delimiter delimiter) throws IOException {
    RowReader reader = new RowReader(new StringReader(text), delimiter);
    List<Row> rows = new ArrayList<>();
    try {
      for (Row row = reader.next(); row != null; row = reader.next()) {
        rows.add(row);
      }
      return rows;
    } catch (DataException _) {
      return rows;
    }
  }

  /** The next row or part of one, or null at the end. Blank lines are not rows. */
  @Nullable Row next() throws IOException {
    while (text.peek(0) != TextCursor.END) {
      Row row = readRow();
      // Whether #ff0000 begins a comment or a row is for the table to say.
      List<String> comment = row.comment();
      if (row.cells().isEmpty()
          && comment.stream().anyMatch(Numeral::isNumber)
          && TAG.matcher(comment.getFirst()).matches()) {
        return new Row(row.line(), row.firstColumn(), comment, List.of(), true);
      }
      if (row.cells().size() > 1 || row.width() > 0 || !comment.isEmpty()) {
        return row;
      }
    }
    return null;
  }

  private Row readRow() throws IOException {
    Row row = new Row(text.line(), column, new ArrayList<>(), new ArrayList<>(), false);
    for (long chars = 0; chars < PART_CHARS || column - row.firstColumn() < PART_CELLS; ) {
      long line = text.line();
      text.skip(
          text.span(c -> TextCursor.isPadding(c) && (c != '\t' || delimiter != Delimiter.TAB)));
      String quoted = !inComment && text.peek(0) == '"' ? readQuoted() : null;
      String rest = text.take(text.span(c -> c != '\n' && c != '\r' && !delimiter.has(c)));
      String content = trimmed(quoted == null ? rest : quoted + rest);
      if (quoted == null) {
        inComment |= beginsComment(content);
      } else if (text.line() > line && !trimmed(rest).isEmpty() && quoted.lines().count() > 1) {
        // With text after it, the "closing" quote opens another cell, and lines would be lost.
        throw unclosedQuote(line);
      }
      if (!content.isEmpty() || quoted != null || delimiter != Delimiter.SPACE) {
        (inComment ? row.comment() : row.cells()).add(content);
        column++;
      }
      chars += content.length() + 1;
      int end = text.peek(0);
      text.skip(end == TextCursor.END ? 0 : 1);
      if (!delimiter.has(end)) {
        column = 0;
        inComment = false;
        break;
      }
    }
    return row;
  }

  /** What is between a pair of quotes, where two quotes stand for one. */
  private String readQuoted() throws IOException {
    for (int end = 1; text.peek(end) != TextCursor.END; end++) {
      if (text.peek(end) == '"' && text.peek(++end) != '"') {
        return text.take(end).substring(1, end - 1).replace("\"\"", "\"");
      }
    }
    throw unclosedQuote(text.line());
  }

  private static DataException unclosedQuote(long line) {
    return new DataException(line, "a cell opens a quote that it does not close");
  }

  private boolean beginsComment(String cell) {
    return cell.startsWith("#")
        && (column == 0 || (delimiter == Delimiter.SPACE && !COLOUR.matcher(cell).matches()))
        && !NOT_A_COMMENT.matcher(cell).matches();
  }

  private static String trimmed(String cell) {
    int start = 0;
    int end = cell.length();
    while (start < end && TextCursor.isPadding(cell.charAt(start))) {
      start++;
    }
    while (start < end && TextCursor.isPadding(cell.charAt(end - 1))) {
      end--;
    }
    return cell.substring(start, end);
  }
}
