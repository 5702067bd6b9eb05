package dev.tagalong.lab.data;

import static dev.tagalong.lab.data.DataException.quote;

import dev.tagalong.lab.census.FloatFormat;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A float written as its bits: 16 hexadecimal digits, or 8 for a 32-bit float.
 *
 * @param marked whether a prefix such as {@code 0x} says that it is hexadecimal
 */
public record BitPattern(FloatFormat format, long bits, boolean marked) {
  /** Rust groups digits with underscores, and C and Rust may name the integer's type. */
  private static final Pattern SYNTAX =
      Pattern.compile(
          "(?i)(?:(0x|#x|16r)([\\p{XDigit}_]{8,23}?)(?:_?u(?:32|64)|u?l{0,2})|(\\p{XDigit}{8,16}))");

  /** The pattern that a trimmed cell spells, or null if it spells none. */
  public static @Nullable BitPattern read(String cell) {
    if (cell.length() < 8 || cell.indexOf('.') >= 0) {
      return null;
    }
    Matcher syntax = SYNTAX.matcher(cell);
    if (!syntax.matches()) {
      return null;
    }
    boolean marked = syntax.group(1) != null;
    String digits = marked ? syntax.group(2).replace("_", "") : syntax.group(3);
    if (digits.length() != 16 && digits.length() != 8) {
      return null;
    }
    return new BitPattern(
        FloatFormat.ofWidth(digits.length() * 4), Long.parseUnsignedLong(digits, 16), marked);
  }

  /** Whether a cell is how printf and Python write the pattern of zero, which they do not pad. */
  static boolean isShortZero(String cell) {
    return cell.equals("0") || cell.equals("0x0");
  }

  /**
   * Whether the numbers among some cells are all patterns, not all with a prefix. Unless they are
   * {@code alone} in their file they must also be everyday floats, or a column of hashes would
   * pass.
   */
  static boolean areBare(List<String> texts, boolean alone) {
    List<String> cells =
        texts.stream().filter(c -> Numeral.isNumber(c) && !isShortZero(c)).toList();
    List<BitPattern> patterns = cells.stream().map(BitPattern::read).toList();
    if (patterns.contains(null) || patterns.stream().allMatch(BitPattern::marked)) {
      return false;
    }
    long everyday = patterns.stream().filter(p -> p.toDouble() == 0 || p.isEveryday()).count();
    if (cells.stream().anyMatch(cell -> Numeral.read(cell, DecimalMark.POINT) == null)) {
      return alone || everyday * 3 > patterns.size() * 2L;
    }
    if (everyday == patterns.size() && patterns.stream().anyMatch(p -> p.bits != 0)) {
      throw new DataException(
          "%s may be a decimal number or the bits of %s; say --data-format=text for decimals, or --data-format=hex for bits",
          quote(cells.getFirst()), patterns.getFirst());
    }
    return false;
  }

  /** Whether its magnitude is of the kind that programs compute; a fifth to a third of all are. */
  boolean isEveryday() {
    int reach = format == FloatFormat.F64 ? 200 : 40;
    return Math.abs(format.exponent(bits) - format.exponentOfOne()) <= reach;
  }

  BitPattern reversed() {
    return new BitPattern(format, Long.reverseBytes(bits) >>> (Long.SIZE - format.width()), marked);
  }

  @Override
  public String toString() {
    return format.printed(bits);
  }

  /** The float, widened if it has 32 bits. */
  public double toDouble() {
    return format.value(bits);
  }
}
