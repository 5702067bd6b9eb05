package dev.tagalong.lab.data;

import dev.tagalong.lab.census.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How a data file was understood, and what in it was not a float.
 *
 * @param columns the first few columns that gave floats
 * @param integerColumns the first few of them that gave only whole numbers
 * @param examples the first few different cells that were skipped as text
 * @param notes sentences on what was read only in part, or could be read otherwise
 */
public record Reading(
    String format,
    @Nullable String delimiter,
    @Nullable String decimal,
    List<String> columns,
    List<String> integerColumns,
    Skipped skipped,
    List<Example> examples,
    List<String> notes) {
  static final int NAMES_SHOWN = 12;

  /**
   * Counts of cells.
   *
   * @param heading titles, column names and comments
   * @param totals a last row labelled as the total
   */
  public record Skipped(long heading, long empty, long text, long totals, long otherColumns) {}

  /** A skipped cell. */
  public record Example(long line, String cell) {}

  /** The first few names, made safe to print, and an ellipsis if there are more. */
  static List<String> firstFew(Stream<String> names) {
    List<String> few =
        new ArrayList<>(names.limit(NAMES_SHOWN + 1).map(DataException::excerpt).toList());
    if (few.size() > NAMES_SHOWN) {
      few.set(NAMES_SHOWN, "...");
    }
    return few;
  }

  /** Whether the file held counts of bins, and not the floats themselves. */
  public boolean isHistogram() {
    return format.equals(DataOptions.Format.HISTOGRAM.toString());
  }

  /** A few lines for the user. */
  public String describe() {
    return "Read as "
        + format
        + (delimiter == null ? "" : " with --delimiter=" + delimiter + " --decimal=" + decimal)
        + (columns.isEmpty() ? ".\n" : ", from " + named(columns) + ".\n")
        + (skippedCells().isEmpty() ? "" : "Skipped " + skippedCells() + ".\n")
        + (integerColumns.isEmpty()
            ? ""
            : "There are only integers in "
                + named(integerColumns)
                + ". If those are identifiers or counts, leave them out with --columns.\n")
        + notes.stream().map(note -> note + "\n").collect(Collectors.joining());
  }

  String whyNone() {
    return skippedCells().isEmpty()
        ? "; the data is empty"
        : (" in its " + skippedCells() + "\n" + String.join("\n", notes)).stripTrailing();
  }

  private static String named(List<String> columns) {
    return (columns.size() == 1 ? "column " : "columns ") + String.join(", ", columns);
  }

  private String skippedCells() {
    List<String> shown =
        examples.stream().map(e -> "'" + e.cell() + "' on line " + e.line()).toList();
    long all =
        skipped.heading + skipped.empty + skipped.text + skipped.totals + skipped.otherColumns;
    return Stream.of(
            Figures.count(skipped.heading) + " in headings and comments",
            Figures.count(skipped.empty) + " empty",
            Figures.count(skipped.text) + " of text (" + String.join(", ", shown) + ")",
            Figures.count(skipped.totals) + " in the row of totals",
            Figures.count(skipped.otherColumns) + " in other columns")
        .filter(kind -> !kind.startsWith("0 "))
        .collect(Collectors.joining(", ", all == 0 ? "" : Figures.count(all, "cell") + ": ", ""));
  }
}
