package dev.tagalong.lab.advice;

import dev.tagalong.cli.UserError;
import dev.tagalong.encoding.FloatEncodings;
import dev.tagalong.encoding.SelfTagging;
import dev.tagalong.lab.advice.Advice.Alternative;
import dev.tagalong.lab.advice.Advice.Entry;
import dev.tagalong.lab.census.Census;
import dev.tagalong.lab.census.Figures;
import dev.tagalong.lab.census.FloatFormat;
import dev.tagalong.lab.census.Histogram;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Chooses among the paper's variants and what the {@link Search} finds. A sample is one run of one
 * program, so a small gain on it is no reason to leave what is known to work.
 */
public final class Adviser {
  /** The least gain, as a percentage of the floats, for which to leave the paper's variants. */
  public static final int MATERIAL_PERCENT = 2;

  /** The least gain for which to mention a scheme that gives up a safeguard. */
  private static final int MUCH_PERCENT = 5;

  private final Census census;
  private final Budget budget;
  private final Needs needs;
  private final List<Entry> entries = new ArrayList<>();

  /** Searches for schemes that suit a population of floats, which may be empty. */
  public Adviser(Census census, Budget budget, Needs needs) {
    this.census = census;
    this.budget = budget;
    this.needs = needs;
    for (SelfTagging variant : variants(budget.format())) {
      Optional<SelfTagging> fitted = budget.fit(variant);
      add(fitted.orElse(variant), variant.name(), fitted.isPresent());
    }
    Search search = new Search(budget, needs);
    Histogram histogram = census.histogram(budget.format());
    search.byExponent(histogram).forEach(scheme -> add(scheme, null, true));
    search.byMantissa(histogram).forEach(scheme -> add(scheme, null, true));
  }

  /**
   * The advice for a user who can do without these safeguards.
   *
   * @throws UserError if no scheme within the budget keeps the ranges
   */
  public Advice advise(Set<Safeguard> givenUp) {
    Entry best = choose(givenUp).orElseThrow(() -> impossible(givenUp));
    List<Alternative> alternatives = alternatives(best, givenUp);
    Stream<Entry> listed =
        entries.stream().filter(e -> e.variant() != null || isRunnerUp(e, best, givenUp));
    List<Entry> ranking =
        Stream.of(Stream.of(best), alternatives.stream().map(Alternative::entry), listed)
            .flatMap(group -> group)
            .distinct()
            .sorted(Comparator.comparingLong(entry -> entry.score().boxed()))
            .toList();
    List<Advice.PassedOver> passedOver =
        ranking.stream()
            .filter(entry -> entry.score().boxed() < best.score().boxed())
            .map(
                entry ->
                    new Advice.PassedOver(
                        entry.variant() == null ? entry.scheme().definition() : entry.variant(),
                        objection(entry, givenUp)))
            .toList();
    return new Advice(best, alternatives, ranking, passedOver);
  }

  private String objection(Entry entry, Set<Safeguard> givenUp) {
    if (!entry.fits()) {
      return entry.scheme().tagBits() != budget.tagBits()
          ? "its tags have " + entry.scheme().tagBits() + " bits"
          : entry.tags() > budget.maxTags()
              ? "it takes " + Figures.count(entry.tags(), "tag")
              : "it takes tags that are not free";
    }
    if (!entry.score().keepsRanges()) {
      return "it does not keep your --range";
    }
    if (!isAllowed(entry, givenUp)) {
      return "it needs " + Safeguard.flag(entry.score().givesUp());
    }
    return "a gain of up to " + MATERIAL_PERCENT + "% of one sample is taken for noise";
  }

  /**
   * Of the schemes that come within a material gain of the leader: the safest, then one that the
   * paper has measured, then the one that boxes fewest. A tie goes to fewer tags if floats have
   * shown that they suffice, and to more if there were none to go by.
   */
  private Optional<Entry> choose(Set<Safeguard> givenUp) {
    List<Entry> allowed = entries.stream().filter(entry -> isAllowed(entry, givenUp)).toList();
    return allowed.stream()
        .filter(entry -> allowed.stream().noneMatch(rival -> gains(rival, entry, MATERIAL_PERCENT)))
        .min(
            Comparator.comparingInt((Entry entry) -> entry.score().givesUp().size())
                .thenComparing(entry -> entry.variant() == null)
                .thenComparingLong(entry -> entry.score().boxed())
                .thenComparingInt(entry -> census.total() == 0 ? -entry.tags() : entry.tags()));
  }

  /** Each must gain much on the best scheme, and on any alternative that gives up less. */
  private List<Alternative> alternatives(Entry best, Set<Safeguard> givenUp) {
    List<Alternative> alternatives = new ArrayList<>();
    for (Set<Safeguard> more : Safeguard.subsets()) {
      if (more.containsAll(givenUp)) {
        Entry entry = choose(more).orElseThrow();
        if (gains(entry, best, MUCH_PERCENT)
            && alternatives.stream()
                .filter(milder -> milder.selectedBy().size() < more.size())
                .allMatch(milder -> gains(entry, milder.entry(), MUCH_PERCENT))) {
          alternatives.add(new Alternative(entry, more));
        }
      }
    }
    return alternatives;
  }

  /** Whether a find is as safe as was asked, and beats all that take no more tags. */
  private boolean isRunnerUp(Entry find, Entry best, Set<Safeguard> givenUp) {
    return isAllowed(find, givenUp)
        && best.score().givesUp().containsAll(find.score().givesUp())
        && entries.stream()
            .filter(rival -> isAllowed(rival, givenUp) && rival.tags() <= find.tags())
            .allMatch(rival -> rival.equals(find) || rival.score().boxed() > find.score().boxed());
  }

  private static boolean isAllowed(Entry entry, Set<Safeguard> givenUp) {
    return entry.fits()
        && entry.score().keepsRanges()
        && givenUp.containsAll(entry.score().givesUp());
  }

  private boolean gains(Entry entry, Entry over, int percent) {
    long gain = over.score().boxed() - entry.score().boxed();
    return gain * 100.0 > (double) census.total() * percent;
  }

  /** Says what would make the ranges possible: more tags, or fewer safeguards. */
  private UserError impossible(Set<Safeguard> givenUp) {
    int tagCount = 1 << budget.tagBits();
    Budget anyTags =
        new Budget(budget.format(), budget.tagBits(), budget.mostTags(), (1 << tagCount) - 1);
    List<String> remedies = new ArrayList<>();
    new Adviser(new Census(), anyTags, needs)
        .entries.stream()
            .filter(entry -> isAllowed(entry, givenUp))
            .min(Comparator.comparingInt(Entry::tags))
            .ifPresent(entry -> remedies.add("--free-tags=" + entry.tags()));
    Safeguard.subsets().stream()
        .filter(more -> more.containsAll(givenUp) && choose(more).isPresent())
        .findFirst()
        .ifPresent(more -> remedies.add(Safeguard.flag(more)));
    return new UserError(
        "no scheme on "
            + (budget.allowedTags() == anyTags.allowedTags()
                ? Figures.count(budget.maxTags(), "tag")
                : "those tags")
            + " keeps "
            + needs.ranges().stream().map(Object::toString).collect(Collectors.joining(" and "))
            + " immediate"
            + (remedies.isEmpty()
                ? "; narrow the range, or use nan or nun, which keep every float"
                : " safely; " + String.join(" or ", remedies) + " would do it"));
  }

  private void add(SelfTagging scheme, @Nullable String variant, boolean fits) {
    entries.add(new Entry(scheme, variant, fits, Score.of(scheme, census, needs)));
  }

  private static List<SelfTagging> variants(FloatFormat format) {
    return (format == FloatFormat.F64 ? FloatEncodings.all64() : FloatEncodings.all32())
        .stream().filter(SelfTagging.class::isInstance).map(SelfTagging.class::cast).toList();
  }
}
