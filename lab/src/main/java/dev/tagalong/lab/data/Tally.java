package dev.tagalong.lab.data;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes the cells of any kind of text, each of which ends up as a float or in a count. The first
 * ones wait until there are enough to say what each column holds.
 */
final class Tally {
  private static final int SAMPLE_CHARS = 1 << 17;
  private static final int COLUMNS_TRACKED = 10_000;
  private static final int EXAMPLES = 3;

  /** Longer text is judged by its start, which bounds the work on it. */
  private static final int LONGEST_CELL = 2000;

  /** A column, by its key, its position from 1, or both. What it lacks is empty or 0. */
  private record Place(String key, long position) {}

  long heading;
  long totals;
  long otherColumns;
  final List<String> notes = new ArrayList<>();

  private final boolean force;
  private final @Nullable Delimiter delimiter;
  private final List<String> header;
  private final DoubleConsumer floats;
  private final CellParser parser;
  private final Map<Place, Column> columns = new LinkedHashMap<>();
  private final List<Cell> waiting = new ArrayList<>();
  private final Map<String, Reading.Example> amongFloats = new LinkedHashMap<>();
  private final Map<String, Reading.Example> amongLabels = new LinkedHashMap<>();
  private int waitingChars;
  private long empty;
  private long text;

  /** Only a table has a delimiter and a header. */
  Tally(
      DataOptions options,
      @Nullable Delimiter delimiter,
      List<String> header,
      DoubleConsumer floats) {
    this.force = options.force;
    this.delimiter = delimiter;
    this.header = header;
    this.floats = floats;
    this.parser = new CellParser(delimiter, options);
  }

  void add(String key, long position, String content, long line, boolean quoted) {
    Cell cell = cell(new Place(key, position), content, line, quoted);
    if (waitingChars >= SAMPLE_CHARS) {
      take(cell);
    } else {
      waiting.add(cell);
      waitingChars += cell.text().length() + 1;
      if (waitingChars >= SAMPLE_CHARS) {
        takeWaiting();
      }
    }
  }

  /** Text that stands between the elements of collections. */
  void addWord(String word, long line) {
    Cell cell = cell(new Place("(words)", 0), word, line, false);
    skip(cell, Column.holdsFloat(cell.text()));
  }

  /** To bound the memory, all further columns count as one of numbers and one of text. */
  private Cell cell(Place place, String content, long line, boolean quoted) {
    String start = content.substring(0, Math.min(content.length(), LONGEST_CELL));
    if (columns.size() >= COLUMNS_TRACKED && !columns.containsKey(place)) {
      place = new Place(Numeral.isNumber(start) ? "(further)" : "(further text)", 0);
    }
    return new Cell(columns.computeIfAbsent(place, this::column), start, line, quoted);
  }

  private Column column(Place at) {
    if (!at.key.isEmpty()) {
      return new Column(at.position == 0 ? at.key : at.key + "[" + at.position + "]", true);
    }
    String name = at.position <= header.size() ? header.get((int) at.position - 1) : "";
    return new Column(name.isEmpty() ? Long.toString(at.position) : name, false);
  }

  private void takeWaiting() {
    parser.survey(waiting);
    waiting.forEach(this::take);
    waiting.clear();
  }

  private void take(Cell cell) {
    if (parser.parse(cell) instanceof Double value) {
      cell.column().addFloat(value);
      floats.accept(value);
    } else {
      skip(cell, parser.standsAmongNumbers(cell) || cell.column().gaveFloats());
    }
  }

  /** The floats that fail to parse are often the unusual ones, so advice on the rest misleads. */
  private void skip(Cell cell, boolean amongNumbers) {
    if (!force && amongNumbers && Column.isDamagedNumber(cell.text())) {
      throw cell.seemsToHoldNumbers();
    }
    cell.column().addText(cell);
    empty += cell.text().isEmpty() ? 1 : 0;
    text += cell.text().isEmpty() ? 0 : 1;
    Map<String, Reading.Example> examples = amongNumbers ? amongFloats : amongLabels;
    if (!cell.text().isEmpty() && examples.size() < EXAMPLES) {
      examples.computeIfAbsent(
          DataException.excerpt(cell.text()), shown -> new Reading.Example(cell.line(), shown));
    }
  }

  Reading finish(DataOptions.Format format) {
    takeWaiting();
    parser.order.check();
    if (!force) {
      columns.values().forEach(Column::checkLabels);
    }
    columns.values().stream()
        .flatMap(c -> c.note().stream())
        .limit(Reading.NAMES_SHOWN)
        .forEach(notes::add);
    return new Reading(
        delimiter != null && parser.readPatterns ? "hex" : format.toString(),
        delimiter == null ? null : delimiter.toString(),
        delimiter == null ? null : parser.mark().toString(),
        namesOf(Column::gaveFloats),
        namesOf(Column::gaveOnlyIntegers),
        new Reading.Skipped(heading, empty, text, totals, otherColumns),
        Stream.concat(amongFloats.values().stream(), amongLabels.values().stream())
            .limit(EXAMPLES)
            .toList(),
        notes);
  }

  private List<String> namesOf(Predicate<Column> which) {
    return Reading.firstFew(columns.values().stream().filter(which).map(c -> c.name).distinct());
  }
}
