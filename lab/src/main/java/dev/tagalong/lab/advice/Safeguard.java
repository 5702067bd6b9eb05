package dev.tagalong.lab.advice;

import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * What advice holds to whatever the sample says, because the next program will need it. Only the
 * user can give one up.
 */
public enum Safeguard {
  /** Zero is immediate. */
  ZERO,
  /** A float is immediate exactly when its negation is. */
  SIGNS,
  /** All everyday magnitudes are immediate: those near 1, and for 64-bit floats up to 1e16. */
  NEAR_ONE,
  /** The tag depends on magnitude alone, so that the branch on it predicts well. */
  PREDICTABILITY;

  /** Every set of safeguards, the smallest first. */
  static List<Set<Safeguard>> subsets() {
    return IntStream.range(0, 1 << values().length)
        .mapToObj(Safeguard::subset)
        .sorted((a, b) -> a.size() - b.size())
        .toList();
  }

  @SuppressWarnings("EnumOrdinal") // Any numbering of the constants would do.
  private static Set<Safeguard> subset(int members) {
    Set<Safeguard> subset = EnumSet.allOf(Safeguard.class);
    subset.removeIf(safeguard -> (members >> safeguard.ordinal() & 1) == 0);
    return subset;
  }

  /** The option that gives these up. */
  public static String flag(Set<Safeguard> givenUp) {
    return givenUp.stream()
        .sorted()
        .map(Safeguard::toString)
        .collect(Collectors.joining(",", "--give-up=", ""));
  }

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
