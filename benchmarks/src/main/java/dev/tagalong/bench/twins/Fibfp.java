package dev.tagalong.bench.twins;

/** The twin of fibfp.scm. */
final class Fibfp {
  private static final double[] INPUT = {32};

  private Fibfp() {}

  static String run() {
    return Double.toString(fibfp(INPUT[0]));
  }

  private static double fibfp(double n) {
    return n < 2 ? n : fibfp(n - 1) + fibfp(n - 2);
  }
}
