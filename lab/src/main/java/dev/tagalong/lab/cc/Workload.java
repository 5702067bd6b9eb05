package dev.tagalong.lab.cc;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** A kernel, and a way to run it. */
record Workload(Kernel kernel, Way way) {
  /** Two megabytes of 64-bit words. The paper found that live data tells from about one on. */
  static final int DEFAULT_LIVE_FIELDS = 250_000;

  /**
   * A way to run the kernels.
   *
   * @param mode "direct" or "bytecode"
   * @param liveFields the length of a vector that stays alive meanwhile
   */
  record Way(String mode, int liveFields) {
    String description() {
      return (mode.equals("direct") ? "direct C" : "bytecode")
          + (liveFields == 0
              ? ""
              : String.format(Locale.ROOT, " with %,d fields alive", liveFields));
    }
  }

  /** Every kernel in both modes on an empty heap, and as direct C beside live data, if any. */
  static List<Workload> all(List<Kernel> kernels, int liveFields) {
    return Stream.of(new Way("direct", 0), new Way("bytecode", 0), new Way("direct", liveFields))
        .distinct()
        .flatMap(way -> kernels.stream().map(kernel -> new Workload(kernel, way)))
        .toList();
  }

  @Override
  public String toString() {
    return kernel + " as " + way.description();
  }
}
