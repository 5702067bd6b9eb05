package dev.tagalong.bench;

import static java.util.Objects.requireNonNull;

import dev.tagalong.bench.results.Configuration;
import dev.tagalong.bench.results.Trial;
import dev.tagalong.bench.run.Catalog;
import dev.tagalong.bench.run.Program;
import dev.tagalong.bench.worker.Job;
import dev.tagalong.bench.worker.Worker;
import dev.tagalong.cli.Encodings;
import dev.tagalong.cli.UserError;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tagalong bench harness}: a benchmark harness for ReBench's RebenchLog adapter. */
@Command(
    name = "harness",
    sortOptions = false,
    header = "Call a program's (run) in this JVM, and print ReBench's log format.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  tagalong bench harness nbody 100",
      "  tagalong bench harness --floats=nun orbit.scm 50 10"
    })
final class HarnessCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      index = "0",
      paramLabel = "PROGRAM",
      description = "A file, or the name of a bundled program.")
  private String name = "";

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "ITERATIONS",
      description = "How many times to report (default 1).")
  private int iterations = 1;

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "CALLS",
      description = "Calls in each iteration (default 1).")
  private long calls = 1;

  @Option(names = "--floats", paramLabel = "NAME", description = "The encoding.")
  private String floats = RunOptions.STANDARD.name();

  @Option(names = "--unbox", paramLabel = "LEVEL", description = "expressions, locals or all.")
  private String unbox = requireNonNull(RunOptions.STANDARD.unbox());

  @Mixin private TierOption tier = new TierOption();

  @Override
  public Integer call() {
    if (iterations < 1 || calls < 1) {
      throw new UserError("ITERATIONS and CALLS must be at least 1");
    }
    Program program = Catalog.bundled().single(name);
    Configuration configuration =
        Configuration.of(Encodings.parseRunnable(floats).name(), Encodings.parseUnbox(unbox));
    // The JIT is not required: comparing with the interpreter is a usual ReBench experiment.
    Job job =
        new Job(
            new Trial(program.name(), configuration, Trial.Task.TIME, 0, 1),
            program.file().toString(),
            List.of(),
            null,
            false,
            tier.steady(),
            false,
            null,
            Job.Logs.NONE,
            new Job.Settings(List.of(), List.of(), false, Job.Branches.IGNORED, false),
            0);
    PrintWriter out = requireNonNull(spec).commandLine().getOut();
    String label = program.name().replaceAll("[\\s:]", "_");
    new Worker(job)
        .iterate(
            iterations,
            calls,
            batch -> {
              // ReBench ends a data point at its runtime line, so other criteria come first.
              out.println(label + ": Allocated: " + batch.allocatedBytes() + "bytes");
              out.println(
                  label + ": iterations=1 runtime: " + Math.round(batch.seconds() * 1e6) + "us");
              out.flush();
            });
    return 0;
  }
}
