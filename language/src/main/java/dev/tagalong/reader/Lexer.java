package dev.tagalong.reader;

import com.oracle.truffle.api.source.SourceSection;
import dev.tagalong.numbers.NumberParser;
import dev.tagalong.runtime.ErrorObject;
import dev.tagalong.runtime.SchemeChar;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.SchemeString;
import dev.tagalong.runtime.Symbol;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Splits characters into tokens. It never looks past a closing delimiter, so reading from a
 * terminal returns as soon as a datum is complete.
 */
final class Lexer {
  private static final int LONGEST_EXCERPT = 40;

  private final CharSource input;

  /** The same input if it is code, and null if it is a port. */
  private final @Nullable TextCursor cursor;

  /** The last word, or the name of the last label or type of numeric vector. */
  private String text = "";

  private int tokenStart;

  Lexer(CharSource input, @Nullable TextCursor cursor) {
    this.input = input;
    this.cursor = cursor;
  }

  /** A {@link Token}, or the boxed value of an atom. */
  Object next() {
    while (true) {
      tokenStart = offset();
      int c = input.next();
      Object token =
          switch (c) {
            case -1 -> Token.END;
            case ' ', '\n' -> null;
            case '(' -> Token.OPEN_PAREN;
            case ')' -> Token.CLOSE_PAREN;
            case '[' -> Token.OPEN_BRACKET;
            case ']' -> Token.CLOSE_BRACKET;
            case '\'' -> Token.QUOTE;
            case '`' -> Token.QUASIQUOTE;
            case ',' -> accept('@') ? Token.UNQUOTE_SPLICING : Token.UNQUOTE;
            case '"' -> string();
            case '|' -> Symbol.of(quotedText('|', "symbol"));
            case '#' -> afterHash();
            case ';' -> skipLine();
            default -> Characters.isWhitespace(c) ? null : numberOrSymbol(c);
          };
      if (token != null) {
        return token;
      }
    }
  }

  String text() {
    return text;
  }

  int tokenStart() {
    return tokenStart;
  }

  int offset() {
    return cursor == null ? 0 : cursor.offset();
  }

  @Nullable SourceSection section(int start, int end) {
    return cursor == null ? null : cursor.section(start, end);
  }

  /** An error at the token just read. */
  SchemeError error(String message) {
    return error(message, tokenStart, offset());
  }

  SchemeError error(String message, int start, int end) {
    return SchemeError.of(ErrorObject.Kind.READ, message).at(section(start, end));
  }

  private boolean accept(int expected) {
    boolean found = input.peek() == expected;
    if (found) {
      input.next();
    }
    return found;
  }

  private @Nullable Object skipLine() {
    int c = input.next();
    while (c >= 0 && c != '\n' && c != '\r') {
      c = input.next();
    }
    return null;
  }

  private @Nullable Object skipBlockComment() {
    for (int depth = 1; depth > 0; ) {
      int c = input.next();
      if (c < 0) {
        throw error("this comment is never closed: missing |#", tokenStart, tokenStart + 2)
            .incomplete();
      } else if (c == '|' && accept('#')) {
        depth--;
      } else if (c == '#' && accept('|')) {
        depth++;
      }
    }
    return null;
  }

  private Object numberOrSymbol(int first) {
    text = input.word(first);
    if (first == '.' && text.length() == 1) {
      return Token.DOT;
    }
    boolean mayBeNumber =
        Characters.isDigit(first)
            || (text.length() > 1 && (first == '+' || first == '-' || first == '.'));
    Object number = mayBeNumber ? number() : null;
    return number != null ? number : Symbol.of(folded(text));
  }

  private @Nullable Object number() {
    Number plain = NumberParser.parseShort(text);
    if (plain != null) {
      return plain;
    }
    try {
      return NumberParser.parse(text, 10);
    } catch (SchemeError tooLarge) {
      throw error(tooLarge.getMessage());
    }
  }

  private String folded(String name) {
    return input.foldsCase() ? Characters.foldCase(name) : name;
  }

  /** Null for a comment or a directive. */
  private @Nullable Object afterHash() {
    if (accept('(')) {
      return Token.OPEN_VECTOR;
    } else if (accept('\\')) {
      return character();
    } else if (accept(';')) {
      return Token.DATUM_COMMENT;
    } else if (accept('|')) {
      return skipBlockComment();
    } else if (accept('!')) {
      return input.peek() == '/' || input.peek() == ' ' ? skipLine() : directive();
    }
    return Characters.isDigit(input.peek()) ? label() : hashWord();
  }

  private @Nullable Object directive() {
    text = input.word('!');
    switch (text.toLowerCase(Locale.ROOT)) {
      case "!fold-case" -> input.setFoldsCase(true);
      case "!no-fold-case" -> input.setFoldsCase(false);
      case "!r7rs" -> {}
      default -> throw error("unknown directive #" + excerpt());
    }
    return null;
  }

  private Token label() {
    StringBuilder digits = new StringBuilder();
    while (Characters.isDigit(input.peek())) {
      if (digits.length() == 1 && digits.charAt(0) == '0') {
        digits.setLength(0);
      }
      digits.appendCodePoint(input.next());
    }
    text = digits.toString();
    if (accept('=')) {
      return Token.LABEL;
    } else if (accept('#')) {
      return Token.LABEL_REFERENCE;
    }
    throw error("expected = or # after the datum label #" + excerpt());
  }

  private Object hashWord() {
    text = input.word('#');
    String word = text.toLowerCase(Locale.ROOT);
    if (word.equals("#t") || word.equals("#true")) {
      return true;
    } else if (word.equals("#f") || word.equals("#false")) {
      return false;
    } else if (NumericLiterals.isElementType(word.substring(1)) && accept('(')) {
      text = word.substring(1);
      return Token.OPEN_NUMERIC_VECTOR;
    } else if (word.length() == 1 || "bodxei".indexOf(word.charAt(1)) < 0) {
      throw error("unknown syntax " + excerpt());
    }
    Object number = number();
    if (number == null) {
      throw error("malformed number " + excerpt());
    }
    return number;
  }

  private SchemeChar character() {
    int first = input.next();
    if (first < 0) {
      throw error("expected a character after #\\").incomplete();
    } else if (first == '\r' && cursor != null && accept('\n')) {
      // In code, the two are one line ending.
      return new SchemeChar('\n');
    } else if (!Character.isLetterOrDigit(first) || CharSource.isDelimiter(input.peek())) {
      return new SchemeChar(checked(first));
    }
    text = input.word(first);
    int codePoint = Characters.named(text.toLowerCase(Locale.ROOT));
    if (codePoint < 0 && (first == 'x' || first == 'X')) {
      codePoint = Characters.fromHex(text.substring(1));
    }
    if (codePoint < 0) {
      throw error("unknown character #\\" + excerpt());
    }
    return new SchemeChar(codePoint);
  }

  /** A host's string may hold half of a surrogate pair, which is no Scheme character. */
  private int checked(int codePoint) {
    if (!Characters.isScalarValue(codePoint)) {
      throw error("the text holds an unpaired UTF-16 surrogate");
    }
    return codePoint;
  }

  private SchemeString string() {
    String content = quotedText('"', "string");
    return cursor == null ? SchemeString.of(content) : SchemeString.literal(content);
  }

  private String quotedText(char quote, String what) {
    StringBuilder content = new StringBuilder();
    for (int c = input.next(); c != quote; c = input.next()) {
      if (c < 0) {
        throw error(
                "this " + what + " is never closed: missing " + quote, tokenStart, tokenStart + 1)
            .incomplete();
      } else if (c == '\\') {
        escape(content);
      } else if (c == '\r' && (quote == '"' || cursor != null)) {
        // The report makes any line ending in a string a newline.
        accept('\n');
        content.append('\n');
      } else {
        content.appendCodePoint(checked(c));
      }
    }
    return content.toString();
  }

  /** At the end of the input this does nothing, and leaves the complaint to its caller. */
  private void escape(StringBuilder content) {
    int start = offset() - 1;
    int c = input.next();
    switch (c) {
      case -1 -> {}
      case 'a' -> content.append((char) 7);
      case 'b' -> content.append('\b');
      case 't' -> content.append('\t');
      case 'n' -> content.append('\n');
      case 'r' -> content.append('\r');
      case '"', '\\', '|' -> content.append((char) c);
      case 'x', 'X' -> hexEscape(content, start);
      case ' ', '\t', '\n', '\r' -> lineContinuation(c, start);
      default ->
          throw error("unknown escape \\" + Character.toString(c), start, offset())
              .withHint("write \\\\ for a backslash");
    }
  }

  private void hexEscape(StringBuilder content, int start) {
    StringBuilder digits = new StringBuilder();
    while (Characters.hexDigit(input.peek()) >= 0) {
      digits.appendCodePoint(input.next());
    }
    if (input.peek() < 0) {
      return;
    }
    int codePoint = accept(';') ? Characters.fromHex(digits.toString()) : -1;
    if (codePoint < 0) {
      throw error(
          "expected a Unicode scalar value and a semicolon, as in \\x3bb;", start, offset());
    }
    content.appendCodePoint(codePoint);
  }

  private void lineContinuation(int first, int start) {
    int c = first;
    while (c == ' ' || c == '\t') {
      c = input.next();
    }
    if (c == '\r') {
      accept('\n');
    } else if (c != '\n' && c >= 0) {
      throw error("only the end of the line may follow a backslash and spaces", start, offset());
    }
    while (input.peek() == ' ' || input.peek() == '\t') {
      input.next();
    }
  }

  private String excerpt() {
    return text.length() <= LONGEST_EXCERPT ? text : text.substring(0, LONGEST_EXCERPT) + "...";
  }
}
