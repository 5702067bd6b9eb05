package dev.tagalong.lab.data;

import static dev.tagalong.lab.data.DataException.quote;

import dev.tagalong.lab.data.PrintedTokens.Kind;
import dev.tagalong.lab.data.PrintedTokens.Token;
import java.io.IOException;
import java.io.StringReader;
import java.util.regex.Pattern;

/**
 * Reads collections as languages print them: {@code #(1.5 2.5)}, {@code array([1.5, 2.5])}, {@code
 * Point { x: 1.5 }}. Every word that is a number counts, except whole keys, sizes and indices.
 */
final class PrintedFloats {
  /** How NumPy, Julia, Node and gdb say that they have left elements out. */
  private static final Pattern ELISION = Pattern.compile(".*(?:\\.\\.\\.|[…⋮⋱])|<repeats");

  /** A run of digits and commas with a looser gap in it, as in [1,5; 2,5]. */
  private static final Pattern DECIMAL_COMMAS = Pattern.compile("\\d,\\d++(?:, |; ?| )-?\\d++,\\d");

  private static final Pattern POINT = Pattern.compile("\\d\\.");

  /**
   * An accountant's negative number, a heading such as "size (mm" and a colour code open no list.
   */
  private static final Pattern NO_LIST =
      Pattern.compile(
          "(?m)(?<!\\w)\\((?=[\\d.,]++\\))|(?<=.)[(\\[](?=(?:\\p{L}|[\\d;]++m)[^)\\]\\r\\n]{0,200}+$)");

  /** A line of pairs may begin with a number for its class, as those of LIBSVM do. */
  private static final Pattern LABELLED_PAIRS =
      Pattern.compile("(?m)^[-+.\\d]++ " + PrintedTokens.PAIR);

  private PrintedFloats() {}

  /** Whether most numbers of a sample stand in brackets, or right after a key. */
  static boolean recognises(String sample) throws IOException {
    if (DECIMAL_COMMAS.matcher(sample).find() && !POINT.matcher(sample).find()) {
      return false;
    }
    PrintedTokens tokens =
        new PrintedTokens(new StringReader(NO_LIST.matcher(sample).replaceAll(" ")), sample);
    int depth = 0;
    int balance = LABELLED_PAIRS.matcher(sample).find() ? 1 : 0;
    for (Token before = null, token; (token = tokens.next()) != null; before = token) {
      depth =
          Math.max(
              0, depth + (token.kind() == Kind.OPEN ? 1 : token.kind() == Kind.CLOSE ? -1 : 0));
      if (token.kind() != Kind.KEY && Numeral.isNumber(token.text())) {
        balance +=
            depth > 0 || (before != null && before.kind() == Kind.KEY && token.attached()) ? 1 : -1;
      }
    }
    return balance > 0;
  }

  static Fields.Parser parser(Text text, DataOptions options) {
    return (in, fields) -> parse(new PrintedTokens(in, text.sample()), options.force, fields);
  }

  private static void parse(PrintedTokens tokens, boolean force, Fields fields) throws IOException {
    for (Token token = tokens.next(); token != null; token = tokens.next()) {
      switch (token.kind()) {
        case OPEN -> fields.open(token.line());
        case CLOSE -> fields.close();
        case KEY -> key(token, fields);
        case STRING -> fields.value(token.text().strip(), true, token.line());
        case WORD -> word(token.text(), token.line(), force, fields);
        case LINE_END -> fields.endLine();
      }
    }
  }

  /** A key with a fraction is itself one of the floats. */
  private static void key(Token key, Fields fields) {
    if (Numeral.read(key.text(), DecimalMark.POINT) instanceof Numeral numeral
        && !Reading.isWhole(numeral.toDouble())) {
      fields.value(key.text(), false, key.line());
    } else {
      boolean marked = !key.text().isEmpty() && ":.@".indexOf(key.text().charAt(0)) >= 0;
      fields.key(key.text().substring(marked ? 1 : 0));
    }
  }

  private static void word(String word, long line, boolean force, Fields fields) {
    if (Numeral.isNumber(word)) {
      fields.value(word, false, line);
    } else if (word.length() > 1 && Column.isMissing(word)) {
      // A single character, such as the dot of a Lisp pair, is syntax.
      fields.value("", false, line);
    } else if (word.length() > 1 && word.startsWith(":")) {
      fields.key(word.substring(1));
    } else if (!force && ELISION.matcher(word).matches()) {
      throw new DataException(
          line,
          quote(word)
              + " shows that the printer left elements out; print them all, or say "
              + "--force to use those that are there");
    } else {
      fields.word(word, line);
    }
  }
}
