package dev.tagalong.encoding;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The named encodings, and the syntax for a scheme of your own. */
public final class FloatEncodings {
  /** The paper's 1-tag variant. */
  public static final SelfTagging SELF1 = SelfTagging.of(64, 3, 13L << 58, 5, 6).named("self1");

  /** The paper's 2-tag variant. */
  public static final SelfTagging SELF2 = SelfTagging.of(64, 3, 6L << 58, 5, 2, 3).named("self2");

  /** The paper's 2-tag variant that leaves out the zeros; a runtime preallocates those. */
  public static final SelfTagging SELF2Z = SelfTagging.of(64, 3, 0, 4, 3, 4).named("self2z");

  /** The paper's 3-tag variant. */
  public static final SelfTagging SELF3 =
      SelfTagging.of(64, 3, 3L << 60, 4, 3, 6, 7).named("self3");

  /** The paper's 4-tag variant. */
  public static final SelfTagging SELF4 =
      SelfTagging.of(64, 3, 3L << 60, 4, 2, 3, 6, 7).named("self4");

  /** The paper's negative result: the tag is the low bits of the mantissa. */
  public static final SelfTagging MANTISSA = SelfTagging.of(64, 3, 0, 0, 0, 4).named("mantissa");

  /** NaN-boxing. A NaN whose payload would read as another type loses that payload. */
  public static final FloatEncoding NAN = new NanBoxing();

  /** NuN-boxing. A NaN whose payload would read as another type loses that payload. */
  public static final FloatEncoding NUN = new NunBoxing();

  /** CRuby's flonums. */
  public static final FloatEncoding RUBY = new RubyFlonum();

  /** OpenSmalltalk's immediate floats. */
  public static final FloatEncoding SPUR = new SpurSmallFloat();

  /** The paper's baseline: every float that leaves an expression is allocated. */
  public static final FloatEncoding BOXED = new HeapFloats("boxed");

  /** Heap floats that the JVM may optimise away. */
  public static final FloatEncoding JVM = new HeapFloats("jvm");

  /** As {@link #JVM}, with vectors of nothing but floats, or of nothing but integers, held raw. */
  public static final FloatEncoding JVM_ARRAYS = new HeapFloats("jvm-arrays");

  /**
   * Values of two words, of which the second tells a float from the rest. Every first word can thus
   * be a float. It is no way to tag one word, so {@link #all64} leaves it out.
   */
  public static final FloatEncoding WIDE = new WideValues();

  /** The paper's 1-tag variant for 32-bit words. */
  public static final SelfTagging SELF1_32 = SelfTagging.of(32, 2, 1 << 27, 4, 0).named("self1-32");

  /** The paper's 2-tag variant for 32-bit words. */
  public static final SelfTagging SELF2_32 = SelfTagging.of(32, 2, 0, 4, 0, 3).named("self2-32");

  private static final List<FloatEncoding> ALL_64 =
      List.of(
          SELF1,
          SELF2,
          SELF2Z,
          SELF3,
          SELF4,
          MANTISSA,
          NAN,
          NUN,
          RUBY,
          SPUR,
          BOXED,
          JVM,
          JVM_ARRAYS);
  private static final List<FloatEncoding> ALL_32 = List.of(SELF1_32, SELF2_32);

  private FloatEncodings() {}

  /** The named 64-bit encodings; Scheme programs run under each. */
  public static List<FloatEncoding> all64() {
    return ALL_64;
  }

  /** The named 32-bit encodings. */
  public static List<FloatEncoding> all32() {
    return ALL_32;
  }

  /**
   * The encoding with this name, or the self-tagging scheme written {@code self:BIAS:ROTATION:TAGS}
   * with a hexadecimal bias and tags joined by {@code +}, as in {@code
   * self:3000000000000000:4:3+6}. Another word size or tag size is written {@code
   * self-WIDTH-TAGBITS:...}.
   *
   * @throws IllegalArgumentException with a message for the user, if there is no such encoding
   */
  public static FloatEncoding parse(String text) {
    for (List<FloatEncoding> group : List.of(ALL_64, ALL_32, List.of(WIDE))) {
      for (FloatEncoding encoding : group) {
        if (encoding.name().equals(text)) {
          return encoding;
        }
      }
    }
    Matcher custom =
        Pattern.compile(
                "self(?:-(\\d\\d)-(\\d))?:(?:0[xX])?(\\p{XDigit}{1,16}):(\\d{1,3}):(\\d(?:\\+\\d)*)")
            .matcher(text);
    if (!custom.matches()) {
      String names = ALL_64.stream().map(FloatEncoding::name).collect(Collectors.joining(", "));
      throw new IllegalArgumentException(
          "unknown float encoding '"
              + text
              + "'; use one of "
              + names
              + ", wide, or self:BIAS:ROTATION:TAGS such as self:3000000000000000:4:3+6+7");
    }
    return SelfTagging.of(
        custom.group(1) == null ? 64 : Integer.parseInt(custom.group(1)),
        custom.group(2) == null ? 3 : Integer.parseInt(custom.group(2)),
        Long.parseUnsignedLong(custom.group(3), 16),
        Integer.parseInt(custom.group(4)),
        custom.group(5).chars().filter(c -> c != '+').map(c -> c - '0').toArray());
  }
}
