package dev.tagalong.lab.data;

import static dev.tagalong.lab.data.DataException.quote;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Finds a file's delimiter: the one under which the digits of its first lines become numbers. An
 * instance is the sample as one delimiter splits it.
 *
 * @param score how many digits are part of a number
 */
record DelimiterChoice(Delimiter delimiter, List<Row> rows, long score) {
  /** Nobody writes the integers -0 and 05, so this comma is a decimal mark. */
  private static final Pattern SURELY_DECIMAL = Pattern.compile("-0,\\d+|[+-]?\\d+,0\\d+");

  private static final Pattern DATE_OR_TIME = Pattern.compile("\\d++[-/.:]\\d");

  static Delimiter of(String text, DataOptions options) throws IOException {
    if (options.delimiter != null) {
      return options.delimiter;
    }
    // The last heading stays: as the likely header it tells a delimiter from a decimal comma.
    int titles = options.headerLines == null ? 0 : Math.max(0, options.headerLines - 1);
    String sample =
        "\n".repeat(titles) + text.lines().skip(titles).collect(Collectors.joining("\n"));
    String first = sample.lines().findFirst().orElse("");
    List<DelimiterChoice> trials = new ArrayList<>();
    for (Delimiter delimiter : Delimiter.values()) {
      if (delimiter.isPunctuation()
          && first.matches("\\W{0,2}sep=[" + delimiter.symbols + "]\"?")) {
        return delimiter; // Excel's hint
      }
      if (sample.contains(delimiter.symbols) || delimiter == Delimiter.SPACE) {
        trials.add(split(sample, delimiter));
      }
    }
    DelimiterChoice best = likeliest(trials);
    DelimiterChoice lines = trials.get(trials.size() - 2);
    if (best.score != lines.score
        || best.score == 0
        || (best.isRegular() && best.delimiter != Delimiter.COMMA)) {
      return best.delimiter;
    }
    // Each line reads as one number, so its commas or spaces may lie within that number.
    for (DelimiterChoice split : trials) {
      Row row = split.numeric().filter(r -> r.numbers() > 1).findFirst().orElse(null);
      if (row != null && split.score == lines.score) {
        return split
            .against(lines, options.decimal)
            .orElseThrow(() -> split.ambiguous(row, sample));
      }
    }
    return best.numeric().anyMatch(row -> row.cells().size() > 1) ? best.delimiter : Delimiter.NONE;
  }

  private static DelimiterChoice split(String sample, Delimiter delimiter) throws IOException {
    List<Row> rows = RowReader.sample(sample, delimiter);
    // NaN and infinity have no digits, and still count.
    long score =
        cells(rows).filter(Numeral::isNumber).mapToLong(cell -> Math.max(1, digits(cell))).sum();
    return new DelimiterChoice(delimiter, rows, score);
  }

  /** Spaces score on every number inside a label or title, so regular punctuation beats them. */
  private static DelimiterChoice likeliest(List<DelimiterChoice> trials) {
    DelimiterChoice best =
        Collections.max(trials, Comparator.comparingLong(DelimiterChoice::score));
    // A date or a time before a number with a decimal comma is no sign of a wrong split.
    boolean commasAreMarks =
        cells(best.rows).allMatch(c -> !c.contains(",") || Numeral.isNumber(c));
    long lost =
        cells(best.rows)
            .filter(cell -> !Numeral.isNumber(cell))
            .filter(cell -> !(commasAreMarks && DATE_OR_TIME.matcher(cell).lookingAt()))
            .mapToLong(DelimiterChoice::digits)
            .sum();
    return trials.stream()
        .filter(trial -> best.delimiter == Delimiter.SPACE && trial.isRegular())
        .filter(trial -> trial.delimiter != Delimiter.COMMA || lost * 10 > best.score)
        .filter(trial -> cells(trial.rows).noneMatch(DelimiterChoice::isSeveralNumbers))
        .findFirst()
        .orElse(best);
  }

  /** This delimiter or none, if anything tells them apart. */
  private Optional<Delimiter> against(DelimiterChoice lines, @Nullable DecimalMark decimal) {
    Set<Integer> widths = numeric().map(Row::width).collect(Collectors.toSet());
    if (delimiter != Delimiter.COMMA) {
      return widths.size() == 1 ? Optional.of(delimiter) : Optional.empty();
    }
    if (Layout.of(rows, null).headings().stream()
            .anyMatch(names -> names.size() == Collections.max(widths))
        || (decimal == DecimalMark.POINT
            && lines.numeric().anyMatch(row -> Numeral.read(row.cell(0), decimal) == null))) {
      return Optional.of(delimiter);
    }
    boolean areMarks =
        decimal == DecimalMark.COMMA
            || cells(lines.rows).anyMatch(SURELY_DECIMAL.asMatchPredicate());
    return areMarks ? Optional.of(Delimiter.NONE) : Optional.empty();
  }

  private DataException ambiguous(Row row, String sample) {
    String line = sample.lines().skip(row.line() - 1).findFirst().orElse("");
    return row.fault(
        "%s may be one number or %s; say --delimiter=none for one, or --delimiter=%s for several",
        quote(line), row.numbers(), delimiter);
  }

  private boolean isRegular() {
    long split = rows.stream().filter(row -> row.cells().size() > 1).count();
    long all = rows.stream().filter(row -> !row.cells().isEmpty()).count();
    return delimiter.isPunctuation() && score > 0 && split * 10 >= all * 6;
  }

  private Stream<Row> numeric() {
    return rows.stream().filter(row -> row.numbers() > 0);
  }

  private static Stream<String> cells(List<Row> rows) {
    return rows.stream().flatMap(row -> row.cells().stream());
  }

  private static boolean isSeveralNumbers(String cell) {
    return !Numeral.isNumber(cell) && Stream.of(cell.split("\\s+", -1)).allMatch(Numeral::isNumber);
  }

  private static long digits(String cell) {
    return cell.chars().filter(Character::isDigit).count();
  }
}
