package dev.tagalong.bench.report;

import dev.tagalong.bench.analysis.Level;
import dev.tagalong.bench.analysis.Outcome;
import dev.tagalong.bench.report.CompareReport.Row;
import dev.tagalong.bench.results.Configuration;
import dev.tagalong.cli.Numbers;
import dev.tagalong.cli.Prose;
import dev.tagalong.cli.Ratio;
import dev.tagalong.cli.RatioBars;
import dev.tagalong.cli.Rounds;
import dev.tagalong.cli.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What {@code compare} prints for a person: what the rows are and cost, their times, and who won.
 */
public final class CompareText {
  private static final int BAR_WIDTH = 24;
  private static final double STEADY_SPREAD = 1.1;

  private final Outcome outcome;
  private final CompareReport report;
  private final Configuration standard;
  private final CompareVerdict verdict;

  private CompareText(Outcome outcome, CompareReport report, Configuration standard) {
    this.outcome = outcome;
    this.report = report;
    this.standard = standard;
    this.verdict = new CompareVerdict(outcome, report);
  }

  /** The text, in which {@code standard} is marked as the default. */
  public static String of(Outcome outcome, CompareReport report, Configuration standard) {
    CompareText text = new CompareText(outcome, report, standard);
    List<String> parts =
        new ArrayList<>(
            List.of(
                Prose.wrap(text.heading()), text.encodings(), text.costs(), text.notesOnCosts()));
    outcome.levels().forEach(level -> parts.add(text.times(level)));
    parts.add(Prose.wrap(text.notesOnTimes()));
    text.verdict.paragraphs().forEach(each -> parts.add(Prose.wrap(each)));
    return String.join("\n", parts);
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

  private String encodings() {
    Table table = new Table("encoding", "how it holds a float").alignLeft(1);
    Set<String> seen = new HashSet<>();
    for (Configuration row : outcome.rows()) {
      if (seen.add(row.name())) {
        table.row(row.name(), RowNames.meaning(row));
      }
    }
    return table.toString();
  }

  private String costs() {
    List<Cost> known =
        Arrays.stream(Cost.values()).filter(cost -> any(row -> cost.of(row) != null)).toList();
    Table table =
        new Table(
            Stream.concat(Stream.of("row"), known.stream().map(cost -> cost.heading)).toList());
    for (Level level : outcome.levels()) {
      for (Configuration row : level.rows()) {
        Stream<String> figures = known.stream().map(cost -> cost.text(report.row(row)));
        table.row(Stream.concat(Stream.of(RowNames.name(row)), figures).toList());
      }
    }
    return table.toString();
  }

  private String notesOnCosts() {
    List<String> notes = new ArrayList<>();
    if (any(row -> row.heapFloats() != null)) {
      notes.add("Heap floats neither fit in a word nor stay raw; profile finds their lines.");
    }
    if (any(row -> row.boxes() != null)) {
      notes.add("Boxes are those that the compiled code really allocated.");
    }
    if (any(Cost.HEAP_FLOATS::isBound)) {
      notes.add("<=: the JVM optimises some of them away.");
    }
    if (any(row -> row.codeBytes() != null)) {
      notes.add(
          "Code and deopts are for the whole process: its optimised machine code, and how often some was thrown away.");
    }
    if (outcome.rows().contains(standard)) {
      notes.add("A plain run is " + RowNames.name(standard) + ".");
    }
    return Prose.wrap(String.join(" ", notes));
  }

  private String times(Level level) {
    RatioBars bars =
        new RatioBars(
            report.runs().stream()
                .filter(row -> !row.atLevel().wild())
                .map(row -> row.atLevel().relativeTime())
                .toList(),
            BAR_WIDTH);
    Table table =
        new Table(
                "row",
                "time",
                "vs " + RowNames.name(level.baseline()),
                "interval",
                "shorter is faster")
            .alignLeft(3, 4);
    Comparator<Row> wildLast = Comparator.comparing(row -> row.atLevel().wild());
    for (Row row :
        level.rows().stream()
            .map(report::row)
            .sorted(wildLast.thenComparingDouble(row -> row.atLevel().relativeTime()))
            .toList()) {
      Ratio time = outcome.time(row.configuration(), level.baseline());
      String interval = time.intervalText() + (time.verdict() == Ratio.Verdict.TIE ? " tie" : "");
      table.row(
          RowNames.name(row.configuration()),
          Numbers.seconds(row.seconds()),
          time.meanText(),
          row.configuration().equals(level.baseline()) ? "" : interval,
          (time.wild() ? "" : bars.bar(time.mean())) + (row.isUnsettled() ? " never settled" : ""));
    }
    return verdict.condition(level)
        + (level.rows().contains(level.baseline()) ? "" : ", against a row of another level")
        + ":\n"
        + table;
  }

  private String notesOnTimes() {
    List<String> notes = new ArrayList<>();
    notes.add(
        (report.resultsAgree() ? "Results agree" : "RESULTS DIFFER")
            + "; the JIT is "
            + (report.jit() ? "on." : "OFF."));
    if (any(row -> row.atLevel().verdict() == Ratio.Verdict.UNKNOWN && !row.atLevel().wild())) {
      notes.add("?: one sample says nothing of the noise; ask for more with --repetitions.");
    } else {
      notes.add("Intervals have 95% confidence, and a tie cannot be told from its baseline.");
      notes.add(
          report.repetitions() > 1
              ? "They rest on " + report.repetitions() + " processes a row."
              : "With one process a row, they assume the usual luck in compiling; --repetitions=3 measures it.");
    }
    if (any(row -> row.atLevel().wild())) {
      notes.add(
          "wild: one block of turns was off the row's median by a factor over %d, as when a process"
                  .formatted(Rounds.WILD_FACTOR)
              + " stalls. Such a row is left out of the conclusions; run the command again.");
    }
    double spread = typicalSpread();
    if (spread > STEADY_SPREAD) {
      notes.add(
          "Turns were uneven, by about %d%%. Unless the program's calls differ, other work shared"
                  .formatted(Math.round(100 * (spread - 1)))
              + " the processor. That slows some rows more than others, so an idle machine may"
              + " give other ratios.");
    }
    if (any(Row::isUnsettled)) {
      notes.add(
          "A row that never settled ran some code that was not yet compiled, so its time is too"
              + " high and the conclusions may change; try a longer --max-time.");
    }
    return String.join(" ", notes);
  }

  /** The median row's, since the collector's pauses make a row that boxes uneven anywhere. */
  private double typicalSpread() {
    List<Double> spreads =
        report.runs().stream().map(Row::spread).filter(Objects::nonNull).sorted().toList();
    return spreads.isEmpty() ? 1 : spreads.get((spreads.size() - 1) / 2);
  }

  private boolean any(Predicate<Row> test) {
    return report.runs().stream().anyMatch(test);
  }
}
