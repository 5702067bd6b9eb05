package dev.tagalong.bench.analysis;

import dev.tagalong.bench.results.Experiment;
import dev.tagalong.cli.Ratio;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * One figure of a report: ratios to a baseline, for each program and as means of each group.
 *
 * @param series the labels of the things compared, in order
 */
public record Comparison(
    Experiment experiment,
    Metric metric,
    String baseline,
    String title,
    List<String> series,
    List<Row> programs,
    List<Row> groups) {

  /**
   * A program's ratios, or a group's, by series.
   *
   * @param partial the series in which a group's mean lacks some of its programs
   */
  public record Row(String name, String group, Map<String, Ratio> ratios, List<String> partial) {
    /** The same figures under another name. */
    public Row named(String newName) {
      return new Row(newName, group, ratios, partial);
    }
  }

  /** As in "time/steady-time/nun": its experiment, metric and baseline, as the JSON names them. */
  public String id() {
    return String.join(
        "/", experiment.id(), metric.name().toLowerCase(Locale.ROOT).replace('_', '-'), baseline);
  }

  /** The programs of one group. */
  public List<Row> programsIn(Row group) {
    return programs.stream().filter(program -> program.group().equals(group.group())).toList();
  }
}
