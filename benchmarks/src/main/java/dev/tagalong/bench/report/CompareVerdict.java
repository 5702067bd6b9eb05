package dev.tagalong.bench.report;

import dev.tagalong.bench.analysis.Level;
import dev.tagalong.bench.analysis.Outcome;
import dev.tagalong.bench.results.Configuration;
import dev.tagalong.bench.results.Tier;
import dev.tagalong.cli.Ratio;
import dev.tagalong.cli.Standings;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The closing lines of {@code compare}: who won at each level, and what the higher level gains. */
record CompareVerdict(Outcome outcome, CompareReport report) {
  List<String> paragraphs() {
    if (!report.resultsAgree()) {
      return List.of("No row won, since they did not all compute the same.");
    }
    List<String> paragraphs = new ArrayList<>();
    outcome.levels().stream()
        .filter(Level::isContested)
        .map(this::winnerAt)
        .forEach(paragraphs::add);
    if (paragraphs.isEmpty()) {
      paragraphs.add(standings(outcome.rows(), outcome.baseline()).sentence(report.program()));
    }
    gainOfRawFields().ifPresent(paragraphs::add);
    return paragraphs;
  }

  /** As in "With floats raw only in locals". Graal does not type the calls that it leaves. */
  static String condition(Level level, Tier tier) {
    return switch (level.unbox()) {
      case "expressions" -> "With floats raw only inside expressions";
      case "locals" -> "With floats raw only in locals";
      default ->
          tier == Tier.BYTECODE
              ? "With floats raw in fields, vectors and calls too"
              : "With floats raw in fields and vectors too";
    };
  }

  private String winnerAt(Level level) {
    Standings standings = standings(level.rows(), level.baseline());
    String finding = condition(level, report.tier()) + ", " + standings.finding();
    return standings
        .beaten()
        .map(
            beaten ->
                finding
                    + " "
                    + Cost.largestDifference(row(standings.winners().getFirst()), row(beaten)))
        .orElse(finding);
  }

  private Optional<String> gainOfRawFields() {
    Configuration typed = Configuration.of("jvm", "all");
    if (!outcome.rows().containsAll(List.of(Configuration.JVM, typed))) {
      return Optional.empty();
    }
    Ratio time = outcome.time(typed, Configuration.JVM);
    long percent = Math.round(100 * Math.abs(time.mean() - 1));
    return switch (time.verdict()) {
      case LOWER ->
          Optional.of(
              "Raw fields and vectors alone, as in jvm/all, took " + percent + "% off jvm's time.");
      case HIGHER ->
          Optional.of(
              "Raw fields and vectors alone, as in jvm/all, added " + percent + "% to jvm's time.");
      case TIE ->
          Optional.of(
              "Raw fields and vectors alone made no measurable difference: jvm/all tied with jvm.");
      case UNKNOWN -> Optional.empty();
    };
  }

  private Standings standings(List<Configuration> rows, Configuration baseline) {
    return CompareReport.standings(outcome, rows, baseline, RowNames::name);
  }

  private CompareReport.Row row(String name) {
    return report.row(
        outcome.rows().stream()
            .filter(row -> RowNames.name(row).equals(name))
            .findFirst()
            .orElseThrow());
  }
}
