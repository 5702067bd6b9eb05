package dev.tagalong.lab.data;

import static dev.tagalong.lab.data.DataException.excerpt;

import dev.tagalong.lab.census.Figures;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a file, and what became of their cells. Each ends up as a float or in a count. */
final class Tally {
  private static final int COLUMNS_TRACKED = 10_000;
  private static final int EXAMPLES = 3;

  /** A column, by its key, its position from 1, or both. What it lacks is empty or 0. */
  private record Place(String key, long position) {}

  long heading;
  long totals;
  long otherColumns;

  private final DoubleConsumer floats;
  private final boolean force;
  private final List<String> header;
  private final Map<Place, Column> columns = new LinkedHashMap<>();
  private final List<Reading.Example> amongFloats = new ArrayList<>();
  private final List<Reading.Example> amongLabels = new ArrayList<>();
  private final List<String> notes = new ArrayList<>();
  private long empty;
  private long text;

  Tally(DataOptions options, List<String> header, DoubleConsumer floats) {
    this.floats = floats;
    this.force = options.force;
    this.header = header;
  }

  /** To bound the memory, all further columns count as one of numbers and one of text. */
  Column column(String key, long position, String cell) {
    Place place = new Place(key, position);
    boolean tracked = columns.size() < COLUMNS_TRACKED || columns.containsKey(place);
    return columns.computeIfAbsent(
        tracked ? place : new Place(Numeral.isNumber(cell) ? "(further)" : "(further text)", 0),
        at -> new Column(name(at.key(), at.position()), !at.key().isEmpty()));
  }

  private String name(String key, long position) {
    if (!key.isEmpty()) {
      return position == 0 ? key : key + "[" + position + "]";
    }
    String name = position <= header.size() ? header.get((int) position - 1) : "";
    return name.isEmpty() ? Long.toString(position) : name;
  }

  /** The sampled cells of all columns. */
  Stream<String> sample() {
    return columns.values().stream().flatMap(column -> column.sample.stream());
  }

  void read(Column column, double value) {
    column.addFloat(value);
    floats.accept(value);
  }

  /** The floats that fail to parse are often the unusual ones, so advice on the rest misleads. */
  void skip(Column column, String cell, long line, boolean amongNumbers) {
    boolean besideFloats = amongNumbers || column.gaveFloats();
    if (!force && besideFloats && Column.isDamagedNumber(cell)) {
      throw Column.seemsToHoldNumbers(cell, line);
    }
    column.addText(cell, line);
    if (cell.isEmpty()) {
      empty++;
      return;
    }
    text++;
    List<Reading.Example> examples = besideFloats ? amongFloats : amongLabels;
    if (examples.size() < EXAMPLES
        && examples.stream().noneMatch(e -> e.cell().equals(excerpt(cell)))) {
      examples.add(new Reading.Example(line, excerpt(cell)));
    }
  }

  /** Tells the user what happened on some lines, if there were any. */
  void noteLines(String what, long lines) {
    if (lines > 0) {
      notes.add(what + " on " + Figures.count(lines, "line") + ".");
    }
  }

  Reading finish(String format, @Nullable String delimiter, @Nullable String decimal) {
    if (!force) {
      columns.values().forEach(Column::checkLabels);
    }
    columns.values().stream()
        .flatMap(column -> column.note().stream())
        .limit(Reading.NAMES_SHOWN)
        .forEach(notes::add);
    return new Reading(
        format,
        delimiter,
        decimal,
        namesOf(Column::gaveFloats),
        namesOf(Column::gaveOnlyIntegers),
        new Reading.Skipped(heading, empty, text, totals, otherColumns),
        Stream.concat(amongFloats.stream(), amongLabels.stream()).limit(EXAMPLES).toList(),
        notes);
  }

  private List<String> namesOf(Predicate<Column> which) {
    return Reading.firstFew(columns.values().stream().filter(which).map(c -> c.name).distinct());
  }
}
