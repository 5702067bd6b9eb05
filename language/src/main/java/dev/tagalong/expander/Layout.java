package dev.tagalong.expander;

import java.util.List;

/** Indents code that is given as a tree of lists and texts. */
final class Layout {
  private static final int COLUMNS = 79;

  /** Deeper code goes on one line, or the indentation would grow with the square of its depth. */
  private static final int DEEPEST_COLUMN = 60;

  private static final List<String> WITH_A_BODY =
      List.of("define", "lambda", "let", "let*", "letrec*", "set!");

  private final StringBuilder text = new StringBuilder();

  private Layout() {}

  static String of(Object tree) {
    Layout layout = new Layout();
    layout.append(tree, 0);
    return layout.text.toString();
  }

  private void append(Object tree, int column) {
    if (!(tree instanceof List<?> parts)) {
      text.append(tree);
      return;
    }
    boolean isFlat = column > DEEPEST_COLUMN || column + width(tree) <= COLUMNS;
    // The first operand stays beside a name, and the others go under it or, in a body, further
    // left.
    boolean isNamed = parts.getFirst() instanceof String;
    int first = column + 1 + (isNamed ? width(parts.getFirst()) + 1 : 0);
    int others = WITH_A_BODY.contains(parts.getFirst()) ? column + 2 : first;
    text.append('(');
    append(parts.getFirst(), column + 1);
    for (int i = 1; i < parts.size(); i++) {
      boolean isBeside = isFlat || (isNamed && i == 1);
      text.append(isBeside ? " " : "\n" + " ".repeat(others));
      append(parts.get(i), isFlat ? DEEPEST_COLUMN + 1 : isBeside ? first : others);
    }
    text.append(')');
  }

  /** On one line; or any number above the columns, if it is wider than that. */
  private static int width(Object tree) {
    if (!(tree instanceof List<?> parts)) {
      return tree.toString().length();
    }
    int width = 1;
    for (int i = 0; i < parts.size() && width <= COLUMNS; i++) {
      width += width(parts.get(i)) + 1;
    }
    return width;
  }
}
