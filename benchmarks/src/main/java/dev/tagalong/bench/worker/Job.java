package dev.tagalong.bench.worker;

import dev.tagalong.bench.results.Tier;
import dev.tagalong.bench.results.Trial;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * All that a worker process needs to carry out a trial.
 *
 * @param input a file for standard input, which is otherwise empty
 * @param fromSuite whether {@code file} was put together from the parts of a suite
 * @param compilesEagerly whether hot code skips the first tier, and waits for its compilation
 * @param heapBytes the size of the heap, if it is fixed
 * @param launchedAtMillis when the process was started, by the wall clock
 */
public record Job(
    Trial trial,
    String file,
    List<String> arguments,
    @Nullable String input,
    boolean fromSuite,
    Tier tier,
    boolean compilesEagerly,
    @Nullable Long heapBytes,
    Logs logs,
    Settings settings,
    long launchedAtMillis) {

  /**
   * What the jobs of a session share.
   *
   * @param counted the encodings whose heap floats a counting trial reports
   * @param takesCensus whether a timed trial ends with a {@link BoxCensus}
   */
  public record Settings(
      List<String> libraryPath,
      List<String> counted,
      boolean takesCensus,
      Branches branches,
      boolean requireJit) {}

  /**
   * Where the compilers' logs go, for those that the process keeps.
   *
   * @param hotSpot the file of {@link HotSpot#optionToLogIn}
   * @param printedCode the file of {@link HotSpot#optionsToPrintCodeIn}
   * @param dump the directory in which the user wants them all
   */
  public record Logs(
      @Nullable String hotSpot, @Nullable String printedCode, @Nullable String dump) {
    /** No logs. */
    public static final Logs NONE = new Logs(null, null, null);
  }

  /** How mispredicted branches are counted. */
  public enum Branches {
    /** They are not. */
    IGNORED,
    /** By {@link BranchPredictor}, in counting trials. */
    SIMULATED,
    /** By {@link PerfCounter}, in timed trials. */
    HARDWARE
  }
}
