package dev.tagalong.bench.report;

import static java.util.Objects.requireNonNull;

import dev.tagalong.bench.analysis.Agreement;
import dev.tagalong.bench.analysis.Level;
import dev.tagalong.bench.analysis.Outcome;
import dev.tagalong.bench.results.Compiler;
import dev.tagalong.bench.results.Configuration;
import dev.tagalong.bench.results.Environment;
import dev.tagalong.bench.results.Results;
import dev.tagalong.bench.results.Run;
import dev.tagalong.bench.results.Tier;
import dev.tagalong.cli.Ratio;
import dev.tagalong.cli.Standings;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * What {@code compare} found. These components are its JSON.
 *
 * @param timed "run" if figures are per call of {@code run}, or "whole"
 * @param baseline the row that times are relative to: {@code jvm}, or without it the first
 * @param winners the fastest row, and those that tie with it, at any level
 */
public record CompareReport(
    int formatVersion,
    String program,
    String timed,
    Tier tier,
    int repetitions,
    boolean jit,
    boolean resultsAgree,
    List<String> disagreements,
    String baseline,
    List<String> winners,
    List<LevelResult> levels,
    List<Row> runs,
    Environment environment) {

  /**
   * One configuration. Figures from {@code spread} on are absent where they cannot be had.
   *
   * @param relativeTimeLow with the next, the 95% interval; absent if the noise is unknown
   * @param atLevel its time against the baseline of its own level
   * @param heapFloats as {@code profile} counts them, before a compiler removes any
   * @param boxes those that a call of the compiled code really allocated
   * @param spread the geometric standard deviation of the time between turns
   */
  public record Row(
      String floats,
      String unbox,
      double seconds,
      double relativeTime,
      @Nullable Double relativeTimeLow,
      @Nullable Double relativeTimeHigh,
      Ratio.Verdict verdict,
      AtLevel atLevel,
      long allocatedBytes,
      @Nullable Long heapFloats,
      boolean heapFloatsIsUpperBound,
      String result,
      @Nullable Compiler compiler,
      @Nullable Long heapBytes,
      @Nullable Double spread,
      @Nullable Long calls,
      @Nullable Boolean settled,
      @Nullable Long boxes,
      @Nullable Double gcSeconds,
      @Nullable Double collections,
      @Nullable Long codeBytes,
      @Nullable Long deoptimisations,
      @Nullable Long instructions,
      @Nullable Long branchMisses) {

    Configuration configuration() {
      return Configuration.of(floats, unbox);
    }

    boolean isUnsettled() {
      return Boolean.FALSE.equals(settled);
    }
  }

  /**
   * A time like for like.
   *
   * @param wild whether a stall spoiled it, which keeps the row from the winners
   */
  public record AtLevel(
      String baseline,
      double relativeTime,
      @Nullable Double relativeTimeLow,
      @Nullable Double relativeTimeHigh,
      Ratio.Verdict verdict,
      boolean wild) {}

  /** The outcome at a level that has several rows. */
  public record LevelResult(String unbox, String baseline, List<String> winners) {}

  /** The row of a configuration. */
  Row row(Configuration configuration) {
    return runs.stream()
        .filter(row -> row.configuration().equals(configuration))
        .findFirst()
        .orElseThrow();
  }

  /** The report on an outcome. */
  public static CompareReport of(Outcome outcome, Tier tier, Environment environment) {
    List<String> disagreements = Agreement.disagreements(outcome.runs());
    return new CompareReport(
        Results.FORMAT_VERSION,
        outcome.program(),
        outcome.isTimedWhole() ? "whole" : "run",
        tier,
        outcome.timed(outcome.baseline()).size(),
        environment.jit(),
        disagreements.isEmpty(),
        disagreements,
        outcome.baseline().label(),
        standings(outcome, outcome.rows(), outcome.baseline(), Configuration::label).winners(),
        outcome.levels().stream()
            .filter(Level::isContested)
            .map(level -> result(outcome, level))
            .toList(),
        outcome.rows().stream().map(row -> measure(outcome, row)).toList(),
        environment);
  }

  private static LevelResult result(Outcome outcome, Level level) {
    Standings standings =
        standings(outcome, level.contenders(), level.baseline(), Configuration::label);
    return new LevelResult(level.unbox(), standings.baseline(), standings.winners());
  }

  static Standings standings(
      Outcome outcome,
      List<Configuration> rows,
      Configuration baseline,
      Function<Configuration, String> name) {
    Map<String, Configuration> byName = rows.stream().collect(Collectors.toMap(name, row -> row));
    return new Standings(
        rows.stream().map(name).toList(),
        name.apply(baseline),
        (a, b) -> outcome.time(requireNonNull(byName.get(a)), requireNonNull(byName.get(b))));
  }

  private static Row measure(Outcome outcome, Configuration row) {
    List<Run> runs = outcome.timed(row);
    List<Run.Steady> steady = runs.stream().map(Run::steady).filter(Objects::nonNull).toList();
    List<Run.Costs> costs = runs.stream().map(Run::costs).filter(Objects::nonNull).toList();
    AtLevel overall = against(outcome.baseline(), outcome, row);
    return new Row(
        row.name(),
        requireNonNull(row.unbox()),
        geometricMean(runs, run -> requireNonNull(run.seconds())),
        overall.relativeTime(),
        overall.relativeTimeLow(),
        overall.relativeTimeHigh(),
        overall.verdict(),
        against(outcome.levelOf(row).baseline(), outcome, row),
        requireNonNull(roundedMean(runs, Run::allocatedBytes)),
        outcome.heapFloats(row),
        row.leavesFloatsToTheJvm(),
        requireNonNull(runs.getFirst().answer()).result(),
        runs.getFirst().compiler(),
        runs.getFirst().heapBytes(),
        steady.isEmpty() ? null : geometricMean(steady, Run.Steady::spread),
        steady.isEmpty() ? null : steady.stream().mapToLong(Run.Steady::calls).sum(),
        steady.isEmpty() ? null : steady.stream().allMatch(Run.Steady::settled),
        roundedMean(costs, Run.Costs::boxes),
        mean(costs, Run.Costs::gcSeconds),
        mean(costs, Run.Costs::collections),
        roundedMean(costs, Run.Costs::codeBytes),
        roundedMean(costs, Run.Costs::deoptimisations),
        roundedMean(costs, Run.Costs::instructions),
        roundedMean(steady, Run.Steady::branchMisses));
  }

  private static AtLevel against(Configuration baseline, Outcome outcome, Configuration row) {
    Ratio time = outcome.time(row, baseline);
    boolean known = time.verdict() != Ratio.Verdict.UNKNOWN;
    return new AtLevel(
        baseline.label(),
        time.mean(),
        known ? time.low() : null,
        known ? time.high() : null,
        time.verdict(),
        time.wild());
  }

  /** The mean of those figures that there are. */
  private static <T> @Nullable Double mean(List<T> items, Function<T, @Nullable Number> figure) {
    OptionalDouble mean =
        items.stream()
            .map(figure)
            .filter(Objects::nonNull)
            .mapToDouble(Number::doubleValue)
            .average();
    return mean.isPresent() ? mean.getAsDouble() : null;
  }

  private static <T> @Nullable Long roundedMean(
      List<T> items, Function<T, @Nullable Number> figure) {
    Double mean = mean(items, figure);
    return mean == null ? null : Math.round(mean);
  }

  private static <T> double geometricMean(List<T> items, ToDoubleFunction<T> figure) {
    return Math.exp(items.stream().mapToDouble(figure).map(Math::log).average().orElseThrow());
  }
}
