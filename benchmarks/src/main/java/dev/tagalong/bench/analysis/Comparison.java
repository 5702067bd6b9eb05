package dev.tagalong.bench.analysis;

import dev.tagalong.bench.results.Configuration;
import dev.tagalong.bench.results.Experiment;
import dev.tagalong.cli.Ratio;
import java.util.ArrayList;
import java.util.LinkedHashMap;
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

  /** The names in series such as "self1/locals", less their levels. */
  public List<String> encodings() {
    return series.stream().map(label -> label.split("/", 2)[0]).distinct().toList();
  }

  /** The means of the groups again, with a row for each level and a series for each encoding. */
  public Comparison byLevel(List<String> levels) {
    List<Row> rows = new ArrayList<>();
    for (Row group : groups) {
      for (String level : levels) {
        Row row = atLevel(group, level);
        rows.add(groups.size() == 1 ? row : row.named(group.name() + " " + level));
      }
    }
    return new Comparison(experiment, metric, baseline, title, encodings(), List.of(), rows);
  }

  /** A row's ratios at one level of unboxing, by encoding. */
  public Row atLevel(Row row, String level) {
    Map<String, Ratio> ratios = new LinkedHashMap<>();
    List<String> partial = new ArrayList<>();
    for (String encoding : encodings()) {
      Configuration configuration = Configuration.of(encoding, level);
      Ratio ratio = row.ratios().get(configuration.label());
      if (ratio != null && level.equals(configuration.unbox())) {
        ratios.put(encoding, ratio);
        if (row.partial().contains(configuration.label())) {
          partial.add(encoding);
        }
      }
    }
    return new Row(level, row.group(), ratios, partial);
  }
}
