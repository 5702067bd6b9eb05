package dev.tagalong.lab.advice;

import dev.tagalong.cli.UserError;
import dev.tagalong.encoding.SelfTagging;
import dev.tagalong.lab.census.Figures;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Which representation of floats a runtime should take. It is a rule drawn from {@code bench cc},
 * which can check it on the user's own processor.
 *
 * @param take the name of one of the options
 */
public record Decision(Adopter runtime, List<Option> options, String take, String reason) {
  public static final String NAN = "nan";
  public static final String NUN = "nun";
  public static final String WIDE = "wide";
  public static final String BOXED = "boxed";

  /** What either kind of NaN-boxing leaves for an address. */
  private static final int NAN_POINTER_BITS = 48;

  /** What a NaN's payload leaves for an integer beside its tag, as in our own {@code nan}. */
  private static final int NAN_INTEGER_BITS = 50;

  /** NuN-boxing marks an integer by the top 16 bits of its word. */
  private static final int NUN_INTEGER_BITS = 48;

  /**
   * One representation.
   *
   * @param name what {@code bench cc --floats} calls it
   * @param misfit why it does not fit
   */
  public record Option(
      String name, String kind, boolean fits, @Nullable String misfit, String givesUp) {
    Option(String name, String kind, @Nullable String misfit, String givesUp) {
      this(name, kind, misfit == null, misfit, givesUp);
    }
  }

  /** Sets the best scheme, which was scored on this many floats, beside the other options. */
  public static Decision of(Adopter runtime, Advice.Entry best, long floats) {
    SelfTagging scheme = best.scheme();
    String noTag =
        runtime.integerBits() < scheme.width() ? null : "integers leave no bit for a tag";
    if (noTag == null) {
      checkRoomForIntegers(runtime, scheme);
    }
    Option self =
        new Option(
            scheme.name(),
            "self-tagging",
            noTag,
            Figures.count(best.tags(), "low tag")
                + "; each box takes a branch, and floats outside its range stay on the heap");
    Option nan =
        new Option(
            NAN,
            "NaN-boxing",
            nanMisfit(runtime, scheme.width(), NAN_INTEGER_BITS),
            "the layout of every other value; each use of a pointer takes a mask, and a"
                + " conservative collector must learn to see it");
    Option nun =
        new Option(
            NUN,
            "NuN-boxing",
            nanMisfit(runtime, scheme.width(), NUN_INTEGER_BITS),
            "the layout of integers, though not of pointers; each box and unbox takes an addition");
    Option wide =
        new Option(
            WIDE,
            "two-word values",
            null,
            "memory, as every field and stack slot doubles, and atomic stores of a value");
    Option boxed =
        new Option(
            BOXED,
            "staying boxed",
            noTag,
            "speed: each float takes an allocation, and each use a load");
    List<Option> options = List.of(self, nan, nun, wide, boxed);

    if (nan.fits()) {
      return new Decision(
          runtime,
          options,
          NAN,
          "It keeps every float in one word, with no branch."
              + (nun.fits() ? " If pointers must stay as they are, take nun." : ""));
    }
    if (!boxed.fits()) {
      return new Decision(runtime, options, WIDE, "Nothing else has room for your integers.");
    }
    // Misses that come at random mispredict. These shares are our own choice, from noisy timings.
    boolean sweeps = runtime.heap() == HeapKind.MARK_SWEEP;
    boolean keepsEnough = best.score().boxed() <= floats * (sweeps ? 0.2 : 0.1);
    if (keepsEnough) {
      return new Decision(
          runtime,
          options,
          self.name(),
          "NaN-boxing does not fit, and this leaves your other values as they are. "
              + (sweeps ? "" : "Your heap makes a box cheaply, so the gain may be small. ")
              + "Two-word values are often faster, if you can spare the memory.");
    }
    String cause =
        "NaN-boxing does not fit, and self-tagging would box %s of your floats. "
            .formatted(Figures.share(best.score().boxed(), floats));
    return runtime.heap() == HeapKind.BUMP
        ? new Decision(
            runtime,
            options,
            BOXED,
            cause
                + "A bump allocator's boxes are cheap, so two-word values gain little for"
                + " their memory.")
        : new Decision(
            runtime, options, WIDE, cause + "On your heap, two-word values gain much over boxes.");
  }

  private static @Nullable String nanMisfit(Adopter runtime, int width, int integerBits) {
    if (width != Long.SIZE) {
      return "it needs 64-bit words";
    }
    if (runtime.pointerBits() > NAN_POINTER_BITS) {
      return "it has " + NAN_POINTER_BITS + " bits for a pointer";
    }
    return runtime.integerBits() > integerBits
        ? "it has " + integerBits + " bits for an integer"
        : null;
  }

  /** Integers with a short tag take every tag that ends in it, and pointers need one more. */
  private static void checkRoomForIntegers(Adopter runtime, SelfTagging scheme) {
    int tagCount = 1 << scheme.tagBits();
    int step = 1 << Math.min(scheme.tagBits(), scheme.width() - runtime.integerBits());
    boolean hasRoom =
        tagCount / step + scheme.tags().size() < tagCount
            && IntStream.range(0, step)
                .anyMatch(low -> scheme.tags().stream().noneMatch(tag -> tag % step == low));
    if (!hasRoom) {
      throw new UserError(
          ("floats on the tags %s leave no room for pointers and %d-bit integers; list the"
                  + " tags that are free in --free-tags")
              .formatted(scheme.tags(), runtime.integerBits()));
    }
  }

  /** Whether {@code --emit} has code for the choice. */
  public boolean needsCode() {
    return !take.equals(WIDE) && !take.equals(BOXED);
  }
}
