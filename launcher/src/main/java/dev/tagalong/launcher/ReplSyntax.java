package dev.tagalong.launcher;

import java.util.List;
import org.jline.reader.CompletingParsedLine;
import org.jline.reader.EOFError;
import org.jline.reader.Highlighter;
import org.jline.reader.LineReader;
import org.jline.reader.ParsedLine;
import org.jline.reader.Parser;
import org.jline.utils.AttributedString;
import org.jline.utils.AttributedStringBuilder;
import org.jline.utils.AttributedStyle;

/** Tells JLine where Scheme's forms and names end, and which bracket matches the last one typed. */
final class ReplSyntax implements Parser, Highlighter {
  private static final String DELIMITERS = "()[]'`,@\";";

  /** Set between Enter and the next prompt, so that no highlight stays on the screen. */
  private boolean accepted;

  @Override
  public ParsedLine parse(String line, int cursor, ParseContext context) {
    if (context == ParseContext.ACCEPT_LINE) {
      FormScanner scanner = new FormScanner().scan(line);
      if (!scanner.isComplete() && !ReplCommands.isOneLine(line)) {
        throw new EOFError(-1, -1, "unfinished form", "", scanner.indentation(), null);
      }
      accepted = true;
    }
    int start = cursor;
    while (start > 0 && isInName(line.charAt(start - 1))) {
      start--;
    }
    return new NameAtCursor(line, cursor, line.substring(start, cursor));
  }

  @Override
  public AttributedString highlight(LineReader reader, String buffer) {
    int cursor = Math.min(reader.getBuffer().upToCursor().length(), buffer.length());
    int opener = new FormScanner().scan(buffer.substring(0, cursor)).lastMatch();
    if (accepted || opener == FormScanner.NO_MATCH) {
      return new AttributedString(buffer);
    }
    return new AttributedStringBuilder()
        .append(buffer, 0, opener)
        .styled(AttributedStyle.INVERSE, buffer.substring(opener, opener + 1))
        .append(buffer, opener + 1, buffer.length())
        .toAttributedString();
  }

  void beginEntry() {
    accepted = false;
  }

  private static boolean isInName(char character) {
    return !Character.isWhitespace(character) && DELIMITERS.indexOf(character) < 0;
  }

  /** A line seen as the one word that completion needs. */
  private record NameAtCursor(String line, int cursor, String word)
      implements CompletingParsedLine {
    @Override
    public int wordCursor() {
      return word.length();
    }

    @Override
    public int wordIndex() {
      return 0;
    }

    @Override
    public List<String> words() {
      return List.of(word);
    }

    @Override
    public CharSequence escape(CharSequence candidate, boolean complete) {
      return candidate;
    }

    @Override
    public int rawWordCursor() {
      return word.length();
    }

    @Override
    public int rawWordLength() {
      return word.length();
    }
  }
}
