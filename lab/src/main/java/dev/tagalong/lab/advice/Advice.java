package dev.tagalong.lab.advice;

import dev.tagalong.encoding.SelfTagging;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The scheme to use, and the others worth a look.
 *
 * @param alternatives what giving up more safeguards would buy, where that is much
 * @param ranking these, the paper's variants and the runners-up, by floats boxed, the fewest first
 * @param passedOver why each of those that box fewer floats than the best is not the best
 */
public record Advice(
    Entry best, List<Alternative> alternatives, List<Entry> ranking, List<PassedOver> passedOver) {
  /**
   * One scheme.
   *
   * @param variant the paper's variant that keeps the same floats, or null for a search result
   * @param fits whether the scheme is within the budget
   */
  public record Entry(SelfTagging scheme, @Nullable String variant, boolean fits, Score score) {
    int tags() {
      return scheme.tags().size();
    }
  }

  /** A scheme, by its name in the ranking, and what speaks against it. */
  public record PassedOver(String name, String reason) {}

  /** The scheme that becomes the best when the user gives up exactly {@code selectedBy}. */
  public record Alternative(Entry entry, Set<Safeguard> selectedBy) {}
}
