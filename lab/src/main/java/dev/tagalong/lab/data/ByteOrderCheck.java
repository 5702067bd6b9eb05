package dev.tagalong.lab.data;

import dev.tagalong.lab.census.FloatFormat;
import java.util.HashSet;
import java.util.Set;

/**
 * Notices floats whose bytes are in the wrong order. Their exponents are then mantissa bits, so
 * their magnitudes are wild or subnormal, and reversing the bytes makes them everyday ones.
 */
final class ByteOrderCheck {
  private static final int ENOUGH = 1024;

  /** Of fewer wild floats than this, most may reverse into everyday ones by chance. */
  private static final int FEW = 4;

  private final String remedy;
  private final Set<Long> seen = new HashSet<>();
  private boolean done;
  private int everyday;
  private int everydayReversed;
  private int subnormal;
  private String example = "";

  ByteOrderCheck(boolean skipped, String remedy) {
    this.done = skipped;
    this.remedy = remedy;
  }

  /** Whether a magnitude is of the kind that programs compute; a fifth to a third of all are. */
  static boolean isEveryday(FloatFormat format, long bits) {
    int reach = format == FloatFormat.F64 ? 200 : 40;
    return Math.abs(format.exponent(bits) - format.exponentOfOne()) <= reach;
  }

  /** Considers one more float, as it was read. A value counts once, however often it occurs. */
  void add(FloatFormat format, long bits) {
    if (done) {
      return;
    }
    long reversed = Long.reverseBytes(bits) >>> (Long.SIZE - format.width());
    // Zeros, infinities and NaNs are ordinary data, whatever they are in reverse.
    double value = format.value(bits);
    if (reversed == bits || value == 0 || !Double.isFinite(value) || !seen.add(bits)) {
      return;
    }
    everyday += isEveryday(format, bits) ? 1 : 0;
    subnormal += format.exponent(bits) == 0 ? 1 : 0;
    if (isEveryday(format, reversed)) {
      everydayReversed++;
      if (example.isEmpty() && !isEveryday(format, bits)) {
        example = format.printed(bits) + " would be " + format.printed(reversed);
      }
    }
    if (seen.size() == ENOUGH) {
      finish();
    }
  }

  /** Stops the reading if the floats so far look swapped. */
  void finish() {
    int all = seen.size();
    boolean swapped =
        (all >= FEW || (all > 0 && subnormal == all))
            && everydayReversed * 3 >= all * 2
            && (everydayReversed - everyday) * 5 >= all * 2;
    if (swapped && !done) {
      throw new DataException(
          ("the bytes look swapped: in the other order %s, and most floats would be of everyday"
                  + " size; %s, or say --force if they are right as they are")
              .formatted(example, remedy));
    }
    done = true;
  }
}
