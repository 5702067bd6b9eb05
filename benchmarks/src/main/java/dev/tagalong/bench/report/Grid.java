package dev.tagalong.bench.report;

import dev.tagalong.bench.analysis.Comparison;
import dev.tagalong.cli.Ratio;
import dev.tagalong.cli.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A table of figures, to be written as text or as HTML. The first row holds the headings. */
record Grid(List<List<Cell>> rows) {

  /** A text and its CSS class, which may be empty. */
  record Cell(String text, String style) {
    static Cell plain(String text) {
      return new Cell(text, "");
    }

    static Cell of(Comparison.Row row, String series) {
      Ratio ratio = row.ratios().get(series);
      String style = ratio == null ? "" : ratio.verdict().name().toLowerCase(Locale.ROOT);
      return new Cell(Marks.cell(row, series), style);
    }
  }

  /** A row for each program, and one for the mean of each group of several. */
  static Grid byProgram(Comparison comparison) {
    List<Comparison.Row> rows = new ArrayList<>();
    for (Comparison.Row group : comparison.groups()) {
      List<Comparison.Row> programs = comparison.programsIn(group);
      rows.addAll(programs);
      if (programs.size() > 1) {
        rows.add(group.named("= " + group.name() + " mean"));
      }
    }
    return ofRows(comparison, rows);
  }

  /** A row for each series, and a column for each group. */
  static Grid byGroup(Comparison comparison) {
    List<Comparison.Row> rows = new ArrayList<>();
    for (Comparison.Row group : comparison.groups()) {
      List<Comparison.Row> programs = comparison.programsIn(group);
      String members = programs.size() == 1 ? programs.getFirst().name() : "" + programs.size();
      rows.add(group.named(group.name() + " (" + members + ")"));
    }
    return ofRows(comparison, rows).transposed();
  }

  /** These rows, with a column for each series. */
  static Grid ofRows(Comparison comparison, List<Comparison.Row> shown) {
    return new Grid(
        Stream.concat(
                Stream.of(headings(comparison.series().stream())),
                shown.stream().map(row -> line(row, comparison)))
            .toList());
  }

  /** A row for each outer key, and a column for each inner one. */
  static <T> Grid of(Map<String, Map<String, T>> values, Function<T, String> figure) {
    List<String> columns =
        values.values().stream().flatMap(row -> row.keySet().stream()).distinct().toList();
    List<List<Cell>> rows = new ArrayList<>(List.of(headings(columns.stream())));
    values.forEach(
        (name, row) -> {
          Stream<String> figures =
              columns.stream().map(row::get).map(each -> each == null ? "" : figure.apply(each));
          rows.add(Stream.concat(Stream.of(name), figures).map(Cell::plain).toList());
        });
    return new Grid(rows);
  }

  private static List<Cell> headings(Stream<String> columns) {
    return Stream.concat(Stream.of(""), columns).map(Cell::plain).toList();
  }

  private static List<Cell> line(Comparison.Row row, Comparison comparison) {
    return Stream.concat(
            Stream.of(Cell.plain(row.name())),
            comparison.series().stream().map(series -> Cell.of(row, series)))
        .toList();
  }

  Grid transposed() {
    return new Grid(
        IntStream.range(0, rows.getFirst().size())
            .mapToObj(column -> rows.stream().map(row -> row.get(column)).toList())
            .toList());
  }

  /** As text; {@code marked} cells begin with a ratio, and line up best on the left. */
  String text(boolean marked) {
    List<List<String>> texts =
        rows.stream().map(row -> row.stream().map(Cell::text).toList()).toList();
    Table table = new Table(texts.getFirst());
    if (marked) {
      table.alignLeft(IntStream.range(0, texts.getFirst().size()).toArray());
    }
    texts.stream().skip(1).forEach(table::row);
    return table.toString();
  }

  String markdown() {
    StringBuilder table = new StringBuilder();
    for (List<Cell> row : rows) {
      boolean isHeading = table.isEmpty();
      row.forEach(cell -> table.append("| " + Markup.typeset(cell.text()) + " "));
      table.append("|\n");
      if (isHeading) {
        table.append("|---|").repeat("--:|", row.size() - 1).append('\n');
      }
    }
    return table.toString();
  }

  String html() {
    return "<div class=\"scroll\"><table>\n"
        + htmlRow("th", rows.getFirst())
        + rows.stream().skip(1).map(row -> htmlRow("td", row)).collect(Collectors.joining())
        + "</table></div>\n";
  }

  static String htmlRow(String tag, List<Cell> cells) {
    StringBuilder html = new StringBuilder("<tr>");
    for (Cell cell : cells) {
      String text =
          Markup.escape(cell.style().isEmpty() ? cell.text() : Markup.typeset(cell.text()));
      String style = cell.style().isEmpty() ? "" : " class=\"" + cell.style() + "\"";
      html.append('<')
          .append(tag)
          .append(style)
          .append('>')
          .append(text)
          .append("</")
          .append(tag)
          .append('>');
    }
    return html.append("</tr>\n").toString();
  }
}
