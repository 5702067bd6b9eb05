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
import dev.tagalong.bench.run.Procedure;
import dev.tagalong.bench.run.Processes;
import dev.tagalong.bench.run.Program;
import dev.tagalong.bench.run.Series;
import dev.tagalong.bench.turns.Pace;
import dev.tagalong.bench.worker.Job;
import dev.tagalong.bench.worker.Worker;
import dev.tagalong.cli.Limits;
import dev.tagalong.cli.OutputFormat;
import dev.tagalong.cli.SchemeRunner;
import dev.tagalong.cli.UserError;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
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
          + " every encoding at --unbox=expressions, jvm, jvm-arrays, self1 at the other levels and jvm/all.",
      ""
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  tagalong compare benchmarks/programs/nbody.scm",
      "  tagalong compare --floats=self1,nun,jvm --format=json orbit.scm",
      "  tagalong compare --input=points.txt hull.scm -- --sorted"
    })
public final class CompareCommand implements Callable<Integer> {
  private static final int ROUNDS = 40;
  private static final double SECONDS_A_ROW = 2.5;
  private static final double PATIENCE_SECONDS = 74;

  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "PROGRAM",
      description = "A file, or the name of a bundled program.")
  private String name = "";

  @Parameters(index = "1..*", paramLabel = "ARG", description = "The program's arguments.")
  private List<String> arguments = List.of();

  @Mixin private RunOptions options = new RunOptions();

  @Option(names = "--input", paramLabel = "FILE", description = "Standard input for every run.")
  private @Nullable Path input;

  @Mixin private OutputFormat format = new OutputFormat();

  /** Made by picocli. */
  public CompareCommand() {}

  @Override
  public Integer call() {
    CommandLine commandLine = requireNonNull(spec).commandLine();
    Program program = Catalog.bundled().single(name).with(arguments, input);
    List<Configuration> rows = rows();
    Procedure procedure = procedure(rows);
    Series series = new Series(program, rows, procedure.pace(), options.repetitions());
    Limits limits = Limits.of(options.timeout());
    if (options.requireJit()) {
      Worker.requireJit();
    }
    Environment environment = Environment.current(SchemeRunner.jitIsOn());

    List<Run> runs;
    try (Processes processes = new Processes(List.of(program), procedure)) {
      runs = series.run(processes, limits, commandLine.getErr());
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
    // A native executable warms up in moments, and can spend that time on more rounds.
    int rounds = ImageInfo.inImageRuntimeCode() ? 2 * ROUNDS : ROUNDS;
    Pace pace =
        options.paceOr(
            new Pace(RunOptions.DEFAULT_MAX_SECONDS, rounds, SECONDS_A_ROW, PATIENCE_SECONDS));
    Tier tier = options.tier().steady();
    return new Procedure(options.settings(counted, Job.Branches.IGNORED), tier, tier, pace, true);
  }

  private List<Configuration> rows() {
    List<String> floats = options.floatsOr(RunOptions.ALL_FLOATS);
    Stream<Configuration> grid =
        options.unboxOr(List.of("expressions")).stream()
            .flatMap(unbox -> floats.stream().map(encoding -> Configuration.of(encoding, unbox)));
    Configuration standard = RunOptions.STANDARD;
    boolean withStandard = floats.contains(standard.name()) && options.unboxOr(List.of()).isEmpty();
    // The default keeps more floats raw than jvm does, so jvm also runs at that level.
    Stream<Configuration> higher =
        Stream.of(
                Configuration.of(standard.name(), "locals"),
                standard,
                Configuration.of("jvm", "all"))
            .filter(row -> withStandard && floats.contains(row.name()));
    return Stream.concat(grid, higher).distinct().toList();
  }
}
