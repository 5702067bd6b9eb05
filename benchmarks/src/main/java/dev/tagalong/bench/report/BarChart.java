package dev.tagalong.bench.report;

import dev.tagalong.bench.analysis.Comparison;
import dev.tagalong.bench.analysis.Metric;
import dev.tagalong.cli.Ratio;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;

/**
 * The paper's kind of figure: a cluster of bars for each program, a bar for each encoding.
 *
 * @param relative whether the values are ratios to a baseline, rather than percentages
 */
record BarChart(
    String title,
    List<String> series,
    List<Cluster> clusters,
    boolean logarithmic,
    boolean relative) {
  private static final double MAX_WIDTH = 1110;
  private static final double LEFT = 58;
  private static final double TOP = 28;
  private static final double PLOT_HEIGHT = 170;
  private static final double HEIGHT = TOP + PLOT_HEIGHT + 28;
  private static final double MIN_CLUSTER_WIDTH = 80;
  private static final double CLUSTER_GAP = 14;
  private static final double MAX_BAR_WIDTH = 16;

  record Cluster(String name, Map<String, Bar> bars) {}

  /** A value; its whisker reaches a factor of {@code spread} each way. */
  record Bar(double value, double spread, boolean tie, String text) {}

  /** Some series of one group's programs, and their mean. */
  static BarChart of(Comparison comparison, Comparison.Row group, List<String> series) {
    List<Cluster> clusters = new ArrayList<>();
    comparison.programsIn(group).forEach(row -> clusters.add(cluster(row.name(), row, series)));
    if (clusters.size() > 1) {
      clusters.add(cluster("mean", group, series));
    }
    return new BarChart(group.name(), series, clusters, isLogarithmic(comparison), true);
  }

  /** The means of all the groups. */
  static BarChart ofGroups(Comparison comparison) {
    List<String> series = comparison.series();
    List<Cluster> clusters =
        comparison.groups().stream().map(row -> cluster(row.name(), row, series)).toList();
    return new BarChart(comparison.title(), series, clusters, isLogarithmic(comparison), true);
  }

  BarChart titled(String newTitle) {
    return new BarChart(newTitle, series, clusters, logarithmic, relative);
  }

  /** The paper draws bytes from zero. Against jvm they can be a thousandfold. */
  private static boolean isLogarithmic(Comparison comparison) {
    return comparison.metric() != Metric.BYTES || !comparison.baseline().equals("boxed");
  }

  private static Cluster cluster(String name, Comparison.Row row, List<String> series) {
    Map<String, Bar> bars = new LinkedHashMap<>();
    for (String label : series) {
      Ratio ratio = row.ratios().get(label);
      if (ratio != null && !ratio.wild()) {
        boolean tie = ratio.verdict() == Ratio.Verdict.TIE;
        bars.put(
            label,
            new Bar(ratio.mean(), Marks.reach(ratio), tie, Markup.typeset(Marks.cell(row, label))));
      }
    }
    return new Cluster(name, bars);
  }

  String svg() {
    Svg svg = new Svg(title);
    drawPlot(svg);
    return svg.finish(right() + 2, HEIGHT);
  }

  /** Charts of the same series one above another, with their key beneath, to stand alone. */
  static String svgWithKey(List<BarChart> panels) {
    Svg svg = new Svg(panels.getFirst().title);
    double top = 0;
    double width = 0;
    for (BarChart panel : panels) {
      svg.lowered(top, () -> panel.drawPlot(svg));
      top += HEIGHT;
      width = Math.max(width, Math.max(panel.right(), LEFT + Svg.keyWidth(panel.title)) + 2);
    }
    return svg.finish(width, drawKey(svg, panels.getFirst().series, top + 12, width) + 8);
  }

  private double clusterWidth() {
    int longestName = clusters.stream().mapToInt(each -> each.name().length()).max().orElse(0);
    double wanted =
        Math.max(series.size() * MAX_BAR_WIDTH, longestName * Svg.CHARACTER_WIDTH) + CLUSTER_GAP;
    return Math.max(MIN_CLUSTER_WIDTH, Math.min((MAX_WIDTH - LEFT) / clusters.size(), wanted));
  }

  private double right() {
    return LEFT + clusterWidth() * clusters.size();
  }

  private void drawPlot(Svg svg) {
    Axis axis = axis();
    double clusterWidth = clusterWidth();
    double right = right();
    svg.heading(LEFT, 16, "start", title);
    for (double tick : axis.ticks()) {
      svg.line(LEFT, y(axis, tick), right, y(axis, tick), Svg.GRID, false);
      svg.text(LEFT - 6, y(axis, tick) + 4, "end", Axis.label(tick) + (relative ? "\u00d7" : "%"));
    }
    for (int i = 0; i < clusters.size(); i++) {
      draw(svg, axis, clusters.get(i), LEFT + (i + 0.5) * clusterWidth, clusterWidth);
    }
    if (relative) {
      svg.line(LEFT, y(axis, 1), right, y(axis, 1), Svg.BASELINE, true);
    }
  }

  /** The key to the colours of these series. */
  static String key(List<String> series) {
    Svg svg = new Svg("Key");
    double width = Math.min(MAX_WIDTH, LEFT + series.stream().mapToDouble(Svg::keyWidth).sum() + 1);
    return svg.finish(width, drawKey(svg, series, 16, width) + 8);
  }

  /** Returns the baseline of its last line. */
  private static double drawKey(Svg svg, List<String> series, double top, double width) {
    double x = LEFT;
    double y = top;
    for (int i = 0; i < series.size(); i++) {
      if (x > LEFT && x + Svg.keyWidth(series.get(i)) > width) {
        x = LEFT;
        y += 18;
      }
      x = svg.key(x, y, Svg.colour(series.get(i), i), series.get(i));
    }
    return y;
  }

  private Axis axis() {
    DoubleStream extremes =
        clusters.stream()
            .flatMap(cluster -> cluster.bars().values().stream())
            .flatMapToDouble(
                bar -> DoubleStream.of(bar.value() / bar.spread(), bar.value() * bar.spread()));
    return logarithmic
        ? Axis.ofRatios(extremes)
        : Axis.fromZero(DoubleStream.concat(extremes, DoubleStream.of(1)));
  }

  private void draw(Svg svg, Axis axis, Cluster cluster, double centre, double width) {
    double barWidth = Math.min(MAX_BAR_WIDTH, (width - CLUSTER_GAP) / series.size());
    for (int i = 0; i < series.size(); i++) {
      Bar bar = cluster.bars().get(series.get(i));
      if (bar == null) {
        continue;
      }
      double x = centre + (i - series.size() / 2.0) * barWidth;
      double from = y(axis, axis.origin());
      double to = y(axis, bar.value());
      String tip = cluster.name() + ", " + series.get(i) + ": " + bar.text();
      svg.bar(
          x,
          Math.min(from, to),
          barWidth - 0.5,
          Math.abs(from - to),
          Svg.colour(series.get(i), i),
          bar.tie(),
          tip);
      if (bar.spread() > 1) {
        double middle = x + barWidth / 2;
        svg.line(
            middle,
            y(axis, bar.value() / bar.spread()),
            middle,
            y(axis, bar.value() * bar.spread()),
            Svg.INK,
            false);
      }
    }
    svg.text(centre, TOP + PLOT_HEIGHT + 17, "middle", Svg.fit(cluster.name(), width + 10));
  }

  private static double y(Axis axis, double value) {
    return TOP + PLOT_HEIGHT * (1 - axis.fraction(value));
  }
}
