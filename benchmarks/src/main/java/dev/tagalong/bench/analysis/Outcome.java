package dev.tagalong.bench.analysis;

import static java.util.Objects.requireNonNull;

import dev.tagalong.bench.results.Configuration;
import dev.tagalong.bench.results.Run;
import dev.tagalong.bench.results.Trial;
import dev.tagalong.cli.Ratio;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@code compare} measured.
 *
 * @param runs successful ones: some repetitions of each row, and any count at each unboxing level
 */
public record Outcome(
    String program, List<Configuration> rows, Configuration baseline, List<Run> runs) {

  /** The rows by level, lowest first. */
  public List<Level> levels() {
    return Level.of(rows, baseline);
  }

  /** The level that a row is at. */
  public Level levelOf(Configuration row) {
    return Level.at(requireNonNull(row.unbox()), rows, baseline);
  }

  /** The repetitions of a row. */
  public List<Run> timed(Configuration row) {
    return runs.stream()
        .filter(run -> run.trial().task() == Trial.Task.TIME)
        .filter(run -> run.trial().configuration().equals(row))
        .toList();
  }

  /** Whether the program had no {@code run} to call. */
  public boolean isTimedWhole() {
    return timed(baseline).getFirst().steady() == null;
  }

  /** The time of one row over that of another. */
  public Ratio time(Configuration row, Configuration other) {
    Metric metric = isTimedWhole() ? Metric.WHOLE_TIME : Metric.STEADY_TIME;
    return row.equals(other)
        ? Ratio.ofCounts(new double[] {1}, true)
        : Pair.ratio(timed(row), timed(other), metric).orElseThrow();
  }

  /** The floats that one call put on the heap under a row's encoding, if they were counted. */
  public @Nullable Long heapFloats(Configuration row) {
    return runs.stream()
        .filter(run -> run.counts() != null)
        .filter(run -> requireNonNull(row.unbox()).equals(run.trial().configuration().unbox()))
        .map(run -> requireNonNull(run.counts()).get(row.name()))
        .findFirst()
        .map(Run.Counts::heapFloats)
        .orElse(null);
  }
}
