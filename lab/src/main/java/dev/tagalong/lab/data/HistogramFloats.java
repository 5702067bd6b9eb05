package dev.tagalong.lab.data;

import static dev.tagalong.lab.data.DataException.quote;

import dev.tagalong.lab.census.FloatFormat;
import dev.tagalong.lab.census.FloatSink;
import java.io.IOException;
import java.util.regex.Pattern;

/**
 * Reads what the counting hook of an emitted header writes: {@link #FIRST_LINE}, and then on each
 * line the bits of a float that stands for its bin, and a count. Dumps may be joined end to end.
 */
final class HistogramFloats {
  private static final Pattern FIRST_LINE =
      Pattern.compile("(?i)#\\h*tagalong\\h+float\\h+histogram");

  /** Far beyond any run, and safe to add up and to multiply by a hundred. */
  private static final long MOST_FLOATS = 1L << 56;

  private HistogramFloats() {}

  /** The first line may stand lower, as it does in a sorted dump. */
  static boolean recognises(Text text) {
    return FIRST_LINE.matcher(text.sample()).find();
  }

  static void read(Text text, FloatSink floats) throws IOException {
    RowReader rows = new RowReader(text.all(), Delimiter.SPACE);
    long total = 0;
    for (Row row = rows.next(); row != null; row = rows.next()) {
      if (row.cells().isEmpty() || row.tagged()) {
        continue;
      }
      BitPattern pattern = BitPattern.read(row.cell(0));
      if (pattern == null || row.width() != 2 || !row.cell(1).matches("\\d{1,18}")) {
        throw row.fault(
            "a line of a histogram has 16 or 8 hexadecimal digits and a count, not %s",
            quote(String.join(" ", row.cells())));
      }
      long count = Long.parseLong(row.cell(1));
      total += count;
      if (total > MOST_FLOATS) {
        throw row.fault("the counts add up to more than 2^56");
      }
      floats.add(member(pattern), count);
    }
  }

  /**
   * A 64-bit bin records its floats' last three bits. They are copied to where rounding to 32 bits
   * cuts the mantissa, or every float would seem to be a round number at that width.
   */
  private static double member(BitPattern pattern) {
    int dropped = FloatFormat.F64.mantissaBits() - FloatFormat.F32.mantissaBits();
    return pattern.format() == FloatFormat.F64
        ? Double.longBitsToDouble(pattern.bits() | (pattern.bits() & 7) << dropped)
        : pattern.toDouble();
  }
}
