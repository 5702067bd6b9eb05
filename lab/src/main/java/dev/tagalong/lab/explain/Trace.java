package dev.tagalong.lab.explain;

import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.encoding.FloatEncodings;
import dev.tagalong.encoding.SelfTagging;
import dev.tagalong.lab.census.FloatFormat;
import java.util.ArrayList;
import java.util.List;

/** The steps by which an encoding turns one float into a word, and what comes of them. */
public record Trace(FloatEncoding encoding, long bits, List<Step> steps, String verdict) {
  /**
   * The bits after one operation.
   *
   * @param tagBits how many low bits are now a tag; 0 while the fields are still those of a float
   * @param deciding the bits to point at, because they decide between a word and the heap
   */
  public record Step(String operation, long bits, int tagBits, long deciding) {}

  /** The trace of the float with these bits, which are of the encoding's width. */
  public static Trace of(FloatEncoding encoding, long bits) {
    if (encoding instanceof SelfTagging scheme) {
      return selfTagging(scheme, bits);
    }
    return switch (encoding.name()) {
      case "nan" -> nanBoxing(bits);
      case "nun" -> nunBoxing(bits);
      case "ruby" -> ruby(bits);
      case "spur" -> spur(bits);
      case "wide" ->
          new Trace(encoding, bits, List.of(), "immediate, as a second word marks it as a float");
      case "jvm-arrays" ->
          new Trace(encoding, bits, List.of(), "heap as under jvm, but raw in a vector of floats");
      case "jvm" -> new Trace(encoding, bits, List.of(), "heap, unless the JVM removes the box");
      default -> new Trace(encoding, bits, List.of(), "heap, as every float is");
    };
  }

  /** Whether the float fits in a word. */
  public boolean immediate() {
    return encoding.isImmediate(bits);
  }

  private static Trace selfTagging(SelfTagging scheme, long bits) {
    FloatFormat format = FloatFormat.ofWidth(scheme.width());
    long word = scheme.encode(bits);
    long tagMask = (1L << scheme.tagBits()) - 1;
    long becomesTag =
        format == FloatFormat.F64
            ? Long.rotateRight(tagMask, scheme.rotation())
            : Integer.toUnsignedLong(Integer.rotateRight((int) tagMask, scheme.rotation()));
    List<Step> steps = new ArrayList<>();
    steps.add(new Step("float", bits, 0, scheme.bias() == 0 ? becomesTag : 0));
    if (scheme.bias() != 0) {
      long sum = (bits + scheme.bias()) & (2 * format.signBit() - 1);
      steps.add(new Step("bias", scheme.bias(), 0, 0));
      steps.add(new Step("float + bias", sum, 0, becomesTag));
    }
    steps.add(new Step("rotate left " + scheme.rotation(), word, scheme.tagBits(), 0));

    String tags = Drawing.tags(scheme, scheme.tagBits());
    String tag = "tag " + Drawing.binary(word, scheme.tagBits());
    boolean shared = scheme.equals(FloatEncodings.SELF2Z) && format.value(bits) == 0;
    String verdict =
        scheme.isFloat(word)
            ? "immediate, as " + tag + " is in " + tags
            : (shared ? "a preallocated zero" : "heap") + ", as " + tag + " is not in " + tags;
    return new Trace(scheme, bits, List.copyOf(steps), verdict);
  }

  private static Trace nanBoxing(long bits) {
    FloatEncoding nan = FloatEncodings.NAN;
    String verdict =
        "immediate, as every float is its own word; other values lie above fff8000000000000";
    return new Trace(nan, bits, List.copyOf(purified(nan, bits)), verdict);
  }

  private static Trace nunBoxing(long bits) {
    FloatEncoding nun = FloatEncodings.NUN;
    List<Step> steps = purified(nun, bits);
    steps.add(new Step("bias", nun.encode(0), 0, 0));
    steps.add(new Step("float + bias", nun.encode(bits), 0, 0));
    String verdict = "immediate, as every float is; other values begin with 0000 or ffff";
    return new Trace(nun, bits, List.copyOf(steps), verdict);
  }

  private static List<Step> purified(FloatEncoding encoding, long bits) {
    List<Step> steps = new ArrayList<>(List.of(new Step("float", bits, 0, 0)));
    long kept = encoding.decode(encoding.encode(bits));
    if (kept != bits) {
      steps.add(new Step("drop payload", kept, 0, 0));
    }
    return steps;
  }

  private static Trace ruby(long bits) {
    FloatEncoding ruby = FloatEncodings.RUBY;
    Step start = new Step("float", bits, 0, 7L << 60);
    if (!ruby.isImmediate(bits)) {
      String reason =
          bits == 3L << 60
              ? "+0.0 has taken the word of 2^-255"
              : "the exponent begins with neither 011 nor 100";
      return new Trace(ruby, bits, List.of(start), "heap, as " + reason);
    }
    if (bits == 0) {
      Step zero = new Step("special case", ruby.encode(bits), 2, 0);
      return new Trace(
          ruby, bits, List.of(start, zero), "immediate, as +0.0 has a word of its own");
    }
    List<Step> steps =
        List.of(
            start,
            new Step("rotate left 3", Long.rotateLeft(bits, 3), 2, 0),
            new Step("set tag 10", ruby.encode(bits), 2, 0));
    return new Trace(ruby, bits, steps, "immediate, as the exponent begins with 011 or 100");
  }

  private static Trace spur(long bits) {
    FloatEncoding spur = FloatEncodings.SPUR;
    List<Step> steps = new ArrayList<>();
    long rotated = Long.rotateLeft(bits, 1);
    steps.add(new Step("float", bits, 0, 0));
    steps.add(new Step("rotate left 1", rotated, 1, 0));
    boolean zero = bits << 1 == 0;
    long reduced = rotated - (896L << 53);
    if (!zero) {
      steps.add(new Step("less 896<<53", reduced, 1, 7L << 61));
    }
    String verdict;
    if (spur.isImmediate(bits)) {
      steps.add(new Step("shift in tag 100", spur.encode(bits), 3, 0));
      verdict =
          "immediate, as " + (zero ? "zeros skip the subtraction" : "the top three bits are 000");
    } else if (reduced >>> 61 == 0) {
      verdict = "heap, as the zeros have taken the words of +2^-127 and -2^-127";
    } else {
      verdict = "heap, as the top three bits are not 000";
    }
    return new Trace(spur, bits, List.copyOf(steps), verdict);
  }
}
