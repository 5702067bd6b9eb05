package dev.tagalong.bench.report;

import dev.tagalong.bench.analysis.Comparison;
import dev.tagalong.cli.Numbers;
import dev.tagalong.cli.Ratio;

/** Writes a ratio with what a reader must know of it. */
final class Marks {
  /** Explains the marks of {@link #cell}. */
  static final String LEGEND =
      "Ratios are geometric means of paired runs; 1.00x is no change. +-N% reaches the ends of the"
          + " 95% confidence interval, or for bytes the range that was seen. tie: within the noise."
          + " ?: one sample, so the noise is unknown."
          + " wild: one block of turns was far from the others, as when a process stalls."
          + " ~: a run never settled. !: some programs of the group are missing or wild.";

  private static final double WIDE = 1.25;

  private Marks() {}

  /** The factor by which the farther end of a ratio's interval differs from it. */
  static double reach(Ratio ratio) {
    return Math.max(ratio.high() / ratio.mean(), ratio.mean() / ratio.low());
  }

  /** As in "+-3%"; a wider interval than a percentage can suggest is given by its ends. */
  private static String interval(Ratio ratio) {
    double reach = reach(ratio);
    return reach < WIDE
        ? Numbers.format("+-%.0f%%", 100 * (reach - 1))
        : "(" + ratio.intervalText() + ")";
  }

  /** A ratio with its interval and marks, or nothing if the row lacks it. */
  static String cell(Comparison.Row row, String series) {
    Ratio ratio = row.ratios().get(series);
    if (ratio == null) {
      return "";
    }
    String verdict =
        switch (ratio.verdict()) {
          case UNKNOWN -> " " + ratio.intervalText();
          case TIE -> " " + interval(ratio) + " tie";
          case LOWER, HIGHER -> " " + interval(ratio);
        };
    return ratio.meanText()
        + verdict
        + (ratio.settled() ? "" : " ~")
        + (row.partial().contains(series) ? " !" : "");
  }
}
