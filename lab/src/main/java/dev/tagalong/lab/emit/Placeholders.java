package dev.tagalong.lab.emit;

import static java.util.stream.Collectors.joining;

import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.encoding.FloatEncodings;
import dev.tagalong.encoding.SelfTagging;
import dev.tagalong.lab.census.FloatFormat;
import java.util.HashMap;
import java.util.Map;

/** The values that the templates take. One that does not apply to an encoding is absent. */
final class Placeholders {
  /** The multiplier of Fibonacci hashing. Its upper half, which serves 32-bit words, is odd too. */
  private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

  private final Emission emission;
  private final Syntax syntax;
  private final FloatFormat format;
  private final Map<String, String> values;

  private Placeholders(Emission emission, Syntax syntax) {
    this.emission = emission;
    this.syntax = syntax;
    this.format = FloatFormat.ofWidth(emission.width());
    this.values = new HashMap<>(syntax.names());
  }

  static Map<String, String> of(Emission emission, Syntax syntax) {
    Placeholders placeholders = new Placeholders(emission, syntax);
    placeholders.addLayout();
    placeholders.addFormulas();
    placeholders.addTables();
    return placeholders.values;
  }

  private void addLayout() {
    FloatEncoding encoding = emission.encoding();
    values.put("width", Integer.toString(format.width()));
    values.put("mantissaBits", Integer.toString(format.mantissaBits()));
    values.put("signBit", Integer.toString(format.width() - 1));
    values.put("halfWidth", Integer.toString(format.width() / 2));
    values.put("hashFactor", hex(GOLDEN_RATIO >>> (Long.SIZE - format.width())));
    values.put("infinity", syntax.literal(format.bits(Double.POSITIVE_INFINITY)));
    values.put("nan", syntax.literal(format.bits(Double.NaN)));
    values.put("tagBits", Integer.toString(emission.tagBits()));
    values.put("tagSet", "0x%02x".formatted(encoding.tagSet()));
    if (encoding instanceof SelfTagging) {
      values.put("selfTagging", "");
    }
    if (encoding.equals(FloatEncodings.BOXED)) {
      values.put("boxed", "");
    }
    if (encoding.equals(FloatEncodings.NAN) || encoding.equals(FloatEncodings.NUN)) {
      values.put("highTags", encoding.equals(FloatEncodings.NAN) ? "NAN" : "NUN");
    }
    // The cheapest tag was once the default, and code that relies on it must still work.
    if (emission.cheapestHeapTag().orElse(null) instanceof Integer tag) {
      values.put("heap", "");
      values.put("formerTag", tag.toString());
      values.put("formerTest", syntax.passes(emission.anyFloatTest(tag), "word"));
    }
    if (emission.heapTag() instanceof Integer tag) {
      values.put("heapTag", tag.toString());
      values.put("isAnyFloat", syntax.passes(emission.anyFloatTest(tag), "word"));
    }
  }

  private void addFormulas() {
    Formulas formulas = Formulas.of(emission, syntax);
    values.put("summary", formulas.summary());
    values.put("fitsOrdinary", formulas.fits());
    values.put("encodeOrdinary", formulas.encode());
    values.put("fits", formulas.fitsAny(syntax));
    values.put("encode", formulas.encodeAny(syntax));
    values.put("isImmediate", formulas.isImmediate());
    values.put("decode", formulas.decode());
    if (formulas.encodeCanonical() != null) {
      values.put("encodeCanonical", formulas.encodeCanonical());
    }
    Formulas.Zeros zeros = formulas.zeros();
    if (zeros != null) {
      values.put("isZero", zeros.test());
      if (zeros.word() == null) {
        values.put("preallocatedZeros", "");
      } else {
        values.put("zeroWord", zeros.word());
      }
    }
  }

  private void addTables() {
    values.put("onePointFive", "0x" + format.hex(format.bits(1.5)));
    values.put(
        "vectors",
        TestVectors.of(emission.encoding(), format).stream()
            .map(this::vector)
            .collect(joining("\n")));
    if (!emission.constants().isEmpty()) {
      values.put(
          "constants", emission.constants().stream().map(this::constant).collect(joining("\n")));
    }
  }

  private String vector(long bits) {
    FloatEncoding encoding = emission.encoding();
    boolean immediate = encoding.isImmediate(bits);
    String word = immediate ? hex(emission.word(bits)) : "0";
    return syntax.row(hex(bits) + ", " + (immediate ? 1 : 0) + ", " + word)
        + syntax.comment(decimal(bits));
  }

  private String constant(Emission.Constant constant) {
    return syntax.constant(constant.name() + "_WORD", hex(emission.word(constant.bits())))
        + syntax.comment(decimal(constant.bits()));
  }

  private String hex(long bits) {
    return syntax.wideLiteral("0x" + format.hex(bits));
  }

  private String decimal(long bits) {
    double value = format.value(bits);
    return format == FloatFormat.F64 ? Double.toString(value) : Float.toString((float) value);
  }
}
