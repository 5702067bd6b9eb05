package dev.tagalong.lab.data;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.SequencedSet;
import java.util.Set;

/**
 * Takes the values of nested data, be it JSON or a printed collection, and sorts them into columns.
 * A value's column is its key; in a list without one, or a list within a list, its position.
 */
final class Fields {
  private static final int NAMES_TRACKED = 1000;
  private static final int DEEPEST = 100_000;

  /** An open bracket, with the key of its collection and whether that lies under a chosen key. */
  private record Level(String name, boolean chosen, long outerPosition) {}

  private final List<String> choices;
  private final Tally tally;
  private final Deque<Level> levels = new ArrayDeque<>(List.of(new Level("", false, 0)));
  private final Set<String> keys = new LinkedHashSet<>();
  private final SequencedSet<String> unmet;

  /** The key of the next value, if it has one, and its position. */
  private String key = "";

  private long position = 1;

  Fields(Tally tally) {
    this.tally = tally;
    this.choices = tally.options.choices();
    this.unmet = new LinkedHashSet<>(choices);
  }

  /** A bracket that opens or closes. */
  void nest(boolean opens, long line) {
    if (levels.size() > DEEPEST) {
      throw new DataException(line, "more than %s brackets are open", DEEPEST);
    } else if (opens) {
      levels.push(new Level(key, isChosen(key), position));
      moveTo(1);
    } else if (levels.size() > 1) {
      moveTo(levels.pop().outerPosition() + 1);
    }
  }

  /** Outside all brackets, each line is a row. */
  void endLine() {
    position = levels.size() == 1 ? 1 : position;
  }

  void key(String next) {
    key = next;
    if (keys.size() < NAMES_TRACKED) {
      keys.add(key);
    }
  }

  /** A value, which is empty if it is missing. */
  void value(String text, boolean quoted, long line) {
    String name = key.isEmpty() ? levels.element().name() : key;
    if (choices.isEmpty() || isChosen(key.isEmpty() ? "" + position : key)) {
      tally.addCell(name, name.isEmpty() ? position : 0, text, line, quoted);
    } else {
      tally.otherColumns++;
    }
    moveTo(position + 1);
  }

  /**
   * A bare word that is no number. One that begins as a number does, in a collection or under a
   * key, is a value; others, such as {@code array}, are no elements of what is around them.
   */
  void word(String text, long line) {
    if (Character.isDigit(text.charAt(0)) && (levels.size() > 1 || !key.isEmpty())) {
      value(text, false, line);
    } else if (choices.isEmpty() || levels.element().chosen()) {
      tally.addWord(text, line);
    }
  }

  void finish() {
    if (!unmet.isEmpty()) {
      String ifNone = "there are no keys, and positions count from 1";
      throw DataException.unknown(
          "no key or position is", unmet.getFirst(), List.copyOf(keys), ifNone);
    }
  }

  /** Whether the user chose this name, or a key above it. */
  private boolean isChosen(String name) {
    unmet.remove(name);
    return levels.element().chosen() || choices.contains(name);
  }

  private void moveTo(long next) {
    key = "";
    position = next;
  }
}
