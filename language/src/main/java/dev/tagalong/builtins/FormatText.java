package dev.tagalong.builtins;

import dev.tagalong.io.Printer;
import dev.tagalong.io.Safepoints;
import dev.tagalong.io.TextOutputPort;
import dev.tagalong.nodes.Builtin;
import dev.tagalong.numbers.Complex;
import dev.tagalong.numbers.NumberPrinter;
import dev.tagalong.numbers.RoundedDecimals;
import dev.tagalong.numbers.Tower;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.SchemeChar;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.SchemeString;
import dev.tagalong.runtime.Values;
import java.util.ArrayList;
import java.util.List;

/** The text of one call of SRFI 48's {@code format}. */
final class FormatText {
  private static final int MOST_PLACES = 1_000_000;
  private static final int ABSENT = -1;

  private final Values values;
  private final SchemeString help;
  private final List<Object> pieces = new ArrayList<>();
  private final StringBuilder text = new StringBuilder(64);

  /** The format string being read, above those whose {@code ~?} led to it. */
  private final List<Template> templates = new ArrayList<>();

  private FormatText(Values values, SchemeString help) {
    this.values = values;
    this.help = help;
  }

  /** A list of strings. Between each two is the object of a {@code ~Y}, yet to be laid out. */
  @Builtin("%format")
  static Object format(Values values, Object template, Object objects, SchemeString help) {
    try {
      return new FormatText(values, help).expand(template, objects);
    } catch (SchemeError e) {
      throw e.in("format");
    }
  }

  private Object expand(Object string, Object objects) {
    templates.add(new Template(string, objects));
    for (long step = 1; !templates.isEmpty(); step++) {
      Safepoints.pollAt(step);
      Template template = templates.getLast();
      if (template.hasMore()) {
        int c = template.next();
        if (c == '~') {
          directive(template);
        } else {
          text.appendCodePoint(c);
        }
      } else if (templates.removeLast().objects instanceof Pair) {
        throw SchemeError.of("too many arguments for the format string", template.string);
      }
    }
    endPiece();
    return values.list(pieces);
  }

  private void endPiece() {
    pieces.add(SchemeString.of(text.toString()));
    text.setLength(0);
  }

  private void directive(Template template) {
    int tilde = template.at - 1;
    int width = template.count();
    boolean comma = template.skip(',');
    int places = comma ? template.count() : ABSENT;
    if (!template.hasMore()) {
      throw SchemeError.of("the format string ends inside a directive:", template.string);
    }
    int letter = Character.toLowerCase(template.next());
    if (template.at > tilde + 2 && (letter != 'f' || (comma && places == ABSENT))) {
      throw template.unknownDirective(tilde);
    }
    switch (letter) {
      case 'a' -> text.append(Printer.display(values, template.object()));
      case 's' -> text.append(Printer.write(values, template.object()));
      case 'w' -> writeShared(template.object());
      case 'y' -> {
        endPiece();
        pieces.add(template.object());
      }
      case 'd' -> inRadix(template.object(), 10);
      case 'x' -> inRadix(template.object(), 16);
      case 'o' -> inRadix(template.object(), 8);
      case 'b' -> inRadix(template.object(), 2);
      case 'f' -> padLeft(fixed(template.object(), places), width);
      case 'c' -> character(template.object());
      case '?', 'k' -> templates.add(new Template(template.object(), template.object()));
      case '~' -> text.append('~');
      case 't' -> text.append('\t');
      case '_' -> text.append(' ');
      case '%' -> text.append('\n');
      case '&' -> text.append(endsLine() ? "" : "\n");
      case 'h' -> text.append(help);
      default -> throw template.unknownDirective(tilde);
    }
  }

  /** The text of a {@code ~Y} always does. */
  private boolean endsLine() {
    return text.isEmpty() ? !pieces.isEmpty() : text.charAt(text.length() - 1) == '\n';
  }

  private void writeShared(Object x) {
    TextOutputPort port = new TextOutputPort();
    Printer.print(values, x, Printer.Style.WRITE_SHARED, port);
    text.append(new SchemeString(port.contents()));
  }

  private void inRadix(Object x, int radix) {
    if (!Tower.isNumber(x)) {
      throw SchemeError.wrongType("a number for ~D, ~X, ~O or ~B", x);
    }
    text.append(NumberPrinter.print(x, radix));
  }

  private void character(Object x) {
    if (!(x instanceof SchemeChar)) {
      throw SchemeError.wrongType("a character for ~C", x);
    }
    text.appendCodePoint(Expect.character(x));
  }

  private void padLeft(String field, int width) {
    text.repeat(' ', Math.max(0, width - field.codePointCount(0, field.length()))).append(field);
  }

  private static String fixed(Object x, int places) {
    if (x instanceof SchemeString string) {
      return string.toString();
    } else if (!Tower.isNumber(x)) {
      throw SchemeError.wrongType("a number or a string for ~F", x);
    } else if (places > MOST_PLACES) {
      throw SchemeError.wrongType("at most " + MOST_PLACES + " places for ~F", (long) places);
    } else if (places == ABSENT && !(x instanceof Double || x instanceof Complex.Inexact)) {
      return NumberPrinter.print(x, 10);
    } else if (x instanceof Complex z) {
      String imaginary = rounded(z.imaginaryPart(), places);
      String sign = imaginary.startsWith("+") || imaginary.startsWith("-") ? "" : "+";
      return rounded(z.realPart(), places) + sign + imaginary + "i";
    }
    return rounded(x, places);
  }

  private static String rounded(Object real, int places) {
    return RoundedDecimals.general((Double) Tower.inexact(real), places);
  }

  /** What remains of a format string and of its objects. */
  private final class Template {
    final SchemeString string;
    Object objects;
    int at;

    Template(Object string, Object objects) {
      if (!(string instanceof SchemeString checked)) {
        throw SchemeError.wrongType("a format string", string);
      }
      Expect.list(values, objects);
      this.string = checked;
      this.objects = objects;
    }

    boolean hasMore() {
      return at < string.length();
    }

    int next() {
      return string.codePoints[at++];
    }

    boolean skip(char c) {
      boolean found = hasMore() && string.codePoints[at] == c;
      at += found ? 1 : 0;
      return found;
    }

    int count() {
      int count = ABSENT;
      while (hasMore() && string.codePoints[at] >= '0' && string.codePoints[at] <= '9') {
        if (count >= 100_000_000) {
          throw SchemeError.of("a directive has a number of more than nine digits in", string);
        }
        count = 10 * Math.max(0, count) + next() - '0';
      }
      return count;
    }

    Object object() {
      if (!(objects instanceof Pair pair)) {
        throw SchemeError.of("too few arguments for the format string", string);
      }
      objects = values.cdr(pair);
      return values.car(pair);
    }

    SchemeError unknownDirective(int tilde) {
      String directive = new String(string.codePoints, tilde, at - tilde);
      return SchemeError.of("unknown directive " + directive + " in", string);
    }
  }
}
