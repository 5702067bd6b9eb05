package dev.tagalong.lab.explain;

import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.encoding.SelfTagging;
import dev.tagalong.lab.census.FloatFormat;
import dev.tagalong.lab.explain.Trace.Step;
import java.util.ArrayList;
import java.util.List;

/** The steps by which an encoding turns a word back into a float, or why the word is none. */
public record Decoding(FloatEncoding encoding, long word, List<Step> steps, String verdict) {
  /** The decoding of a word of the encoding's width. */
  public static Decoding of(FloatEncoding encoding, long word) {
    int tagBits = tagBits(encoding);
    List<Step> steps = new ArrayList<>();
    steps.add(new Step("word", word, tagBits, (1L << tagBits) - 1));
    if (!encoding.isFloat(word)) {
      String verdict = "not an immediate float, as " + reason(encoding, word);
      return new Decoding(encoding, word, List.copyOf(steps), verdict);
    }
    long bits = encoding.decode(word);
    // Decoding passes through the same bits as encoding does, in reverse.
    List<Step> forward = Trace.of(encoding, bits).steps();
    for (int i = forward.size() - 1; i > 0; i--) {
      Step done = forward.get(i);
      if (!done.operation().equals("bias")) {
        boolean biased = forward.get(i - 1).operation().equals("bias");
        Step before = forward.get(biased ? i - 2 : i - 1);
        if (biased) {
          steps.add(forward.get(i - 1));
        }
        steps.add(new Step(inverse(done.operation()), before.bits(), before.tagBits(), 0));
      }
    }
    String value = FloatFormat.ofWidth(encoding.width()).printed(bits);
    String verdict = "the float " + value + ", as " + reason(encoding, word);
    return new Decoding(encoding, word, List.copyOf(steps), verdict);
  }

  /** Whether the word is an immediate float. */
  public boolean isFloat() {
    return encoding.isFloat(word);
  }

  private static int tagBits(FloatEncoding encoding) {
    if (encoding instanceof SelfTagging scheme) {
      return scheme.tagBits();
    }
    return switch (encoding.name()) {
      case "ruby" -> 2;
      case "spur" -> 3;
      default -> 0;
    };
  }

  private static String reason(FloatEncoding encoding, long word) {
    boolean isFloat = encoding.isFloat(word);
    int tagBits = tagBits(encoding);
    if (tagBits > 0) {
      return "tag "
          + Drawing.binary(word, tagBits)
          + (isFloat ? " is in " : " is not in ")
          + Drawing.tags(encoding, tagBits);
    }
    return switch (encoding.name()) {
      case "nan" -> "it " + (isFloat ? "does not lie" : "lies") + " above fff8000000000000";
      case "nun" -> "it " + (isFloat ? "does not begin" : "begins") + " with 0000 or ffff";
      case "wide" -> "any word is one if the second word says so";
      default -> "every float is on the heap";
    };
  }

  private static String inverse(String operation) {
    return switch (operation) {
      case "float + bias" -> "less bias";
      case "set tag 10" -> "restore 2 bits";
      case "shift in tag 100" -> "shift out tag";
      case "less 896<<53" -> "plus 896<<53";
      default -> operation.replace("left", "right");
    };
  }
}
