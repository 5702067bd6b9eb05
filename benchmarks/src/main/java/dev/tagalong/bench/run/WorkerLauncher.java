package dev.tagalong.bench.run;

import dev.tagalong.bench.results.Tier;
import dev.tagalong.bench.results.Trial;
import dev.tagalong.bench.worker.BoxCensus;
import dev.tagalong.bench.worker.HotSpot;
import dev.tagalong.bench.worker.Job;
import dev.tagalong.bench.worker.RunProcedure;
import dev.tagalong.cli.Limits;
import dev.tagalong.cli.OutputFormat;
import dev.tagalong.cli.Relaunch;
import dev.tagalong.cli.SchemeRunner;
import dev.tagalong.cli.Workspace;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.graalvm.nativeimage.ImageInfo;
import org.jspecify.annotations.Nullable;

/** Starts programs in fresh processes of this same Tagalong. */
record WorkerLauncher(Workspace workspace, Procedure procedure) {
  private static final String COLLECTOR_THREADS = "-XX:ParallelGCThreads=";

  /**
   * Keeps HotSpot from compiling Java code that only starts Graal. A builtin that takes any share
   * of the program's time still passes these thresholds within moments.
   */
  private static final String HIGHER_THRESHOLDS = "-XX:CompileThresholdScaling=5";

  /** HotSpot's own. Under a plain run's, a lesser procedure could reach C2 after the warm-up. */
  private static final List<String> USUAL_THRESHOLDS =
      List.of("-XX:Tier4InvocationThreshold=5000", "-XX:Tier4CompileThreshold=15000");

  /** A worker with this fixed heap, or else with that of a plain run. */
  synchronized WorkerProcess start(Trial trial, Program program, @Nullable Heap heap, Limits limits)
      throws IOException {
    ProcessBuilder worker = new ProcessBuilder();
    Path file = program.file();
    Suite suite = program.suite();
    if (suite != null) {
      Path directory = workspace.resolve("suite");
      file = suite.stage(program, trial.task(), directory);
      worker.directory(directory.toFile());
    }
    Tier tier = trial.tier(procedure.tier(), procedure.firstRunTier());
    boolean isSteady =
        trial.task() == Trial.Task.TIME
            && (suite != null || RunProcedure.isDefinedIn(SchemeRunner.read(file)));
    // Only the steady state matters then, and compiling in the foreground reaches it sooner.
    boolean eager = isSteady && tier == Tier.GRAAL && procedure.settings().requireJit();
    Heap fixed = procedure.isUntuned() ? null : heap;
    List<String> options = new ArrayList<>(fixed == null ? List.of() : tuning(fixed, eager));
    boolean onHotSpot = !ImageInfo.inImageRuntimeCode() && tier != Tier.GRAAL;
    if (onHotSpot && isSteady && fixed != null) {
      options.addAll(USUAL_THRESHOLDS);
    }
    Job.Logs logs = heap == null ? Job.Logs.NONE : logs(trial, onHotSpot, isSteady, options);
    Path input = program.input();
    Job job =
        new Job(
            trial,
            file.toString(),
            program.arguments(),
            input == null ? null : input.toAbsolutePath().toString(),
            suite != null,
            tier,
            eager,
            fixed == null ? null : fixed.bytes(),
            logs,
            procedure.settings(),
            System.currentTimeMillis());
    Path jobFile = workspace.write(".json", OutputFormat.GSON.toJson(job));
    boolean plain = tier != Tier.GRAAL && trial.task() != Trial.Task.COUNT;
    if (procedure.isUntuned()) {
      options.addAll(0, UntunedJvm.options());
      worker.command(Relaunch.commandWithOnly(options, List.of("worker", jobFile.toString())));
    } else {
      setCommand(worker, plain ? System.getProperty("tagalong.script") : null, options, jobFile);
    }
    return new WorkerProcess(workspace.start(worker, limits), fixed);
  }

  private static List<String> tuning(Heap heap, boolean compilesEagerly) {
    if (ImageInfo.inImageRuntimeCode()) {
      return heap.options(/* nativeExecutable= */ true);
    }
    List<String> options = new ArrayList<>(heap.options(/* nativeExecutable= */ false));
    options.addAll(collectorOptions(Relaunch.jvmOptions()));
    options.addAll(BoxCensus.optionsBeyond(Relaunch.jvmOptions()));
    if (compilesEagerly) {
      options.add(HIGHER_THRESHOLDS);
    }
    return options;
  }

  /** The logs of a timed process. Adds to {@code options} those that make the JVM write them. */
  private Job.Logs logs(Trial trial, boolean onHotSpot, boolean isSteady, List<String> options)
      throws IOException {
    String dump = procedure.dump() == null ? null : procedure.dump().directoryFor(trial).toString();
    if (!onHotSpot) {
      if (dump != null && SchemeRunner.jitIsOn()) {
        options.addAll(List.of("-Djdk.graal.Dump=Truffle:1", "-Djdk.graal.DumpPath=" + dump));
      }
      return new Job.Logs(null, null, dump);
    }
    Path log = workspace.write(".log", "");
    options.add(HotSpot.optionToLogIn(log));
    if (!isSteady && dump == null) {
      // Printing code takes time, which would count in a program that is timed whole.
      return new Job.Logs(log.toString(), null, null);
    }
    Path printedCode = workspace.write(".log", "");
    options.addAll(HotSpot.optionsToPrintCodeIn(printedCode));
    return new Job.Logs(log.toString(), printedCode.toString(), dump);
  }

  /**
   * One collector thread, unless the user says otherwise. Several can fight over a long list, which
   * triples a pause or not by luck, and would count against the rows that allocate most.
   */
  static List<String> collectorOptions(List<String> jvmOptions) {
    return jvmOptions.stream().anyMatch(option -> option.startsWith(COLLECTOR_THREADS))
        ? List.of()
        : List.of(COLLECTOR_THREADS + 1);
  }

  /**
   * This JVM has Graal, and that of a plain run starts without it. So a worker that stands for a
   * plain run is started by the launcher's script, unless that would split an option at a space.
   */
  static void setCommand(
      ProcessBuilder worker, @Nullable String script, List<String> options, Path job) {
    if (script == null || options.stream().anyMatch(option -> option.matches("(?s).*\\s.*"))) {
      worker.command(Relaunch.command(options, List.of("worker", job.toString())));
      return;
    }
    worker.command(script, "worker", job.toString());
    worker
        .environment()
        .merge(
            "TAGALONG_JAVA_OPTS", String.join(" ", options), (users, ours) -> users + " " + ours);
  }
}
