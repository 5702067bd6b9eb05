package dev.tagalong.lab.data;

import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A float as some runtime or spreadsheet printed it.
 *
 * @param magnitude in the syntax of {@link Double#parseDouble}
 */
public record Numeral(boolean negative, String magnitude) {
  /** Nearly every cell, which is spared the rest. */
  private static final Pattern PLAIN_POINT = Pattern.compile("-?\\d++\\.?\\d*+(?:[eE][+-]?\\d++)?");

  private static final Pattern PLAIN_COMMA = Pattern.compile("-?\\d++,?\\d*+");
  private static final Pattern INFINITY =
      Pattern.compile("\\.?inf(?:inity|\\.[0f]|16|32)?|∞|1[.,]#inf0*");
  private static final Pattern NAN =
      Pattern.compile("\\.?[qs]?nan(?:[qs%]|\\.[0f]|16|32|\\(\\w*\\))?|1[.,]#(?:[qs]nan|ind)0*");
  private static final Pattern HEXADECIMAL =
      Pattern.compile("0x(?:\\p{XDigit}++\\.?\\p{XDigit}*+|\\.\\p{XDigit}+)p[+-]?\\d+");
  private static final Pattern LIST_BRACKETS = Pattern.compile("^\\[[\\[ ]{0,64}|[\\] ]{0,64}]$");
  private static final Pattern GROUPING = Pattern.compile("[.,' ’]");

  /** Thousands come in threes, or as in India in twos before the last three. */
  private static final Pattern WITH_POINT =
      decimal("[1-9]\\d{0,2}(?:[, '’]\\d{3}){1,20}|[1-9]\\d?(?:,\\d\\d){1,20},\\d{3}", "\\.");

  private static final Pattern WITH_COMMA = decimal("[1-9]\\d{0,2}(?:[. '’]\\d{3}){1,20}", ",");

  /** The exponent may be Fortran's D. */
  private static Pattern decimal(String grouped, String mark) {
    String exponent = "(?:[ed][+-]?\\d++)?";
    return Pattern.compile(
        "(?:\\d++(?:"
            + mark
            + "\\d*+)?|"
            + mark
            + "\\d++)"
            + exponent
            + "|(?:"
            + grouped
            + ")(?:"
            + mark
            + "\\d*+)?");
  }

  /** The number that a trimmed cell spells with this decimal mark, or null if it spells none. */
  public static @Nullable Numeral read(String cell, DecimalMark mark) {
    if (!(mark == DecimalMark.POINT ? PLAIN_POINT : PLAIN_COMMA).matcher(cell).matches()) {
      return readUnusual(cell, mark);
    }
    return new Numeral(
        cell.startsWith("-"), cell.substring(cell.startsWith("-") ? 1 : 0).replace(',', '.'));
  }

  /** Whether a cell is a number with either decimal mark, or a bit pattern with a prefix. */
  static boolean isFloat(String cell) {
    return read(cell, DecimalMark.POINT) != null
        || read(cell, DecimalMark.COMMA) != null
        || (BitPattern.read(cell) instanceof BitPattern pattern && pattern.marked())
        || BitPattern.isShortZero(cell);
  }

  /** Whether a cell is that, or what would be a bit pattern among others. */
  static boolean isNumber(String cell) {
    return isFloat(cell) || BitPattern.read(cell) != null;
  }

  /** Whether a number is made of just letters and digits, as a label may be. */
  static boolean mayBeACode(String cell) {
    return cell.chars().allMatch(Character::isLetterOrDigit) && !cell.startsWith("0x");
  }

  /** Whether this is a NaN or an infinity that was spelt out. */
  boolean isWord() {
    return Character.isLetter(magnitude.charAt(0));
  }

  /** The nearest 64-bit float. A NaN keeps its sign, and has no payload. */
  public double toDouble() {
    return Math.copySign(Double.parseDouble(magnitude), negative ? -1.0 : 1.0);
  }

  /** The nearest 32-bit float. */
  public float toFloat() {
    return Math.copySign(Float.parseFloat(magnitude), negative ? -1.0f : 1.0f);
  }

  private static @Nullable Numeral readUnusual(String cell, DecimalMark mark) {
    String text = withoutQuotes(withoutListBrackets(folded(cell)));
    if (text.startsWith("##") && text.length() > 4 && !Character.isDigit(text.charAt(3))) {
      text = text.substring(2); // Clojure's ##Inf and ##NaN
    }
    boolean negative = text.startsWith("-") || text.endsWith("-");
    if (text.startsWith("-") || text.startsWith("+")) {
      text = text.substring(1);
    } else if (text.endsWith("-")) {
      text = text.substring(0, text.length() - 1);
    }
    if (INFINITY.matcher(text).matches()) {
      return new Numeral(negative, "Infinity");
    }
    if (NAN.matcher(text).matches()) {
      return new Numeral(negative, "NaN");
    }
    if (HEXADECIMAL.matcher(text).matches()) {
      return new Numeral(negative, text);
    }
    if (!(mark == DecimalMark.POINT ? WITH_POINT : WITH_COMMA).matcher(text).matches()) {
      String literal = mark == DecimalMark.POINT ? SourceLiteral.magnitude(text) : null;
      return literal == null ? null : new Numeral(negative, literal);
    }
    String symbol = String.valueOf(mark.symbol());
    String bare = GROUPING.matcher(text).replaceAll(m -> m.group().equals(symbol) ? "." : "");
    return new Numeral(negative, bare.replace('d', 'e'));
  }

  /** Lower case, with full-width forms, no-break spaces and typographic minus signs as ASCII. */
  private static String folded(String cell) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < cell.length(); i++) {
      char c = cell.charAt(i);
      if (c >= '！' && c <= '～') {
        text.append((char) (c - '！' + '!'));
      } else if (c == '−' || c == '–') {
        text.append('-');
      } else {
        text.append(Character.isSpaceChar(c) ? ' ' : c);
      }
    }
    return text.toString().toLowerCase(Locale.ROOT);
  }

  /**
   * Drops the brackets at the ends of a printed list. A matched pair, as in R's [1], is a label.
   */
  private static String withoutListBrackets(String text) {
    return text.startsWith("[") == text.endsWith("]")
        ? text
        : LIST_BRACKETS.matcher(text).replaceAll("");
  }

  /** Drops single quotes, and the apostrophe or formula by which a spreadsheet keeps text. */
  private static String withoutQuotes(String text) {
    if (text.length() > 3 && text.startsWith("=\"") && text.endsWith("\"")) {
      return text.substring(2, text.length() - 1);
    }
    if (text.length() > 1 && text.startsWith("'")) {
      return text.substring(1, text.length() - (text.endsWith("'") ? 1 : 0));
    }
    return text;
  }
}
