package dev.tagalong.lab.data;

import dev.tagalong.lab.census.Figures;
import dev.tagalong.lab.census.FloatSink;
import dev.tagalong.lab.data.DataOptions.Format;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Takes what any reader finds: floats, and cells, each of which ends up as a float or in a count.
 * The first cells wait until there are enough to say what each column holds.
 */
final class Tally implements FloatSink {
  private static final int SAMPLE_CHARS = 1 << 17;
  private static final int COLUMNS_TRACKED = 10_000;
  private static final int EXAMPLES = 3;

  /** Longer text is judged by its start, which bounds the work on it. */
  private static final int LONGEST_CELL = 2000;

  /** A column, by its key, its position from 1, or both. What it lacks is empty or 0. */
  private record Place(String key, long position) {}

  final DataOptions options;
  final List<String> notes = new ArrayList<>();
  final ByteOrderCheck order = new ByteOrderCheck();
  long heading;
  long totals;
  long otherColumns;

  private final FloatSink floats;
  private final Map<Place, Column> columns = new LinkedHashMap<>();
  private final List<Cell> waiting = new ArrayList<>();
  private final Map<String, Reading.Example> amongFloats = new LinkedHashMap<>();
  private final Map<String, Reading.Example> amongLabels = new LinkedHashMap<>();
  private CellParser parser;
  private List<String> header = List.of();
  private int waitingChars;
  private boolean foundFloats;
  private long empty;
  private long text;

  Tally(DataOptions options, FloatSink floats) {
    this.options = options;
    this.floats = floats;
    this.parser = new CellParser(null, options, order);
  }

  void beginTable(Delimiter delimiter, List<String> names) {
    parser = new CellParser(delimiter, options, order);
    header = names;
  }

  @Override
  public void add(double value, long count) {
    foundFloats |= count > 0;
    floats.add(value, count);
  }

  void addCell(String key, long position, String content, long line, boolean quoted) {
    Cell cell = cell(new Place(key, position), content, line, quoted);
    if (waitingChars >= SAMPLE_CHARS) {
      take(cell);
      return;
    }
    waiting.add(cell);
    waitingChars += cell.text().length() + 1;
    if (waitingChars >= SAMPLE_CHARS) {
      takeWaiting();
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
      accept(value);
    } else {
      skip(cell, parser.standsAmongNumbers(cell) || cell.column().gaveFloats());
    }
  }

  /** The floats that fail to parse are often the unusual ones, so advice on the rest misleads. */
  private void skip(Cell cell, boolean amongNumbers) {
    if (!options.force && amongNumbers && Column.isDamagedNumber(cell.text())) {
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

  Reading finish(Format format) {
    takeWaiting();
    if (!options.force) {
      order.check(
          format.isRaw()
              ? (options.bigEndian ? "leave out --big-endian" : "say --big-endian")
              : "write each pattern as one integer, with its most significant digit first");
      columns.values().forEach(Column::checkLabels);
    }
    noteColumns();
    Reading reading =
        new Reading(
            (!format.isTable() ? format : parser.readPatterns ? Format.HEX : Format.TEXT)
                .toString(),
            Objects.toString(parser.delimiter, null),
            format.isTable() ? parser.mark().toString() : null,
            namesOf(Column::gaveFloats),
            namesOf(Column::gaveOnlyIntegers),
            new Reading.Skipped(heading, empty, text, totals, otherColumns),
            Stream.concat(amongFloats.values().stream(), amongLabels.values().stream())
                .limit(EXAMPLES)
                .toList(),
            notes);
    if (!foundFloats) {
      throw new DataException("found no floats%s", reading.whyNone());
    }
    return reading;
  }

  private void noteColumns() {
    List<String> all = columns.values().stream().flatMap(c -> c.note().stream()).toList();
    all.stream().limit(Reading.NAMES_SHOWN).forEach(notes::add);
    if (all.size() > Reading.NAMES_SHOWN) {
      notes.add(
          "Cells that may hold numbers were also skipped in %s."
              .formatted(Figures.count(all.size() - Reading.NAMES_SHOWN, "more column")));
    }
  }

  private List<String> namesOf(Predicate<Column> which) {
    return Reading.firstFew(columns.values().stream().filter(which).map(c -> c.name).distinct());
  }
}
