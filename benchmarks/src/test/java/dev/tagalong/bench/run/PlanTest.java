package dev.tagalong.bench.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tagalong.bench.Synthetic;
import dev.tagalong.bench.results.Experiment;
import dev.tagalong.bench.results.Trial;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;

class PlanTest {
  private static List<Trial> trials(
      String group, Suite suite, int repetitions, Experiment... experiments) {
    Program program = new Program("p", group, Path.of("p.scm"), List.of(), null, suite);
    return Synthetic.plan(List.of(program), repetitions, experiments).trials();
  }

  private static List<String> labels(List<Trial> trials) {
    return trials.stream().map(trial -> trial.label().substring("p ".length())).toList();
  }

  @Test
  void anExperimentBringsItsBaselinesAndAMatchBeginsWithOne() {
    assertEquals(
        List.of(
            "boxed/expressions", "self1/expressions", "mantissa/expressions", "nun/expressions"),
        labels(trials("float", null, 1, Experiment.TIME)));
    assertEquals(
        List.of("self1/locals at --tier=auto", "chez"),
        labels(trials("float", null, 1, Experiment.PEERS)));
    assertEquals("jvm", labels(trials("float", null, 1, Experiment.values())).getFirst());
  }

  @Test
  void experimentsShareTheirRuns() {
    List<Trial> trials = trials("float", null, 2, Experiment.values());
    assertEquals(Set.copyOf(trials).size(), trials.size());
    assertEquals(2, trials.stream().filter(trial -> trial.task() == Trial.Task.COUNT).count());
  }

  @Test
  void programsWithoutFloatsSkipTheExperimentsOnFloats() {
    assertEquals(List.of(), trials("non-float", null, 1, Experiment.HEAP, Experiment.BRANCHES));
    assertEquals(4, trials("other", null, 1, Experiment.HEAP).size());
  }

  @Test
  void wholeProcessesNeedNoSteadyStateAndOnlyOurOwnProgramsHaveTwins() {
    assertEquals(
        List.of("self1/locals at --tier=auto, whole process", "chez, whole process"),
        labels(trials("float", null, 1, Experiment.PROCESSES, Experiment.TWINS)));
    Program ours =
        new Program(
            "nbody",
            "float",
            Catalog.bundledDirectory().resolve("nbody.scm"),
            List.of(),
            null,
            null);
    Program theirs = new Program("nbody", "float", Path.of("nbody.scm"), List.of(), null, null);
    assertEquals(2, Synthetic.plan(List.of(ours), 1, Experiment.TWINS).trials().size());
    assertEquals(List.of(), Synthetic.plan(List.of(theirs), 1, Experiment.TWINS).trials());
  }

  @Test
  void firstRunsHaveProcessesOfTheirOwn() {
    Suite suite = new Suite(Path.of("suite"));
    assertEquals(12, trials("float", null, 1, Experiment.JVM, Experiment.FIRST_RUN).size());
    assertEquals(12, trials("float", suite, 1, Experiment.JVM, Experiment.FIRST_RUN).size());
    assertEquals(
        List.of(Trial.Task.FIRST_RUN),
        trials("float", suite, 1, Experiment.FIRST_RUN).stream()
            .map(Trial::task)
            .distinct()
            .toList());
  }
}
