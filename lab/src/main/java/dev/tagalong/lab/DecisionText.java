package dev.tagalong.lab;

import dev.tagalong.cli.Prose;
import dev.tagalong.lab.advice.Adopter;
import dev.tagalong.lab.advice.Decision;
import java.util.stream.Collectors;

/** A {@link Decision} as a person reads it. */
final class DecisionText {
  private static final String NAN_HAZARDS =
      "NaN-boxing and NuN-boxing are unsafe where a pointer can use more than 48 bits: with 52- or"
          + " 57-bit addresses, or with tags in its top byte, as on Android. And a NaN from outside"
          + " (a file, a byte array, a foreign call) can pose as a pointer unless it goes through"
          + " box_float or canonical_float.";

  private DecisionText() {}

  /** The options and the choice, with the commands that check and emit it. */
  static String of(Decision decision, int width, Sample sample) {
    Adopter runtime = decision.runtime();
    StringBuilder text =
        new StringBuilder(
            "For %d-bit pointers, %d-bit integers and a %s heap\n"
                .formatted(runtime.pointerBits(), runtime.integerBits(), runtime.heap()));
    for (Decision.Option option : decision.options()) {
      String fit = option.fits() ? "fits" : "does not fit: " + option.misfit();
      text.append("  %s (%s) %s\n".formatted(option.kind(), option.name(), fit));
      text.append(Prose.wrap("Gives up " + option.givesUp() + ".").indent(4));
    }
    String rivals =
        decision.options().stream()
            .filter(option -> option.fits() || option.name().equals(Decision.BOXED))
            .map(Decision.Option::name)
            .collect(Collectors.joining(","));
    text.append("\n" + verdict(decision))
        .append("  measure   tagalong bench cc --heap=" + runtime.heap() + " --floats=" + rivals)
        .append(width == Long.SIZE ? "" : " --width=" + width)
        .append(sample instanceof Sample.Data data ? " " + data.arguments() : "")
        .append("\n");
    if (decision.needsCode()) {
      text.append("  code      tagalong advise --emit=c --floats=" + decision.take() + "\n");
    }
    return text + (width == Long.SIZE ? "\n" + Prose.wrap(NAN_HAZARDS) : "");
  }

  static String verdict(Decision decision) {
    return Prose.wrap(
        (decision.take().equals(Decision.BOXED) ? "Stay " : "Take ")
            + decision.take()
            + ". "
            + decision.reason());
  }
}
