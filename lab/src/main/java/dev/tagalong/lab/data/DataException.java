package dev.tagalong.lab.data;

import dev.tagalong.cli.Suggestions;
import java.util.List;

/** A fault or ambiguity in a file's contents. {@link DataFile} adds the file's name. */
final class DataException extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final int LONGEST_QUOTATION = 40;

  private final long line;

  DataException(String format, Object... arguments) {
    this(0, format, arguments);
  }

  /** The line is 0 if the fault has none. */
  @SuppressWarnings("AnnotateFormatMethod") // The annotation would be a new dependency.
  DataException(long line, String format, Object... arguments) {
    super(format.formatted(arguments));
    this.line = line;
  }

  /** For a choice of {@code --columns} that is none of the names. */
  static DataException unknown(String problem, String choice, List<String> names, String ifNone) {
    String hint =
        Suggestions.nearest(choice, names)
            .map(near -> "did you mean " + excerpt(near) + "?")
            .orElse("there are " + String.join(", ", Reading.firstFew(names.stream())));
    return new DataException("%s %s; %s", problem, quote(choice), names.isEmpty() ? ifNone : hint);
  }

  String describe(String file) {
    return file + (line == 0 ? "" : ":" + line) + ": " + getMessage();
  }

  /** Text from the file, made short and safe for a terminal, in quotes. */
  static String quote(String text) {
    return "'" + excerpt(text) + "'";
  }

  static String excerpt(String text) {
    StringBuilder safe = new StringBuilder();
    text.codePoints()
        .limit(LONGEST_QUOTATION)
        .forEach(c -> safe.appendCodePoint(Character.isISOControl(c) ? ' ' : c));
    return safe.length() < text.length() ? safe + "..." : safe.toString();
  }
}
