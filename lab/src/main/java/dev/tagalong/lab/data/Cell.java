package dev.tagalong.lab.data;

import static dev.tagalong.lab.data.DataException.quote;

/** A cell of a table, or a value of nested data, where it matters whether it was in quotes. */
record Cell(Column column, String text, long line, boolean quoted) {
  /** An error whose message goes on after the cell's text. */
  @SuppressWarnings("AnnotateFormatMethod") // As in DataException.
  DataException fault(String format, Object... arguments) {
    return new DataException(line, "%s %s", quote(text), format.formatted(arguments));
  }

  DataException seemsToHoldNumbers() {
    String what =
        Numeral.isFloat(text) ? "stands among labels, and its column" : "is not a float, but";
    return fault(
        (text.matches("\\([\\d.,]+\\)")
                ? "may be a negative number in brackets; write it with a minus sign, "
                : what + " seems to hold numbers that would be lost; correct it, ")
            + (text.matches("(?s).*[(\\[{:].*") ? "try --data-format=printed, " : "")
            + "choose the columns to read with --columns, or say --force to skip such text");
  }
}
