package dev.tagalong.bench;

import dev.tagalong.bench.results.Compiler;
import dev.tagalong.bench.results.Configuration;
import dev.tagalong.bench.results.Environment;
import dev.tagalong.bench.results.Experiment;
import dev.tagalong.bench.results.JvmLayout;
import dev.tagalong.bench.results.Results;
import dev.tagalong.bench.results.Run;
import dev.tagalong.bench.results.Tier;
import dev.tagalong.bench.results.Trial;
import dev.tagalong.bench.run.Peer;
import dev.tagalong.bench.run.Plan;
import dev.tagalong.bench.run.Program;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Made-up sessions, so that tests need no timing. */
public final class Synthetic {
  public static final Environment MACHINE =
      new Environment(
          "Test CPU", 2, 8L << 30, "TestOS", "Test JDK 25", List.of(), "0123456789ab", true);

  private Synthetic() {}

  /** A program in a real file, since a session takes its checksum. */
  public static Program program(Path directory, String name, String group) {
    try {
      Path file = Files.createTempFile(directory, "program", ".scm");
      Files.writeString(file, "(define (run) 1)");
      return new Program(name, group, file, List.of(), null, null);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A plan for self1 and mantissa, with Chez as the peer. */
  public static Plan plan(List<Program> programs, int repetitions, Experiment... experiments) {
    Results.Method method =
        new Results.Method(
            List.of(experiments),
            List.of("expressions", "locals"),
            Configuration.of("self1", "locals").at(Tier.AUTO),
            repetitions,
            15,
            false,
            Map.of("chez", "9.5"),
            Tier.GRAAL,
            Tier.AUTO,
            20,
            JvmLayout.OBJECTS,
            Results.Method.REVISION);
    List<String> floats = List.of("self1", "mantissa");
    return new Plan(
        programs,
        method,
        floats,
        floats,
        List.of("self1"),
        List.of(1_000_000L),
        List.of(Peer.CHEZ));
  }

  /** A settled run, or a first run that took one second more than a steady call. */
  public static Run timed(Trial trial, double seconds, double bytes) {
    if (trial.task() == Trial.Task.COUNT) {
      Map<String, Run.Counts> counts = new LinkedHashMap<>();
      counts.put("self1", new Run.Counts(0, 2000, 0));
      counts.put("mantissa", new Run.Counts(750, 2000, 500));
      counts.put("nun", new Run.Counts(0, 2000, 0));
      counts.put("boxed", new Run.Counts(1000, 2000, 2));
      counts.put("jvm-arrays", new Run.Counts(1000, 2000, 2));
      counts.put("jvm", new Run.Counts(1000, 2000, 2));
      return new Run(trial, answer("42"), null, null, counts, null);
    }
    Double allocated = trial.configuration().isPeer() ? null : bytes;
    boolean first = trial.task() != Trial.Task.TIME;
    List<Double> blocks = Collections.nCopies(10, seconds);
    return new Run(
        trial,
        answer("42"),
        first ? new Run.First(seconds, seconds + 1, allocated) : null,
        first ? null : new Run.Steady(seconds, 1.01, allocated, 10, 2, true, null, blocks),
        null,
        null,
        allocated == null ? null : Compiler.GRAAL,
        null,
        new Run.Costs(bytes / 1e10, bytes / 1e8, 5000L, 1, null, null));
  }

  public static Run.Answer answer(String result) {
    return new Run.Answer(result, "", true);
  }

  public static Results results(Plan plan, Function<Trial, Run> outcome) {
    return new Results(
        Results.FORMAT_VERSION,
        "2026-01-01T00:00:00Z",
        MACHINE,
        plan.method(),
        plan.programs().stream().map(Program::info).toList(),
        plan.trials().size(),
        List.of(),
        plan.trials().stream().map(outcome).toList());
  }
}
