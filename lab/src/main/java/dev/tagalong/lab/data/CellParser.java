package dev.tagalong.lab.data;

import static dev.tagalong.lab.data.DataException.quote;

import org.jspecify.annotations.Nullable;

/**
 * Reads the cells of a table's columns of floats, with one decimal mark for the whole file: the
 * user's, or that of the first cell that can be read in only one way. A cell that contradicts the
 * mark is an error, never just skipped.
 */
final class CellParser {
  private final DecimalMark usual;
  private final ByteOrderCheck order;
  private @Nullable DecimalMark mark;

  /** Why the mark is what it is, for an error message. */
  private String reason;

  private boolean readPatterns;

  CellParser(Delimiter delimiter, DataOptions options) {
    this.usual = delimiter == Delimiter.SEMICOLON ? DecimalMark.COMMA : DecimalMark.POINT;
    this.order =
        new ByteOrderCheck(
            options.force,
            "write each pattern as one integer, with its most significant digit first");
    this.mark = options.decimal;
    this.reason = "--decimal=" + mark + " was given";
  }

  DecimalMark mark() {
    return mark == null ? DecimalMark.POINT : mark;
  }

  /** Takes the mark from this cell, if none is known yet and the cell settles it. */
  void learn(String cell, long line) {
    if (mark == null && hasMark(cell)) {
      boolean point = Numeral.read(cell, DecimalMark.POINT) != null;
      if (point != (Numeral.read(cell, DecimalMark.COMMA) != null)) {
        settle(point ? DecimalMark.POINT : DecimalMark.COMMA, cell, line);
      }
    }
  }

  /** The cell's float, or null if it is text. Among {@code patterns}, none needs a prefix. */
  @Nullable Double parse(String cell, long line, boolean patterns) {
    if (BitPattern.read(cell) instanceof BitPattern pattern && (patterns || pattern.marked())) {
      readPatterns = true;
      order.add(pattern.format(), pattern.bits());
      return pattern.toDouble();
    }
    if (BitPattern.isShortZero(cell)) {
      return 0.0;
    }
    if (patterns && (Numeral.isNumber(cell) || cell.matches("\\p{XDigit}{6,}"))) {
      throw new DataException(
          line,
          quote(cell)
              + " stands among bit patterns, but is not 16 or 8 hexadecimal digits; pad "
              + "it with zeros, or leave a column out with --columns");
    }
    learn(cell, line);
    settleByConvention(cell, line);
    Numeral numeral = Numeral.read(cell, mark());
    if (numeral == null && Numeral.read(cell, mark().other()) != null) {
      throw new DataException(
          line,
          "%s needs a decimal %s, but %s; correct the file, or leave a column out with --columns"
              .formatted(quote(cell), mark().other(), reason));
    }
    return numeral == null ? null : numeral.toDouble();
  }

  /** The name of the format that was read. */
  String finish() {
    order.finish();
    return readPatterns ? "hex" : "text";
  }

  /** 1.234 and 1,234 read both ways, and only the mark usual with the delimiter is trusted. */
  private void settleByConvention(String cell, long line) {
    if (mark == null
        && hasMark(cell)
        && Numeral.read(cell, DecimalMark.POINT) instanceof Numeral point
        && Numeral.read(cell, DecimalMark.COMMA) instanceof Numeral comma
        && !point.equals(comma)) {
      if (cell.indexOf(usual.symbol()) < 0) {
        throw new DataException(
            line,
            ("%s may be %s or %s; say --decimal=point for the first, or --decimal=comma "
                    + "for the second")
                .formatted(quote(cell), point.magnitude(), comma.magnitude()));
      }
      settle(usual, cell, line);
    }
  }

  private static boolean hasMark(String cell) {
    return cell.contains(".") || cell.contains(",") || cell.contains("．") || cell.contains("，");
  }

  private void settle(DecimalMark found, String cell, long line) {
    mark = found;
    reason = quote(cell) + " on line " + line + " was read with a decimal " + found;
  }
}
