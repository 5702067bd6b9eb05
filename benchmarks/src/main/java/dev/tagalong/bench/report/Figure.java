package dev.tagalong.bench.report;

import dev.tagalong.bench.analysis.Analysis;
import dev.tagalong.bench.analysis.Comparison;
import dev.tagalong.bench.analysis.Comparison.Row;
import dev.tagalong.bench.results.Experiment;
import dev.tagalong.bench.results.ResultsFile;
import dev.tagalong.cli.Suggestions;
import dev.tagalong.cli.UserError;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * A table or chart of a {@link Page}, described by words such as {@code from=paper.json
 * of=time/steady-time/nun series=self1,nan programs=float}.
 *
 * @param from files of results, whose rows are set side by side
 * @param of a {@link Comparison#id}; an experiment, for its plain table; or {@code cc}
 * @param series those to show, if not all
 * @param programs the groups whose programs are shown one by one; without any, only means are
 */
record Figure(List<Path> from, String of, List<String> series, List<String> programs) {
  private static final List<String> KEYS = List.of("from", "of", "series", "programs");

  static Figure parse(String words, Path page) {
    Map<String, List<String>> given = new HashMap<>();
    for (String word : words.split(" +", -1)) {
      String[] parts = word.split("=", 2);
      if (parts.length < 2 || !KEYS.contains(parts[0])) {
        throw Suggestions.unknown("word", word, KEYS.stream().map(key -> key + "=").toList());
      }
      given.put(parts[0], List.of(parts[1].split(",", -1)));
    }
    if (!(given.get("from") instanceof List<String> files
        && given.get("of") instanceof List<String> of)) {
      throw new UserError("a figure needs from=FILE and of=COMPARISON");
    }
    if (files.size() > 1 && given.containsKey("programs")) {
      throw new UserError("programs= takes one file");
    }
    if (isPlain(of.getFirst()) && (files.size() > 1 || given.size() > 2)) {
      throw new UserError("an experiment's plain table takes one file, and shows all of it");
    }
    return new Figure(
        files.stream().map(page::resolveSibling).toList(),
        of.getFirst(),
        given.getOrDefault("series", List.of()),
        given.getOrDefault("programs", List.of()));
  }

  Grid table() {
    if (isPlain(of)) {
      return PlainTables.of(Experiment.parse(of), analysis(from.getFirst()))
          .orElseThrow(() -> new UserError("these results have no such table"))
          .grid();
    }
    Comparison comparison = comparison();
    Grid grid = Grid.ofRows(comparison, rows(comparison));
    return programs.isEmpty() ? grid.transposed() : grid;
  }

  BarChart chart() {
    if (!isPlain(of)) {
      Comparison comparison = comparison();
      return BarChart.ofRows(comparison, rows(comparison));
    }
    Analysis analysis = analysis(from.getFirst());
    if (!PlainTables.isSimulated(Experiment.parse(of), analysis)) {
      throw new UserError("these results have no such chart");
    }
    return PlainTables.missRateChart(analysis);
  }

  private static boolean isPlain(String of) {
    return !of.contains("/") && !of.equals("cc");
  }

  private List<Row> rows(Comparison comparison) {
    if (programs.isEmpty()) {
      return comparison.groups();
    }
    List<String> groups = comparison.groups().stream().map(Row::name).toList();
    List<Row> rows = new ArrayList<>();
    for (String name : programs) {
      Row group = comparison.groups().get(indexOf("group", name, groups));
      rows.addAll(comparison.programsIn(group));
      rows.add(group.named(programs.size() == 1 ? "mean" : name + " mean"));
    }
    return rows;
  }

  /** Those of all the files as one. With several, a group's name says which file it is from. */
  private Comparison comparison() {
    List<Comparison> parts = from.stream().map(this::comparison).toList();
    List<Row> groups = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      String file = String.valueOf(from.get(i).getFileName()).replaceFirst("\\.json$", "");
      for (Row group : parts.get(i).groups()) {
        boolean isAlone = parts.get(i).groups().size() == 1;
        groups.add(
            parts.size() == 1 ? group : group.named(isAlone ? file : file + " " + group.name()));
      }
    }
    List<String> all = parts.stream().flatMap(part -> part.series().stream()).distinct().toList();
    series.forEach(name -> indexOf("series", name, all));
    Comparison first = parts.getFirst();
    return new Comparison(
        first.experiment(),
        first.metric(),
        first.baseline(),
        first.title(),
        series.isEmpty() ? all : series,
        parts.stream().flatMap(part -> part.programs().stream()).toList(),
        groups);
  }

  private Comparison comparison(Path file) {
    if (of.equals("cc")) {
      return CResults.read(file);
    }
    List<Comparison> all = analysis(file).comparisons();
    return all.get(indexOf("comparison", of, all.stream().map(Comparison::id).toList()));
  }

  private static Analysis analysis(Path file) {
    return new Analysis(ResultsFile.open(file));
  }

  private static int indexOf(String kind, String name, List<String> names) {
    if (!names.contains(name)) {
      throw Suggestions.unknown(kind, name, names);
    }
    return names.indexOf(name);
  }
}
