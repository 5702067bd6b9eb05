package dev.tagalong.bench;

import static java.util.Objects.requireNonNull;

import dev.tagalong.bench.results.Environment;
import dev.tagalong.bench.results.Experiment;
import dev.tagalong.bench.results.JvmLayout;
import dev.tagalong.bench.results.Results;
import dev.tagalong.bench.results.Tier;
import dev.tagalong.bench.run.Catalog;
import dev.tagalong.bench.run.Peer;
import dev.tagalong.bench.run.Plan;
import dev.tagalong.bench.run.Procedure;
import dev.tagalong.bench.run.Processes;
import dev.tagalong.bench.run.Program;
import dev.tagalong.bench.run.Session;
import dev.tagalong.bench.run.Suite;
import dev.tagalong.bench.run.UntunedJvm;
import dev.tagalong.bench.turns.Pace;
import dev.tagalong.bench.twins.Twins;
import dev.tagalong.bench.worker.Job;
import dev.tagalong.bench.worker.PerfCounter;
import dev.tagalong.bench.worker.Worker;
import dev.tagalong.cli.OutputFormat;
import dev.tagalong.cli.Relaunch;
import dev.tagalong.cli.SchemeRunner;
import dev.tagalong.cli.UserError;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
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

/** {@code tagalong bench}: the paper's experiments, and ours. */
@Command(
    name = "bench",
    sortOptions = false,
    abbreviateSynopsis = true,
    subcommands = {ReportCommand.class, HarnessCommand.class},
    header = "Run the paper's experiments across encodings, and write a report.",
    description = {
      "The configurations of a program take turns, each in a fresh JVM. Results are saved as they come, and the same command resumes after"
          + " an interruption. With no options it takes hours; it says how long before it starts.",
      ""
    },
    commandListHeading = "%nCommands:%n",
    footerHeading = "%nExamples:%n",
    footer = {
      "  tagalong bench --quick",
      "  tagalong bench --suite ../r7rs-benchmarks paper",
      "  tagalong bench orbit.scm --floats=self1,self4 --experiments=time,jvm",
      "  tagalong bench float --peers=chez,gambit --experiments=peers"
    })
public final class BenchCommand implements Callable<Integer> {
  static final Path DEFAULT_OUTPUT = Path.of("bench-results");

  private static final long MAX_LIVE_FIELDS = 2_000_000_000;

  /** What a session does where the user has not chosen. */
  private record Defaults(
      int repetitions,
      Pace pace,
      List<String> floats,
      List<String> branchFloats,
      List<String> heapFloats,
      List<Long> liveFields,
      Duration budget) {}

  private static final Defaults FULL =
      new Defaults(
          5,
          new Pace(RunOptions.DEFAULT_MAX_SECONDS, 20, 1),
          RunOptions.ALL_FLOATS,
          RunOptions.ALL_FLOATS,
          List.of("self1", "self4"),
          List.of(10_000L, 100_000L, 1_000_000L, 10_000_000L, 100_000_000L),
          ChronoUnit.CENTURIES.getDuration());

  /** The budget leaves time to start and to write the report within five minutes. */
  private static final Defaults QUICK =
      new Defaults(
          2,
          new Pace(5, 10, 0.5),
          List.of("self1"),
          List.of("self1", "self2z", "mantissa"),
          List.of("self1"),
          List.of(100_000_000L),
          Duration.ofSeconds(285));

  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      paramLabel = "PROGRAM",
      description =
          "Files, directories, names of programs, or groups: float, float-data, non-float, control,"
              + " and paper for float and non-float. The default is every program.")
  private List<String> names = List.of();

  @Option(names = "--quick", description = "A sample of the defaults, within 5 minutes.")
  private boolean quick;

  @Option(
      names = "--suite",
      paramLabel = "DIR",
      description =
          "Take the programs from a checkout of ecraven/r7rs-benchmarks, not Tagalong's own.")
  private @Nullable Path suite;

  @Option(
      names = "--experiments",
      split = ",",
      paramLabel = "NAME",
      description =
          "Only these: memory, time, heap, branches, jvm, first-run, peers, processes, twins.")
  private List<String> experimentNames = List.of();

  @Option(
      names = "--peers",
      split = ",",
      paramLabel = "NAME",
      description = "Also time these systems: chez, gambit, guile, kawa.")
  private List<String> peerNames = List.of();

  @Option(
      names = "--live-fields",
      split = ",",
      paramLabel = "N",
      description = "Sizes of live data for the heap experiment (default 1e4,1e5,1e6,1e7,1e8).")
  private List<Double> liveFields = List.of();

  /** For checking that a conclusion does not rest on the launcher's tuning. */
  @Option(names = "--untuned", hidden = true)
  private boolean untuned;

  @Mixin private RunOptions options = new RunOptions();

  @Option(
      names = "--output",
      paramLabel = "DIR",
      description = "Where results and the report go (default bench-results).")
  private Path output = DEFAULT_OUTPUT;

  @Mixin private OutputFormat format = new OutputFormat();

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      scope = CommandLine.ScopeType.INHERIT,
      description = "Show this help.")
  boolean help;

  /** Made by picocli. */
  public BenchCommand() {}

  @Override
  public Integer call() {
    CommandLine commandLine = requireNonNull(spec).commandLine();
    Plan plan = plan();
    Duration timeout = options.timeout();
    if (plan.trials().isEmpty()) {
      throw new UserError(
          "there is nothing to run: heap and branches need programs with floats, and twins needs one of "
              + String.join(", ", Twins.names()));
    }
    if (options.requireJit()) {
      Worker.requireJit();
    }
    List<String> notes =
        peers().stream()
            .filter(peer -> !plan.peers().contains(peer))
            .map(Peer::skippedNote)
            .toList();
    Session session =
        new Session(
            plan,
            pace(),
            Environment.current(
                SchemeRunner.jitIsOn(), untuned ? UntunedJvm.options() : Relaunch.jvmOptions()),
            notes,
            output,
            commandLine.getErr());
    Results.Method method = plan.method();
    Job.Settings settings =
        options.settings(plan.counted(), /* takesCensus= */ false, branches(method));
    Procedure procedure =
        new Procedure(
            settings,
            method.tier(),
            method.firstRunTier(),
            pace(),
            /* stopsAtFailure= */ false,
            untuned,
            null);
    Results results;
    try (Processes processes = new Processes(plan.programs(), procedure)) {
      results = session.run(processes, timeout, defaults().budget());
    }
    return ReportCommand.publish(results, output, format, commandLine);
  }

  private Plan plan() {
    Defaults defaults = defaults();
    Tier steady = options.tier().steady();
    Tier plain = options.tier().plain();
    Set<Experiment> experiments = experiments();
    List<Peer> present = peers().stream().filter(peer -> peer.locate().isPresent()).toList();
    Map<String, String> versions = new LinkedHashMap<>();
    present.forEach(peer -> versions.put(peer.id(), peer.version()));
    Results.Method method =
        new Results.Method(
            List.copyOf(experiments),
            options.unboxOr(List.of("expressions", "locals")),
            plain == steady ? RunOptions.STANDARD : RunOptions.STANDARD.at(plain),
            options.repetitions().orElse(defaults.repetitions()),
            pace().warmupSeconds(),
            experiments.contains(Experiment.BRANCHES) && PerfCounter.INSTALLED.isAvailable(),
            versions,
            steady,
            plain,
            pace().rounds(),
            JvmLayout.OBJECTS,
            Results.Method.REVISION);
    return new Plan(
        programs(),
        method,
        options.floatsOr(defaults.floats()),
        options.floatsOr(defaults.branchFloats()),
        options.floatsOr(defaults.heapFloats()),
        liveFields.isEmpty()
            ? defaults.liveFields()
            : liveFields.stream().map(BenchCommand::fieldCount).toList(),
        present);
  }

  private Pace pace() {
    return options.paceOr(defaults().pace());
  }

  private Defaults defaults() {
    return quick ? QUICK : FULL;
  }

  private List<Program> programs() {
    Catalog catalog = suite == null ? Catalog.bundled() : Catalog.of(new Suite(suite));
    return quick && names.isEmpty() ? catalog.sample() : catalog.select(names);
  }

  private List<Peer> peers() {
    return peerNames.stream().map(Peer::parse).distinct().toList();
  }

  private Set<Experiment> experiments() {
    Set<Experiment> chosen = EnumSet.noneOf(Experiment.class);
    experimentNames.stream().map(Experiment::parse).forEach(chosen::add);
    if (chosen.isEmpty()) {
      chosen.addAll(EnumSet.range(Experiment.MEMORY, Experiment.FIRST_RUN));
      if (quick && suite != null) {
        // At the suite's own counts, these alone would take the five minutes.
        chosen.remove(Experiment.FIRST_RUN);
      }
    }
    if (!peerNames.isEmpty() && !chosen.contains(Experiment.PROCESSES)) {
      chosen.add(Experiment.PEERS);
    }
    if (chosen.contains(Experiment.PEERS) && peerNames.isEmpty()) {
      throw new UserError("the peers experiment needs --peers, such as --peers=chez,gambit");
    }
    if (chosen.contains(Experiment.PEERS) && suite != null) {
      throw new UserError(
          "the peers experiment runs Tagalong's programs or your own files, not those of --suite;"
              + " for those, give --experiments=processes");
    }
    if (untuned && chosen.contains(Experiment.PROCESSES)) {
      throw new UserError("the processes experiment runs the launcher as it is, never --untuned");
    }
    if ((untuned || chosen.contains(Experiment.TWINS)) && ImageInfo.inImageRuntimeCode()) {
      throw new UserError("this experiment needs HotSpot; use the JVM launcher");
    }
    return chosen;
  }

  private static Job.Branches branches(Results.Method method) {
    if (!method.experiments().contains(Experiment.BRANCHES)) {
      return Job.Branches.IGNORED;
    }
    return method.hardwareCounters() ? Job.Branches.HARDWARE : Job.Branches.SIMULATED;
  }

  private static long fieldCount(double size) {
    if (!(size >= 0 && size <= MAX_LIVE_FIELDS) || size != Math.rint(size)) {
      throw new UserError("--live-fields takes whole numbers up to 2e9, not " + size);
    }
    return (long) size;
  }
}
