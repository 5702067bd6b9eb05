package dev.tagalong.lab;

import dev.tagalong.cli.Suggestions;
import dev.tagalong.cli.UserError;
import dev.tagalong.lab.advice.Budget;
import dev.tagalong.lab.advice.Needs;
import dev.tagalong.lab.advice.Safeguard;
import dev.tagalong.lab.census.FloatFormat;
import dev.tagalong.lab.data.DecimalMark;
import dev.tagalong.lab.data.Numeral;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import picocli.CommandLine.Option;

/** The options of {@code advise} that say what must stay immediate, as a picocli mixin. */
final class NeedsOptions {
  private static final String ALL = "all";

  @Option(
      names = "--range",
      paramLabel = "LOW..HIGH",
      description = "Magnitudes that must stay immediate, as 1e-30..1e30. It may be repeated.")
  private List<String> ranges = new ArrayList<>();

  @Option(
      names = "--give-up",
      paramLabel = "WHAT",
      split = ",",
      description =
          "Let the scheme box zero, one of the signs, or everyday magnitudes, or take its tag from"
              + " the mantissa: zero, signs, near-one, predictability, or all.")
  private List<String> givenUp = new ArrayList<>();

  boolean isGiven() {
    return !ranges.isEmpty() || !givenUp.isEmpty();
  }

  Needs needs(Budget budget) {
    return new Needs(budget, ranges.stream().map(text -> range(text, budget.format())).toList());
  }

  Set<Safeguard> givenUp() {
    List<String> known =
        Stream.concat(Stream.of(Safeguard.values()).map(Safeguard::toString), Stream.of(ALL))
            .toList();
    for (String name : givenUp) {
      if (!known.contains(name)) {
        throw Suggestions.unknown("value for --give-up", name, known);
      }
    }
    Set<Safeguard> chosen = EnumSet.allOf(Safeguard.class);
    chosen.removeIf(safeguard -> !givenUp.contains(ALL) && !givenUp.contains(safeguard.toString()));
    return chosen;
  }

  private static Needs.Range range(String text, FloatFormat format) {
    String[] ends = text.split("\\.\\.(?!\\.)|[:,]", -1);
    Numeral low = ends.length == 2 ? Numeral.read(ends[0].strip(), DecimalMark.POINT) : null;
    Numeral high = ends.length == 2 ? Numeral.read(ends[1].strip(), DecimalMark.POINT) : null;
    if (low == null
        || high == null
        || Double.isNaN(low.toDouble())
        || Double.isNaN(high.toDouble())) {
      throw new UserError("--range takes two magnitudes such as 1e-30..1e30, not '" + text + "'");
    }
    double from = low.toDouble();
    double to = high.toDouble();
    if (from <= 0) {
      throw new UserError(
          "--range takes magnitudes above zero, such as 1e-9..1e9, not '"
              + text
              + "'; give the least that matters, as zero and both signs are kept anyway");
    }
    if (from > to) {
      throw new UserError("--range: " + ends[0] + " is greater than " + ends[1]);
    }
    if (format == FloatFormat.F32
        && ((float) from == 0 || (Double.isFinite(to) && Float.isInfinite((float) to)))) {
      throw new UserError("--range: 32-bit floats reach only from 1.4e-45 to 3.4e38, not " + text);
    }
    return new Needs.Range(from, to);
  }
}
