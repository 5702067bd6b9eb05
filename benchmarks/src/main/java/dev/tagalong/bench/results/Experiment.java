package dev.tagalong.bench.results;

import com.google.gson.annotations.SerializedName;
import dev.tagalong.cli.Suggestions;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;

/** A question that {@code bench} answers. */
public enum Experiment {
  /** Bytes allocated relative to {@code boxed}. */
  @SerializedName("memory")
  MEMORY,
  /** Time relative to {@code nun} and to {@code boxed}. */
  @SerializedName("time")
  TIME,
  /** Time with live data on the heap. */
  @SerializedName("heap")
  HEAP,
  /** Branch mispredictions. */
  @SerializedName("branches")
  BRANCHES,
  /** Time and bytes relative to {@code jvm}, at each unboxing level. */
  @SerializedName("jvm")
  JVM,
  /** The first run in a fresh process, beside each steady-state time. */
  @SerializedName("first-run")
  FIRST_RUN,
  /** The default configuration against other Scheme systems. */
  @SerializedName("peers")
  PEERS,
  /** Plain runs from start to exit, against other Scheme systems. */
  @SerializedName("processes")
  PROCESSES,
  /** The default configuration against the same programs in plain Java. */
  @SerializedName("twins")
  TWINS;

  /** Its name on the command line. */
  public String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** The experiment that {@code --experiments} calls so. */
  public static Experiment parse(String name) {
    List<String> names = Arrays.stream(values()).map(Experiment::id).toList();
    if (!names.contains(name)) {
      throw Suggestions.unknown("experiment", name, names);
    }
    return values()[names.indexOf(name)];
  }
}
