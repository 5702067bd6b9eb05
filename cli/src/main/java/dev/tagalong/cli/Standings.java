package dev.tagalong.cli;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/**
 * Says in words which of some rows was fastest, and by how much.
 *
 * @param rows their names, the baseline's among them
 * @param times gives the time of its first row over that of its second
 */
public record Standings(
    List<String> rows, String baseline, BiFunction<String, String, Ratio> times) {

  /** The rows, fastest first, less those whose time is wild. */
  public List<String> ranked() {
    return rows.stream()
        .filter(row -> !times.apply(row, baseline).wild())
        .sorted(Comparator.comparingDouble(row -> times.apply(row, baseline).mean()))
        .toList();
  }

  /** The fastest row, and those that cannot be told from it; none if all the others are wild. */
  public List<String> winners() {
    List<String> ranked = ranked();
    if (ranked.size() == 1 && rows.size() > 1) {
      return List.of();
    }
    String fastest = ranked.getFirst();
    return ranked.stream()
        .filter(row -> row.equals(fastest) || isUndecided(times.apply(row, fastest)))
        .toList();
  }

  /** The row that the fastest beat: the baseline, or if that is a winner, the next after those. */
  public Optional<String> beaten() {
    return winners().contains(baseline)
        ? losers().stream().findFirst()
        : losers().stream().filter(baseline::equals).findFirst();
  }

  /** As in "On nbody, nan won: it took 58% less time than jvm." */
  public String sentence(String program) {
    return rows.size() == 1
        ? "Only " + baseline + " ran " + program + ", so there is nothing to compare."
        : "On " + program + ", " + finding() + omissions();
  }

  /** The end of a sentence on two rows or more, as in "nan won: it took 58% less time than jvm." */
  public String finding() {
    List<String> winners = winners();
    if (winners.isEmpty()) {
      return "nothing can be said, as every time against " + baseline + " is wild.";
    }
    String fastest = winners.getFirst();
    List<String> rest = losers();
    if (rest.isEmpty()) {
      return "no row won: each tied with the fastest, " + fastest + ".";
    }
    String next = rest.getFirst();
    String rival = beaten().orElseThrow();
    Ratio lead = times.apply(fastest, rival);
    return "%s took %s less time than %s%s%s.%s"
        .formatted(
            winners.size() == 1
                ? fastest + " won: it"
                : names(winners) + " tied for first: " + fastest,
            saving(lead),
            rival,
            rival.equals(next)
                ? ""
                : ", and " + saving(times.apply(fastest, next)) + " less than " + next,
            rest.size() == 1 ? "" : ", which came next",
            lead.verdict() == Ratio.Verdict.UNKNOWN
                ? " That is one sample, so it may be noise."
                : "");
  }

  /** A further sentence on any wild rows, one of which may have been faster than the winner. */
  public String omissions() {
    List<String> ranked = ranked();
    List<String> wild = rows.stream().filter(row -> !ranked.contains(row)).toList();
    return wild.isEmpty() || winners().isEmpty()
        ? ""
        : " Left out as wild: " + String.join(", ", wild) + ".";
  }

  private List<String> losers() {
    List<String> winners = winners();
    return winners.isEmpty()
        ? List.of()
        : ranked().stream().filter(row -> !winners.contains(row)).toList();
  }

  private static boolean isUndecided(Ratio ratio) {
    return ratio.verdict() == Ratio.Verdict.TIE || ratio.wild();
  }

  private static String saving(Ratio ratio) {
    return Math.min(99, Math.round(100 * (1 - ratio.mean()))) + "%";
  }

  private static String names(List<String> several) {
    return String.join(", ", several.subList(0, several.size() - 1)) + " and " + several.getLast();
  }
}
