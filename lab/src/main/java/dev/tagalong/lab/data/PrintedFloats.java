package dev.tagalong.lab.data;

import static dev.tagalong.lab.data.DataException.quote;

import java.io.IOException;
import java.io.StringReader;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Reads collections as languages print them: {@code #(1.5 2.5)}, {@code array([1.5, 2.5])}, {@code
 * Point { x: 1.5 }}. It knows no one grammar: commas, semicolons, bars and spaces all just part the
 * elements. Every word that is a number counts, except whole keys, sizes and indices.
 */
final class PrintedFloats {
  private static final String SEPARATORS = Lexer.PADDING + ",;|";

  /** Nearly every token, which this spares the others: a number that is no key, and its comma. */
  private static final String PLAIN =
      "(?<plain>-?\\d++\\.?\\d*+(?:[eE][+-]?\\d++)?)(?:, ?| (?=-?\\d)|(?=[)\\]}\\r\\n]))|";

  /** What makes a key of the word or string before it. */
  private static final String ARROW = "(?: ?(?:[=-]>|=)|:| :(?!\\p{L}))";

  /** Comments, and the numbers that describe a collection and are not in it. */
  private static final String IGNORED =
      String.join(
          "|",
          "(?<![^\\s,;])//.*+|/\\*(?s:.*?)\\*/",
          "(?<=[\\r\\n])["
              + SEPARATORS
              + "]*+(?:# .*+|\\[\\d++](?= ++[-+.\\w])|\\(\\d++\\)(?= *\\[))",
          "[\\[(]\\d++[\\])]" + ARROW, // [0] => 1.5, and double a[3] =
          "(?<=\\w)[\\[(]\\d++[\\])](?= *[\\[({])", // Float64Array(3) [, and double[3] {
          "\\[\\d++](?=\\w)", // Go's [3]float64{
          "(?:shape|size) ?[=:] ?\\([\\d, ]*+\\)"); // NumPy and PyTorch

  /** A string ends with its line, so that a stray quote hides little. In Lisp, ' quotes a list. */
  private static final String STRING =
      "(?<quote>\"|'(?![(#]))(?<string>(?:\\\\(?s:.)|(?!\\k<quote>)[^\\r\\n])*+)\\k<quote>?";

  /** An index and a value, as in 3:0.25, that cannot be a time of day. */
  private static final String PAIR = "(?<![\\w:.])\\d++:(?![0-5]\\d(?!\\d))-?\\.?\\d";

  /** How NumPy, Julia, Node and gdb say that they have left elements out. */
  private static final Pattern ELISION = Pattern.compile(".*(?:\\.\\.\\.|[…⋮⋱])|<repeats");

  /** An accountant's negative number, a heading such as "size (mm" and a colour code. */
  private static final String NO_LIST =
      "(?m)(?<!\\w)\\((?=[\\d.,]++\\))|(?<=.)[(\\[](?=(?:\\p{L}|[\\d;]++m)[^)\\]\\r\\n]{0,200}+$)";

  /** The tokens within square or curly brackets, and elsewhere, where comments are Lisp's. */
  private final Pattern inList;

  private final Pattern inLisp;
  private final Text source;

  /** If the sample has any pair, 12:30 is one too; otherwise it is a time, and so a word. */
  PrintedFloats(Text text) {
    this.source = text;
    String time = has(PAIR) ? "\\d\\d:|(?<=:\\d\\d:)" : "\\d\\d(?!\\d)";
    String letters = "[^" + SEPARATORS + ":=\"\\r\\n(){}\\[\\]]*+";
    // The colons of a time, and those of Rust's f64::NAN, lie within a word.
    String word =
        "(?<word>[:=]?+%s(?:(?:(?<=:):|:(?=:)|(?<=\\d):(?=%s))%1$s)*+)".formatted(letters, time);
    String token =
        "|%s|[%s]|(?<lineEnd>[\\r\\n])|(?<open>[(\\[{])|(?<close>[)\\]}])%s?|(?:%s|%s)(?<arrow>%3$s)?"
            .formatted(IGNORED, SEPARATORS, ARROW, STRING, word);
    this.inList = Pattern.compile(PLAIN + "# .*+" + token);
    this.inLisp = Pattern.compile(PLAIN + "(?:;;|(?<=[\\r\\n]) *+;).*+" + token);
  }

  /** Whether most numbers of the sample stand in brackets, or right after a key. */
  boolean isLikely() throws IOException {
    if (has("\\d,\\d++(?:, |; ?| )-?\\d++,\\d") && !has("\\d\\.")) {
      return false; // [1,5; 2,5] has decimal commas.
    }
    // A line of pairs may begin with a number for its class, as those of LIBSVM do.
    int balance = has("(?m)^[-+.\\d]++ " + PAIR) ? 1 : 0;
    int depth = 0;
    boolean afterKey = false;
    Lexer lexer = new Lexer(new StringReader(source.sample().replaceAll(NO_LIST, " ")));
    for (Matcher token; (token = lexer.next(depth > 0 ? inList : inLisp)) != null; ) {
      depth = Math.max(0, depth + nesting(token));
      boolean isKey = token.start("arrow") >= 0;
      if (!isKey && Numeral.isNumber(text(token))) {
        balance += depth > 0 || afterKey ? 1 : -1;
      }
      afterKey = isKey;
    }
    return balance > 0;
  }

  void read(Fields fields, boolean force) throws IOException {
    Lexer lexer = new Lexer(source.all());
    long lists = 0;
    for (Matcher token; (token = lexer.next(lists > 0 ? inList : inLisp)) != null; ) {
      String text = text(token);
      long line = lexer.line();
      if (token.start("plain") >= 0) {
        fields.value(text, false, line);
      } else if (nesting(token) != 0) {
        lists += "()".indexOf(token.group().charAt(0)) < 0 ? nesting(token) : 0;
        fields.nest(nesting(token) > 0, line);
      } else if (token.start("lineEnd") >= 0) {
        fields.endLine();
      } else if (token.start("string") >= 0 && token.start("arrow") < 0) {
        fields.value(text.strip(), true, line);
      } else if (token.start("arrow") >= 0 ? hasFraction(text) : Numeral.isNumber(text)) {
        fields.value(text, false, line);
      } else if (token.start("arrow") >= 0 || (text.length() > 1 && text.startsWith(":"))) {
        fields.key(text.replaceFirst("^[:.@]", ""));
      } else if (text.length() > 1 && Column.isMissing(text)) {
        // A single character, such as the dot of a Lisp pair, is syntax.
        fields.value("", false, line);
      } else if (!force && ELISION.matcher(text).matches()) {
        throw new DataException(
            line,
            "%s shows that the printer left elements out; print them all, or say --force to use those that are there",
            quote(text));
      } else if (!text.isEmpty()) {
        fields.word(text, line);
      }
    }
    fields.finish();
  }

  private static boolean hasFraction(String key) {
    return Numeral.read(key, DecimalMark.POINT) instanceof Numeral numeral
        && !Column.isWhole(numeral.toDouble());
  }

  private static int nesting(Matcher token) {
    return token.start("open") >= 0 ? 1 : token.start("close") >= 0 ? -1 : 0;
  }

  /** That of a number, a word or a string, and otherwise nothing. */
  private static String text(Matcher token) {
    String group =
        token.start("plain") >= 0 ? "plain" : token.start("word") >= 0 ? "word" : "string";
    return Objects.toString(token.group(group), "");
  }

  private boolean has(String regex) {
    return Pattern.compile(regex).matcher(source.sample()).find();
  }
}
