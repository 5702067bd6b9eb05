package dev.tagalong.bench.report;

import dev.tagalong.bench.analysis.Outcome;
import dev.tagalong.bench.report.CompareReport.Row;
import dev.tagalong.bench.results.Configuration;
import dev.tagalong.cli.Numbers;
import dev.tagalong.cli.Prose;
import dev.tagalong.cli.Ratio;
import dev.tagalong.cli.RatioBars;
import dev.tagalong.cli.Table;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;

/** What {@code compare} prints for a person: the rows explained, their times, and who won. */
public final class CompareText {
  private static final int BAR_WIDTH = 24;
  private static final double STEADY_SPREAD = 1.1;

  private final Outcome outcome;
  private final CompareReport report;
  private final Configuration standard;
  private final String baseline;

  private CompareText(Outcome outcome, CompareReport report, Configuration standard) {
    this.outcome = outcome;
    this.report = report;
    this.standard = standard;
    this.baseline = RowNames.name(outcome.baseline());
  }

  /** The text, in which {@code standard} is marked as the default. */
  public static String of(Outcome outcome, CompareReport report, Configuration standard) {
    CompareText text = new CompareText(outcome, report, standard);
    return String.join(
        "\n",
        Prose.wrap(text.heading()),
        text.rows(),
        text.notesOnRows(),
        text.times(),
        Prose.wrap(text.notesOnTimes()),
        Prose.wrap(text.verdict()));
  }

  private String heading() {
    String compilers = CompilerNotes.compilers(report.runs().stream().map(Row::compiler));
    return report.program()
        + (outcome.isTimedWhole()
            ? ": timed whole, warm-up included, as it defines no (run). Hot code was compiled by "
            : ": per call of (run), compiled by ")
        + compilers
        + ".";
  }

  private String rows() {
    Table table = new Table("row", "how it holds a float", "allocated", "heap floats").alignLeft(1);
    for (Row row : report.runs()) {
      Configuration configuration = row.configuration();
      table.row(
          RowNames.name(configuration),
          RowNames.meaning(configuration) + (configuration.equals(standard) ? " (default)" : ""),
          Numbers.bytes((double) row.allocatedBytes()),
          (isBound(row) ? "<= " : "") + Numbers.count(row.heapFloats()));
    }
    return table.toString();
  }

  private String notesOnRows() {
    List<String> notes = new ArrayList<>();
    notes.add("A float that does not fit in a word beside its type tag is boxed on the heap.");
    if (any(row -> RowNames.name(row.configuration()).endsWith("/locals"))) {
      notes.add("/locals: floats in local variables stay raw, as they do under jvm.");
    }
    if (any(row -> RowNames.name(row.configuration()).endsWith("/all"))) {
      notes.add("/all: so do those in fields, vectors and closures, under any encoding.");
    }
    if (any(CompareText::isBound)) {
      notes.add("<=: the JVM optimises some of these boxes away.");
    }
    return String.join("\n", notes) + "\n";
  }

  private String times() {
    List<Row> ranked =
        report.runs().stream().sorted(Comparator.comparingDouble(Row::relativeTime)).toList();
    RatioBars bars = new RatioBars(ranked.stream().map(Row::relativeTime).toList(), BAR_WIDTH);
    Table table =
        new Table("row", "time", "vs " + baseline, "interval", "shorter is faster").alignLeft(3, 4);
    for (Row row : ranked) {
      Ratio time = outcome.time(row.configuration(), outcome.baseline());
      String interval = time.intervalText() + (time.verdict() == Ratio.Verdict.TIE ? " tie" : "");
      table.row(
          RowNames.name(row.configuration()),
          Numbers.seconds(row.seconds()),
          time.meanText(),
          row.configuration().equals(outcome.baseline()) ? "" : interval,
          bars.bar(time.mean()) + (isUnsettled(row) ? " never settled" : ""));
    }
    return table.toString();
  }

  private String notesOnTimes() {
    List<String> notes = new ArrayList<>();
    notes.add(
        (report.resultsAgree() ? "Results agree" : "RESULTS DIFFER")
            + "; the JIT is "
            + (report.jit() ? "on." : "OFF."));
    if (any(row -> row.verdict() == Ratio.Verdict.UNKNOWN)) {
      notes.add("?: one sample says nothing of the noise; ask for more with --repetitions.");
    } else {
      notes.add("Intervals have 95% confidence, and a tie cannot be told from " + baseline + ".");
      notes.add(
          report.repetitions() > 1
              ? "They rest on " + report.repetitions() + " processes a row."
              : "With one process a row, they assume the usual luck in compiling; --repetitions=3 measures it.");
    }
    double spread = typicalSpread();
    if (spread > STEADY_SPREAD) {
      notes.add(
          "Turns were uneven, by about %d%%. Unless the program's calls differ, other work shared"
                  .formatted(Math.round(100 * (spread - 1)))
              + " the processor. That slows some rows more than others, so an idle machine may"
              + " give other ratios.");
    }
    if (any(CompareText::isUnsettled)) {
      notes.add(
          "A row that never settled ran some code that was not yet compiled, so its time is too"
              + " high; try a longer --max-time.");
    }
    return String.join(" ", notes);
  }

  /** The median row's, since the collector's pauses make a row that boxes uneven anywhere. */
  private double typicalSpread() {
    List<Double> spreads =
        report.runs().stream().map(Row::spread).filter(Objects::nonNull).sorted().toList();
    return spreads.isEmpty() ? 1 : spreads.get((spreads.size() - 1) / 2);
  }

  private String verdict() {
    if (!report.resultsAgree()) {
      return "No row won, since they did not all compute the same.";
    }
    return CompareReport.standings(outcome, RowNames::name).sentence(report.program())
        + (any(CompareText::isUnsettled) ? " As not every row settled, that may change." : "");
  }

  private boolean any(Predicate<Row> test) {
    return report.runs().stream().anyMatch(test);
  }

  private static boolean isBound(Row row) {
    return row.heapFloatsIsUpperBound() && row.heapFloats() > 0;
  }

  private static boolean isUnsettled(Row row) {
    return Boolean.FALSE.equals(row.settled());
  }
}
