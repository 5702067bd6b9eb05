package dev.tagalong.lab;

import dev.tagalong.cli.UserError;
import dev.tagalong.lab.advice.Adopter;
import dev.tagalong.lab.advice.Budget;
import dev.tagalong.lab.advice.HeapKind;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of {@code advise} that ask which representation to take, as a picocli mixin. */
final class AdopterOptions {
  @Option(
      names = "--pointer-bits",
      paramLabel = "N",
      description = "The bits that your pointers need, high tags included (default: the word's).")
  private @Nullable Integer pointerBits;

  @Option(
      names = "--integer-bits",
      paramLabel = "N",
      description = "The bits of your unboxed integers (default: the word's, less a tag).")
  private @Nullable Integer integerBits;

  @Option(
      names = "--heap",
      converter = HeapKind.Name.class,
      paramLabel = "KIND",
      description =
          "Your heap: bump, mark-sweep (the default) or refcount. Any of these three options also"
              + " weighs NaN-boxing, NuN-boxing, two-word values and staying boxed.")
  private @Nullable HeapKind heap;

  boolean isGiven() {
    return pointerBits != null || integerBits != null || heap != null;
  }

  /** Null if nothing was said. What is unsaid is assumed large, so that no fit is a guess. */
  @Nullable Adopter adopter(Budget budget) {
    int width = budget.format().width();
    return isGiven()
        ? new Adopter(
            bits("--pointer-bits", pointerBits, width, width),
            bits("--integer-bits", integerBits, width - budget.tagBits(), width),
            heap == null ? HeapKind.MARK_SWEEP : heap)
        : null;
  }

  private static int bits(String option, @Nullable Integer given, int otherwise, int width) {
    if (given != null && (given < 0 || given > width)) {
      throw new UserError(option + " goes from 0 to the word's " + width + ", not " + given);
    }
    return given == null ? otherwise : given;
  }
}
