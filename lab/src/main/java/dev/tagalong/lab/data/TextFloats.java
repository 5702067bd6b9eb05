package dev.tagalong.lab.data;

import static dev.tagalong.lab.data.DataException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Reads the floats of text, CSV or TSV. A sample of the start gives the dialect, the layout and the
 * kind of each column, and then the whole file streams by.
 */
final class TextFloats {
  private static final int MOST_KEYS = 16;
  private static final Pattern TOTAL = Pattern.compile("(?i)(?:grand )?totals?:?");
  private static final Pattern SPLIT_NUMBER = Pattern.compile("(?:^|,)[+-]?\\d++,\\d");

  private final DataOptions options;
  private final Delimiter delimiter;
  private final Layout layout;
  private final CellParser parser;
  private final Tally tally;

  /**
   * If rows begin with a word for their kind, as a mesh's do, those words. Each has its columns.
   */
  private final Set<String> keys;

  private final Set<Long> chosen = new HashSet<>();
  private final boolean allPatterns;

  /** The width beyond which a row's commas are suspect, or 0 if they never are. */
  private final int headerWidth;

  private long widestRow;
  private long taggedRows;
  private long commentedRows;

  /** A row labelled as the total. It is data after all if more numbers follow. */
  private @Nullable Row totals;

  private TextFloats(String sample, DataOptions options, DoubleConsumer floats) throws IOException {
    int headerLines = options.headerLines == null ? 0 : options.headerLines;
    if (headerLines < 0) {
      throw new DataException("--header-lines cannot be negative");
    }
    // The last heading stays: as the likely header it tells a delimiter from a decimal comma.
    List<String> lines = new ArrayList<>(sample.lines().toList());
    lines.subList(0, Math.clamp(headerLines - 1L, 0, lines.size())).replaceAll(_ -> "");
    this.options = options;
    this.delimiter =
        options.delimiter != null
            ? options.delimiter
            : DelimiterChoice.of(String.join("\n", lines), options.decimal);
    List<Row> rows = RowReader.sample(sample, delimiter);
    this.layout = Layout.of(rows, options.headerLines);
    List<Row> data = rows.stream().filter(row -> isData(row) && row.width() > 0).toList();
    if (options.headerLines == null && delimiter.isPunctuation()) {
      layout.rejectNumberedHeader(data);
    }
    int widest = layout.headings().stream().mapToInt(List::size).max().orElse(0);
    boolean guessedCommas = delimiter == Delimiter.COMMA && options.delimiter == null;
    this.headerWidth = guessedCommas && widest > 1 ? widest : 0;
    this.keys = keys(rows, data);
    options.choices().stream()
        .filter(c -> !keys.contains(c))
        .map(layout::find)
        .forEach(chosen::add);
    this.parser = new CellParser(delimiter, options);
    this.tally = new Tally(options, layout.header(), floats);

    data.forEach(row -> forEachCell(row, (column, cell) -> column.sample.add(cell)));
    this.allPatterns =
        options.format == null
            ? BitPattern.areBare(tally.sample().filter(Numeral::isNumber).toList(), true)
            : options.format == DataOptions.Format.HEX;
    data.forEach(row -> forEachCell(row, (column, cell) -> learnMark(column, cell, row.line())));
  }

  private void learnMark(Column column, String cell, long line) {
    if (column.kind(cell, this::decide) == Column.Kind.FLOATS) {
      parser.learn(cell, line);
    }
  }

  static Reading read(Text text, DataOptions options, DoubleConsumer floats) throws IOException {
    TextFloats table = new TextFloats(text.sample(), options, floats);
    RowReader rows = new RowReader(text.all(), table.delimiter);
    for (Row row = rows.next(); row != null; row = rows.next()) {
      table.accept(row);
    }
    return table.finish();
  }

  private Set<String> keys(List<Row> rows, List<Row> data) {
    Set<String> firsts = data.stream().map(row -> row.cell(0)).collect(Collectors.toSet());
    boolean keyed =
        delimiter == Delimiter.SPACE
            && firsts.size() < Math.min(data.size(), MOST_KEYS)
            && firsts.stream()
                .allMatch(word -> word.matches("#?\\p{L}\\w*") && !Numeral.isNumber(word))
            && rows.stream().noneMatch(row -> !isData(row) && row.width() == layout.width());
    return keyed ? firsts : Set.of();
  }

  private Column.Kind decide(List<String> cells) {
    List<String> numbers = cells.stream().filter(Numeral::isNumber).toList();
    boolean patterns =
        numbers.size() * 2 >= cells.size()
            && (allPatterns
                || (options.format == null
                    && numbers.size() > 1
                    && BitPattern.areBare(numbers, false)));
    if (patterns) {
      return Column.Kind.PATTERNS;
    }
    return chosen.isEmpty() ? Column.vote(cells, !options.columns.isEmpty()) : Column.Kind.FLOATS;
  }

  /** A number sign begins a comment, except in a column of labels. */
  private boolean isData(Row row) {
    return row.line() >= layout.firstDataLine()
        && (!row.tagged()
            || (!layout.numberColumns().contains(0)
                && row.width() <= layout.width()
                && row.cells().size() >= layout.width()));
  }

  /** Visits the cells of the chosen columns, and gives the number of the others. */
  private int forEachCell(Row row, BiConsumer<Column, String> action) {
    String key = keys.isEmpty() || row.firstColumn() > 0 ? "" : row.cell(0);
    boolean whole =
        options.columns.isEmpty() || (!key.isEmpty() && options.choices().contains(key));
    int others = 0;
    long position = row.firstColumn();
    for (String cell : row.cells()) {
      if (chosen.contains(position++) || whole) {
        action.accept(tally.column(key, position, cell), cell);
      } else {
        others++;
      }
    }
    return others;
  }

  private void accept(Row row) {
    List<String> comment = row.tagged() && !isData(row) ? row.cells() : row.comment();
    boolean likeData =
        comment.size() == layout.width() && comment.stream().anyMatch(Numeral::isNumber);
    commentedRows += likeData && (row.tagged() || row.cells().isEmpty()) ? 1 : 0;
    tally.heading += row.comment().size();
    if (!isData(row)) {
      tally.heading += row.cells().size();
      checkHeading(row);
      return;
    }
    taggedRows += row.tagged() ? 1 : 0;
    if (totals != null && row.numbers() > 0) {
      readCells(totals);
      totals = null;
    }
    if (totals == null && widestRow > 0 && TOTAL.matcher(row.cell(0)).matches()) {
      totals = row;
    } else {
      readCells(row);
    }
  }

  /** Stops at a heading that may be data which failed to parse, as "1.5 kg" or "x=1.5" may. */
  private void checkHeading(Row row) {
    List<String> text =
        row.cells().stream().filter(c -> !c.isEmpty() && !Numeral.isNumber(c)).toList();
    if (!options.force
        && options.headerLines == null
        && !row.tagged()
        && !text.isEmpty()
        && text.stream()
            .allMatch(
                c ->
                    Column.holdsFloat(c) && (c.contains("=") || !c.matches("(?s).*\\p{L}{3}.*")))) {
      throw new DataException(
          row.line(),
          ("%s seems to hold a number that cannot be read; correct it, or say "
                  + "--header-lines=%s if this line is a heading")
              .formatted(quote(text.getFirst()), row.line()));
    }
  }

  private void readCells(Row row) {
    if (headerWidth > 0
        && row.width() > headerWidth
        && SPLIT_NUMBER.matcher(String.join(",", row.cells())).find()) {
      throw new DataException(
          row.line(),
          ("the row has %s cells and the header %s, so some commas may lie within numbers;"
                  + " put those numbers in quotes,"
                  + " or say --delimiter=comma if every comma ends a cell")
              .formatted(row.width(), headerWidth));
    }
    tally.otherColumns += forEachCell(row, (column, cell) -> readCell(column, cell, row.line()));
    widestRow = Math.max(widestRow, row.firstColumn() + row.cells().size());
  }

  private void readCell(Column column, String cell, long line) {
    Column.Kind kind = column.kind(cell, this::decide);
    if (kind != Column.Kind.LABELS
        && parser.parse(cell, line, kind == Column.Kind.PATTERNS) instanceof Double value) {
      tally.read(column, value);
    } else {
      tally.skip(column, cell, line, kind != Column.Kind.LABELS);
    }
  }

  private Reading finish() {
    long last = chosen.isEmpty() ? 0 : Collections.max(chosen) + 1;
    if (last > widestRow && widestRow > 0) {
      throw new DataException("there is no column " + last + "; the widest row has " + widestRow);
    }
    tally.noteLines("A # was read as part of a label, and not as a comment,", taggedRows);
    tally.noteLines("A # hides what looks like a row of data", commentedRows);
    tally.totals = totals == null ? 0 : totals.cells().size();
    return tally.finish(parser.finish(), delimiter.toString(), parser.mark().toString());
  }
}
