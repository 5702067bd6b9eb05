package dev.tagalong.lab.data;

import static dev.tagalong.lab.data.DataException.quote;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleConsumer;

/**
 * Takes the values of nested data, be it JSON or a printed collection, and sorts them into columns.
 * A value's column is its key; in a list without one, or a list within a list, its position.
 */
final class Fields {
  private static final int NAMES_TRACKED = 1000;
  private static final int DEEPEST = 100_000;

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
  private final Set<String> choicesMet = new HashSet<>();
  private Level level = new Level();

  private Fields(DataOptions options, Tally tally, boolean surveying) {
    this.options = options;
    this.choices = options.choices();
    this.tally = tally;
    this.surveying = surveying;
  }

  /** Reads all of {@code in}, which begins with {@code sample}. */
  static Reading read(
      String format,
      Parser parser,
      Reader in,
      String sample,
      DataOptions options,
      DoubleConsumer floats)
      throws IOException {
    Tally tally = new Tally(options, Tally.Place::toString, floats);
    try {
      parser.parse(new StringReader(sample), new Fields(options, tally, true));
    } catch (DataException _) {
      // The sample may end anywhere, and the real reading reports any real fault.
    }
    Fields fields = new Fields(options, tally, false);
    parser.parse(in, fields);
    for (String choice : fields.choices) {
      if (!fields.choicesMet.contains(choice)) {
        throw DataException.unknown(
            "no key or position is",
            choice,
            List.copyOf(fields.keys),
            "there are no keys, and positions count from 1");
      }
    }
    return tally.finish(format, null, null);
  }

  void open(long line) {
    if (enclosing.size() == DEEPEST) {
      throw new DataException(line, "more than " + DEEPEST + " brackets are open");
    }
    Level inner = new Level();
    inner.name = level.key;
    inner.chosen = isChosen(level.key) || level.chosen;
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
    if (choices.isEmpty()
        || isChosen(level.key.isEmpty() ? "" + level.position : level.key)
        || level.chosen) {
      String key = level.key.isEmpty() ? level.name : level.key;
      take(
          tally.column(new Tally.Place(key, key.isEmpty() ? level.position : 0), text),
          text,
          quoted,
          line);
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
      if (!options.force && Column.holdsFloat(text)) {
        throw Column.seemsToHoldNumbers(text, line);
      }
      tally.skip(tally.column(new Tally.Place("(words)", 0), text), text, line);
    }
  }

  /**
   * A bare number is a float wherever it stands, unless it may be a code among labels. One in
   * quotes may be a version or a postcode, so it is read if it has no other spelling or was chosen.
   */
  private void take(Column column, String text, boolean quoted, long line) {
    if (surveying) {
      // Digits in quotes are no evidence of floats, unless the user asked for them.
      column.sample.add(
          quoted && choices.isEmpty() && text.matches("\\d\\w*") && !text.startsWith("0x")
              ? "label " + text
              : text);
      return;
    }
    // In a single list, a position has no other cells to go by.
    boolean lone = !quoted && level.key.isEmpty() && column.sample.size() <= 1;
    boolean labels =
        column.kind(
                text, cells -> lone ? Column.Kind.FLOATS : Column.vote(cells, !choices.isEmpty()))
            == Column.Kind.LABELS;
    Numeral numeral = Numeral.read(text, DecimalMark.POINT);
    if (BitPattern.read(text) instanceof BitPattern pattern && pattern.marked()) {
      tally.read(column, pattern.toDouble());
    } else if (numeral != null
        && (quoted
            ? !labels && (numeral.isWord() || !choices.isEmpty())
            : !labels || !Numeral.mayBeACode(text) || text.matches("[+-]?\\d+"))) {
      tally.read(column, numeral.toDouble());
    } else if (!quoted && text.equals("0x0")) {
      tally.read(column, 0);
    } else if (numeral != null && !labels && !options.force && !Numeral.mayBeACode(text)) {
      throw new DataException(
          line,
          quote(text)
              + " is a number in quotes, which may be a float or a label; name the keys to read with --columns, or say --force to skip such text");
    } else {
      tally.skip(column, text, line);
    }
  }

  private boolean isChosen(String name) {
    if (choices.contains(name)) {
      choicesMet.add(name);
    }
    return choices.contains(name);
  }

  private void advance() {
    level.key = "";
    level.position++;
  }
}
