package dev.tagalong.lab;

import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.encoding.SelfTagging;
import dev.tagalong.lab.advice.Advice;
import dev.tagalong.lab.advice.Budget;
import dev.tagalong.lab.advice.Coverage;
import dev.tagalong.lab.advice.Decision;
import dev.tagalong.lab.advice.Needs;
import dev.tagalong.lab.advice.Safeguard;
import dev.tagalong.lab.advice.Score;
import dev.tagalong.lab.census.FloatFormat;
import dev.tagalong.lab.data.Reading;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What {@code advise} finds; the components are its JSON fields. {@link AdviceText} words it. */
record AdviceReport(
    String source,
    long floats,
    int width,
    int tagBits,
    int freeTags,
    Scheme best,
    @Nullable Current current,
    List<Alternative> alternatives,
    List<Scheme> ranking,
    List<Advice.PassedOver> passedOver,
    @Nullable Decision decision,
    @Nullable String warning,
    @Nullable Reading data,
    @Nullable String code) {

  /**
   * The scheme {@code rotl(bits + bias, rotation)}.
   *
   * @param name what {@code --floats} calls it
   * @param variant the paper's variant that keeps the same floats, if it is one
   * @param fits whether it takes only tags that are free
   * @param boxes every kind of float that is not immediate, seen or not
   * @param leavesOut the floats seen that are not immediate
   */
  record Scheme(
      String name,
      @Nullable String variant,
      String bias,
      int rotation,
      List<Integer> tags,
      boolean fits,
      boolean readsMantissa,
      long immediate,
      long boxed,
      List<String> givesUp,
      boolean keepsRanges,
      List<String> keeps,
      List<String> boxes,
      List<Coverage.Gap> leavesOut) {}

  /** A scheme that would gain much, and the option that selects it. */
  record Alternative(String flag, Scheme scheme) {}

  /** The encoding that the user has now, which need not be self-tagging. */
  record Current(
      String name,
      long immediate,
      long boxed,
      List<String> givesUp,
      boolean keepsRanges,
      List<String> keeps,
      List<String> boxes,
      List<Coverage.Gap> leavesOut) {}

  static AdviceReport of(
      Sample sample,
      Budget budget,
      Needs needs,
      Advice advice,
      @Nullable Decision decision,
      @Nullable FloatEncoding current,
      @Nullable String code) {
    boolean offersMantissa =
        Stream.concat(
                Stream.of(advice.best()),
                advice.alternatives().stream().map(Advice.Alternative::entry))
            .anyMatch(entry -> Coverage.readsMantissa(entry.scheme()));
    boolean warns = offersMantissa || (current != null && Coverage.readsMantissa(current));
    return new AdviceReport(
        sample.name(),
        sample.stored().total(),
        budget.format().width(),
        budget.tagBits(),
        budget.maxTags(),
        scheme(advice.best()),
        current == null ? null : current(current, Score.of(current, sample.stored(), needs)),
        advice.alternatives().stream()
            .map(
                other -> new Alternative(Safeguard.flag(other.selectedBy()), scheme(other.entry())))
            .toList(),
        advice.ranking().stream().map(AdviceReport::scheme).toList(),
        advice.passedOver(),
        decision,
        warns ? Coverage.MANTISSA_WARNING : null,
        sample.reading(),
        code);
  }

  private static Scheme scheme(Advice.Entry entry) {
    SelfTagging scheme = entry.scheme();
    Score score = entry.score();
    return new Scheme(
        scheme.definition(),
        entry.variant(),
        FloatFormat.ofWidth(scheme.width()).hex(scheme.bias()),
        scheme.rotation(),
        scheme.tags(),
        entry.fits(),
        Coverage.readsMantissa(scheme),
        score.immediate(),
        score.boxed(),
        givesUp(score),
        score.keepsRanges(),
        Coverage.kept(scheme),
        Coverage.lost(scheme),
        score.leftOut());
  }

  private static Current current(FloatEncoding encoding, Score score) {
    return new Current(
        encoding.name(),
        score.immediate(),
        score.boxed(),
        givesUp(score),
        score.keepsRanges(),
        Coverage.kept(encoding),
        Coverage.lost(encoding),
        score.leftOut());
  }

  private static List<String> givesUp(Score score) {
    return score.givesUp().stream().map(Safeguard::toString).toList();
  }
}
