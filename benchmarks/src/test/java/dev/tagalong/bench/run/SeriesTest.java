package dev.tagalong.bench.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tagalong.bench.Synthetic;
import dev.tagalong.bench.results.Configuration;
import dev.tagalong.bench.results.Run;
import dev.tagalong.bench.results.Trial;
import dev.tagalong.bench.turns.Pace;
import dev.tagalong.cli.Limits;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;

class SeriesTest {
  private static long timedMatches(boolean whole, double maxSeconds, OptionalInt repetitions) {
    Program program = new Program("p", "float", Path.of("p.scm"), List.of(), null, null);
    List<Configuration> rows = List.of(Configuration.of("nan", "locals"), Configuration.JVM);
    List<Trial> baselines = new ArrayList<>();
    MatchRunner runner =
        (match, _, _) -> {
          baselines.add(match.getFirst());
          return match.stream()
              .map(t -> whole ? new Run(t, null, null, null, null, null) : Synthetic.timed(t, 1, 0))
              .toList();
        };
    new Series(program, rows, new Pace(maxSeconds, 40, 1), repetitions)
        .run(runner, Limits.of(Duration.ofDays(1)), new PrintWriter(Writer.nullWriter()));
    assertEquals(Trial.Task.COUNT, baselines.removeLast().task());
    baselines.forEach(trial -> assertEquals(Configuration.JVM, trial.configuration()));
    return baselines.stream().distinct().count();
  }

  @Test
  void onlyAProgramThatIsTimedWholeIsRepeatedUnasked() {
    assertEquals(1, timedMatches(false, 1e6, OptionalInt.empty()));
    assertEquals(10, timedMatches(true, 1e6, OptionalInt.empty()));
    assertEquals(3, timedMatches(true, 1e-12, OptionalInt.empty()));
  }

  @Test
  void aSeriesWithABudgetCountsFloatsOnlyIfItKnowsNoBoxes() {
    assertEquals(List.of(Trial.Task.TIME), tasksOnABudget(7L));
    assertEquals(List.of(Trial.Task.TIME, Trial.Task.COUNT), tasksOnABudget(null));
  }

  private static List<Trial.Task> tasksOnABudget(Long boxes) {
    Program program = new Program("p", "float", Path.of("p.scm"), List.of(), null, null);
    Run.Costs costs = new Run.Costs(0, 0, null, null, null, boxes);
    MatchRunner runner =
        (match, _, _) ->
            List.of(new Run(match.getFirst(), null, null, null, null, null, null, null, costs));
    return new Series(
            program, List.of(Configuration.JVM), new Pace(1, 2, 1, 30, 40), OptionalInt.of(1))
        .run(runner, Limits.of(Duration.ofDays(1)), new PrintWriter(Writer.nullWriter())).stream()
            .map(run -> run.trial().task())
            .toList();
  }

  @Test
  void theUsersNumberHolds() {
    assertEquals(4, timedMatches(false, 15, OptionalInt.of(4)));
    assertEquals(1, timedMatches(true, 15, OptionalInt.of(1)));
  }
}
