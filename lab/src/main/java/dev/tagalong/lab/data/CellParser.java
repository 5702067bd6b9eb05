package dev.tagalong.lab.data;

import static dev.tagalong.lab.data.DataException.quote;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Says what each column holds, and reads its cells. A table has one decimal mark: the user's, or
 * that of the first cell that can be read in only one way. A cell that contradicts it is an error.
 */
final class CellParser {
  private static final Pattern CODE = Pattern.compile("\\d+[dfDF]\\d*");

  /** Nested data has none. */
  final @Nullable Delimiter delimiter;

  boolean readPatterns;

  private final ByteOrderCheck order;
  private final DataOptions options;
  private final boolean nested;
  private boolean allPatterns;
  private @Nullable DecimalMark mark;

  /** Why the mark is what it is, for an error message. */
  private String reason;

  CellParser(@Nullable Delimiter delimiter, DataOptions options, ByteOrderCheck order) {
    this.delimiter = delimiter;
    this.order = order;
    this.options = options;
    this.nested = delimiter == null;
    this.mark = nested ? DecimalMark.POINT : options.decimal;
    this.reason = "--decimal=" + mark + " was given";
  }

  DecimalMark mark() {
    return mark == null ? DecimalMark.POINT : mark;
  }

  /** Looks at the first cells together, before any is read. */
  void survey(List<Cell> cells) {
    cells.forEach(cell -> cell.column().sample.add(cell.text()));
    allPatterns =
        options.format == DataOptions.Format.HEX
            || arePatterns(cells.stream().map(Cell::text).toList(), true);
    cells.stream().filter(c -> kindOf(c) == Column.Kind.FLOATS).forEach(c -> learnMark(c, false));
  }

  private Column.Kind kindOf(Cell cell) {
    return cell.column().kind(cell.text(), this::decide);
  }

  private Column.Kind decide(List<String> cells) {
    long numbers = cells.stream().filter(Numeral::isNumber).count();
    if (numbers * 2 >= cells.size()
        && (allPatterns || (numbers > 1 && arePatterns(cells, false)))) {
      return Column.Kind.PATTERNS;
    }
    return options.columns.isEmpty() ? Column.vote(cells) : Column.Kind.FLOATS;
  }

  private boolean arePatterns(List<String> cells, boolean alone) {
    return !nested && options.format == null && BitPattern.areBare(cells, alone);
  }

  /** The cell's float, or null if it is text. */
  @Nullable Double parse(Cell cell) {
    String text = cell.text();
    Column.Kind kind = kindOf(cell);
    // In nested data, a bare number is a float wherever it stands, unless it may be a code.
    if (kind == Column.Kind.LABELS && (!nested || CODE.matcher(text).matches())) {
      return null;
    }
    if (BitPattern.read(text) instanceof BitPattern bits
        && (bits.marked() || kind == Column.Kind.PATTERNS)) {
      readPatterns = true;
      order.add(bits);
      return bits.toDouble();
    } else if (cell.quoted()) {
      return kind == Column.Kind.LABELS ? null : parseQuoted(cell);
    } else if (BitPattern.isShortZero(text)) {
      return 0.0;
    } else if (kind == Column.Kind.PATTERNS
        && (Numeral.isNumber(text) || text.matches("\\p{XDigit}{6,}"))) {
      throw cell.fault(
          "stands among bit patterns, but is not 16 or 8 hexadecimal digits; pad it with zeros, or leave a column out with --columns");
    }
    learnMark(cell, true);
    if (Numeral.read(text, mark()) instanceof Numeral numeral) {
      return numeral.toDouble();
    } else if (!nested && Numeral.read(text, mark().other()) != null) {
      throw cell.fault(
          "needs a decimal %s, but %s; correct the file, or leave a column out with --columns",
          mark().other(), reason);
    }
    return null;
  }

  /** It may be a version or a postcode, so it is read if it has no other spelling or was chosen. */
  private @Nullable Double parseQuoted(Cell cell) {
    Numeral numeral = Numeral.read(cell.text(), DecimalMark.POINT);
    if (numeral != null
        && (!options.columns.isEmpty() || numeral.magnitude().matches("NaN|Infinity"))) {
      return numeral.toDouble();
    } else if (numeral != null && !options.force && !Numeral.mayBeACode(cell.text())) {
      throw cell.fault(
          "is a number in quotes, which may be a float or a label; name the keys to read with --columns, or say --force to skip such text");
    }
    return null;
  }

  /** In a single list, a position has no other cells to go by. */
  boolean standsAmongNumbers(Cell cell) {
    return nested ? !cell.quoted() && cell.column().isLone() : kindOf(cell) != Column.Kind.LABELS;
  }

  /** 1.234 and 1,234 read both ways. If they must decide, only the delimiter's usual mark holds. */
  private void learnMark(Cell cell, boolean mustDecide) {
    if (mark != null || cell.text().chars().noneMatch(c -> ".,．，".indexOf(c) >= 0)) {
      return;
    }
    Numeral point = Numeral.read(cell.text(), DecimalMark.POINT);
    Numeral comma = Numeral.read(cell.text(), DecimalMark.COMMA);
    if ((point == null) != (comma == null)) {
      mark = point == null ? DecimalMark.COMMA : DecimalMark.POINT;
    } else if (mustDecide && point != null && comma != null && !point.equals(comma)) {
      mark = delimiter == Delimiter.SEMICOLON ? DecimalMark.COMMA : DecimalMark.POINT;
      if (cell.text().indexOf(mark.symbol()) < 0) {
        throw cell.fault(
            "may be %s or %s; say --decimal=point for the first, or --decimal=comma for the second",
            point.magnitude(), comma.magnitude());
      }
    }
    reason = quote(cell.text()) + " on line " + cell.line() + " was read with a decimal " + mark;
  }
}
