package dev.tagalong.bench;

import dev.tagalong.bench.results.Configuration;
import dev.tagalong.bench.turns.Pace;
import dev.tagalong.bench.worker.Job;
import dev.tagalong.cli.Encodings;
import dev.tagalong.cli.UserError;
import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.encoding.FloatEncodings;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options that {@code compare} and {@code bench} share, as a picocli mixin. */
final class RunOptions {
  /** The configuration of a plain run; a test keeps it equal to the language's defaults. */
  static final Configuration STANDARD = Configuration.of("self1", "all");

  /** The names of the encodings that run programs. */
  static final List<String> ALL_FLOATS =
      FloatEncodings.all64().stream().map(FloatEncoding::name).toList();

  static final double DEFAULT_MAX_SECONDS = 15;

  private static final int MOST_ROUNDS = 10_000;
  private static final int MOST_REPETITIONS = 1000;

  @Option(
      names = "--floats",
      split = ",",
      paramLabel = "NAME",
      description = "Only these encodings. A scheme of your own is self:BIAS:ROTATION:TAGS.")
  private List<String> floats = List.of();

  @Option(
      names = "--unbox",
      split = ",",
      paramLabel = "LEVEL",
      description = "Only these levels: expressions, locals, all.")
  private List<String> unbox = List.of();

  @Mixin private TierOption tier = new TierOption();

  @Option(
      names = "--repetitions",
      paramLabel = "N",
      description =
          "Fresh processes for each configuration (default: 5 in bench; 1 in compare,"
              + " or 3 to 10 if the program is timed whole).")
  private @Nullable Integer repetitions;

  @Option(
      names = "--rounds",
      paramLabel = "N",
      description =
          "Timed turns for each process (default: 40 in compare, 20 in bench, and fewer for slow calls).")
  private @Nullable Integer rounds;

  @Option(
      names = "--max-time",
      paramLabel = "SECONDS",
      description = "Stop warming a process up after this long (default 15).")
  private @Nullable Double maxSeconds;

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "Fail a process that has worked for this long (default 600).")
  private double timeoutSeconds = 600;

  @Option(names = "-I", paramLabel = "DIR", description = "Look for libraries in this directory.")
  private List<Path> libraryPath = List.of();

  /** For tests, and for work on the interpreter itself. */
  @Option(names = "--allow-interpreter", hidden = true)
  private boolean allowInterpreter;

  /** The encodings that the user chose, under their canonical names, or else these. */
  List<String> floatsOr(List<String> otherwise) {
    return floats.isEmpty()
        ? otherwise
        : floats.stream().map(name -> Encodings.parseRunnable(name).name()).distinct().toList();
  }

  /** The levels that the user chose, or else these. */
  List<String> unboxOr(List<String> otherwise) {
    return unbox.isEmpty()
        ? otherwise
        : unbox.stream().map(Encodings::parseUnbox).distinct().toList();
  }

  TierOption tier() {
    return tier;
  }

  OptionalInt repetitions() {
    return repetitions == null
        ? OptionalInt.empty()
        : OptionalInt.of(within("--repetitions", repetitions, 1, MOST_REPETITIONS));
  }

  /** The command's usual pace, as the options change it. A short limit shortens the timing too. */
  Pace paceOr(Pace usual) {
    double warmup = maxSeconds == null ? usual.warmupSeconds() : positive("--max-time", maxSeconds);
    return rounds == null
        ? new Pace(
            warmup,
            usual.rounds(),
            Math.min(usual.secondsEach(), warmup),
            usual.patienceSeconds(),
            usual.budgetSeconds())
        : new Pace(warmup, within("--rounds", rounds, 2, MOST_ROUNDS), Double.POSITIVE_INFINITY);
  }

  /** Whether the user has said how much to measure. */
  boolean setsLength() {
    return repetitions != null || rounds != null || maxSeconds != null;
  }

  Duration timeout() {
    return Duration.ofMillis((long) Math.ceil(1000 * positive("--timeout", timeoutSeconds)));
  }

  boolean requireJit() {
    return !allowInterpreter;
  }

  Job.Settings settings(List<String> counted, boolean takesCensus, Job.Branches branches) {
    List<String> directories =
        libraryPath.stream().map(directory -> directory.toAbsolutePath().toString()).toList();
    return new Job.Settings(directories, counted, takesCensus, branches, requireJit());
  }

  private static int within(String option, int number, int least, int most) {
    if (number < least || number > most) {
      throw new UserError(
          "%s takes a number from %s to %s, not %s".formatted(option, least, most, number));
    }
    return number;
  }

  private static double positive(String option, double seconds) {
    if (!(seconds > 0 && seconds < 1e9)) {
      throw new UserError(option + " takes a number of seconds above 0, not " + seconds);
    }
    return seconds;
  }
}
