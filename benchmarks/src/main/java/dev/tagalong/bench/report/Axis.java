package dev.tagalong.bench.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** A scale from its first tick to its last. */
record Axis(List<Double> ticks, boolean logarithmic) {
  private static final int MAX_TICKS = 6;
  private static final int SHORT_LABEL = 4;

  /** A logarithmic scale that holds 1 and these ratios. */
  static Axis ofRatios(DoubleStream ratios) {
    DoubleSummaryStatistics range =
        DoubleStream.concat(ratios, DoubleStream.of(0.97, 1.03)).summaryStatistics();
    if (range.getMax() / range.getMin() < 3) {
      return new Axis(evenTicks(range.getMin(), range.getMax()), true);
    }
    double spanPerTick = Math.pow(range.getMax() / range.getMin(), 1.0 / (MAX_TICKS - 2));
    double base =
        spanPerTick <= 2
            ? 2
            : spanPerTick <= 4 ? 4 : Math.pow(10, Math.ceil(Math.log10(spanPerTick)));
    int first = (int) Math.floor(Math.log(range.getMin()) / Math.log(base));
    int last = (int) Math.ceil(Math.log(range.getMax()) / Math.log(base));
    return new Axis(
        IntStream.rangeClosed(first, last).mapToObj(n -> Math.pow(base, n)).toList(), true);
  }

  /** A linear scale from 0 that holds these values. */
  static Axis fromZero(DoubleStream values) {
    double max = values.max().orElse(0);
    return new Axis(evenTicks(0, max > 0 ? max : 1), false);
  }

  /** Multiples of 1, 2 or 5 times a power of ten. */
  private static List<Double> evenTicks(double min, double max) {
    double least = (max - min) / (MAX_TICKS - 2);
    double decade = Math.pow(10, Math.floor(Math.log10(least)));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(n -> n * decade)
            .filter(n -> n >= least)
            .findFirst()
            .orElse(10 * decade);
    return IntStream.rangeClosed((int) Math.floor(min / step), (int) Math.ceil(max / step))
        .mapToObj(n -> n * step)
        .toList();
  }

  /** Where bars start. */
  double origin() {
    return logarithmic ? 1 : 0;
  }

  /** How far along the scale a value lies, from 0 to 1. */
  double fraction(double value) {
    double low = position(ticks.getFirst());
    return Math.clamp((position(value) - low) / (position(ticks.getLast()) - low), 0, 1);
  }

  private double position(double value) {
    return logarithmic ? Math.log(value) : value;
  }

  /** Side by side, long labels fit only at every other tick, counting from the origin. */
  boolean hasRoomToLabel(double tick) {
    return ticks.stream().allMatch(any -> label(any).length() <= SHORT_LABEL)
        || (ticks.indexOf(tick) - ticks.indexOf(origin())) % 2 == 0;
  }

  static String label(double tick) {
    return BigDecimal.valueOf(tick).round(new MathContext(3)).stripTrailingZeros().toPlainString();
  }
}
