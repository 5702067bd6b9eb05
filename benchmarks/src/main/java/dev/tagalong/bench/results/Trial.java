package dev.tagalong.bench.results;

import com.google.gson.annotations.SerializedName;

/**
 * One fresh process to start. Trials that differ only in configuration form a match.
 *
 * @param liveFields the size of the array put on the heap before the program starts
 * @param repetition counted from 1
 */
public record Trial(
    String program, Configuration configuration, Task task, long liveFields, int repetition) {

  /** What the process does. */
  public enum Task {
    /** Loads the program and, if there is something to call, calls it until steady. */
    @SerializedName("time")
    TIME,
    /** Runs the program once as a plain run would; a suite's, at the suite's own counts. */
    @SerializedName("first-run")
    FIRST_RUN,
    /** Runs the program by the command that a user would give, timed from outside. */
    @SerializedName("process")
    PROCESS,
    /** Watches the floats of one call, untimed. */
    @SerializedName("count")
    COUNT
  }

  /** Its tier, in a session that has these for steady states and for first runs. */
  public Tier tier(Tier steady, Tier firstRun) {
    if (configuration.tier() != null) {
      return configuration.tier();
    }
    return switch (task) {
      case TIME -> steady;
      case FIRST_RUN -> firstRun;
      case PROCESS, COUNT -> Tier.AUTO;
    };
  }

  /** As in "nbody self1/locals". */
  public String label() {
    String what =
        switch (task) {
          case TIME -> configuration.label();
          case FIRST_RUN -> configuration.label() + ", first run";
          case PROCESS -> configuration.label() + ", whole process";
          case COUNT -> "counting floats in " + configuration.unbox();
        };
    return program + " " + what + (liveFields == 0 ? "" : ", " + liveFields + " live fields");
  }
}
