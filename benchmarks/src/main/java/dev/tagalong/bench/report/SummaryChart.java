package dev.tagalong.bench.report;

import dev.tagalong.bench.analysis.Analysis;
import dev.tagalong.bench.analysis.Comparison;
import dev.tagalong.bench.analysis.Metric;
import dev.tagalong.bench.results.Configuration;
import dev.tagalong.bench.results.Experiment;
import dev.tagalong.cli.Ratio;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The session in one picture: each encoding's time and bytes against {@code jvm}, by group. */
final class SummaryChart {
  private static final double LEFT = 88;
  private static final double TOP = 48;
  private static final double PANEL_WIDTH = 200;
  private static final double PANEL_GAP = 34;
  private static final double HEADINGS_HEIGHT = 44;
  private static final double AXIS_HEIGHT = 30;
  private static final double BAR_HEIGHT = 7;
  private static final double ROW_GAP = 6;
  private static final String NOTE = "Left of the line is less than jvm; faint is a tie.";

  private final Svg svg = new Svg("Time and bytes of each float encoding relative to jvm");
  private final List<String> levels;
  private final double rowHeight;

  private SummaryChart(List<String> asked) {
    // jvm-arrays is at locals, whichever levels were asked for.
    this.levels = Stream.concat(asked.stream(), Stream.of("locals")).distinct().toList();
    this.rowHeight = Math.max(14, levels.size() * BAR_HEIGHT + ROW_GAP);
  }

  /** A standalone SVG document, if the session has the experiment against {@code jvm}. */
  static Optional<String> svg(Analysis analysis) {
    List<Comparison> comparisons =
        Stream.of(Metric.STEADY_TIME, Metric.BYTES)
            .flatMap(metric -> analysis.find(Experiment.JVM, metric, "jvm").stream())
            .toList();
    return comparisons.isEmpty()
        ? Optional.empty()
        : Optional.of(new SummaryChart(analysis.results().method().unbox()).draw(comparisons));
  }

  private String draw(List<Comparison> comparisons) {
    double x = LEFT;
    for (String level : levels) {
      x = svg.key(x, 18, colour(level), "--unbox=" + level);
    }
    svg.text(LEFT, 36, "start", NOTE);
    double right = Math.max(x, LEFT + Svg.CHARACTER_WIDTH * NOTE.length());
    double y = TOP;
    for (Comparison comparison : comparisons) {
      y = drawPanels(comparison, y);
      right = Math.max(right, LEFT + Svg.CHARACTER_WIDTH * comparison.title().length());
    }
    int columns = comparisons.stream().mapToInt(c -> c.groups().size()).max().orElse(1);
    return svg.finish(Math.max(right, LEFT + columns * (PANEL_WIDTH + PANEL_GAP) - 10), y);
  }

  /** Draws a panel for each group, side by side on one scale, and returns the height reached. */
  private double drawPanels(Comparison comparison, double top) {
    List<String> encodings = comparison.encodings();
    Axis axis =
        Axis.ofRatios(
            comparison.groups().stream()
                .flatMap(group -> group.ratios().values().stream())
                .mapToDouble(Ratio::mean));
    double plotTop = top + HEADINGS_HEIGHT;
    double plotBottom = plotTop + encodings.size() * rowHeight;
    svg.heading(LEFT, top + 14, "start", comparison.title());
    for (int row = 0; row < encodings.size(); row++) {
      svg.text(
          LEFT - 10,
          plotTop + (row + 0.5) * rowHeight + 4,
          "end",
          Svg.fit(encodings.get(row), LEFT - 10));
    }
    double left = LEFT;
    for (Comparison.Row group : comparison.groups()) {
      int size = comparison.programsIn(group).size();
      String caption = group.name() + ", " + size + (size == 1 ? " program" : " programs");
      svg.text(left + PANEL_WIDTH / 2, plotTop - 8, "middle", Svg.fit(caption, PANEL_WIDTH));
      for (double tick : axis.ticks()) {
        double x = left + PANEL_WIDTH * axis.fraction(tick);
        svg.line(x, plotTop, x, plotBottom, Svg.GRID, false);
        if (axis.hasRoomToLabel(tick)) {
          svg.text(x, plotBottom + 15, "middle", Axis.label(tick));
        }
      }
      List<Comparison.Row> byLevel =
          levels.stream().map(level -> comparison.atLevel(group, level)).toList();
      for (int row = 0; row < encodings.size(); row++) {
        drawBars(byLevel, encodings.get(row), axis, left, plotTop + (row + 0.5) * rowHeight);
      }
      double one = left + PANEL_WIDTH * axis.fraction(1);
      svg.line(one, plotTop, one, plotBottom, Svg.INK, false);
      left += PANEL_WIDTH + PANEL_GAP;
    }
    return plotBottom + AXIS_HEIGHT;
  }

  private void drawBars(
      List<Comparison.Row> byLevel, String encoding, Axis axis, double left, double middle) {
    for (int i = 0; i < levels.size(); i++) {
      Ratio ratio = byLevel.get(i).ratios().get(encoding);
      if (ratio != null) {
        String series = Configuration.of(encoding, levels.get(i)).label();
        double from = PANEL_WIDTH * axis.fraction(1);
        double to = PANEL_WIDTH * axis.fraction(ratio.mean());
        svg.bar(
            left + Math.min(from, to),
            middle + (i - levels.size() / 2.0) * BAR_HEIGHT,
            Math.abs(to - from),
            BAR_HEIGHT - 0.5,
            colour(levels.get(i)),
            ratio.verdict() == Ratio.Verdict.TIE,
            series + ": " + Markup.typeset(Marks.cell(byLevel.get(i), encoding)));
      }
    }
  }

  private static String colour(String level) {
    return switch (level) {
      case "locals" -> "#1f6fb4";
      case "all" -> "#3a923a";
      default -> "#f28e2b";
    };
  }
}
