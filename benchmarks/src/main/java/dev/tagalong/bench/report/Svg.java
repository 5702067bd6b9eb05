package dev.tagalong.bench.report;

import dev.tagalong.cli.Numbers;
import java.util.List;
import java.util.Map;

/** A drawing under construction. All text is escaped on the way in. */
final class Svg {
  static final String INK = "#1f2328";
  static final String GRID = "#e1e5e9";
  static final String BASELINE = "#cf222e";
  static final double CHARACTER_WIDTH = 6.8;

  /**
   * An encoding keeps its colour from figure to figure; the self-tagging ones are blue and green.
   */
  private static final Map<String, String> COLOURS =
      Map.ofEntries(
          Map.entry("self1", "#1f6fb4"),
          Map.entry("self2", "#7db8e8"),
          Map.entry("self2z", "#17becf"),
          Map.entry("self3", "#2c8f3c"),
          Map.entry("self4", "#98d08a"),
          Map.entry("mantissa", "#d6455d"),
          Map.entry("nan", "#f28e2b"),
          Map.entry("nun", "#edc948"),
          Map.entry("ruby", "#8e5bb5"),
          Map.entry("spur", "#d9a6d6"),
          Map.entry("wide", "#7f0f3f"),
          Map.entry("boxed", "#8c6a55"),
          Map.entry("jvm", "#7d8590"),
          Map.entry("jvm-arrays", "#444c56"));

  private static final List<String> OTHER_COLOURS =
      List.of("#264653", "#2a9d8f", "#e9a23b", "#e76f51", "#6d597a", "#8ab17d");

  private final StringBuilder body = new StringBuilder();
  private final String description;

  Svg(String description) {
    this.description = description;
  }

  /** The colour of a series such as "self1" or "self1/locals", which is this far down its list. */
  static String colour(String series, int position) {
    return COLOURS.getOrDefault(
        series.split("/", 2)[0], OTHER_COLOURS.get(position % OTHER_COLOURS.size()));
  }

  /** A bar that shows {@code tip} under the pointer; a faint one is a tie. */
  void bar(
      double x, double y, double width, double height, String colour, boolean faint, String tip) {
    add(
        "<rect x=\"%.1f\" y=\"%.1f\" width=\"%.1f\" height=\"%.1f\" fill=\"%s\"%s><title>%s</title></rect>",
        x,
        y,
        Math.max(width, 1),
        Math.max(height, 1),
        colour,
        faint ? " opacity=\"0.45\"" : "",
        Markup.escape(tip));
  }

  void line(double x1, double y1, double x2, double y2, String colour, boolean dashed) {
    add(
        "<line x1=\"%.1f\" y1=\"%.1f\" x2=\"%.1f\" y2=\"%.1f\" stroke=\"%s\"%s/>",
        x1, y1, x2, y2, colour, dashed ? " stroke-dasharray=\"5 3\"" : "");
  }

  void dot(double x, double y, String colour, String tip) {
    add(
        "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"3\" fill=\"%s\"><title>%s</title></circle>",
        x, y, colour, Markup.escape(tip));
  }

  /** Text whose {@code anchor}, start, middle or end, is at this point of its baseline. */
  void text(double x, double y, String anchor, String text) {
    add(
        "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>",
        x, y, anchor, Markup.escape(text));
  }

  void heading(double x, double y, String anchor, String text) {
    body.append("<g font-weight=\"bold\">");
    text(x, y, anchor, text);
    body.append("</g>\n");
  }

  /** Draws something further down than its own coordinates say. */
  void lowered(double distance, Runnable drawing) {
    add("<g transform=\"translate(0 %.0f)\">", distance);
    drawing.run();
    add("</g>");
  }

  /** A name cut to fit a width. */
  static String fit(String name, double width) {
    int room = Math.max(3, (int) (width / CHARACTER_WIDTH));
    return name.codePointCount(0, name.length()) <= room
        ? name
        : name.substring(0, name.offsetByCodePoints(0, room - 1)) + "\u2026";
  }

  /** Draws one entry of a key, and returns where the next may start. */
  double key(double x, double y, String colour, String name) {
    bar(x, y - 10, 11, 11, colour, false, name);
    text(x + 15, y, "start", name);
    return x + keyWidth(name);
  }

  static double keyWidth(String name) {
    return 28 + CHARACTER_WIDTH * name.length();
  }

  /** The finished document, on white so that it also reads on a dark page. */
  String finish(double width, double height) {
    return Numbers.format(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" width=\"%1$.0f\" height=\"%2$.0f\""
            + " viewBox=\"0 0 %1$.0f %2$.0f\" role=\"img\" aria-label=\"%3$s\" font-size=\"12\""
            + " font-family=\"Helvetica, Arial, sans-serif\" fill=\"%4$s\">\n"
            + "<rect width=\"100%%\" height=\"100%%\" fill=\"#fff\"/>\n%5$s</svg>\n",
        width, height, Markup.escape(description), INK, body);
  }

  private void add(String pattern, Object... values) {
    body.append(Numbers.format(pattern, values)).append('\n');
  }
}
