package dev.tagalong.bench.analysis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.bench.Synthetic;
import dev.tagalong.bench.results.Experiment;
import dev.tagalong.bench.results.Results;
import dev.tagalong.bench.results.Run;
import dev.tagalong.bench.results.Trial;
import dev.tagalong.bench.run.Plan;
import dev.tagalong.cli.Ratio;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AnalysisTest {
  @TempDir Path directory;

  private Results results(Function<Trial, Run> outcome) {
    Plan plan =
        Synthetic.plan(
            List.of(
                Synthetic.program(directory, "a", "float"),
                Synthetic.program(directory, "b", "float"),
                Synthetic.program(directory, "c", "non-float")),
            3,
            Experiment.values());
    return Synthetic.results(plan, outcome);
  }

  private static boolean is(Trial trial, String program, String label) {
    return trial.task() != Trial.Task.COUNT
        && trial.program().equals(program)
        && trial.configuration().label().equals(label);
  }

  private Comparison find(
      Function<Trial, Run> outcome, Experiment experiment, Metric metric, String baseline) {
    return new Analysis(results(outcome)).find(experiment, metric, baseline).orElseThrow();
  }

  @Test
  void pairingCancelsADriftAndGroupsStayApart() {
    Function<Trial, Run> outcome =
        trial ->
            Synthetic.timed(
                trial, trial.repetition() * (is(trial, "a", "self1/expressions") ? 0.25 : 1), 0);
    Comparison time = find(outcome, Experiment.TIME, Metric.STEADY_TIME, "nun");
    Ratio program = time.programs().getFirst().ratios().get("self1");
    assertEquals(0.25, program.mean(), 1e-12);
    assertEquals(0.25, program.high(), 0.01);
    assertEquals(3, program.pairs());
    assertEquals(0.5, time.groups().getFirst().ratios().get("self1").mean(), 1e-12);
    assertEquals(Ratio.Verdict.TIE, time.groups().getLast().ratios().get("self1").verdict());

    Comparison first = find(outcome, Experiment.TIME, Metric.FIRST_RUN_TIME, "nun");
    assertEquals(
        Math.cbrt(1.25 / 2 * 1.5 / 3 * 1.75 / 4),
        first.programs().getFirst().ratios().get("self1").mean(),
        1e-12);
  }

  @Test
  void aWildProgramIsKeptOutOfItsGroupsMean() {
    Run.Steady stalled =
        new Run.Steady(0.01, 1, 0., 5, 2, true, null, List.of(1.00, 0.0006, 4.2, 1.08, 0.16));
    Function<Trial, Run> outcome =
        trial ->
            is(trial, "a", "self1/expressions")
                ? Synthetic.timed(trial, 1, 0).with(stalled)
                : Synthetic.timed(trial, 1, 0);
    Comparison time = find(outcome, Experiment.TIME, Metric.STEADY_TIME, "nun");
    assertTrue(time.programs().getFirst().ratios().get("self1").wild());
    assertEquals(1, time.groups().getFirst().ratios().get("self1").mean(), 1e-12);
    assertEquals(List.of("self1"), time.groups().getFirst().partial());
  }

  @Test
  void allocatingNothingHasAFiniteRatio() {
    Comparison bytes =
        find(
            trial -> Synthetic.timed(trial, 1, is(trial, "a", "boxed/expressions") ? 1e9 : 0),
            Experiment.MEMORY,
            Metric.BYTES,
            "boxed");
    assertEquals(0.001, bytes.programs().getFirst().ratios().get("self1").mean(), 1e-12);
    assertEquals(1, bytes.programs().getLast().ratios().get("self1").mean());
  }

  @Test
  void ratiosOfBytesCarryNoTimingNoise() {
    Comparison bytes =
        find(
            trial ->
                Synthetic.timed(
                    trial,
                    Math.pow(0.01, trial.repetition()),
                    is(trial, "a", "jvm") ? 3.2e6 : 616 * trial.repetition()),
            Experiment.JVM,
            Metric.BYTES,
            "jvm");
    Ratio ratio = bytes.programs().getFirst().ratios().get("self1/locals");
    assertEquals(Ratio.Verdict.LOWER, ratio.verdict());
    assertEquals(List.of(0.001, 0.001), List.of(ratio.low(), ratio.high()));
  }

  @Test
  void rawArraysAreBothARowAndABaseline() {
    Function<Trial, Run> outcome =
        trial -> Synthetic.timed(trial, is(trial, "a", "jvm-arrays") ? 0.5 : 1, 0);
    Comparison jvm = find(outcome, Experiment.JVM, Metric.STEADY_TIME, "jvm");
    assertEquals(0.5, jvm.programs().getFirst().ratios().get("jvm-arrays").mean(), 1e-12);
    Comparison arrays = find(outcome, Experiment.JVM, Metric.STEADY_TIME, "jvm-arrays");
    assertEquals(2, arrays.programs().getFirst().ratios().get("self1/locals").mean(), 1e-12);
  }

  @Test
  void liveDataIsComparedAtEqualSizesOnFloatPrograms() {
    Function<Trial, Run> outcome =
        trial ->
            Synthetic.timed(
                trial,
                trial.liveFields() == 0 ? 1 : is(trial, "a", "boxed/expressions") ? 8 : 2,
                0);
    Comparison heap = find(outcome, Experiment.HEAP, Metric.STEADY_TIME, "boxed");
    assertEquals(List.of("0", "10^6"), heap.series());
    assertEquals(List.of("a", "b"), heap.programs().stream().map(Comparison.Row::name).toList());
    assertEquals(0.25, heap.programs().getFirst().ratios().get("10^6").mean(), 1e-12);
  }

  @Test
  void tagalongIsDividedByThePeer() {
    Comparison peers =
        find(
            trial -> Synthetic.timed(trial, trial.configuration().isPeer() ? 4 : 1, 0),
            Experiment.PEERS,
            Metric.STEADY_TIME,
            "peers");
    assertEquals(0.25, peers.groups().getFirst().ratios().get("chez").mean(), 1e-12);
  }

  @Test
  void aFailureMarksItsGroupAndIsReportedOnce() {
    Function<Trial, Run> outcome =
        trial ->
            is(trial, "b", "self1/locals") || is(trial, "c", "chez")
                ? Run.failed(trial, "boom")
                : Synthetic.timed(trial, 1, 0);
    assertEquals(
        List.of("self1/locals"),
        find(outcome, Experiment.JVM, Metric.STEADY_TIME, "jvm").groups().getFirst().partial());
    Problems problems = Problems.of(results(outcome));
    assertEquals(List.of("b self1/locals failed (6 runs alike): boom"), problems.failures());
    assertEquals(List.of("c chez failed (9 runs alike): boom"), problems.cautions());
  }

  @Test
  void anUnsettledRunFlagsItsRatioAndItsGroup() {
    Function<Trial, Run> outcome =
        trial ->
            is(trial, "a", "jvm") && trial.task() == Trial.Task.TIME && trial.repetition() == 2
                ? new Run(
                    trial,
                    Synthetic.answer("42"),
                    null,
                    new Run.Steady(1, 1, 0.0, 1, 15, false, null, null),
                    null,
                    null)
                : Synthetic.timed(trial, 1, 0);
    Comparison time = find(outcome, Experiment.JVM, Metric.STEADY_TIME, "jvm");
    assertFalse(time.groups().getFirst().ratios().get("self1/locals").settled());
    assertTrue(time.groups().getLast().ratios().get("self1/locals").settled());
    assertTrue(Problems.of(results(outcome)).cautions().getFirst().endsWith("1 (a jvm)."));
  }

  private List<String> disagreementsWhen(String label, Run.Answer answer) {
    return Agreement.disagreements(
        results(
                trial ->
                    is(trial, "c", label) && trial.task() == Trial.Task.TIME
                        ? new Run(trial, answer, null, null, null, null)
                        : Synthetic.timed(trial, 1, 0))
            .runs());
  }

  @Test
  void resultsOutputAndLaterCallsMustAllAgree() {
    assertEquals(
        List.of("c nun/expressions returned 43, but jvm returned 42"),
        disagreementsWhen("nun/expressions", Synthetic.answer("43")));
    assertEquals(
        List.of("c nun/expressions printed \"x\\n\", but jvm printed \"\""),
        disagreementsWhen("nun/expressions", new Run.Answer("42", "x\n", true)));
    assertEquals(1, disagreementsWhen("nun/expressions", new Run.Answer("42", "", false)).size());
  }

  @Test
  void aPeerMayPrintANumberItsOwnWay() {
    assertEquals(List.of(), disagreementsWhen("chez", Synthetic.answer("42.")));
    assertEquals(1, disagreementsWhen("chez", Synthetic.answer("42.1")).size());
  }
}
