package dev.tagalong.cli;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Statistics for two processes that took turns, one turn each in every round.
 *
 * <p>Their ratio is that of their total times. A mean of each round's ratio would play down the
 * rare long turn, in which the collector ran. The noise is how much that ratio differs between
 * blocks of consecutive rounds.
 *
 * @param ratio the total time of one process over that of the other
 * @param blocks the same for each block; at least two
 */
public record Rounds(double ratio, List<Double> blocks) {
  /** No drift in a machine's speed, and no usual pause to collect, moves a block by this factor. */
  public static final int WILD_FACTOR = 4;

  private static final int MOST_BLOCKS = 10;

  /**
   * The standard deviation allowed for what rounds cannot show: a process keeps the machine code
   * and the addresses that it happened to get.
   */
  private static final double LUCK_OF_A_PROCESS = 0.015;

  /** The noise expected of a process weighs at most as much as this many processes seen. */
  private static final int WEIGHT_OF_EXPECTATION = 4;

  /** The rounds in which two processes took these times for equal work. */
  public static Rounds of(double[] times, double[] baseline) {
    int count = Math.min(MOST_BLOCKS, times.length);
    List<Double> blocks =
        IntStream.range(0, count)
            .mapToObj(
                block -> {
                  int from = block * times.length / count;
                  int to = (block + 1) * times.length / count;
                  return Arrays.stream(times, from, to).sum()
                      / Arrays.stream(baseline, from, to).sum();
                })
            .toList();
    return new Rounds(Arrays.stream(times).sum() / Arrays.stream(baseline).sum(), blocks);
  }

  /** Whether a block is so far from the median one that a process must have stalled in it. */
  public boolean isWild() {
    List<Double> sorted = blocks.stream().sorted().toList();
    double median = sorted.get(sorted.size() / 2);
    return sorted.getLast() > median * WILD_FACTOR || sorted.getFirst() < median / WILD_FACTOR;
  }

  /** The ratio and its interval, if these are the only two processes. */
  public Ratio toRatio() {
    return combine(List.of(this), true);
  }

  /**
   * The ratio over repetitions with fresh processes. Its variance pools what is expected of one
   * repetition with what was seen between them (a moderated t-test), so the interval is usable from
   * one repetition on and rests more on observation with each further one.
   */
  public static Ratio combine(List<Rounds> repetitions, boolean settled) {
    double[] ratios = repetitions.stream().mapToDouble(Rounds::ratio).toArray();
    double expected = repetitions.stream().mapToDouble(Rounds::variance).average().orElseThrow();
    int seen = ratios.length - 1;
    int blockFreedom = repetitions.stream().mapToInt(rounds -> rounds.blocks.size() - 1).sum();
    int weight = Math.min(WEIGHT_OF_EXPECTATION, blockFreedom);
    int freedom = weight + seen;
    double pooled = (weight * expected + seen * Ratio.logVariance(ratios)) / freedom;
    return Ratio.estimated(
        Ratio.logMean(ratios), Math.sqrt(pooled), ratios.length, freedom, settled);
  }

  private double variance() {
    double[] values = blocks.stream().mapToDouble(Double::doubleValue).toArray();
    return Ratio.logVariance(values) / values.length + LUCK_OF_A_PROCESS * LUCK_OF_A_PROCESS;
  }
}
