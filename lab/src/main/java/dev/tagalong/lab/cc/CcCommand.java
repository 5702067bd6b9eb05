package dev.tagalong.lab.cc;

import static java.util.Objects.requireNonNull;

import dev.tagalong.cli.OutputFormat;
import dev.tagalong.cli.UserError;
import dev.tagalong.lab.advice.HeapKind;
import dev.tagalong.lab.data.DataOptions;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code tagalong bench cc}: the encodings in native code. */
@Command(
    name = "cc",
    sortOptions = false,
    abbreviateSynopsis = true,
    header = "Time the encodings in a small C runtime, on this processor.",
    description = {
      "Builds a dynamically typed runtime with real tagged pointers, once"
          + " for each encoding, and times the builds in turns. It takes about a minute. CC, CFLAGS"
          + " and LDFLAGS choose the compiler; the default is cc -O2.",
      ""
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  tagalong bench cc",
      "  tagalong bench cc --heap=refcount --data floats.hist --floats=boxed,self1,nan,wide",
      "  CC=clang CFLAGS='-O3 -march=native' tagalong bench cc --floats=self1,nan,nun",
      "  tagalong bench cc --floats=boxed,self:3000000000000000:4:3+6 --format=json",
      "  tagalong bench cc --output=for-my-board"
    })
public final class CcCommand implements Callable<Integer> {
  private static final int MAX_LIVE_FIELDS = 100_000_000;

  private final Map<String, String> environment;

  @Spec private @Nullable CommandSpec spec;

  @Option(
      names = "--floats",
      split = ",",
      paramLabel = "NAME",
      description =
          "Only these encodings. wide is the two-word value, and a scheme of your own is"
              + " self:BIAS:ROTATION:TAGS.")
  private List<String> floats = List.of();

  @Option(
      names = "--heap",
      converter = HeapKind.Name.class,
      paramLabel = "KIND",
      description = "The runtime's heap: bump (the default), mark-sweep or refcount.")
  private HeapKind heap = HeapKind.BUMP;

  @Option(
      names = "--width",
      paramLabel = "64|32",
      description = "The size of a word and a float (default 64; --output writes both).")
  private @Nullable Integer width;

  @Option(
      names = "--repetitions",
      paramLabel = "N",
      description = "Turns of each encoding at each kernel (default 5).")
  private int repetitions = 5;

  @Option(
      names = "--live-fields",
      paramLabel = "N",
      description = "Also time direct C beside this much live data (default 250000; 0 for none).")
  private double liveFields = Workload.DEFAULT_LIVE_FIELDS;

  @Option(
      names = "--output",
      paramLabel = "DIR",
      description = "Time nothing, but write the sources and a Makefile, to build without Java.")
  private @Nullable Path output;

  @Option(
      names = "--data",
      paramLabel = "FILE",
      description = "Time these floats too, from any file that advise reads.")
  private @Nullable Path data;

  @Mixin private DataOptions dataOptions = new DataOptions();

  @Mixin private OutputFormat format = new OutputFormat();

  record Written(String directory, List<String> files) {}

  /** Made by picocli. */
  public CcCommand() {
    this(System.getenv());
  }

  CcCommand(Map<String, String> environment) {
    this.environment = environment;
  }

  @Override
  public Integer call() {
    CommandLine commandLine = requireNonNull(spec).commandLine();
    refuseMisplacedOptions(commandLine.getParent());
    List<Candidate> candidates = candidates();
    Schedule schedule = schedule(candidates);
    if (output != null) {
      write(new Sources(candidates, schedule), output, commandLine.getOut());
      return 0;
    }
    if (candidates.stream().map(Candidate::width).distinct().count() > 1) {
      throw new UserError("32-bit and 64-bit floats give different results; time them apart");
    }
    Contest.Outcome outcome = Contest.run(candidates, schedule, environment, commandLine.getErr());
    CcReport report = outcome.report();
    format.print(
        commandLine.getOut(), report, () -> CcText.of(report, outcome.timings(), schedule));
    if (!report.resultsAgree()) {
      throw new UserError(
          "error: the results differ between encodings\n  "
              + String.join("\n  ", report.disagreements()));
    }
    return 0;
  }

  /** What comes before {@code cc} goes to {@code bench}, which would silently ignore it. */
  private static void refuseMisplacedOptions(@Nullable CommandLine bench) {
    if (bench != null && !bench.getParseResult().matchedArgs().isEmpty()) {
      throw new UserError("bench cc takes no programs, and its options go after cc");
    }
  }

  private void write(Sources sources, Path directory, PrintWriter out) {
    sources.write(directory);
    format.print(
        out,
        new Written(directory.toString(), sources.names()),
        () -> "Wrote the sources to " + directory + ". To build and time them there: make run\n");
  }

  private List<Candidate> candidates() {
    if (width != null && width != 64 && width != 32) {
      throw new UserError("--width takes 64 or 32, not " + width);
    }
    if (!floats.isEmpty()) {
      return Candidate.named(floats, width);
    }
    Stream<Integer> widths =
        width != null ? Stream.of(width) : output != null ? Stream.of(64, 32) : Stream.of(64);
    return widths.flatMap(bits -> Candidate.all(bits).stream()).toList();
  }

  private Schedule schedule(List<Candidate> candidates) {
    if (repetitions < 1 || repetitions > 1000) {
      throw new UserError("--repetitions takes a number from 1 to 1000, not " + repetitions);
    }
    if (!(liveFields >= 0 && liveFields <= MAX_LIVE_FIELDS && liveFields % 1 == 0)) {
      throw new UserError("--live-fields takes a whole number from 0 to 1e8, not " + liveFields);
    }
    if (data == null) {
      dataOptions.rejectWithoutData();
    }
    UserFloats userFloats = data == null ? null : UserFloats.read(data, dataOptions, candidates);
    return new Schedule(repetitions, (int) liveFields, heap, userFloats);
  }
}
