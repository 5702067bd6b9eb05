package dev.tagalong.lab.data;

import dev.tagalong.lab.census.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A column of a table, or the values under a key. Its cells in the sample decide together whether
 * it holds floats or labels, and then it accounts for each cell that is not read.
 */
final class Column {
  enum Kind {
    FLOATS,
    PATTERNS,
    LABELS
  }

  private static final Set<String> MISSING =
      Set.of(
          "na n/a null none nil nothing undefined missing - -- ? . \\n <na> #n/a #f"
              .split(" ", -1));

  /** Not a part of a name, version, date, time or address: v1.5, 1.2.3, 12:30:01.5, 3e45ab. */
  private static final Pattern FLOAT =
      Pattern.compile(
          "(?i)(?<![\\p{L}\\d_.])(?!(?<=\\d:)[0-5]\\d\\b)(?<!\\p{L}[-/])"
              + "(?:\\d*+\\.\\d++(?!\\.\\w)|\\d++(?:\\.\\d*+)?e[+-]\\d++(?![\\w-])|\\d++,\\d++(?![,\\d]))"
              + "|(?:::|\\.|ive_)(?:nan|inf|infinity)\\b"
              + "|[(\\[{]-?\\d++\\.?(?:e\\d++)?[,; ]++-?\\d"
              + "|^[+-]?(?:\\p{Sc} ?\\d++|\\d++ ?[%\\p{Sc}])$");

  /** What is a label in a column of labels, but a damaged number in a column of floats. */
  private static final Pattern NEARLY_A_NUMBER =
      Pattern.compile(
          "[(\\[{<>~]*+ ?[+-]?\\d++ ?[\\p{L}°)\\]}]{0,4}"
              + "|0[xX]\\p{XDigit}++|(?:\\p{XDigit}{8}){1,2}|[+-]?\\d++(?:/\\d++|[.e]\\d.*+)");

  private static final Pattern SENTENCE = Pattern.compile("\\p{L}{3}\\P{L}.*\\p{L}{3}");

  final String name;
  final List<String> sample = new ArrayList<>();
  private final boolean keyed;
  private @Nullable Kind kind;
  private long cells;
  private long floats;
  private boolean allWhole = true;

  /** Cells that are text, and of those, the ones that are numbers and that hold floats. */
  private long texts;

  private long numbersLeft;
  private long floatsLeft;
  private @Nullable Cell suspect;

  Column(String name, boolean keyed) {
    this.name = name;
    this.keyed = keyed;
  }

  static boolean isMissing(String cell) {
    return cell.isEmpty()
        || (cell.length() < 10 && MISSING.contains(cell.toLowerCase(Locale.ROOT)));
  }

  static boolean holdsFloat(String text) {
    return text.chars().anyMatch(c -> c == '.' || c == ':' || c == '_' || Character.isDigit(c))
        && FLOAT.matcher(text).find();
  }

  static boolean isDamagedNumber(String text) {
    return holdsFloat(text) || NEARLY_A_NUMBER.matcher(text).matches();
  }

  /** A column that had no cell in the sample goes by its first. */
  Kind kind(String cell, Function<List<String>, Kind> decide) {
    if (kind == null && !isMissing(cell)) {
      sample.removeIf(Column::isMissing);
      kind = decide.apply(sample.isEmpty() ? List.of(cell) : sample);
    }
    return kind == null ? Kind.LABELS : kind;
  }

  /**
   * Codes such as 12F, 1E5, 007 or Nan read as numbers by chance. So beside other text, only
   * fractions make a column of floats, or a majority beside words without digits. Against fractions
   * a word counts once, as it may stand for a missing value.
   */
  static Kind vote(List<String> cells) {
    List<String> labels = cells.stream().filter(cell -> !Numeral.isFloat(cell)).toList();
    int numbers = cells.size() - labels.size();
    boolean floats =
        cells.stream().anyMatch(Numeral::isSurelyFloat)
            ? numbers >= labels.stream().filter(label -> !holdsFloat(label)).distinct().count()
            : numbers > labels.size()
                && labels.stream().flatMapToInt(String::chars).noneMatch(Character::isDigit);
    return floats ? Kind.FLOATS : Kind.LABELS;
  }

  void addFloat(double value) {
    cells++;
    floats++;
    allWhole &= isWhole(value);
  }

  /** Whether a float may be an integer: a whole number, or the bits of one, which are subnormal. */
  static boolean isWhole(double value) {
    double magnitude = Math.abs(value);
    return magnitude < Double.MIN_NORMAL || (magnitude <= 0x1p64 && value == Math.rint(value));
  }

  void addText(Cell cell) {
    boolean holdsFloat = holdsFloat(cell.text());
    cells++;
    texts += isMissing(cell.text()) ? 0 : 1;
    numbersLeft += holdsFloat || Numeral.isFloat(cell.text()) ? 1 : 0;
    if (holdsFloat && floatsLeft++ == 0) {
      suspect = cell;
    }
  }

  /** A label or a remark may mention a float, but if half of the cells do, that is the data. */
  void checkLabels() {
    if (suspect != null
        && floatsLeft * 2 >= cells
        && (floatsLeft > 1 || !SENTENCE.matcher(suspect.text()).find())) {
      throw suspect.seemsToHoldNumbers();
    }
  }

  boolean isLone() {
    return !keyed && sample.size() <= 1;
  }

  boolean gaveFloats() {
    return floats > 0;
  }

  /** In a single row, each whole number would be a column of them. */
  boolean gaveOnlyIntegers() {
    return floats > 0 && allWhole && (keyed || cells > 1);
  }

  /** What the user must know if the column was read only in part, or not at all. */
  Optional<String> note() {
    String shown = DataException.excerpt(name);
    if (floats > 0 && texts > 0) {
      return Optional.of(
          "Column %s was read in part: it also has %s of text."
              .formatted(shown, Figures.count(texts, "cell")));
    }
    String labels =
        "Column %s was taken for labels, with %s that may hold a number; --columns can choose it."
            .formatted(shown, Figures.count(numbersLeft, "cell"));
    return numbersLeft == 0 ? Optional.empty() : Optional.of(labels);
  }
}
