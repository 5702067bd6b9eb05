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

  final ByteOrderCheck order;
  boolean readPatterns;

  private final DataOptions options;
  private final boolean nested;
  private final DecimalMark usual;
  private boolean allPatterns;
  private @Nullable DecimalMark mark;

  /** Why the mark is what it is, for an error message. */
  private String reason;

  /** Nested data has no delimiter. */
  CellParser(@Nullable Delimiter delimiter, DataOptions options) {
    String remedy = "write each pattern as one integer, with its most significant digit first";
    this.order = new ByteOrderCheck(options.force, remedy);
    this.options = options;
    this.nested = delimiter == null;
    this.usual = delimiter == Delimiter.SEMICOLON ? DecimalMark.COMMA : DecimalMark.POINT;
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
    cells.stream().filter(cell -> kindOf(cell) == Column.Kind.FLOATS).forEach(this::learnMark);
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
    learnMark(cell);
    settleByConvention(cell);
    if (Numeral.read(text, mark()) instanceof Numeral numeral) {
      return numeral.toDouble();
    } else if (!nested && Numeral.read(text, mark().other()) != null) {
      throw cell.fault(
          "needs a decimal %s, but %s; correct the file, or leave a column out with --columns"
              .formatted(mark().other(), reason));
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

  private void learnMark(Cell cell) {
    if (mark == null && cell.text().chars().anyMatch(c -> ".,．，".indexOf(c) >= 0)) {
      boolean point = Numeral.read(cell.text(), DecimalMark.POINT) != null;
      if (point != (Numeral.read(cell.text(), DecimalMark.COMMA) != null)) {
        settle(point ? DecimalMark.POINT : DecimalMark.COMMA, cell);
      }
    }
  }

  /** 1.234 and 1,234 read both ways, and only the mark usual with the delimiter is trusted. */
  private void settleByConvention(Cell cell) {
    if (mark == null
        && Numeral.read(cell.text(), DecimalMark.POINT) instanceof Numeral point
        && Numeral.read(cell.text(), DecimalMark.COMMA) instanceof Numeral comma
        && !point.equals(comma)) {
      if (cell.text().indexOf(usual.symbol()) < 0) {
        throw cell.fault(
            "may be %s or %s; say --decimal=point for the first, or --decimal=comma for the second"
                .formatted(point.magnitude(), comma.magnitude()));
      }
      settle(usual, cell);
    }
  }

  private void settle(DecimalMark found, Cell cell) {
    mark = found;
    reason = quote(cell.text()) + " on line " + cell.line() + " was read with a decimal " + found;
  }
}
