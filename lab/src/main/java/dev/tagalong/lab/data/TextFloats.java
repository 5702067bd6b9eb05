package dev.tagalong.lab.data;

import static dev.tagalong.lab.data.DataException.quote;

import dev.tagalong.lab.census.Figures;
import java.io.IOException;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads text, CSV or TSV: finds the rows of data below the headings, and the chosen cells in them.
 */
final class TextFloats {
  private static final int MOST_KINDS = 16;
  private static final Pattern TOTAL = Pattern.compile("(?i)(?:grand )?totals?:?");
  private static final Pattern SPLIT_NUMBER = Pattern.compile("(?:^|,)[+-]?\\d++,\\d");

  private final DataOptions options;
  private final Layout layout;
  private final Tally tally;
  private final Set<Long> chosen = new HashSet<>();

  /** If rows begin with a word for their kind, as a mesh's do, those words. */
  private final Set<String> kinds;

  /** If over 1, the width beyond which a row's commas are suspect. */
  private final int headerWidth;

  private long widestRow;
  private long taggedRows;
  private long commentedRows;
  private long headingsWithFloats;

  /** A row labelled as the total. It is data after all if more numbers follow. */
  private @Nullable Row totals;

  private TextFloats(List<Row> sample, Delimiter delimiter, Tally tally) {
    this.tally = tally;
    this.options = tally.options;
    this.layout = Layout.of(sample, options.headerLines);
    tally.beginTable(delimiter, layout.header());
    List<Row> data = sample.stream().filter(row -> layout.isData(row) && row.width() > 0).toList();
    if (options.headerLines == null && delimiter.isPunctuation()) {
      layout.rejectNumberedHeader(data);
    }
    int widest = layout.headings().stream().mapToInt(List::size).max().orElse(0);
    this.headerWidth = delimiter == Delimiter.COMMA && options.delimiter == null ? widest : 0;
    Set<String> firsts = data.stream().map(row -> row.cell(0)).collect(Collectors.toSet());
    boolean hasKinds =
        delimiter == Delimiter.SPACE
            && firsts.size() < Math.min(data.size(), MOST_KINDS)
            && firsts.stream().allMatch(s -> s.matches("#?\\p{L}\\w*") && !Numeral.isNumber(s))
            && sample.stream().noneMatch(r -> !layout.isData(r) && r.width() == layout.width());
    this.kinds = hasKinds ? firsts : Set.of();
    options.choices().stream()
        .filter(c -> !kinds.contains(c))
        .map(layout::find)
        .forEach(chosen::add);
  }

  static void read(Text text, Tally tally) throws IOException {
    Delimiter delimiter =
        tally.options.delimiter != null
            ? tally.options.delimiter
            : DelimiterChoice.of(text.sample(), tally.options);
    TextFloats table = new TextFloats(RowReader.sample(text.sample(), delimiter), delimiter, tally);
    RowReader rows = new RowReader(text.all(), delimiter);
    for (Row row; (row = rows.next()) != null; ) {
      table.accept(row);
    }
    table.finish();
  }

  private void accept(Row row) {
    boolean isData = layout.isData(row);
    List<String> comment = row.tagged() && !isData ? row.cells() : row.comment();
    commentedRows += !comment.isEmpty() && isLikeData(comment, row) ? 1 : 0;
    taggedRows += row.tagged() && isData ? 1 : 0;
    tally.heading += row.comment().size() + (isData ? 0 : row.cells().size());
    if (!isData) {
      checkHeading(row);
      return;
    }
    if (totals != null && row.numbers() > 0) {
      addCells(totals);
      totals = null;
    }
    if (totals == null && widestRow > 0 && TOTAL.matcher(row.cell(0)).matches()) {
      totals = row;
    } else {
      addCells(row);
    }
  }

  /** Whether a comment is a whole row with a number, or has a float and stands among the data. */
  private boolean isLikeData(List<String> comment, Row row) {
    boolean isRow = comment.size() == layout.width() && (row.tagged() || row.cells().isEmpty());
    return (isRow && comment.stream().anyMatch(Numeral::isNumber))
        || ((row.tagged() || row.line() >= layout.firstDataLine())
            && comment.stream().anyMatch(Numeral::isSurelyFloat));
  }

  /** Stops at a heading that may be data which failed to parse, as "1.5 kg" or "x=1.5" may. */
  private void checkHeading(Row row) {
    List<String> text =
        row.cells().stream().filter(c -> !c.isEmpty() && !Numeral.isNumber(c)).toList();
    boolean guessed = options.headerLines == null && !row.tagged();
    if (guessed
        && !options.force
        && !text.isEmpty()
        && text.stream().allMatch(TextFloats::mayBeData)) {
      throw row.fault(
          "%s seems to hold a number that cannot be read; correct it, or say --header-lines=%s if this line is a heading",
          quote(text.getFirst()), row.line());
    }
    headingsWithFloats += guessed && row.hasFloatIn(layout.numberColumns()) ? 1 : 0;
  }

  private static boolean mayBeData(String cell) {
    return Column.holdsFloat(cell) && (cell.contains("=") || !cell.matches("(?s).*\\p{L}{3}.*"));
  }

  private void addCells(Row row) {
    boolean tooWide = headerWidth > 1 && row.width() > headerWidth;
    if (tooWide && SPLIT_NUMBER.matcher(String.join(",", row.cells())).find()) {
      throw row.fault(
          "the row has %s cells and the header %s, so some commas may lie within numbers; put those numbers in quotes, or say --delimiter=comma if every comma ends a cell",
          row.width(), headerWidth);
    }
    String kind = kinds.isEmpty() || row.firstColumn() > 0 ? "" : row.cell(0);
    boolean whole =
        options.columns.isEmpty() || (!kind.isEmpty() && options.choices().contains(kind));
    long position = row.firstColumn();
    for (String cell : row.cells()) {
      if (chosen.contains(position++) || whole) {
        tally.addCell(kind, position, cell, row.line(), false);
      } else {
        tally.otherColumns++;
      }
    }
    widestRow = Math.max(widestRow, position);
  }

  private void finish() {
    long last = chosen.isEmpty() ? 0 : Collections.max(chosen) + 1;
    if (last > widestRow && widestRow > 0) {
      throw new DataException("there is no column %s; the widest row has %s", last, widestRow);
    }
    note("A # was read as part of a label, and not as a comment,", taggedRows);
    note("A # hides what looks like data", commentedRows);
    note("Without --header-lines, floats were taken for headings", headingsWithFloats);
    tally.totals = totals == null ? 0 : totals.cells().size();
  }

  private void note(String what, long lines) {
    if (lines > 0) {
      tally.notes.add(what + " on " + Figures.count(lines, "line") + ".");
    }
  }
}
