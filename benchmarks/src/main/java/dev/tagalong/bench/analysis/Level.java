package dev.tagalong.bench.analysis;

import dev.tagalong.bench.results.Configuration;
import java.util.List;
import java.util.stream.Stream;

/**
 * The rows of {@code compare} that keep floats raw in the same places, and so compete fairly.
 *
 * @param baseline what they are judged against; at another level only if the row is alone in this
 */
public record Level(String unbox, List<Configuration> rows, Configuration baseline) {
  private static final List<String> ORDER = List.of("expressions", "locals", "all");

  /** The levels that these rows are at, lowest first. */
  static List<Level> of(List<Configuration> rows, Configuration overall) {
    return ORDER.stream()
        .filter(unbox -> rows.stream().anyMatch(row -> unbox.equals(row.unbox())))
        .map(unbox -> at(unbox, rows, overall))
        .toList();
  }

  static Level at(String unbox, List<Configuration> all, Configuration overall) {
    List<Configuration> rows = all.stream().filter(row -> unbox.equals(row.unbox())).toList();
    Configuration baseline =
        Stream.of(Configuration.of("jvm", unbox), Configuration.of("boxed", unbox))
            .filter(row -> overall.name().equals("jvm") && rows.contains(row))
            .findFirst()
            .orElse(rows.getFirst());
    return new Level(unbox, rows, rows.size() == 1 ? overall : baseline);
  }

  /** The rows that can win. {@code jvm-arrays} cannot, as its vectors are raw beyond its level. */
  public List<Configuration> contenders() {
    return rows.stream()
        .filter(row -> row.equals(baseline) || !row.equals(Configuration.JVM_ARRAYS))
        .toList();
  }

  /** Whether there is more than one row to rank. */
  public boolean isContested() {
    return contenders().size() > 1;
  }
}
