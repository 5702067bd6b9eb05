package dev.tagalong.bench.report;

import dev.tagalong.bench.analysis.Level;
import dev.tagalong.bench.analysis.Outcome;
import dev.tagalong.bench.results.Compiler;
import dev.tagalong.bench.results.Configuration;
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
    gainOf("Raw vectors", Configuration.JVM_ARRAYS).ifPresent(paragraphs::add);
    gainOf("Raw " + rawAtAll(), Configuration.of("jvm", "all")).ifPresent(paragraphs::add);
    return paragraphs;
  }

  /** As in "With floats raw only in locals". */
  String condition(Level level) {
    return switch (level.unbox()) {
      case "expressions" -> "With floats raw only inside expressions";
      case "locals" -> "With floats raw only in locals";
      default -> "With floats raw in " + rawAtAll() + " too";
    };
  }

  /** Bytecode types its calls, and Graal does not type those that it leaves. */
  private String rawAtAll() {
    boolean typesCalls = report.runs().stream().anyMatch(row -> row.compiler() == Compiler.C2);
    return typesCalls ? "fields, vectors and calls" : "fields and vectors";
  }

  private String winnerAt(Level level) {
    Standings standings = standings(level.contenders(), level.baseline());
    Optional<String> why =
        standings
            .beaten()
            .map(
                beaten -> Cost.largestDifference(row(standings.winners().getFirst()), row(beaten)));
    boolean unsettled =
        level.contenders().stream().map(report::row).anyMatch(CompareReport.Row::isUnsettled);
    return condition(level)
        + ", "
        + standings.finding()
        + why.map(" "::concat).orElse("")
        + standings.omissions()
        + (unsettled ? " As not every row settled, that may change." : "");
  }

  /** What {@code jvm} gains from the {@code storage} that a variant of it has. */
  private Optional<String> gainOf(String storage, Configuration variant) {
    if (!outcome.rows().containsAll(List.of(Configuration.JVM, variant))) {
      return Optional.empty();
    }
    Ratio time = outcome.time(variant, Configuration.JVM);
    long percent = Math.round(100 * Math.abs(time.mean() - 1));
    String subject = storage + " alone, as in " + variant.label() + ", ";
    return switch (time.verdict()) {
      case LOWER -> Optional.of(subject + "took " + percent + "% off jvm's time.");
      case HIGHER -> Optional.of(subject + "added " + percent + "% to jvm's time.");
      case TIE -> Optional.of(subject + "made no measurable difference to jvm's time.");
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
