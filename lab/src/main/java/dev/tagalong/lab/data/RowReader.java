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
  private static final int PART_CHARS = 1 << 19;

  /** A spreadsheet's errors, and what Lisp prints with a number sign. */
  private static final Pattern NOT_A_COMMENT =
      Pattern.compile(
          "#(?:N/A|NV|[A-Z]+(?:/0)?[!?])|#{4,}|#\\w*\\(.*|#<.*|#x\\p{XDigit}{8,}|##-?(?:Inf|NaN)");

  private static final Pattern TAG = Pattern.compile("#[\\p{L}\\d][^:=]*");
  private static final Pattern COLOUR = Pattern.compile("#\\p{XDigit}{6}");
  private static final Pattern PADDED =
      Pattern.compile("^[P]++|(?<![P])[P]++$".replace("P", TextCursor.PADDING));

  private final TextCursor text;
  private final Delimiter delimiter;

  /** Its groups are what is in quotes, the closing quote, the rest, and the delimiter. */
  private final Matcher cell;

  private final Matcher commentCell;

  /** The column of the next cell; not 0 between the parts of a row. */
  private long column;

  private boolean inComment;

  RowReader(Reader in, Delimiter delimiter) {
    this.text = new TextCursor(in);
    this.delimiter = delimiter;
    String padding =
        "[" + TextCursor.PADDING + (delimiter == Delimiter.TAB ? "&&[^\\t]" : "") + "]*+";
    String rest = "([^D\\r\\n]*+)([D\\r\\n]?)".replace("D", delimiter.symbols);
    this.cell = text.matcher(padding + "(?:\"((?:[^\"]++|\"\")*+)(\"?))?" + rest);
    this.commentCell = text.matcher(padding + "()()" + rest);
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
    while (!text.isAtEnd()) {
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
    for (int chars = 0; chars < PART_CHARS; ) {
      long line = text.line();
      Matcher match = inComment ? commentCell : cell;
      text.take(match);
      chars += match.end() - match.start();
      String content = trimmed(match.group(3));
      if (!inComment && match.group(1) instanceof String quoted) {
        // With text after it, the "closing" quote opens another cell, and lines would be lost.
        if (match.group(2).isEmpty() || (!content.isEmpty() && quoted.lines().count() > 1)) {
          throw new DataException(line, "a cell opens a quote that it does not close");
        }
        content = trimmed(quoted.replace("\"\"", "\"") + match.group(3));
      } else {
        inComment |= beginsComment(content);
      }
      if (!content.isEmpty()
          || (!inComment && match.group(1) != null)
          || delimiter != Delimiter.SPACE) {
        (inComment ? row.comment() : row.cells()).add(content);
        column++;
      }
      if ("\r\n".contains(match.group(4))) {
        column = 0;
        inComment = false;
        break;
      }
    }
    return row;
  }

  private boolean beginsComment(String cell) {
    return cell.startsWith("#")
        && (column == 0 || (delimiter == Delimiter.SPACE && !COLOUR.matcher(cell).matches()))
        && !NOT_A_COMMENT.matcher(cell).matches();
  }

  /** Nearly every cell ends in a digit, and is spared the search. */
  private static String trimmed(String cell) {
    boolean bare =
        !cell.isEmpty()
            && cell.charAt(0) > ' '
            && cell.charAt(0) <= '9'
            && Character.isDigit(cell.charAt(cell.length() - 1));
    return bare ? cell : PADDED.matcher(cell).replaceAll("");
  }
}
