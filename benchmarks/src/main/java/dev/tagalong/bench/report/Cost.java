package dev.tagalong.bench.report;

import dev.tagalong.bench.report.CompareReport.Row;
import dev.tagalong.cli.Numbers;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A figure that may explain why one row of {@code compare} is slower than another. */
enum Cost {
  ALLOCATION("allocated", "bytes allocated", 1000),
  HEAP_FLOATS("heap floats", "heap floats", 100),
  BOXES("boxes", "boxes", 100),
  GC_TIME("GC time", "the collector's time", 0),
  COLLECTIONS("GCs", "collections", 0),
  CODE("code", "the size of the compiled code", 1000),
  // Those of warming up cost a steady call nothing.
  DEOPTIMISATIONS("deopts", "deoptimisations", 20),
  INSTRUCTIONS("instructions", "instructions", 1000),
  MISPREDICTIONS("mispredicted", "mispredicted branches", 1000);

  private static final double NOTABLE_RATIO = 1.1;
  private static final double NEGLIGIBLE_SHARE_OF_TIME = 0.01;

  final String heading;
  private final String phrase;

  /** A smaller figure counts as this, so that next to nothing is not many times nothing. */
  private final double negligible;

  Cost(String heading, String phrase, double negligible) {
    this.heading = heading;
    this.phrase = phrase;
    this.negligible = negligible;
  }

  /**
   * A sentence on the figure in which {@code slower} exceeds {@code faster} by the largest factor.
   */
  static String largestDifference(Row faster, Row slower) {
    String name = RowNames.name(slower.configuration());
    Optional<Cost> largest =
        Arrays.stream(values())
            .filter(cost -> cost.excess(faster, slower) >= NOTABLE_RATIO)
            .max(Comparator.comparingDouble(cost -> cost.excess(faster, slower)));
    return largest
        .map(
            cost ->
                "Its largest measured gain on %s is in %s: %s against %s."
                    .formatted(name, cost.phrase, cost.text(faster), cost.text(slower)))
        .orElse("None of its measured costs is notably below that of " + name + ".");
  }

  @Nullable Number of(Row row) {
    return switch (this) {
      case ALLOCATION -> row.allocatedBytes();
      case HEAP_FLOATS -> row.heapFloats();
      case BOXES -> row.boxes();
      case GC_TIME -> row.gcSeconds();
      case COLLECTIONS -> row.collections();
      case CODE -> row.codeBytes();
      case DEOPTIMISATIONS -> row.deoptimisations();
      case INSTRUCTIONS -> row.instructions();
      case MISPREDICTIONS -> row.branchMisses();
    };
  }

  /** A row's figure with its unit, or nothing if it has none. */
  String text(Row row) {
    Number figure = of(row);
    if (figure == null) {
      return "";
    }
    double value = figure.doubleValue();
    return switch (this) {
      case ALLOCATION, CODE -> Numbers.bytes(value);
      case GC_TIME -> value == 0 ? "0" : Numbers.seconds(value);
      case COLLECTIONS -> value == 0 ? "0" : Numbers.format(value < 10 ? "%.2g" : "%.0f", value);
      case HEAP_FLOATS, BOXES, DEOPTIMISATIONS, INSTRUCTIONS, MISPREDICTIONS ->
          (isBound(row) ? "<= " : "") + Numbers.count(figure.longValue());
    };
  }

  /** Whether this is all that is known of a row's boxes, and they may be fewer. */
  boolean isBound(Row row) {
    return this == HEAP_FLOATS
        && row.boxes() == null
        && row.heapFloatsIsUpperBound()
        && row.heapFloats() != null
        && row.heapFloats() > 0;
  }

  private double excess(Row faster, Row slower) {
    Number less = of(faster);
    Number more = of(slower);
    // The collector's time stands for its count, and real boxes for heap floats.
    boolean yields = this == COLLECTIONS || (this == HEAP_FLOATS && slower.boxes() != null);
    if (less == null || more == null || isBound(slower) || yields) {
      return 1;
    }
    double floor = this == GC_TIME ? NEGLIGIBLE_SHARE_OF_TIME * slower.seconds() : negligible;
    return more.doubleValue() / Math.max(less.doubleValue(), floor);
  }
}
