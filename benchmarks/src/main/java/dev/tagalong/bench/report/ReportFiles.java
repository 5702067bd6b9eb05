package dev.tagalong.bench.report;

import dev.tagalong.bench.analysis.Analysis;
import dev.tagalong.bench.results.WholeFiles;
import dev.tagalong.cli.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Writes the files that are derived from a session's results. */
public final class ReportFiles {
  private ReportFiles() {}

  /**
   * Writes the report, the CSV and, if there are figures for it, the chart; returns their paths.
   */
  public static List<Path> write(Analysis analysis, Path directory) {
    Map<Path, String> texts = new LinkedHashMap<>();
    texts.put(directory.resolve("report.html"), HtmlReport.of(analysis));
    texts.put(directory.resolve("results.csv"), Csv.of(analysis.results()));
    Path chart = directory.resolve("chart.svg");
    SummaryChart.svg(analysis).ifPresent(svg -> texts.put(chart, svg));
    try {
      Files.createDirectories(directory);
      WholeFiles.write(texts);
      if (!texts.containsKey(chart)) {
        // One from an earlier session would pass for this one's.
        Files.deleteIfExists(chart);
      }
    } catch (IOException e) {
      throw UserError.cannot("write the report to", directory, e);
    }
    return List.copyOf(texts.keySet());
  }
}
