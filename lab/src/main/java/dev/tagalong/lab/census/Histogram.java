package dev.tagalong.lab.census;

import dev.tagalong.cli.UserError;
import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.encoding.SelfTagging;
import java.util.ArrayList;
import java.util.List;
import java.util.function.LongPredicate;

/**
 * Counts any number of floats in constant space. Floats share a bin when they agree in sign,
 * exponent, low three mantissa bits and whether the mantissa is zero. No named encoding looks at
 * more than that, so one member of a bin answers exactly for all of it.
 */
public final class Histogram {
  private static final int CLASS_BITS = 4;
  private static final int ZERO_MANTISSA = 8;

  private final FloatFormat format;
  private final long[] counts;

  /** A float that stands for its bin, and how many fell there. */
  public record Bin(long bits, long count) {}

  Histogram(FloatFormat format) {
    this.format = format;
    this.counts = new long[1 << (1 + format.exponentBits() + CLASS_BITS)];
  }

  /** Whether an encoding treats all the floats of a bin alike. A scheme of the user's may not. */
  public static boolean isExactFor(FloatEncoding encoding) {
    FloatFormat format = FloatFormat.ofWidth(encoding.width());
    return !(encoding instanceof SelfTagging scheme)
        || scheme.rotation() == 0
        || (format.mantissa(scheme.bias()) == 0 && scheme.rotation() <= 1 + format.exponentBits());
  }

  /** Stops at an encoding that a file of bins cannot answer for. */
  public static void requireExactFor(FloatEncoding encoding) {
    if (!isExactFor(encoding)) {
      throw new UserError(
          encoding.name()
              + " depends on mantissa bits that a histogram does not record;"
              + " score it on the floats themselves");
    }
  }

  public FloatFormat format() {
    return format;
  }

  void add(long bits, long count) {
    int mantissaClass = format.mantissa(bits) == 0 ? ZERO_MANTISSA : (int) bits & 7;
    counts[(int) (bits >>> format.mantissaBits()) << CLASS_BITS | mantissaClass] += count;
  }

  /** The bins that are not empty. */
  public List<Bin> bins() {
    List<Bin> bins = new ArrayList<>();
    for (int index = 0; index < counts.length; index++) {
      if (counts[index] != 0) {
        bins.add(new Bin(member(index), counts[index]));
      }
    }
    return bins;
  }

  /** How many floats pass a test that cannot tell the members of a bin apart. */
  public long count(LongPredicate test) {
    long sum = 0;
    for (int index = 0; index < counts.length; index++) {
      if (counts[index] != 0 && test.test(member(index))) {
        sum += counts[index];
      }
    }
    return sum;
  }

  private long member(int index) {
    int mantissaClass = index & ((1 << CLASS_BITS) - 1);
    long mantissa =
        mantissaClass == ZERO_MANTISSA ? 0 : 1L << (format.mantissaBits() - 1) | mantissaClass;
    return (long) (index >>> CLASS_BITS) << format.mantissaBits() | mantissa;
  }
}
