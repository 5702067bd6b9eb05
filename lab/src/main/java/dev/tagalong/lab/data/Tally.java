package dev.tagalong.lab.data;

import static dev.tagalong.lab.data.DataException.excerpt;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The columns of a file, and what became of their cells. Each ends up as a float or in a count. */
final class Tally {
  private static final int COLUMNS_TRACKED = 10_000;
  private static final int EXAMPLES = 3;

  /** A column, by its key, its position from 1, or both. What it lacks is empty or 0. */
  record Place(String key, long position) {
    @Override
    public String toString() {
      return position == 0 ? key : key.isEmpty() ? "" + position : key + "[" + position + "]";
    }
  }

  final List<String> notes = new ArrayList<>();
  long heading;
  long totals;
  long otherColumns;

  private final DoubleConsumer floats;
  private final boolean force;
  private final Function<Place, String> names;
  private final Map<Place, Column> columns = new LinkedHashMap<>();
  private final List<Reading.Example> amongFloats = new ArrayList<>();
  private final List<Reading.Example> amongLabels = new ArrayList<>();
  private long empty;
  private long text;

  Tally(DataOptions options, Function<Place, String> names, DoubleConsumer floats) {
    this.floats = floats;
    this.force = options.force;
    this.names = names;
  }

  /** To bound the memory, all further columns count as one of numbers and one of text. */
  Column column(String key, long position, String cell) {
    Place place = new Place(key, position);
    boolean tracked = columns.size() < COLUMNS_TRACKED || columns.containsKey(place);
    return columns.computeIfAbsent(
        tracked ? place : new Place(Numeral.isNumber(cell) ? "(further)" : "(further text)", 0),
        at -> new Column(names.apply(at), !at.key().isEmpty()));
  }

  void read(Column column, double value) {
    column.addFloat(value);
    floats.accept(value);
  }

  /** The floats that fail to parse are often the unusual ones, so advice on the rest misleads. */
  void skip(Column column, String cell, long line, boolean amongNumbers) {
    if (!force && (amongNumbers || column.gaveFloats()) && Column.isDamagedNumber(cell)) {
      throw Column.seemsToHoldNumbers(cell, line);
    }
    column.addText(cell, line);
    if (cell.isEmpty()) {
      empty++;
      return;
    }
    text++;
    List<Reading.Example> examples =
        amongNumbers || column.gaveFloats() ? amongFloats : amongLabels;
    if (examples.size() < EXAMPLES
        && examples.stream().noneMatch(e -> e.cell().equals(excerpt(cell)))) {
      examples.add(new Reading.Example(line, excerpt(cell)));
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
