package dev.tagalong.bench.results;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A session of {@code bench}, finished or not.
 *
 * @param started when the first run began, as an ISO 8601 instant
 * @param planned how many runs the finished session has
 * @param notes what the reader should know, such as a peer that was skipped
 * @param runs in order of execution
 */
public record Results(
    int formatVersion,
    String started,
    Environment environment,
    Method method,
    List<ProgramInfo> programs,
    int planned,
    List<String> notes,
    List<Run> runs) {

  /** The version that this Tagalong writes. It opens this and all earlier ones. */
  public static final int FORMAT_VERSION = 2;

  /** This session with other runs. */
  public Results withRuns(List<Run> newRuns) {
    return new Results(
        formatVersion,
        started,
        environment,
        method,
        programs,
        planned,
        notes,
        List.copyOf(newRuns));
  }

  /** This session as if it had never had the programs of these names. */
  public Results without(List<String> names) {
    return new Results(
        formatVersion,
        started,
        environment,
        method,
        programs.stream().filter(program -> !names.contains(program.name())).toList(),
        planned,
        notes,
        runs.stream().filter(run -> !names.contains(run.trial().program())).toList());
  }

  /** This session as the continuation of an earlier one, from which it keeps these runs. */
  public Results continuing(Results earlier, List<Run> kept) {
    return new Results(
        formatVersion, earlier.started, environment, method, programs, planned, notes, kept);
  }

  /**
   * How the runs were made.
   *
   * @param unbox the levels; the paper's experiments use the first
   * @param standard the default configuration, which peers are compared with
   * @param maxSeconds the limit on warming up, in each run
   * @param hardwareCounters whether branch mispredictions were counted rather than simulated
   * @param tier of the steady state
   * @param rounds the most turns that a process was timed for; 0 if processes did not take turns
   * @param revision of what the rows mean; absent from the results of earlier releases
   */
  public record Method(
      List<Experiment> experiments,
      List<String> unbox,
      Configuration standard,
      int repetitions,
      double maxSeconds,
      boolean hardwareCounters,
      Map<String, String> peerVersions,
      Tier tier,
      Tier firstRunTier,
      int rounds,
      JvmLayout jvmLayout,
      @Nullable Integer revision) {
    /**
     * Raise this whenever a row comes to mean something else, so that old runs join no new ones.
     */
    public static final int REVISION = 1;

    /** Whether {@code boxed} allocated every float at a tier. C2 could once remove its boxes. */
    public boolean forcesBoxesAt(Tier at) {
      return revision != null || at == Tier.GRAAL;
    }

    /** Whether first runs stand alone, with no steady states to go beside. */
    public boolean hasOnlyFirstRuns() {
      return experiments.stream()
          .filter(experiment -> experiment != Experiment.PROCESSES)
          .toList()
          .equals(List.of(Experiment.FIRST_RUN));
    }

    /** The tier of a timed trial on Tagalong. */
    public Tier tierOf(Trial trial) {
      return trial.tier(tier, firstRunTier);
    }
  }

  /**
   * A program that was measured.
   *
   * @param checksum of its source and input, so that a resumed session can tell it has changed
   */
  public record ProgramInfo(String name, String group, String checksum) {
    /** Whether the experiments on floats take this program; one of no known group may have some. */
    public boolean usesFloats() {
      return usesFloats(group);
    }

    /** As {@link #usesFloats()}, for any program of this group. */
    public static boolean usesFloats(String group) {
      return !group.equals("non-float") && !group.equals("control");
    }
  }
}
