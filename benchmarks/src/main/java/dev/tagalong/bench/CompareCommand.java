package dev.tagalong.bench;

import static java.util.Objects.requireNonNull;

import dev.tagalong.bench.analysis.Outcome;
import dev.tagalong.bench.report.CompareReport;
import dev.tagalong.bench.report.CompareText;
import dev.tagalong.bench.results.Configuration;
import dev.tagalong.bench.results.Environment;
import dev.tagalong.bench.results.Run;
import dev.tagalong.bench.results.Tier;
import dev.tagalong.bench.run.Catalog;
import dev.tagalong.bench.run.Dump;
import dev.tagalong.bench.run.Procedure;
import dev.tagalong.bench.run.Processes;
import dev.tagalong.bench.run.Program;
import dev.tagalong.bench.run.Series;
import dev.tagalong.bench.turns.Pace;
import dev.tagalong.bench.worker.Job;
import dev.tagalong.bench.worker.PerfCounter;
import dev.tagalong.bench.worker.Worker;
import dev.tagalong.cli.Limits;
import dev.tagalong.cli.OutputFormat;
import dev.tagalong.cli.Relaunch;
import dev.tagalong.cli.SchemeRunner;
import dev.tagalong.cli.UserError;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.Callable;
import org.graalvm.nativeimage.ImageInfo;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tagalong compare}: one program under each encoding. */
@Command(
    name = "compare",
    sortOptions = false,
    abbreviateSynopsis = true,
    header = "Run one program under each float encoding, and compare time and memory.",
    description = {
      "Each row runs in a fresh JVM. If the program defines (run), the JVMs warm up and then take"
          + " turns at calling it; any other program is timed whole, several times. The rows are"
          + " every encoding at --unbox=expressions, and jvm, self1, nan and wide at locals and at all."
          + " Each is judged against jvm at its own level.",
      ""
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  tagalong compare --quick benchmarks/programs/tracker.scm",
      "  tagalong compare benchmarks/programs/nbody.scm",
      "  tagalong compare --floats=self1,nun,jvm --format=json orbit.scm",
      "  tagalong compare --input=points.txt hull.scm -- --sorted"
    })
public final class CompareCommand implements Callable<Integer> {
  private static final int ROUNDS = 40;
  private static final double SECONDS_A_ROW = 2.5;
  private static final double PATIENCE_SECONDS = 74;

  // A quick match halves its rounds, then cuts them short, which leaves time to count boxes. What
  // cannot be cut, such as one long call, is stopped at the deadline.
  private static final int QUICK_ROUNDS = 30;
  private static final double QUICK_SECONDS_A_ROW = 1;
  private static final double QUICK_PATIENCE_SECONDS = 40;
  private static final double QUICK_BUDGET_SECONDS = 44;
  private static final Duration QUICK_DEADLINE = Duration.ofSeconds(48);

  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "PROGRAM",
      description = "A file, or the name of a bundled program.")
  private String name = "";

  @Parameters(index = "1..*", paramLabel = "ARG", description = "The program's arguments.")
  private List<String> arguments = List.of();

  @Option(
      names = "--quick",
      description = "Only jvm, self1, nan and wide, at locals and all, within 50 s.")
  private boolean quick;

  @Mixin private RunOptions options = new RunOptions();

  @Option(names = "--input", paramLabel = "FILE", description = "Standard input for every run.")
  private @Nullable Path input;

  @Option(
      names = "--dump",
      paramLabel = "DIR",
      description = "Keep each row's compiler log, and its graphs or typed form, here.")
  private @Nullable Path dump;

  @Mixin private OutputFormat format = new OutputFormat();

  /** Made by picocli. */
  public CompareCommand() {}

  @Override
  public Integer call() {
    CommandLine commandLine = requireNonNull(spec).commandLine();
    Program program = Catalog.bundled().single(name).with(arguments, input);
    List<Configuration> rows =
        CompareRows.of(options.floatsOr(List.of()), options.unboxOr(List.of()), quick);
    Series series = new Series(program, rows, pace(), options.repetitions());
    Limits limits =
        Limits.of(
            options.timeout(), hasDeadline() ? Instant.now().plus(QUICK_DEADLINE) : Instant.MAX);
    if (options.requireJit()) {
      Worker.requireJit();
    }
    Procedure procedure = procedure(rows);
    Environment environment = Environment.current(SchemeRunner.jitIsOn(), Relaunch.jvmOptions());
    List<Run> runs;
    try (Processes processes = new Processes(List.of(program), procedure)) {
      runs = series.run(processes, limits, commandLine.getErr());
    } catch (UserError e) {
      // A process may be stopped a moment early.
      if (Instant.now().plusSeconds(1).isBefore(limits.deadline())) {
        throw e;
      }
      throw new UserError(
          program.name()
              + " does not fit in the 50 s of --quick on this machine; --max-time=15 lifts the limit",
          e);
    }
    Outcome outcome = new Outcome(program.name(), rows, series.baseline(), runs);
    CompareReport report = CompareReport.of(outcome, procedure.tier(), environment);
    format.print(
        commandLine.getOut(), report, () -> CompareText.of(outcome, report, RunOptions.STANDARD));
    if (!report.resultsAgree()) {
      throw new UserError(
          "error: the results differ between rows\n  "
              + String.join("\n  ", report.disagreements()));
    }
    return 0;
  }

  private Procedure procedure(List<Configuration> rows) {
    List<String> counted = rows.stream().map(Configuration::name).distinct().toList();
    Job.Branches branches =
        PerfCounter.INSTALLED.isAvailable() ? Job.Branches.HARDWARE : Job.Branches.IGNORED;
    Tier tier = options.tier().steady();
    return new Procedure(
        options.settings(counted, /* takesCensus= */ true, branches),
        tier,
        tier,
        pace(),
        /* stopsAtFailure= */ true,
        /* isUntuned= */ false,
        dump == null ? null : new Dump(dump));
  }

  private Pace pace() {
    double warmup = RunOptions.DEFAULT_MAX_SECONDS;
    double never = Double.POSITIVE_INFINITY;
    if (hasDeadline()) {
      return new Pace(
          warmup, QUICK_ROUNDS, QUICK_SECONDS_A_ROW, QUICK_PATIENCE_SECONDS, QUICK_BUDGET_SECONDS);
    }
    // A native executable warms up in moments, and can spend that time on more rounds.
    int rounds = ImageInfo.inImageRuntimeCode() ? 2 * ROUNDS : ROUNDS;
    return options.paceOr(new Pace(warmup, rounds, SECONDS_A_ROW, PATIENCE_SECONDS, never));
  }

  /** Whoever asks for more measuring, or for dumps, which slow the compiler, will wait for it. */
  private boolean hasDeadline() {
    return quick && !options.setsLength() && dump == null;
  }
}
