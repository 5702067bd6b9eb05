package dev.tagalong.cli;

import com.google.gson.annotations.SerializedName;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/**
 * A measured ratio, and how far to trust it.
 *
 * @param spread the geometric standard deviation of one repetition
 * @param low the lower end of the mean's 95% confidence interval, or of the range of a count
 * @param pairs the number of repetitions, or the least of any program in a group
 * @param freedom the degrees of freedom behind the interval; 0 if there is none, or it is a range
 * @param settled whether every run behind it reached a steady state
 * @param wild whether it rests on a {@link Rounds#isWild wild} block, and so tells nothing
 */
public record Ratio(
    double mean,
    double spread,
    double low,
    double high,
    int pairs,
    double freedom,
    Verdict verdict,
    boolean settled,
    boolean wild) {

  /** Student's t at 97.5%, for 1 to 30 degrees of freedom. */
  private static final double[] T_QUANTILES = {
    12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228, 2.201, 2.179, 2.160,
    2.145, 2.131, 2.120, 2.110, 2.101, 2.093, 2.086, 2.080, 2.074, 2.069, 2.064, 2.060, 2.056,
    2.052, 2.048, 2.045, 2.042
  };

  /** A difference below this is a tie, however well it repeats. */
  private static final double RESOLUTION = 0.01;

  /** How a ratio stands against 1. */
  public enum Verdict {
    /** Below 1, beyond the noise. */
    @SerializedName("lower")
    LOWER,
    /** Above 1, beyond the noise. */
    @SerializedName("higher")
    HIGHER,
    /** Within the noise. */
    @SerializedName("tie")
    TIE,
    /** One sample says nothing of the noise, and nor does a wild one. */
    @SerializedName("unknown")
    UNKNOWN
  }

  /** The geometric mean of independent ratios, one for each repetition. */
  public static Ratio of(double[] ratios, boolean settled) {
    int count = ratios.length;
    return estimated(logMean(ratios), Math.sqrt(logVariance(ratios)), count, count - 1, settled);
  }

  /**
   * The mean of ratios of counts, such as bytes. No clock disturbs a count, so the interval is just
   * the range that was seen.
   */
  public static Ratio ofCounts(double[] ratios, boolean settled) {
    return ranged(
        Math.exp(logMean(ratios)),
        Math.exp(Math.sqrt(logVariance(ratios))),
        Arrays.stream(ratios).min().orElseThrow(),
        Arrays.stream(ratios).max().orElseThrow(),
        ratios.length,
        settled);
  }

  /**
   * The mean over programs. Its spread and interval are the noise in that mean, from the noise of
   * each program (Welch and Satterthwaite), and not how much the programs differ.
   */
  public static Ratio across(List<Ratio> programs) {
    int pairs = programs.stream().mapToInt(Ratio::pairs).min().orElseThrow();
    boolean settled = programs.stream().allMatch(Ratio::settled);
    double logMean = logMean(programs, Ratio::mean);
    if (programs.stream().anyMatch(program -> program.verdict == Verdict.UNKNOWN)) {
      Ratio unknown = estimated(logMean, 0, pairs, 0, settled);
      return programs.stream().anyMatch(Ratio::wild) ? unknown.asWild() : unknown;
    }
    double variance = 0;
    double varianceOfVariance = 0;
    for (Ratio program : programs) {
      double varianceOfMean = Math.pow(Math.log(program.spread), 2) / program.pairs;
      variance += varianceOfMean;
      varianceOfVariance += varianceOfMean * varianceOfMean / Math.max(1, program.freedom);
    }
    double deviation = Math.sqrt(variance * pairs) / programs.size();
    if (programs.stream().allMatch(program -> program.freedom == 0)) {
      double low = Math.exp(logMean(programs, Ratio::low));
      double high = Math.exp(logMean(programs, Ratio::high));
      return ranged(Math.exp(logMean), Math.exp(deviation), low, high, pairs, settled);
    }
    double freedom = variance == 0 ? 1 : variance * variance / varianceOfVariance;
    return estimated(logMean, deviation, pairs, freedom, settled);
  }

  /** This figure, marked as wild and with no interval or verdict. */
  public Ratio asWild() {
    return new Ratio(mean, 1, mean, mean, pairs, 0, Verdict.UNKNOWN, settled, true);
  }

  /** As in "0.85x". */
  public String meanText() {
    return mean < 0.005 ? "<0.01x" : digits(mean) + "x";
  }

  /** As in "0.81-0.89", or "wild", or "?" if the noise is unknown. */
  public String intervalText() {
    if (verdict == Verdict.UNKNOWN) {
      return wild ? "wild" : "?";
    }
    return digits(low) + "-" + digits(high);
  }

  private static String digits(double ratio) {
    return String.format(Locale.ROOT, ratio < 99.995 ? "%.2f" : "%.0f", ratio);
  }

  /** The mean of {@code pairs} repetitions, whose logarithms have this standard deviation. */
  static Ratio estimated(
      double logMean, double deviation, int pairs, double freedom, boolean settled) {
    double mean = Math.exp(logMean);
    if (freedom == 0) {
      return new Ratio(mean, 1, mean, mean, pairs, 0, Verdict.UNKNOWN, settled, false);
    }
    // Rounding down keeps the interval on the safe side; the epsilon keeps whole numbers whole.
    int row = Math.clamp((long) (freedom + 1e-9), 1, T_QUANTILES.length);
    double margin = T_QUANTILES[row - 1] * deviation / Math.sqrt(pairs);
    double low = Math.exp(logMean - margin);
    double high = Math.exp(logMean + margin);
    return new Ratio(
        mean,
        Math.exp(deviation),
        low,
        high,
        pairs,
        freedom,
        verdict(mean, low, high),
        settled,
        false);
  }

  private static Ratio ranged(
      double mean, double spread, double low, double high, int pairs, boolean settled) {
    return new Ratio(mean, spread, low, high, pairs, 0, verdict(mean, low, high), settled, false);
  }

  private static Verdict verdict(double mean, double low, double high) {
    if ((low <= 1 && 1 <= high) || Math.abs(Math.log(mean)) <= RESOLUTION) {
      return Verdict.TIE;
    }
    return mean < 1 ? Verdict.LOWER : Verdict.HIGHER;
  }

  private static double logMean(List<Ratio> ratios, ToDoubleFunction<Ratio> part) {
    return logMean(ratios.stream().mapToDouble(part).toArray());
  }

  static double logMean(double[] values) {
    return Arrays.stream(values).map(Math::log).average().orElseThrow();
  }

  /** The sample variance of the logarithms; 0 for a single value. */
  public static double logVariance(double[] values) {
    double mean = logMean(values);
    return Arrays.stream(values).map(value -> Math.pow(Math.log(value) - mean, 2)).sum()
        / Math.max(1, values.length - 1);
  }
}
