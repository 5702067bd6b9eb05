package dev.tagalong.bench.turns;

/**
 * How long a match may take.
 *
 * @param warmupSeconds the limit on warming up one process
 * @param rounds how many turns each process is timed for
 * @param secondsEach slow calls get fewer rounds, so as to average no more than this a process
 * @param patienceSeconds half the rounds will do once a match has taken this long
 * @param budgetSeconds warm-ups and rounds are cut short so that a match ends at about this time
 */
public record Pace(
    double warmupSeconds,
    int rounds,
    double secondsEach,
    double patienceSeconds,
    double budgetSeconds) {
  private static final int FEWEST_ROUNDS = 5;
  private static final int FEWEST_FOR_AN_INTERVAL = 2;
  private static final double WARMUP_SHARE_OF_BUDGET = 0.9;

  /** A pace for which nobody sits waiting. */
  public Pace(double warmupSeconds, int rounds, double secondsEach) {
    this(warmupSeconds, rounds, secondsEach, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  /** How long one process is timed for, unless its calls are slow. */
  public double usualSeconds() {
    return Math.min(rounds * Warmup.TURN_SECONDS, secondsEach);
  }

  /** The limit on a warm-up that begins now, if this many must yet follow one another in all. */
  double warmupLimit(int inSequence, double matchSeconds) {
    double left = WARMUP_SHARE_OF_BUDGET * budgetSeconds - matchSeconds;
    return Math.clamp(left / inSequence, 0, warmupSeconds);
  }

  /** Whether another round follows {@code done}, which took this long for the average process. */
  boolean goesOn(int done, double seconds, double matchSeconds) {
    if (matchSeconds >= budgetSeconds) {
      return done < FEWEST_FOR_AN_INTERVAL;
    }
    int wanted = matchSeconds < patienceSeconds ? rounds : rounds / 2;
    return done < wanted && (done < FEWEST_ROUNDS || seconds < secondsEach);
  }
}
