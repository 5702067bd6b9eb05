package dev.tagalong.bench;

import dev.tagalong.bench.results.Configuration;
import java.util.List;
import java.util.stream.Stream;

/** Chooses the rows of {@code compare}. */
final class CompareRows {
  /** The conventional design, and the strongest of each kind that avoids its boxes. */
  private static final List<String> RIVALS = List.of("jvm", "self1", "nan", "wide");

  /** The levels at which there is a {@code jvm} to judge a row against. */
  private static final List<String> FAIR_LEVELS = List.of("locals", "all");

  private CompareRows() {}

  /** The rows for the encodings and levels that the user named; either list may be empty. */
  static List<Configuration> of(List<String> floats, List<String> levels, boolean quick) {
    if (quick) {
      return grid(or(floats, RIVALS), or(levels, FAIR_LEVELS)).distinct().toList();
    }
    Stream<Configuration> asked =
        grid(or(floats, RunOptions.ALL_FLOATS), or(levels, List.of("expressions")));
    // Neither jvm nor the default configuration is at the level of expressions.
    boolean goesHigher =
        levels.isEmpty()
            && (floats.isEmpty()
                || floats.contains("jvm")
                || floats.contains(RunOptions.STANDARD.name()));
    Stream<Configuration> higher =
        goesHigher ? grid(or(floats, RIVALS), FAIR_LEVELS) : Stream.empty();
    return Stream.concat(asked, higher).distinct().toList();
  }

  private static Stream<Configuration> grid(List<String> floats, List<String> levels) {
    return levels.stream()
        .flatMap(level -> floats.stream().map(name -> Configuration.of(name, level)));
  }

  private static List<String> or(List<String> chosen, List<String> otherwise) {
    return chosen.isEmpty() ? otherwise : chosen;
  }
}
