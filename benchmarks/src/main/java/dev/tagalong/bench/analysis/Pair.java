package dev.tagalong.bench.analysis;

import dev.tagalong.bench.results.Run;
import dev.tagalong.bench.results.Trial;
import dev.tagalong.cli.Ratio;
import dev.tagalong.cli.Rounds;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** Two runs of one match: the same program and repetition, in two configurations. */
record Pair(Run subject, Run baseline) {
  /** The ratio between two configurations, over the repetitions in which both have the figure. */
  static Optional<Ratio> ratio(List<Run> subjects, List<Run> baselines, Metric metric) {
    List<Pair> pairs = new ArrayList<>();
    for (Run subject : withFigure(subjects, metric)) {
      for (Run baseline : withFigure(baselines, metric)) {
        if (subject.trial().repetition() == baseline.trial().repetition()) {
          pairs.add(new Pair(subject, baseline));
        }
      }
    }
    if (pairs.isEmpty()) {
      return Optional.empty();
    }
    boolean settled =
        pairs.stream()
            .allMatch(pair -> metric.isSettled(pair.subject) && metric.isSettled(pair.baseline));
    List<Rounds> rounds = pairs.stream().flatMap(pair -> pair.rounds().stream()).toList();
    if (metric == Metric.STEADY_TIME && rounds.size() == pairs.size()) {
      Ratio ratio = Rounds.combine(rounds, settled);
      return Optional.of(rounds.stream().anyMatch(Rounds::isWild) ? ratio.asWild() : ratio);
    }
    double[] ratios =
        pairs.stream().mapToDouble(pair -> metric.ratio(pair.subject, pair.baseline)).toArray();
    return Optional.of(
        metric == Metric.BYTES ? Ratio.ofCounts(ratios, settled) : Ratio.of(ratios, settled));
  }

  /** A timed run may have a first run too, which yields to one made for the purpose. */
  private static List<Run> withFigure(List<Run> runs, Metric metric) {
    List<Run> all = runs.stream().filter(run -> metric.of(run) != null).toList();
    List<Run> firstRuns =
        all.stream().filter(run -> run.trial().task() == Trial.Task.FIRST_RUN).toList();
    return firstRuns.isEmpty() ? all : firstRuns;
  }

  /** Absent unless the two took turns, with each other or with the same third. */
  private Optional<Rounds> rounds() {
    List<Double> above = blocks(subject);
    List<Double> below = blocks(baseline);
    List<Double> blocks =
        IntStream.range(0, Math.min(above.size(), below.size()))
            .mapToObj(block -> above.get(block) / below.get(block))
            .toList();
    return blocks.size() < 2
        ? Optional.empty()
        : Optional.of(new Rounds(Metric.STEADY_TIME.ratio(subject, baseline), blocks));
  }

  private static List<Double> blocks(Run run) {
    Run.Steady steady = run.steady();
    return steady == null || steady.blocks() == null ? List.of() : steady.blocks();
  }
}
