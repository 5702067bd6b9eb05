package dev.tagalong.lab.data;

import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * A float as some runtime, source file or spreadsheet wrote it.
 *
 * @param magnitude in the syntax of {@link Double#parseDouble}
 */
public record Numeral(boolean negative, String magnitude) {
  /** Nearly every cell, which this spares the other patterns. */
  private static final Pattern PLAIN = Pattern.compile("-?\\d++(?:[.,]\\d*+)?(?:[eE][+-]?\\d++)?");

  /** A list's bracket (a pair, as in R's [1], is a label), a spreadsheet's quotes, Clojure's ##. */
  private static final Pattern WRAPPED =
      Pattern.compile(
          "^(?:\\[[\\[ ]*+([^\\]]++)|([^\\[\\]]++)][\\] ]*+|=\"(.+)\"|'(.+?)'?|##(-?[in].+))$");

  /** How most words, dates and times begin, and no number. It spares them the other patterns. */
  private static final Pattern LABEL = Pattern.compile("(?i)(?!inf|[qs]?nan)[a-z]|\\d++[-/:]\\d|$");

  private static final Pattern INFINITY =
      Pattern.compile("\\.?inf(?:inity|\\.[0f]|16|32)?|∞|1[.,]#inf0*");
  private static final Pattern NAN =
      Pattern.compile("\\.?[qs]?nan(?:[qs%]|\\.[0f]|16|32|\\(\\w*\\))?|1[.,]#(?:[qs]nan|ind)0*");

  /** Thousands come in threes, or as in India in twos before the last three. */
  private static final Pattern GROUPED_POINT =
      Pattern.compile(
          "[1-9](?:\\d{0,2}(?:[, '’]\\d{3})++|\\d?(?:,\\d\\d(?=,))++,\\d{3})(?:\\.\\d*+)?"
              + "|(?:\\d{1,3}(?:_\\d{3})++|\\d++\\.\\d{3}_\\d).*");

  private static final Pattern GROUPED_COMMA =
      Pattern.compile("[1-9]\\d{0,2}(?:[. '’]\\d{3})++(?:,\\d*+)?");

  /**
   * A number, and its type as in C, Java, Rust and Fortran, or its exponent as in Julia and Lisp. A
   * whole number takes only a type with an f, because 3d and 5l are as likely to be labels.
   */
  private static final Pattern LITERAL =
      Pattern.compile(
          "(?!\\d++(?:[dl]|_[^f].*)$)"
              + "((?:\\d++\\.?\\d*+|\\.\\d++)(?:[ed][+-]?\\d++)?"
              + "|0x(?:\\p{XDigit}++\\.?|\\.(?=\\p{XDigit}))\\p{XDigit}*+p[+-]?\\d++)"
              + "(?:(_?f(?:32)?|_(?:sp|real32|4))|_?f(?:16|64|128)|[dl]|_(?:[dqw]p|real64|8)"
              + "|(?<=\\.\\d{0,99})([fsl])([+-]?\\d++))?");

  /** The number that a trimmed cell spells with this decimal mark, or null if it spells none. */
  public static @Nullable Numeral read(String cell, DecimalMark mark) {
    if (PLAIN.matcher(cell).matches() && cell.indexOf(mark.other().symbol()) < 0) {
      boolean negative = cell.startsWith("-");
      return new Numeral(negative, cell.substring(negative ? 1 : 0).replace(',', '.'));
    }
    if (LABEL.matcher(cell).lookingAt()) {
      return null;
    }
    String text = WRAPPED.matcher(folded(cell)).replaceFirst("$1$2$3$4$5").stripTrailing();
    boolean signed = text.startsWith("-") || text.startsWith("+");
    boolean negative = signed ? text.startsWith("-") : text.endsWith("-");
    String magnitude =
        magnitude(
            text.substring(signed ? 1 : 0, text.length() - (negative && !signed ? 1 : 0)), mark);
    return magnitude == null ? null : new Numeral(negative, magnitude);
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

  /** Whether a cell is a float that no label could be. */
  static boolean isSurelyFloat(String cell) {
    return isFloat(cell) && !mayBeACode(cell);
  }

  /** The nearest 64-bit float. A NaN keeps its sign, and has no payload. */
  public double toDouble() {
    return Math.copySign(Double.parseDouble(magnitude), negative ? -1.0 : 1.0);
  }

  /** The nearest 32-bit float. */
  public float toFloat() {
    return Math.copySign(Float.parseFloat(magnitude), negative ? -1.0f : 1.0f);
  }

  /** A 32-bit literal is rounded to 32 bits. 1.5f32 is Rust's 1.5, and not Julia's 1.5e32. */
  private static @Nullable String magnitude(String text, DecimalMark mark) {
    if (INFINITY.matcher(text).matches() || NAN.matcher(text).matches()) {
      return NAN.matcher(text).matches() ? "NaN" : "Infinity";
    }
    char other = mark.other().symbol();
    boolean grouped =
        (mark == DecimalMark.POINT ? GROUPED_POINT : GROUPED_COMMA).matcher(text).matches();
    String bare =
        grouped
            ? text.replaceAll(text.contains("_") ? "_(?=\\d)" : "[ '’" + other + "]", "")
            : text;
    Matcher literal = LITERAL.matcher(bare.replace(',', '.'));
    if ((bare.indexOf(other) >= 0 && !bare.startsWith("0x"))
        || !literal.matches()
        || (mark == DecimalMark.COMMA && literal.end(1) < bare.length())) {
      return null;
    }
    String number = bare.startsWith("0x") ? literal.group(1) : literal.group(1).replace('d', 'e');
    number += literal.group(4) == null ? "" : "e" + literal.group(4);
    boolean single =
        literal.group(2) != null || (literal.group(3) != null && !literal.group(3).equals("l"));
    return single ? Double.toString(Float.parseFloat(number)) : number;
  }

  /** Lower case, with full-width forms, no-break spaces and typographic minus signs as ASCII. */
  private static String folded(String cell) {
    StringBuilder text = new StringBuilder();
    cell.chars()
        .map(c -> c >= '！' && c <= '～' ? c - '！' + '!' : c == '−' || c == '–' ? '-' : c)
        .forEach(c -> text.append(Character.isSpaceChar(c) ? ' ' : (char) c));
    return text.toString().toLowerCase(Locale.ROOT);
  }
}
