package dev.tagalong.bench.report;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.averagingDouble;
import static java.util.stream.Collectors.groupingBy;

import dev.tagalong.bench.analysis.Analysis;
import dev.tagalong.bench.analysis.Metric;
import dev.tagalong.bench.results.Configuration;
import dev.tagalong.bench.results.Experiment;
import dev.tagalong.bench.results.Run;
import dev.tagalong.cli.Numbers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The figures that are not ratios: exact counts, and the seconds of whole processes. */
final class PlainTables {
  private PlainTables() {}

  record Titled(String title, Grid grid) {}

  /** The table that belongs to an experiment, if it has one. */
  static Optional<Titled> of(Experiment experiment, Analysis analysis) {
    String level = ", at --unbox=" + analysis.paperLevel();
    if (experiment == Experiment.MEMORY && !analysis.counts().isEmpty()) {
      Map<String, Map<String, Run.Counts>> counts = withoutJvm(analysis);
      return Optional.of(
          new Titled(
              "Floats put on the heap per call" + level,
              Grid.of(counts, c -> Numbers.count(c.heapFloats()))));
    }
    if (isSimulated(experiment, analysis)) {
      return Optional.of(
          new Titled(
              "Immediate-or-heap branches mispredicted (simulated)" + level,
              Grid.of(ofFloatPrograms(analysis), counts -> percent(missRate(counts)))));
    }
    if (experiment == Experiment.PROCESSES) {
      return processSeconds(analysis).map(grid -> new Titled("Seconds for each process", grid));
    }
    return Optional.empty();
  }

  private static Optional<Grid> processSeconds(Analysis analysis) {
    Map<String, Map<String, Double>> seconds =
        analysis.results().runs().stream()
            .filter(run -> Metric.PROCESS_TIME.of(run) != null)
            .collect(
                groupingBy(
                    run -> run.trial().program(),
                    LinkedHashMap::new,
                    groupingBy(
                        run -> run.trial().configuration().system(),
                        LinkedHashMap::new,
                        averagingDouble(run -> requireNonNull(Metric.PROCESS_TIME.of(run))))));
    return seconds.isEmpty()
        ? Optional.empty()
        : Optional.of(Grid.of(seconds, mean -> Numbers.format("%.3f", mean)));
  }

  /** Whether this is the experiment on branches, with figures from the simulated predictor. */
  static boolean isSimulated(Experiment experiment, Analysis analysis) {
    return experiment == Experiment.BRANCHES
        && !analysis.results().method().hardwareCounters()
        && !ofFloatPrograms(analysis).isEmpty();
  }

  /** The simulated miss rates. They are not relative to boxed, whose branch never varies. */
  static BarChart missRateChart(Analysis analysis) {
    List<BarChart.Cluster> clusters = new ArrayList<>();
    ofFloatPrograms(analysis)
        .forEach(
            (program, byEncoding) -> {
              Map<String, BarChart.Bar> bars = new LinkedHashMap<>();
              byEncoding.forEach(
                  (name, counts) ->
                      bars.put(
                          name,
                          new BarChart.Bar(missRate(counts), 1, false, percent(missRate(counts)))));
              clusters.add(new BarChart.Cluster(program, bars));
            });
    List<String> series = List.copyOf(clusters.getFirst().bars().keySet());
    return new BarChart("Branches mispredicted, simulated", series, clusters, false, false);
  }

  private static Map<String, Map<String, Run.Counts>> ofFloatPrograms(Analysis analysis) {
    Map<String, Map<String, Run.Counts>> counts = withoutJvm(analysis);
    analysis.results().programs().stream()
        .filter(program -> !program.usesFloats())
        .forEach(program -> counts.remove(program.name()));
    return counts;
  }

  /** Escape analysis decides what {@code jvm} allocates, and no count can see that. */
  private static Map<String, Map<String, Run.Counts>> withoutJvm(Analysis analysis) {
    Map<String, Map<String, Run.Counts>> counts = analysis.counts();
    counts.replaceAll((_, byEncoding) -> new LinkedHashMap<>(byEncoding));
    counts
        .values()
        .forEach(
            byEncoding ->
                byEncoding
                    .keySet()
                    .removeIf(
                        name ->
                            Configuration.of(name, analysis.paperLevel()).leavesFloatsToTheJvm()));
    return counts;
  }

  private static double missRate(Run.Counts counts) {
    return 100.0 * counts.mispredicted() / Math.max(1, counts.branches());
  }

  private static String percent(double value) {
    return Numbers.format("%.2f%%", value);
  }
}
