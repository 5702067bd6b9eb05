package dev.tagalong.bench.analysis;

import static java.util.Objects.requireNonNull;

import com.google.gson.annotations.SerializedName;
import dev.tagalong.bench.results.Run;
import dev.tagalong.bench.results.Trial;
import org.jspecify.annotations.Nullable;

/** A figure that two runs can be compared by. */
public enum Metric {
  /** Seconds per call after warming up. */
  @SerializedName("steady-time")
  STEADY_TIME("Steady-state time"),
  /** Seconds from the start of the process to the end of the first run. */
  @SerializedName("first-run-time")
  FIRST_RUN_TIME("First-run time"),
  /** Seconds that a program with no (run) took, without start-up. */
  @SerializedName("whole-time")
  WHOLE_TIME("Time"),
  /** Seconds from the start of a plain run's process to its exit. */
  @SerializedName("process-time")
  PROCESS_TIME("Whole-process time"),
  /** Bytes per steady call, or those of a program that is timed whole. */
  @SerializedName("bytes")
  BYTES("Bytes allocated"),
  /** From the hardware counter, per call. */
  @SerializedName("branch-misses")
  BRANCH_MISSES("Branch mispredictions");

  /**
   * The harness's own call, and procedures too seldom called to be compiled, allocate a little, and
   * how much depends on when the compiler got to them. So fewer bytes than this, or than this share
   * of the other run's, count as that many. Allocating nothing then has a ratio too.
   */
  private static final double NEGLIGIBLE_BYTES = 1000;

  private static final double NEGLIGIBLE_SHARE = 0.001;

  private final String title;

  Metric(String title) {
    this.title = title;
  }

  /** Its name at the start of a heading. */
  public String title() {
    return title;
  }

  /** The figure of a run, if it has one. */
  public @Nullable Double of(Run run) {
    Run.Steady steady = run.steady();
    boolean isProcess = run.trial().task() == Trial.Task.PROCESS;
    Run.First first = isProcess == (this == PROCESS_TIME) ? run.first() : null;
    return switch (this) {
      case STEADY_TIME -> steady == null ? null : steady.seconds();
      // A run with a fixed heap spent part of its start on touching it.
      case FIRST_RUN_TIME ->
          first == null || run.heapBytes() != null ? null : first.processSeconds();
      case WHOLE_TIME, PROCESS_TIME -> first == null ? null : first.seconds();
      case BYTES -> run.trial().task() == Trial.Task.TIME ? run.allocatedBytes() : null;
      case BRANCH_MISSES -> steady == null ? null : steady.branchMisses();
    };
  }

  /** The figure of {@code run} over that of {@code baseline}; both must have one. */
  double ratio(Run run, Run baseline) {
    double above = requireNonNull(of(run));
    double below = requireNonNull(of(baseline));
    double floor =
        switch (this) {
          case BYTES -> Math.max(NEGLIGIBLE_BYTES, NEGLIGIBLE_SHARE * Math.max(above, below));
          case BRANCH_MISSES -> 1;
          case STEADY_TIME, FIRST_RUN_TIME, WHOLE_TIME, PROCESS_TIME -> 1e-12;
        };
    return Math.max(above, floor) / Math.max(below, floor);
  }

  /** Whether this figure of the run is as good as more warming up would make it. */
  boolean isSettled(Run run) {
    return this == FIRST_RUN_TIME || run.steady() == null || run.steady().settled();
  }
}
