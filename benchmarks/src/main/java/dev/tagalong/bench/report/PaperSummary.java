package dev.tagalong.bench.report;

import static java.util.Comparator.comparingDouble;

import dev.tagalong.bench.analysis.Comparison;
import dev.tagalong.bench.report.Grid.Cell;
import dev.tagalong.cli.Resources;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The paper's "Summary of Execution Time Relative to NuN-Boxing", with our means beside it. */
final class PaperSummary {
  private static final List<String> GROUPS = List.of("non-float", "float");
  private static final List<String> MACHINES = List.of("AMD", "Intel", "M2", "RISC-V");

  /** A line of the paper's table, with a ratio for each group on each machine. */
  private record Line(String compiler, String encoding, List<String> ratios) {
    List<String> ratios(String group) {
      int first = GROUPS.indexOf(group) * MACHINES.size();
      return ratios.subList(first, first + MACHINES.size());
    }
  }

  private PaperSummary() {}

  /** The table; {@code ours} is the steady-state time relative to {@code nun}. */
  static String html(Optional<Comparison> ours) {
    StringBuilder html = new StringBuilder("<div class=\"scroll\"><table>\n<tr><th></th>");
    List<Cell> headings = new ArrayList<>(List.of(Cell.plain("")));
    for (String group : GROUPS) {
      html.append("<th colspan=\"%s\">%s programs</th>".formatted(MACHINES.size() + 1, group));
      MACHINES.forEach(machine -> headings.add(Cell.plain(machine)));
      headings.add(Cell.plain("Tagalong"));
    }
    html.append("</tr>\n").append(Grid.htmlRow("th", headings));
    for (Line line : lines()) {
      List<Cell> cells = new ArrayList<>(List.of(Cell.plain(line.compiler + " " + line.encoding)));
      for (String group : GROUPS) {
        line.ratios(group).forEach(ratio -> cells.add(Cell.plain(ratio + "\u00d7")));
        cells.add(ourMean(ours, group, line.encoding));
      }
      html.append(Grid.htmlRow("td", cells));
    }
    return html.append("</table></div>\n").toString();
  }

  /** A shorter table, with the paper's range over its compilers and machines. */
  static Grid ranges(Comparison ours) {
    List<Cell> headings = new ArrayList<>(List.of(Cell.plain("")));
    List<List<Cell>> rows = new ArrayList<>(List.of(headings));
    for (String group : GROUPS.reversed()) {
      headings.add(Cell.plain(group + ", paper"));
      headings.add(Cell.plain(group + ", Tagalong"));
    }
    for (String encoding : ours.series()) {
      List<Cell> cells = new ArrayList<>(List.of(Cell.plain(encoding)));
      for (String group : GROUPS.reversed()) {
        cells.add(Cell.plain(range(group, encoding)));
        cells.add(ourMean(Optional.of(ours), group, encoding));
      }
      rows.add(cells);
    }
    return new Grid(rows);
  }

  private static String range(String group, String encoding) {
    List<String> ratios =
        lines().stream()
            .filter(line -> line.encoding.equals(encoding))
            .flatMap(line -> line.ratios(group).stream())
            .sorted(comparingDouble(Double::parseDouble))
            .toList();
    return ratios.isEmpty() ? "" : ratios.getFirst() + " to " + ratios.getLast() + "\u00d7";
  }

  private static Cell ourMean(Optional<Comparison> ours, String group, String encoding) {
    return ours.stream()
        .flatMap(comparison -> comparison.groups().stream())
        .filter(row -> row.name().equals(group) && row.ratios().containsKey(encoding))
        .map(row -> Cell.of(row, encoding))
        .findFirst()
        .orElse(new Cell("not run", "aside"));
  }

  private static List<Line> lines() {
    return Resources.text(PaperSummary.class, "paper-summary.csv")
        .lines()
        .skip(1)
        .map(line -> List.of(line.split(",", -1)))
        .map(fields -> new Line(fields.get(0), fields.get(1), fields.subList(2, fields.size())))
        .toList();
  }
}
