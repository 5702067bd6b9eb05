package dev.tagalong.bench.twins;

import java.util.StringJoiner;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** The twin of fft.scm. */
final class Fft {
  private static final int SIZE = 8192;
  private static final double NOISE = 1e-9;

  /** Cycles, amplitude and phase. */
  private static final double[][] TONES = {
    {50, 1, 0}, {440, 0.5, 1}, {1234, 0.25, 2.5}, {3001, 0.125, -0.75}
  };

  private static final double[] SAMPLES = tabulate(SIZE, Fft::sample);
  private static final double[] COSINES = tabulate(SIZE / 2, i -> Math.cos(angleOf(i)));
  private static final double[] SINES = tabulate(SIZE / 2, i -> Math.sin(angleOf(i)));

  private Fft() {}

  static String run() {
    String frequencies = "";
    for (int pass = 0; pass < 6; pass++) {
      frequencies = roundTrip();
    }
    return frequencies;
  }

  private static String roundTrip() {
    double[] reals = SAMPLES.clone();
    double[] imaginaries = new double[SIZE];
    transform(reals, imaginaries, -1);
    StringJoiner found = new StringJoiner(" ", "(", ")");
    for (int bin = 0; bin < SIZE / 2; bin++) {
      double squared = reals[bin] * reals[bin] + imaginaries[bin] * imaginaries[bin];
      if (2 * Math.sqrt(squared) / SIZE >= NOISE) {
        found.add(Integer.toString(bin));
      }
    }
    transform(reals, imaginaries, 1);
    for (int i = 0; i < SIZE; i++) {
      if (Math.abs(reals[i] / SIZE - SAMPLES[i]) >= NOISE) {
        return "the inverse transform lost sample " + i;
      }
    }
    return found.toString();
  }

  private static void transform(double[] reals, double[] imaginaries, double sign) {
    for (int i = 0, j = 0; i < SIZE; i++, j = nextReversed(j)) {
      if (i < j) {
        swap(reals, i, j);
        swap(imaginaries, i, j);
      }
    }
    for (int half = 1; half < SIZE; half *= 2) {
      int stride = SIZE / (half * 2);
      for (int block = 0; block < SIZE; block += 2 * half) {
        for (int low = block, twiddle = 0; low < block + half; low++, twiddle += stride) {
          butterfly(reals, imaginaries, low, low + half, COSINES[twiddle], sign * SINES[twiddle]);
        }
      }
    }
  }

  private static void butterfly(
      double[] reals, double[] imaginaries, int low, int high, double cosine, double sine) {
    double turnedReal = reals[high] * cosine - imaginaries[high] * sine;
    double turnedImaginary = reals[high] * sine + imaginaries[high] * cosine;
    double lowReal = reals[low];
    double lowImaginary = imaginaries[low];
    reals[low] = lowReal + turnedReal;
    imaginaries[low] = lowImaginary + turnedImaginary;
    reals[high] = lowReal - turnedReal;
    imaginaries[high] = lowImaginary - turnedImaginary;
  }

  private static int nextReversed(int reversed) {
    int index = reversed;
    int bit = SIZE / 2;
    for (; bit > 0 && index >= bit; bit /= 2) {
      index -= bit;
    }
    return index + bit;
  }

  private static void swap(double[] data, int i, int j) {
    double saved = data[i];
    data[i] = data[j];
    data[j] = saved;
  }

  private static double sample(int time) {
    double level = 0;
    for (double[] tone : TONES) {
      level += tone[1] * Math.cos(tone[2] + angleOf(tone[0] * time));
    }
    return level;
  }

  private static double angleOf(double turns) {
    return 2 * Math.PI * (turns % SIZE) / SIZE;
  }

  private static double[] tabulate(int count, IntToDoubleFunction valueAt) {
    return IntStream.range(0, count).mapToDouble(valueAt).toArray();
  }
}
