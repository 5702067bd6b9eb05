package dev.tagalong.lab.emit;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** Java, whose words are signed. The prefix goes on the class, in camel case. */
final class JavaSyntax extends Syntax {
  private final boolean wide;
  private final String wrapper;
  private final String classPrefix;

  JavaSyntax(int width, String prefix) {
    super(width);
    this.wide = width == Long.SIZE;
    this.wrapper = wide ? "Long" : "Integer";
    this.classPrefix =
        Pattern.compile("([^_])([^_]*)_+")
            .matcher(prefix)
            .replaceAll(part -> part.group(1).toUpperCase(Locale.ROOT) + part.group(2));
  }

  @Override
  Map<String, String> names() {
    return Map.of(
        "class", classPrefix + "SelfTaggedFloats",
        "word", wide ? "long" : "int",
        "Word", wrapper,
        "float", wide ? "double" : "float",
        "Float", wide ? "Double" : "Float",
        "toBits", wide ? "Double.doubleToRawLongBits" : "Float.floatToRawIntBits",
        "fromBits", wide ? "Double.longBitsToDouble" : "Float.intBitsToFloat");
  }

  @Override
  String constant(String name, String word) {
    return "static final " + (wide ? "long " : "int ") + name + " = " + word + ";";
  }

  @Override
  String wideLiteral(String hex) {
    return wide ? hex + "L" : hex;
  }

  @Override
  String rotateLeft(String word, int distance) {
    return wrapper + ".rotateLeft(" + word + ", " + distance + ")";
  }

  @Override
  String rotateRight(String word, int distance) {
    return wrapper + ".rotateRight(" + word + ", " + distance + ")";
  }

  @Override
  String bitOf(int constant, String word) {
    return "((1 << %s%s) & 0x%08x) != 0".formatted(wide ? "(int) " : "", operand(word), constant);
  }

  @Override
  String shiftRight(String word, int distance) {
    return infix(word, ">>>", distance);
  }

  @Override
  String atMost(String word, long limit) {
    return wrapper + ".compareUnsigned(" + word + ", " + literal(limit) + ") <= 0";
  }
}
