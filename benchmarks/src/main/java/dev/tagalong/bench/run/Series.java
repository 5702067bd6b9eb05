package dev.tagalong.bench.run;

import dev.tagalong.bench.results.Configuration;
import dev.tagalong.bench.results.Run;
import dev.tagalong.bench.results.Trial;
import dev.tagalong.bench.turns.Pace;
import dev.tagalong.cli.Limits;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.SequencedSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The matches of {@code compare}: some repetitions of its rows, and a count of their floats.
 *
 * @param repetitions if the user chose them
 */
public record Series(
    Program program, List<Configuration> rows, Pace pace, OptionalInt repetitions) {
  /** A program that is timed whole has no turns, and repetitions take their place. */
  private static final int FEWEST_WHOLE_RUNS = 3;

  private static final int MOST_WHOLE_RUNS = 10;
  private static final double COUNTING_SECONDS = 5;

  /** The row that times are relative to. */
  public Configuration baseline() {
    return Stream.of(Configuration.JVM, Configuration.of("jvm", "all"))
        .filter(rows::contains)
        .findFirst()
        .orElse(rows.getFirst());
  }

  /** Runs the matches, and shows their progress on {@code log}. */
  public List<Run> run(MatchRunner runner, Limits limits, PrintWriter log) {
    List<Trial> counting = Plan.counting(program, rows);
    Progress progress = new Progress(log, counting, counting.size(), pace);
    int expected = repetitions.orElse(1);
    IntStream.rangeClosed(1, expected).mapToObj(this::match).forEach(progress::add);

    long start = System.nanoTime();
    List<Run> runs = new ArrayList<>(progress.track(match(1), runner, limits));
    boolean timedWhole = runs.getFirst().steady() == null;
    int count = repetitions.orElse(timedWhole ? wholeRuns((System.nanoTime() - start) / 1e9) : 1);
    IntStream.rangeClosed(expected + 1, count).mapToObj(this::match).forEach(progress::add);
    for (int repetition = 2; repetition <= count; repetition++) {
      runs.addAll(progress.track(match(repetition), runner, limits));
    }
    // Counting takes seconds, and tells less than the boxes that were really allocated.
    boolean lacksBoxes =
        runs.stream().anyMatch(run -> run.costs() == null || run.costs().boxes() == null);
    if (pace.budgetSeconds() == Double.POSITIVE_INFINITY
        || (lacksBoxes && (System.nanoTime() - start) / 1e9 < secondsBeforeCounting())) {
      runs.addAll(progress.track(counting, runner, limits));
    }
    return runs;
  }

  /**
   * More than the fewest only while they take no longer than that many warm-ups may, and none
   * beyond the budget.
   */
  private int wholeRuns(double secondsForOne) {
    long affordable = (long) (FEWEST_WHOLE_RUNS * pace.warmupSeconds() / secondsForOne);
    int wanted = Math.clamp(affordable, FEWEST_WHOLE_RUNS, MOST_WHOLE_RUNS);
    return Math.clamp((long) (secondsBeforeCounting() / secondsForOne), 1, wanted);
  }

  private double secondsBeforeCounting() {
    return pace.budgetSeconds() - COUNTING_SECONDS;
  }

  private List<Trial> match(int repetition) {
    SequencedSet<Configuration> baselineFirst = new LinkedHashSet<>(rows);
    baselineFirst.addFirst(baseline());
    return Plan.match(program, baselineFirst, Trial.Task.TIME, 0, repetition);
  }
}
