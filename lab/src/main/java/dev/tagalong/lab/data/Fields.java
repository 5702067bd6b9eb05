package dev.tagalong.lab.data;

import static dev.tagalong.lab.data.DataException.quote;

import dev.tagalong.lab.data.DataOptions.Format;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.SequencedSet;
import java.util.Set;
import java.util.function.DoubleConsumer;
import java.util.regex.Pattern;

/**
 * Takes the values of nested data, be it JSON or a printed collection, and sorts them into columns.
 * A value's column is its key; in a list without one, or a list within a list, its position.
 */
final class Fields {
  private static final int NAMES_TRACKED = 1000;
  private static final int DEEPEST = 100_000;
  private static final Pattern CODE = Pattern.compile("\\d+[dfDF]\\d*");

  /** What turns text into calls of these fields. */
  interface Parser {
    void parse(Reader in, Fields fields) throws IOException;
  }

  /** An open bracket, or the outside of all. */
  private static final class Level {
    /** The key of the collection itself, and whether it lies under a key that the user chose. */
    String name = "";

    boolean chosen;

    /** The key of the next value. */
    String key = "";

    long position = 1;
  }

  private final DataOptions options;
  private final List<String> choices;
  private final Tally tally;

  /** Whether this is the pass over the sample, which only collects each column's cells. */
  private final boolean surveying;

  private final Deque<Level> enclosing = new ArrayDeque<>();
  private final Set<String> keys = new LinkedHashSet<>();
  private final SequencedSet<String> unmet;
  private Level level = new Level();

  private Fields(DataOptions options, Tally tally, boolean surveying) {
    this.options = options;
    this.choices = options.choices();
    this.unmet = new LinkedHashSet<>(choices);
    this.tally = tally;
    this.surveying = surveying;
  }

  static Reading read(
      Format format, Parser parser, Text text, DataOptions options, DoubleConsumer floats)
      throws IOException {
    Tally tally = new Tally(options, List.of(), floats);
    try {
      parser.parse(new StringReader(text.sample()), new Fields(options, tally, true));
    } catch (DataException _) {
      // The sample may end anywhere, and the real reading reports any real fault.
    }
    Fields fields = new Fields(options, tally, false);
    parser.parse(text.all(), fields);
    if (!fields.unmet.isEmpty()) {
      String ifNone = "there are no keys, and positions count from 1";
      throw DataException.unknown(
          "no key or position is", fields.unmet.getFirst(), List.copyOf(fields.keys), ifNone);
    }
    return tally.finish(format.toString(), null, null);
  }

  void open(long line) {
    if (enclosing.size() == DEEPEST) {
      throw new DataException(line, "more than " + DEEPEST + " brackets are open");
    }
    Level inner = new Level();
    inner.name = level.key;
    inner.chosen = isChosen(level.key);
    enclosing.push(level);
    level = inner;
  }

  void close() {
    if (!enclosing.isEmpty()) {
      level = enclosing.pop();
      advance();
    }
  }

  /** Outside all brackets, each line is a row. */
  void endLine() {
    level.position = enclosing.isEmpty() ? 1 : level.position;
  }

  void key(String key) {
    level.key = key;
    if (keys.size() < NAMES_TRACKED) {
      keys.add(key);
    }
  }

  /** A value, which is empty if it is missing. */
  void value(String text, boolean quoted, long line) {
    String key = level.key.isEmpty() ? level.name : level.key;
    if (choices.isEmpty() || isChosen(level.key.isEmpty() ? "" + level.position : level.key)) {
      Column column = tally.column(key, key.isEmpty() ? level.position : 0, text);
      if (surveying) {
        column.sample.add(text);
      } else {
        take(column, text, quoted, line);
      }
    } else if (!surveying) {
      tally.otherColumns++;
    }
    advance();
  }

  /**
   * A bare word that is no number. One that begins as a number does, in a collection or under a
   * key, is a value; others, such as {@code array}, are no elements of what is around them.
   */
  void word(String text, long line) {
    if (Character.isDigit(text.charAt(0)) && !(enclosing.isEmpty() && level.key.isEmpty())) {
      value(text, false, line);
    } else if (!surveying && (choices.isEmpty() || level.chosen)) {
      tally.skip(tally.column("(words)", 0, text), text, line, Column.holdsFloat(text));
    }
  }

  /**
   * A bare number is a float wherever it stands, unless it may be a code among labels. One in
   * quotes may be a version or a postcode, so it is read if it has no other spelling or was chosen.
   */
  private void take(Column column, String text, boolean quoted, long line) {
    // In a single list, a position has no other cells to go by.
    boolean lone = !quoted && level.key.isEmpty() && column.sample.size() <= 1;
    boolean floats =
        column.kind(text, cells -> Column.vote(cells, !choices.isEmpty())) == Column.Kind.FLOATS;
    Numeral numeral = Numeral.read(text, DecimalMark.POINT);
    if (BitPattern.read(text) instanceof BitPattern pattern && pattern.marked()) {
      tally.read(column, pattern.toDouble());
    } else if (!quoted && text.equals("0x0")) {
      tally.read(column, 0);
    } else if (numeral == null || (!floats && (quoted || CODE.matcher(text).matches()))) {
      tally.skip(column, text, line, lone);
    } else if (!quoted || !choices.isEmpty() || Character.isLetter(numeral.magnitude().charAt(0))) {
      tally.read(column, numeral.toDouble());
    } else if (options.force || Numeral.mayBeACode(text)) {
      tally.skip(column, text, line, false);
    } else {
      throw new DataException(
          line,
          quote(text)
              + " is a number in quotes, which may be a float or a label; name the keys "
              + "to read with --columns, or say --force to skip such text");
    }
  }

  /** Whether the user chose this name, or a key above it. */
  private boolean isChosen(String name) {
    unmet.remove(name);
    return level.chosen || choices.contains(name);
  }

  private void advance() {
    level.key = "";
    level.position++;
  }
}
