package dev.tagalong.bench.report;

import dev.tagalong.bench.analysis.Analysis;
import dev.tagalong.bench.analysis.Comparison;
import dev.tagalong.bench.analysis.Problems;
import dev.tagalong.bench.results.Experiment;
import dev.tagalong.cli.Prose;
import java.util.ArrayList;
import java.util.List;

/** The tables that {@code bench} prints. */
public final class TextReport {
  /** Up to this many series fit side by side, which leaves the rows for single programs. */
  private static final int MAX_COLUMNS = 4;

  private TextReport() {}

  /** A table for each comparison, then what the marks mean, then any cautions. */
  public static String of(Analysis analysis) {
    List<String> parts = new ArrayList<>();
    StringBuilder setting = new StringBuilder(analysis.results().environment().summary());
    analysis
        .results()
        .method()
        .peerVersions()
        .forEach((peer, version) -> setting.append("; " + peer + " " + version));
    parts.add(Prose.wrap(setting + ". " + CompilerNotes.compilers(analysis.results())));
    for (Experiment experiment : analysis.results().method().experiments()) {
      for (Comparison comparison : analysis.comparisons()) {
        if (comparison.experiment() == experiment) {
          Grid grid =
              comparison.series().size() <= MAX_COLUMNS
                  ? Grid.byProgram(comparison)
                  : Grid.byGroup(comparison);
          parts.add(comparison.title() + "\n" + grid.text(true));
        }
      }
      PlainTables.of(experiment, analysis)
          .ifPresent(table -> parts.add(table.title() + "\n" + table.grid().text(false)));
    }
    parts.add(Prose.wrap(Marks.LEGEND));
    Problems.of(analysis.results()).cautions().forEach(caution -> parts.add(caution + "\n"));
    return String.join("\n", parts);
  }
}
