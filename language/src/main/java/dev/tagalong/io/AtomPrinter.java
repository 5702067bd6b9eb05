package dev.tagalong.io;

import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import dev.tagalong.numbers.NumberPrinter;
import dev.tagalong.numbers.NumericVector;
import dev.tagalong.runtime.Bytevector;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.CompoundNumber;
import dev.tagalong.runtime.RecordType;
import dev.tagalong.runtime.SchemeChar;
import dev.tagalong.runtime.SchemeString;
import dev.tagalong.runtime.Special;
import dev.tagalong.runtime.Symbol;
import java.math.BigInteger;
import java.util.Locale;
import java.util.function.IntFunction;

/** Prints the values that hold no other value. */
final class AtomPrinter {
  private static final double DIGITS_PER_BIT = Math.log10(2);

  private final TextOutputPort out;

  /** Whether to print as {@code write} does, rather than as {@code display}. */
  private final boolean readably;

  /** How many characters or elements of one atom anybody will see. */
  private final int limit;

  AtomPrinter(TextOutputPort out, boolean readably, int limit) {
    this.out = out;
    this.readably = readably;
    this.limit = limit;
  }

  void print(Object atom) {
    if (atom instanceof SchemeString string) {
      if (readably) {
        printQuoted(string, '"');
      } else {
        out.write(string.codePoints, 0, string.length());
      }
    } else if (atom instanceof Symbol symbol) {
      if (readably && !Lexemes.isPlainIdentifier(symbol.name)) {
        printQuoted(SchemeString.of(symbol.name), '|');
      } else {
        out.write(symbol.name);
      }
    } else if (atom instanceof SchemeChar character) {
      if (readably) {
        Lexemes.writeCharacter(character.codePoint(), out);
      } else {
        out.write(character.codePoint());
      }
    } else if (atom instanceof BigInteger integer && integer.bitLength() * DIGITS_PER_BIT > limit) {
      out.write(describeHuge(integer));
    } else if (atom instanceof Number || atom instanceof CompoundNumber) {
      out.write(NumberPrinter.print(atom, 10));
    } else if (atom instanceof Bytevector bytevector) {
      printNumbers("u8", bytevector.bytes.length, i -> bytevector.bytes[i] & 0xffL);
    } else if (atom instanceof NumericVector vector) {
      printNumbers(vector.tag(), vector.length(), vector::get);
    } else {
      out.write(describe(atom));
    }
  }

  void printQuoted(SchemeString text, char quote) {
    Lexemes.writeQuoted(text.codePoints, Math.min(text.length(), limit), quote, out);
  }

  private void printNumbers(String tag, int length, IntFunction<Object> element) {
    out.write("#" + tag + "(");
    for (int i = 0; i < Math.min(length, limit); i++) {
      if (i > 0) {
        out.write(' ');
      }
      out.write(NumberPrinter.print(element.apply(i), 10));
    }
    out.write(')');
  }

  private static String describeHuge(BigInteger integer) {
    long digits = Math.round(integer.bitLength() * DIGITS_PER_BIT);
    return "#<"
        + (integer.signum() < 0 ? "negative " : "")
        + "integer of about "
        + digits
        + " digits>";
  }

  private static String describe(Object atom) {
    if (atom instanceof Boolean truth) {
      return truth ? "#t" : "#f";
    } else if (atom instanceof Special special) {
      return special == Special.NIL ? "()" : "#<" + special.name().toLowerCase(Locale.ROOT) + ">";
    } else if (atom instanceof Closure procedure) {
      String name = procedure.code.name;
      return name == null ? "#<procedure>" : "#<procedure " + name + ">";
    } else if (atom instanceof RecordType type) {
      return "#<record-type " + type.name + ">";
    } else if (atom instanceof TruffleObject) {
      return describeForeign(atom);
    }
    // Ports, promises, environments and the like spell themselves.
    String text = atom.toString();
    return text.startsWith("#<")
        ? text
        : "#<" + atom.getClass().getSimpleName().toLowerCase(Locale.ROOT) + ">";
  }

  private static String describeForeign(Object foreign) {
    InteropLibrary interop = InteropLibrary.getUncached();
    try {
      Object name = interop.toDisplayString(foreign, false);
      // Truffle shows a Java array as the class of one element.
      if (interop.hasMetaObject(foreign)
          && interop.getMetaQualifiedName(interop.getMetaObject(foreign)) instanceof String type
          && type.endsWith("[]")) {
        name = type;
      }
      return "#<foreign " + interop.asString(name) + ">";
    } catch (UnsupportedMessageException e) {
      return "#<foreign>";
    }
  }
}
