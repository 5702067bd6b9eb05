package dev.tagalong.bench.twins;

/** The twin of mbrot.scm. */
final class Mbrot {
  private static final int STEP_LIMIT = 100;
  private static final int[] INPUT = {200};

  private Mbrot() {}

  static String run() {
    int inside = 0;
    int total = 0;
    for (int[] row : render(INPUT[0], -2, -1.25, 2.5)) {
      for (int steps : row) {
        total += steps;
        inside += steps == STEP_LIMIT ? 1 : 0;
      }
    }
    return "(" + inside + " " + total + ")";
  }

  private static int[][] render(int size, double left, double bottom, double side) {
    int[][] image = new int[size][size];
    double pixel = side / size;
    for (int y = 0; y < size; y++) {
      double imaginary = bottom + pixel * y;
      for (int x = 0; x < size; x++) {
        image[y][x] = escapeTime(left + pixel * x, imaginary);
      }
    }
    return image;
  }

  private static int escapeTime(double cReal, double cImaginary) {
    double real = 0;
    double imaginary = 0;
    for (int steps = 0; steps < STEP_LIMIT; steps++) {
      double realSquared = real * real;
      double imaginarySquared = imaginary * imaginary;
      if (realSquared + imaginarySquared > 4) {
        return steps;
      }
      imaginary = 2 * real * imaginary + cImaginary;
      real = realSquared - imaginarySquared + cReal;
    }
    return STEP_LIMIT;
  }
}
