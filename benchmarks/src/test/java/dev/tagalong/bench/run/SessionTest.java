package dev.tagalong.bench.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.bench.Synthetic;
import dev.tagalong.bench.results.Environment;
import dev.tagalong.bench.results.Experiment;
import dev.tagalong.bench.results.Results;
import dev.tagalong.bench.results.ResultsFile;
import dev.tagalong.bench.results.Run;
import dev.tagalong.bench.results.Trial;
import dev.tagalong.bench.turns.Pace;
import dev.tagalong.cli.Limits;
import dev.tagalong.cli.UserError;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SessionTest {
  private static final Duration AMPLE = Duration.ofDays(1);

  @TempDir Path directory;
  private Program program;
  private final StringWriter log = new StringWriter();
  private final List<Trial> ran = new ArrayList<>();

  @BeforeEach
  void writeProgram() {
    program = Synthetic.program(directory, "p", "float");
  }

  private Plan plan(int repetitions) {
    return Synthetic.plan(List.of(program), repetitions, Experiment.TIME);
  }

  private Session session(Plan plan, Environment environment) {
    ran.clear();
    return new Session(
        plan, new Pace(15, 20, 1), environment, List.of(), directory, new PrintWriter(log));
  }

  private List<Run> succeed(List<Trial> match, Limits limits, Consumer<String> status) {
    assertTrue(limits.timeout().isPositive());
    status.accept("running");
    ran.addAll(match);
    return match.stream().map(trial -> Synthetic.timed(trial, 1, 0)).toList();
  }

  private Results run(Plan plan) {
    return session(plan, Synthetic.MACHINE).run(this::succeed, AMPLE, AMPLE);
  }

  @Test
  void anInterruptedSessionGoesOnWhereItStopped() {
    MatchRunner interrupted =
        (match, limits, status) -> {
          if (!ran.isEmpty()) {
            throw new IllegalStateException("power cut");
          }
          return succeed(match, limits, status);
        };
    Session first = session(plan(2), Synthetic.MACHINE);
    assertThrows(IllegalStateException.class, () -> first.run(interrupted, AMPLE, AMPLE));
    assertTrue(log.toString().startsWith("8 runs to do, in about 36 s."), log.toString());

    Results results = run(plan(2));
    assertEquals(plan(2).trials().subList(4, 8), ran);
    assertEquals(plan(2).trials(), results.runs().stream().map(Run::trial).toList());
    assertEquals(results, ResultsFile.open(directory.resolve("results.json")));
    assertTrue(log.toString().contains("[5/8, about 18 s left] p: timing 4 processes"));
  }

  @Test
  void moreRepetitionsAddToAFinishedSession() {
    run(plan(1));
    assertEquals(12, run(plan(3)).runs().size());
    assertEquals(8, ran.size());
  }

  @Test
  void aResumedSessionKeepsTheTimeAtWhichItStarted() throws IOException {
    String started = run(plan(1)).started();
    Path file = directory.resolve("results.json");
    Files.writeString(file, Files.readString(file).replace(started, "2020-01-01T00:00:00Z"));
    assertEquals("2020-01-01T00:00:00Z", run(plan(2)).started());
  }

  @Test
  void theRunsOfAReleaseWithOtherRowsAreSetAsideThoughAllElseIsAlike() throws IOException {
    run(plan(1));
    Path file = directory.resolve("results.json");
    Files.writeString(file, Files.readString(file).replaceFirst(",\\s*\"revision\": \\d+", ""));
    run(plan(1));
    assertEquals(plan(1).trials(), ran);
    assertTrue(Files.exists(directory.resolve("earlier-1.json")));
  }

  @Test
  void aTrialThatJoinsAMatchIsTimedAgainstItsBaselineAgain() {
    Trial late = plan(1).trials().getLast();
    MatchRunner withoutIt =
        (match, _, _) ->
            match.stream()
                .map(t -> t.equals(late) ? Run.failed(t, "boom") : Synthetic.timed(t, 1, 0))
                .toList();
    session(plan(1), Synthetic.MACHINE).run(withoutIt, AMPLE, AMPLE);
    MatchRunner onASlowDay =
        (match, _, _) -> {
          assertEquals(List.of(plan(1).trials().getFirst(), late), match);
          return List.of(Synthetic.timed(match.getFirst(), 2, 0), Synthetic.timed(late, 6, 0));
        };
    Results results = session(plan(1), Synthetic.MACHINE).run(onASlowDay, AMPLE, AMPLE);
    assertEquals(List.of(1.0, 1.0, 1.0, 3.0), results.runs().stream().map(Run::seconds).toList());
  }

  @Test
  void resultsOfFormat1AreSetAsideUntouchedEvenIfAllElseIsTheSame() throws IOException {
    run(plan(1));
    Path file = directory.resolve("results.json");
    String old = Files.readString(file).replace("\"formatVersion\": 2", "\"formatVersion\": 1");
    Files.writeString(file, old);
    run(plan(1));
    assertEquals(4, ran.size());
    assertEquals(old, Files.readString(directory.resolve("earlier-1.json")));
    assertTrue(log.toString().contains("the earlier layout of jvm"), log.toString());
  }

  @Test
  void aFailureIsTriedOncePerSession() {
    MatchRunner failing =
        (match, _, _) -> {
          ran.addAll(match);
          return match.stream().map(trial -> Run.failed(trial, "boom")).toList();
        };
    assertEquals(8, session(plan(2), Synthetic.MACHINE).run(failing, AMPLE, AMPLE).runs().size());
    assertEquals(4, ran.size());
    run(plan(2));
    assertEquals(8, ran.size());
  }

  @Test
  void resultsThatNoLongerApplyAreSetAsideAndNeverMixedIn() throws IOException {
    Results original = run(plan(2));
    run(plan(1));
    assertEquals(4, ran.size(), "fewer repetitions");
    Files.writeString(program.file(), "(define (run) 2)");
    run(plan(1));
    assertEquals(4, ran.size(), "an edited program");
    Environment other = new Environment("Other CPU", 2, 1, "", "", List.of(), "", true);
    session(plan(1), other).run(this::succeed, AMPLE, AMPLE);
    assertEquals(4, ran.size(), "another machine");
    assertEquals(original, ResultsFile.open(directory.resolve("earlier-1.json")));
    assertTrue(Files.exists(directory.resolve("earlier-3.json")));
  }

  @Test
  void aFileThatIsNotOursIsLeftAlone() throws IOException {
    Path file = Files.writeString(directory.resolve("results.json"), "{\"mine\": 1}");
    assertThrows(UserError.class, () -> run(plan(1)));
    assertEquals("{\"mine\": 1}", Files.readString(file));
  }

  @Test
  void noRunStartsThatTheBudgetCannotHold() {
    Results results =
        session(plan(1), Synthetic.MACHINE).run(this::succeed, AMPLE, Duration.ofSeconds(1));
    assertEquals(List.of(), ran);
    assertEquals(4, results.planned());
  }
}
