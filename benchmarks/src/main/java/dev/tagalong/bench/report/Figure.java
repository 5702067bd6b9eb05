package dev.tagalong.bench.report;

import dev.tagalong.bench.analysis.Analysis;
import dev.tagalong.bench.analysis.Comparison;
import dev.tagalong.bench.analysis.Comparison.Row;
import dev.tagalong.bench.analysis.Metric;
import dev.tagalong.bench.results.Experiment;
import dev.tagalong.bench.results.Results;
import dev.tagalong.bench.results.ResultsFile;
import dev.tagalong.cli.Suggestions;
import dev.tagalong.cli.UserError;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * A table or chart of a {@link Page}, described by words such as {@code from=paper.json
 * of=time/steady-time/nun series=self1,nan programs=float}.
 *
 * @param from files of results, whose rows are set side by side
 * @param of a {@link Comparison#id}; {@code cc}; an experiment, for its plain table; or {@code
 *     summary}, for the paper's times beside ours
 * @param series those to show, if not all
 * @param programs the groups whose programs are shown one by one; without any, only means are
 * @param levels of unboxing, to show the means level by level, with a series for each encoding
 * @param less programs to leave out
 */
record Figure(
    List<Path> from,
    String of,
    List<String> series,
    List<String> programs,
    List<String> levels,
    List<String> less) {
  private static final List<String> KEYS =
      List.of("from", "of", "series", "programs", "levels", "less");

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
    if (given.containsKey("programs") && (files.size() > 1 || given.containsKey("levels"))) {
      throw new UserError("programs= takes one file, and no levels=");
    }
    if (of.getFirst().equals("cc") && given.containsKey("less")) {
      throw new UserError("results in C have no programs to leave out");
    }
    boolean chooses = Stream.of("series", "programs", "levels").anyMatch(given::containsKey);
    if (isPlain(of.getFirst()) && (files.size() > 1 || chooses)) {
      throw new UserError("a plain table takes one file, and shows all of it");
    }
    return new Figure(
        files.stream().map(page::resolveSibling).toList(),
        of.getFirst(),
        given.getOrDefault("series", List.of()),
        given.getOrDefault("programs", List.of()),
        given.getOrDefault("levels", List.of()),
        given.getOrDefault("less", List.of()));
  }

  Grid table() {
    if (of.equals("summary")) {
      return PaperSummary.ranges(comparison(from.getFirst(), "time/steady-time/nun"));
    }
    if (isPlain(of)) {
      return PlainTables.of(Experiment.parse(of), analysis(from.getFirst()))
          .orElseThrow(() -> new UserError("these results have no such table"))
          .grid();
    }
    Comparison comparison = comparison();
    if (programs.isEmpty()) {
      return Grid.ofRows(comparison, comparison.groups()).transposed();
    }
    List<Row> rows = new ArrayList<>();
    for (Row group : chosenGroups(comparison)) {
      rows.addAll(comparison.programsIn(group));
      rows.add(group.named(programs.size() == 1 ? "mean" : group.name() + " mean"));
    }
    return Grid.ofRows(comparison, rows);
  }

  /** The chart, in a panel for each group whose programs are shown. */
  List<BarChart> panels() {
    if (isPlain(of)) {
      Analysis analysis = analysis(from.getFirst());
      Experiment experiment = Experiment.parse(of);
      if (PlainTables.isSimulated(experiment, analysis)) {
        return List.of(PlainTables.missRateChart(analysis));
      }
      Comparison counted =
          analysis
              .find(experiment, Metric.BRANCH_MISSES, "boxed")
              .orElseThrow(() -> new UserError("these results have no such chart"));
      BarChart chart = BarChart.of(counted, counted.groups().getFirst(), counted.series());
      return List.of(chart.titled(counted.title()));
    }
    Comparison comparison = comparison();
    if (programs.isEmpty()) {
      return List.of(BarChart.ofGroups(comparison));
    }
    return chosenGroups(comparison).stream()
        .map(group -> BarChart.of(comparison, group, comparison.series()))
        .map(panel -> panel.titled(comparison.title() + ": " + panel.title()))
        .toList();
  }

  private static boolean isPlain(String of) {
    return !of.contains("/") && !of.equals("cc");
  }

  private List<Row> chosenGroups(Comparison comparison) {
    List<String> names = comparison.groups().stream().map(Row::name).toList();
    return programs.stream()
        .map(name -> comparison.groups().get(indexOf("group", name, names)))
        .toList();
  }

  /** Those of all the files as one. With several, a group's name says which file it is from. */
  private Comparison comparison() {
    List<Comparison> parts = from.stream().map(file -> byLevel(comparison(file, of))).toList();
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

  private Comparison byLevel(Comparison comparison) {
    if (levels.isEmpty()) {
      return comparison;
    }
    Comparison byLevel = comparison.byLevel(levels);
    for (Row row : byLevel.groups()) {
      if (row.ratios().isEmpty()) {
        throw new UserError("these results have nothing at the level '" + row.name() + "'");
      }
    }
    return byLevel;
  }

  private Comparison comparison(Path file, String id) {
    if (id.equals("cc")) {
      return CResults.read(file);
    }
    List<Comparison> all = analysis(file).comparisons();
    return all.get(indexOf("comparison", id, all.stream().map(Comparison::id).toList()));
  }

  private Analysis analysis(Path file) {
    Results results = ResultsFile.open(file);
    List<String> names = results.programs().stream().map(Results.ProgramInfo::name).toList();
    less.forEach(name -> indexOf("program", name, names));
    return new Analysis(results.without(less));
  }

  private static int indexOf(String kind, String name, List<String> names) {
    if (!names.contains(name)) {
      throw Suggestions.unknown(kind, name, names);
    }
    return names.indexOf(name);
  }
}
