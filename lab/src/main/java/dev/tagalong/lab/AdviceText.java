package dev.tagalong.lab;

import dev.tagalong.cli.Table;
import dev.tagalong.lab.AdviceReport.Alternative;
import dev.tagalong.lab.AdviceReport.Current;
import dev.tagalong.lab.AdviceReport.Scheme;
import dev.tagalong.lab.advice.Adviser;
import dev.tagalong.lab.advice.Budget;
import dev.tagalong.lab.advice.Coverage;
import dev.tagalong.lab.advice.Needs;
import dev.tagalong.lab.advice.Safeguard;
import dev.tagalong.lab.census.Figures;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * An {@link AdviceReport} as a person reads it.
 *
 * @param bestName what to pass to {@code --floats} for the best scheme
 */
record AdviceText(AdviceReport report, String bestName, Sample sample, Budget budget, Needs needs) {
  private static final int KINDS_SHOWN = 6;
  private static final int GAPS_SHOWN = 2;

  /** All of the report. */
  String whole() {
    List<String> parts = new ArrayList<>(List.of(opening(), best() + commands()));
    if (report.current() != null) {
      parts.add(current(report.current()));
    }
    parts.addAll(cautions());
    parts.add(ranking().toString());
    if (!report.passedOver().isEmpty()) {
      parts.add(
          report.passedOver().stream()
              .map(other -> "  " + other.name() + ": " + other.reason() + "\n")
              .collect(
                  Collectors.joining(
                      "", "These box fewer of your floats, but are not best:\n", "")));
    }
    parts.add(
        report.decision() == null
            ? "To weigh this against NaN-boxing and the rest, give"
                + " --pointer-bits, --integer-bits and --heap.\n"
            : DecisionText.of(report.decision(), report.width(), sample));
    return String.join("\n", parts);
  }

  /** What must be seen even by a user who asked only for code. */
  String brief() {
    List<String> parts = new ArrayList<>(List.of(opening(), best()));
    parts.addAll(cautions());
    if (report.decision() != null) {
      parts.add(DecisionText.of(report.decision(), report.width(), sample));
    }
    return String.join("\n", parts);
  }

  private String opening() {
    return sample.storedSummary()
        + (report.width() == Long.SIZE ? "" : sample.stored().roundingNote());
  }

  private String best() {
    Scheme best = report.best();
    return "Best with %s%s of %d bits in a %d-bit word%s%s\n"
            .formatted(
                report.freeTags() == 1 ? "" : "up to ",
                Figures.count(report.freeTags(), "tag"),
                report.tagBits(),
                report.width(),
                share(best.immediate()),
                best.variant() == null ? "" : ", as the paper's " + best.variant())
        + line("word", "rotl(bits + 0x" + best.bias() + ", " + best.rotation() + ")")
        + line("tags", joined(best.tags(), ", "))
        + coverage(best.keeps(), best.boxes(), best.givesUp(), best.leavesOut());
  }

  private String commands() {
    String program = sample instanceof Sample.Program ? report.source() : "PROGRAM";
    return (budget.isRunnable()
            ? line("measure", "tagalong compare --floats=boxed," + bestName + " " + program)
            : "")
        + (report.decision() == null
            ? line("code", "tagalong advise --emit=c --floats=" + bestName)
            : "");
  }

  private String current(Current current) {
    return "Your "
        + current.name()
        + share(current.immediate())
        + (current.keepsRanges() ? "" : ", which does not keep your range")
        + "\n"
        + coverage(current.keeps(), current.boxes(), current.givesUp(), current.leavesOut());
  }

  private List<String> cautions() {
    List<String> cautions = new ArrayList<>();
    if (report.best().boxed() > 0 && report.alternatives().isEmpty() && isSlight(report.best())) {
      cautions.add(
          "The outliers (%s) are at most %d%% of the floats, too few to bend a scheme to.\n"
                  .formatted(
                      Figures.count(report.best().boxed(), "float"), Adviser.MATERIAL_PERCENT)
              + "If they must stay immediate, say so with --range.\n");
    }
    for (Alternative alternative : report.alternatives()) {
      Scheme scheme = alternative.scheme();
      cautions.add(
          "Alternative, with "
              + alternative.flag()
              + share(scheme.immediate())
              + "\n"
              + line("scheme", scheme.name())
              + coverage(scheme.keeps(), scheme.boxes(), scheme.givesUp(), scheme.leavesOut()));
    }
    if (report.warning() != null) {
      cautions.add(report.warning());
    }
    return cautions;
  }

  private boolean isSlight(Scheme scheme) {
    return scheme.boxed() * 100.0 <= (double) report.floats() * Adviser.MATERIAL_PERCENT;
  }

  private String coverage(
      List<String> keeps, List<String> boxes, List<String> givesUp, List<Coverage.Gap> gaps) {
    List<String> losses =
        Stream.of(Safeguard.values())
            .filter(safeguard -> givesUp.contains(safeguard.toString()))
            .map(this::loss)
            .toList();
    return line("keeps", abridged(keeps, KINDS_SHOWN))
        + line("boxes", abridged(boxes, KINDS_SHOWN))
        + line("loses", joined(losses, "; "))
        + line("of yours", gaps.isEmpty() ? "" : "leaves out " + gaps(gaps, KINDS_SHOWN));
  }

  private String loss(Safeguard safeguard) {
    return switch (safeguard) {
      case ZERO -> "zero";
      case SIGNS -> "the negative or the positive floats of some magnitudes";
      case NEAR_ONE -> "everyday magnitudes (some or all of " + needs.nearOne() + ")";
      case PREDICTABILITY -> "a predictable branch";
    };
  }

  private Table ranking() {
    List<String> headings = new ArrayList<>(List.of("scheme", "tags", "fits", "gives up"));
    headings.addAll(
        hasFloats() ? List.of("immediate", "boxed", "leaves out of yours") : List.of("keeps"));
    Table table = new Table(headings).alignLeft(1, 2, 3, headings.size() - 1);
    for (Scheme scheme : report.ranking()) {
      List<String> givesUp = new ArrayList<>(scheme.givesUp());
      if (!scheme.keepsRanges()) {
        givesUp.addFirst("range");
      }
      List<String> cells = new ArrayList<>();
      cells.add(scheme.variant() == null ? scheme.name() : scheme.variant());
      cells.add(joined(scheme.tags(), ","));
      cells.add(scheme.equals(report.best()) ? "best" : scheme.fits() ? "yes" : "no");
      cells.add(givesUp.isEmpty() ? "-" : joined(givesUp, ","));
      if (hasFloats()) {
        cells.add(Figures.share(scheme.immediate(), report.floats()));
        cells.add(Figures.count(scheme.boxed()));
        cells.add(scheme.leavesOut().isEmpty() ? "-" : gaps(scheme.leavesOut(), GAPS_SHOWN));
      } else {
        cells.add(abridged(scheme.keeps(), KINDS_SHOWN));
      }
      table.row(cells);
    }
    return table;
  }

  private boolean hasFloats() {
    return report.floats() > 0;
  }

  private String share(long immediate) {
    return hasFloats() ? ": " + Figures.share(immediate, report.floats()) + " immediate" : "";
  }

  private String gaps(List<Coverage.Gap> gaps, int shown) {
    return abridged(
        gaps.stream()
            .map(gap -> gap.what() + " (" + Figures.share(gap.floats(), report.floats()) + ")")
            .toList(),
        shown);
  }

  /** A labelled line, or nothing if there is nothing to say. */
  private static String line(String label, String text) {
    return text.isEmpty() ? "" : "  %-9s %s\n".formatted(label, text);
  }

  private static String abridged(List<String> items, int shown) {
    return items.size() <= shown
        ? joined(items, ", ")
        : joined(items.subList(0, shown), ", ") + " and " + (items.size() - shown) + " more";
  }

  private static String joined(List<?> items, String separator) {
    return items.stream().map(String::valueOf).collect(Collectors.joining(separator));
  }
}
