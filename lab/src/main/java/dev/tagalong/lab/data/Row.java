package dev.tagalong.lab.data;

import java.util.List;

/**
 * The trimmed cells of one row of text, or of a part of a very long one.
 *
 * @param line where the row begins, from 1
 * @param firstColumn the column of the first cell, from 0
 * @param comment the cells from a {@code #} on
 * @param tagged whether the first cell is one such as {@code #ff0000}, a label or a comment
 */
record Row(long line, long firstColumn, List<String> cells, List<String> comment, boolean tagged) {
  /** The cell in a column, which is empty beyond the row's end. */
  String cell(int column) {
    return column < cells.size() ? cells.get(column) : "";
  }

  /** The number of cells, less the empty ones at the end. */
  int width() {
    int width = cells.size();
    while (width > 0 && cells.get(width - 1).isEmpty()) {
      width--;
    }
    return width;
  }

  DataException fault(String format, Object... arguments) {
    return new DataException(line, format, arguments);
  }

  boolean hasFloatIn(List<Integer> columns) {
    return columns.stream().map(this::cell).anyMatch(Numeral::isSurelyFloat);
  }

  long numbers() {
    return cells.stream().filter(Numeral::isNumber).count();
  }
}
