package dev.tagalong.lab.data;

import static dev.tagalong.lab.data.DataException.quote;

import java.util.Comparator;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a file's delimiter: punctuation if any makes numbers of the first lines, and otherwise
 * spaces. An instance is the sample as one delimiter splits it.
 *
 * @param score how many digits are part of a number
 */
record DelimiterChoice(Delimiter delimiter, List<Row> rows, long score) {
  /** Nobody writes the integers -0 and 05, so this comma is a decimal mark. */
  private static final Pattern SURELY_DECIMAL = Pattern.compile("-0,\\d+|[+-]?\\d+,0\\d+");

  private static final Pattern COMMA_BY_DIGIT = Pattern.compile("\\d,|,-?\\d");

  static Delimiter of(String text, DataOptions options) {
    // The last heading stays: as the likely header it tells a delimiter from a decimal comma.
    int titles = options.headerLines == null ? 0 : Math.max(0, options.headerLines - 1);
    String sample =
        "\n".repeat(titles) + text.lines().skip(titles).collect(Collectors.joining("\n"));
    DelimiterChoice words = split(sample, Delimiter.SPACE);
    DelimiterChoice best =
        Stream.of(Delimiter.values())
            .filter(mark -> mark.isPunctuation() && sample.contains(mark.symbols))
            .map(mark -> split(sample, mark))
            .filter(trial -> words.score == 0 || trial.beats(words))
            .max(Comparator.comparingLong(DelimiterChoice::score))
            .orElse(words);
    if (best.delimiter.isPunctuation() && !best.mayCutNumbers(words, options.decimal)) {
      return best.delimiter;
    }
    // If each line reads as one number, its commas or spaces may lie within that number.
    if (split(sample, Delimiter.NONE).score < words.score) {
      return Delimiter.SPACE;
    }
    boolean areMarks =
        options.decimal == DecimalMark.COMMA
            || words.cells().anyMatch(SURELY_DECIMAL.asMatchPredicate());
    DelimiterChoice rival = areMarks ? words : best;
    Row several = rival.numeric().filter(row -> row.numbers() > 1).findFirst().orElse(null);
    if (several == null) {
      return Delimiter.NONE;
    } else if (rival.delimiter == Delimiter.SPACE
        && words.numeric().allMatch(row -> row.width() == several.width())) {
      return Delimiter.SPACE;
    }
    String line = sample.lines().skip(several.line() - 1).findFirst().orElse("");
    throw several.fault(
        "%s may be one number or %s; say --delimiter=none for one, or --delimiter=%s for several",
        quote(line), several.numbers(), rival.delimiter);
  }

  private static DelimiterChoice split(String sample, Delimiter delimiter) {
    List<Row> rows = RowReader.sample(sample, delimiter);
    // NaN and infinity have no digits, and still count.
    long score =
        rows.stream()
            .flatMap(row -> row.cells().stream())
            .filter(Numeral::isNumber)
            .mapToLong(cell -> Math.max(1, cell.chars().filter(Character::isDigit).count()))
            .sum();
    return new DelimiterChoice(delimiter, rows, score);
  }

  /** Spaces score on every number inside a label or title, so regular punctuation beats them. */
  private boolean beats(DelimiterChoice words) {
    long split = rows.stream().filter(row -> row.cells().size() > 1).count();
    boolean regular = split * 10 >= rows.stream().filter(row -> row.width() > 0).count() * 6;
    return numeric().anyMatch(row -> row.cells().size() > 1)
        && (score >= words.score
            || (regular && cells().noneMatch(DelimiterChoice::isSeveralNumbers)));
  }

  /** Whether these are commas that mostly lie within numbers, with no header to say otherwise. */
  private boolean mayCutNumbers(DelimiterChoice words, @Nullable DecimalMark decimal) {
    List<String> cut = words.cells().filter(COMMA_BY_DIGIT.asPredicate()).toList();
    // A title such as "Run 7, second try" is no header.
    boolean isProse = cut.stream().anyMatch(word -> word.endsWith(","));
    return delimiter == Delimiter.COMMA
        && score <= words.score
        && cut.stream().filter(word -> Numeral.isNumber(word) && !word.endsWith(",")).count() * 2
            > cut.size()
        && (decimal == null || cut.stream().anyMatch(word -> Numeral.read(word, decimal) != null))
        && (isProse || !Layout.of(rows, null).showsColumns());
  }

  private Stream<Row> numeric() {
    return rows.stream().filter(row -> row.numbers() > 0);
  }

  private Stream<String> cells() {
    return rows.stream().flatMap(row -> row.cells().stream());
  }

  private static boolean isSeveralNumbers(String cell) {
    return !Numeral.isNumber(cell) && Stream.of(cell.split("\\s+", -1)).allMatch(Numeral::isNumber);
  }
}
