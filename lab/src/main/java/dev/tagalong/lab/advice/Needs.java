package dev.tagalong.lab.advice;

import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.encoding.SelfTagging;
import dev.tagalong.lab.census.Figures;
import dev.tagalong.lab.census.FloatFormat;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The floats that must stay immediate, seen or not: the user's ranges, and the safeguards. */
public final class Needs {
  private final FloatFormat format;
  private final List<Range> ranges;
  private final Range nearOne;
  private final long[] inRanges;
  private final long[] nearOneFloats;

  /** The magnitudes from one to another, both included. */
  public record Range(double from, double to) {
    /** One positive float for each exponent, as a tag from the exponent treats the rest alike. */
    private LongStream floats(FloatFormat format) {
      return IntStream.rangeClosed(
              format.exponent(format.bits(from)), format.exponent(format.bits(to)))
          .mapToLong(format::typical);
    }

    @Override
    public String toString() {
      return Figures.range(from, Math.min(to, Double.MAX_VALUE));
    }
  }

  /**
   * The tags on which the needed floats fall under one bias and rotation, each a set of bits. With
   * these the search judges a tag set without encoding anything.
   *
   * @param signTagBit the bit of the tag that the sign decides, or 0 if none does
   */
  record Tags(int zero, int nearOne, int ranges, int signTagBit, boolean readsMantissa) {
    boolean keepsRanges(int tagSet) {
      return ranges == 0 || (!readsMantissa && (ranges & ~tagSet) == 0);
    }

    Set<Safeguard> givenUp(int tagSet) {
      int negated = 0;
      for (int rest = tagSet; rest != 0; rest &= rest - 1) {
        negated |= 1 << (Integer.numberOfTrailingZeros(rest) ^ signTagBit);
      }
      return safeguards(
          (zero & ~tagSet) != 0, negated != tagSet, (nearOne & ~tagSet) != 0, readsMantissa);
    }
  }

  /** The needs of a runtime with such words, which must keep these ranges immediate. */
  public Needs(Budget budget, List<Range> ranges) {
    this.format = budget.format();
    this.ranges = List.copyOf(ranges);
    // One tag spans 128 exponents of a 64-bit float, and 32 or 16 of a 32-bit one.
    double reach = format == FloatFormat.F64 ? 1e6 : budget.tagBits() == 2 ? 1e3 : 1e2;
    // Timestamps, counts and sums of money reach as far as a 64-bit float holds every integer.
    this.nearOne = new Range(1 / reach, format == FloatFormat.F64 ? 1e16 : reach);
    this.nearOneFloats = nearOne.floats(format).toArray();
    this.inRanges = ranges.stream().flatMapToLong(r -> r.floats(format)).distinct().toArray();
  }

  /** The ranges that the user gave. */
  public List<Range> ranges() {
    return ranges;
  }

  /** What {@link Safeguard#NEAR_ONE} keeps. */
  public Range nearOne() {
    return nearOne;
  }

  /** The safeguards that an encoding of this width does not keep. */
  Set<Safeguard> givenUpBy(FloatEncoding encoding) {
    boolean differsBySign =
        LongStream.concat(
                LongStream.of(0),
                IntStream.rangeClosed(0, format.topExponent()).mapToLong(format::typical))
            .anyMatch(
                bits ->
                    encoding.isImmediate(bits) != encoding.isImmediate(bits | format.signBit()));
    return safeguards(
        !encoding.isImmediate(0),
        differsBySign,
        !LongStream.of(nearOneFloats).allMatch(encoding::isImmediate),
        Coverage.readsMantissa(encoding));
  }

  /** Whether an encoding of this width keeps the positive floats of every range. */
  boolean rangesAreKeptBy(FloatEncoding encoding) {
    return inRanges.length == 0
        || (!Coverage.readsMantissa(encoding)
            && LongStream.of(inRanges).allMatch(encoding::isImmediate));
  }

  /** Where the needed floats fall under the bias and rotation of this scheme. */
  Tags tagsUnder(SelfTagging scheme) {
    int rotation = scheme.rotation();
    return new Tags(
        Budget.tagsOf(scheme, new long[] {0}),
        Budget.tagsOf(scheme, nearOneFloats),
        Budget.tagsOf(scheme, inRanges),
        rotation >= 1 && rotation <= scheme.tagBits() ? 1 << (rotation - 1) : 0,
        Coverage.readsMantissa(scheme));
  }

  private static Set<Safeguard> safeguards(
      boolean zero, boolean signs, boolean nearOne, boolean readsMantissa) {
    Set<Safeguard> givenUp = EnumSet.noneOf(Safeguard.class);
    if (zero) {
      givenUp.add(Safeguard.ZERO);
    }
    if (signs) {
      givenUp.add(Safeguard.SIGNS);
    }
    // A tag from the mantissa boxes some floats of every magnitude.
    if (nearOne || readsMantissa) {
      givenUp.add(Safeguard.NEAR_ONE);
    }
    if (readsMantissa) {
      givenUp.add(Safeguard.PREDICTABILITY);
    }
    return givenUp;
  }
}
