package dev.tagalong.lab.data;

import static dev.tagalong.lab.data.DataException.quote;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where a table's data begins, and what stands above it.
 *
 * @param width how many cells most rows of data have
 * @param numberColumns the columns with more numbers than labels
 * @param headings each row above the data, comments included; any of them may name the columns
 */
record Layout(
    long firstDataLine, int width, List<Integer> numberColumns, List<List<String>> headings) {
  /** The layout of a file that starts with these rows. */
  static Layout of(List<Row> sample, @Nullable Integer headerLines) {
    List<Row> numeric = sample.stream().filter(row -> row.numbers() > 0).toList();
    Map<Integer, Long> counts =
        numeric.stream().collect(Collectors.groupingBy(Row::width, Collectors.counting()));
    // A tie goes to the later rows, which are the less likely to be titles.
    int width =
        numeric.reversed().stream()
            .map(Row::width)
            .max(Comparator.comparing(counts::get))
            .orElse(0);
    List<Row> regular = numeric.stream().filter(row -> row.width() == width).toList();
    List<Integer> columns =
        IntStream.range(0, width).filter(c -> isMostlyNumbers(regular, c)).boxed().toList();
    long firstDataLine =
        headerLines != null ? headerLines + 1L : firstDataLine(sample, columns, width);
    List<List<String>> headings =
        sample.stream()
            .takeWhile(row -> row.line() < firstDataLine || row.width() == 0)
            .map(Layout::names)
            .toList();
    return new Layout(firstDataLine, width, columns, headings);
  }

  private static boolean isMostlyNumbers(List<Row> rows, int column) {
    return rows.stream().filter(row -> Numeral.isNumber(row.cell(column))).count()
        > rows.stream().filter(row -> isLabel(row.cell(column))).count();
  }

  /** Lines such as "Rows: 120" look like data, but names for every column may still follow. */
  private static long firstDataLine(List<Row> rows, List<Integer> columns, int width) {
    long first = 0;
    boolean named = false;
    for (Row row : rows) {
      List<String> labels = columns.stream().map(row::cell).filter(Layout::isLabel).toList();
      boolean mostlyNumbers = labels.size() * 2 <= columns.size();
      if (!labels.isEmpty() && labels.size() == columns.size()) {
        // Names differ from each other, unlike a word for a failed measurement.
        first = Set.copyOf(labels).size() == labels.size() ? 0 : first;
        named |= row.width() == width;
      } else if (row.numbers() > 0
          && (labels.isEmpty()
              || (row.width() == width && (mostlyNumbers || (named && row.hasFloatIn(columns)))))) {
        first = first == 0 ? row.line() : first;
        if (row.cells().stream().noneMatch(Layout::isLabel)
            || columns.stream().map(row::cell).allMatch(Numeral::isNumber)) {
          break;
        }
      }
    }
    return Math.max(1, first);
  }

  private static boolean isLabel(String cell) {
    return !Column.isMissing(cell) && !cell.startsWith("#") && !Numeral.isNumber(cell);
  }

  private static List<String> names(Row row) {
    return row.cells().isEmpty()
        ? row.comment().stream()
            .filter(cell -> !cell.equals("#"))
            .map(cell -> cell.replaceFirst("^#\\s*", ""))
            .toList()
        : row.cells().subList(0, row.width());
  }

  /** A number sign begins a comment, except in a column of labels. */
  boolean isData(Row row) {
    boolean fits =
        !numberColumns.contains(0) && row.width() <= width && row.cells().size() >= width;
    return row.line() >= firstDataLine && (fits || !row.tagged());
  }

  /** Whether a heading names several columns, or is Excel's hint at the delimiter. */
  boolean showsColumns() {
    return headings.stream()
        .anyMatch(row -> row.contains("sep=") || (width > 1 && row.size() == width));
  }

  /** The row with the most different names, since units and groups repeat; it must fit the data. */
  List<String> header() {
    return headings.reversed().stream()
        .filter(row -> row.size() >= width)
        .max(
            Comparator.comparing(
                row ->
                    row.stream().filter(name -> !name.isEmpty()).distinct().count()
                        - 2L * (row.size() - width)))
        .orElse(List.of());
  }

  /** The column, from 0, that the user means by a name or a number. */
  long find(String choice) {
    for (List<String> row : headings.reversed()) {
      Predicate<String> named = row.contains(choice) ? choice::equals : choice::equalsIgnoreCase;
      int[] found =
          IntStream.range(0, row.size())
              .filter(c -> row.size() >= width && named.test(row.get(c)))
              .toArray();
      if (found.length > 1) {
        throw new DataException(
            "columns %s and %s are both named %s; choose by number",
            found[0] + 1, found[1] + 1, quote(choice));
      }
      if (found.length == 1) {
        return found[0];
      }
    }
    if (choice.matches("0*[1-9]\\d{0,8}")) {
      return Long.parseLong(choice) - 1;
    }
    throw DataException.unknown(
        "no column is named",
        choice,
        header(),
        "no row names all " + width + " columns, so choose by number, counted from 1");
  }

  /**
   * Stops at a first row that could as well be column names: pandas's 0, 1, 2 or a run of years,
   * above columns without a single whole number.
   */
  void rejectNumberedHeader(List<Row> data) {
    if (data.size() < 3 || numberColumns.size() < 2 || !header().isEmpty()) {
      return;
    }
    Row first = data.getFirst();
    List<Integer> named =
        numberColumns.stream().filter(c -> Numeral.isNumber(first.cell(c))).toList();
    boolean hasIntegers =
        data.stream()
            .skip(1)
            .anyMatch(row -> named.stream().anyMatch(c -> row.cell(c).matches("-?\\d+")));
    if (!hasIntegers && isRun(named.stream().map(first::cell).toList())) {
      throw first.fault(
          "this row may be column names or data; say --header-lines=%s for names, or --header-lines=%s for data",
          first.line(), first.line() - 1);
    }
  }

  private static boolean isRun(List<String> numbers) {
    return numbers.size() > 1
        && numbers.getFirst().matches("0|(19|2\\d)\\d\\d")
        && IntStream.range(0, numbers.size())
            .allMatch(i -> numbers.get(i).equals("" + (Integer.parseInt(numbers.getFirst()) + i)));
  }
}
