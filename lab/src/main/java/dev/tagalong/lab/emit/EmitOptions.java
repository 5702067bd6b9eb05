package dev.tagalong.lab.emit;

import static java.util.Objects.requireNonNull;

import dev.tagalong.cli.EnumOption;
import dev.tagalong.cli.UserError;
import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.encoding.FloatEncodings;
import dev.tagalong.encoding.SelfTagging;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** {@code --emit} and the options that shape its code, as a picocli mixin. */
public final class EmitOptions {
  @Option(
      names = "--emit",
      converter = LanguageName.class,
      paramLabel = "c|rust|java",
      description = "Print box, unbox and test functions, with test vectors.")
  private @Nullable Language language;

  @Option(
      names = "--prefix",
      paramLabel = "NAME",
      description = "With --emit, begin every name with this, as in NAME_box_float.")
  private String prefix = "";

  @Option(
      names = "--constant",
      split = ",",
      paramLabel = "NAME=FLOAT",
      description = "With --emit, define NAME_WORD as the word of this float.")
  private List<String> constants = List.of();

  @Option(
      names = "--heap-tag",
      paramLabel = "TAG",
      description = "With --emit, the tag that your heap floats have to themselves, if any.")
  private @Nullable String heapTag;

  @Option(
      names = "--add-after-rotation",
      description = "With --emit, use this cheaper sequence even where it changes some words.")
  private boolean addAfterRotation;

  /** Made by picocli. */
  public EmitOptions() {}

  /** Whether the user asked for code. An option that shapes code is an error without that. */
  public boolean isGiven() {
    if (language == null
        && (!prefix.isEmpty() || !constants.isEmpty() || heapTag != null || addAfterRotation)) {
      throw new UserError(
          "--prefix, --constant, --heap-tag and --add-after-rotation need --emit=c, rust or java");
    }
    return language != null;
  }

  /** The source file for an encoding. */
  public String emit(FloatEncoding encoding) {
    if (!Emission.hasCode(encoding)) {
      throw new UserError(
          encoding.name()
              + (encoding.equals(FloatEncodings.WIDE)
                  ? " leaves every float as it is"
                  : " keeps no float in a word")
              + ", so there is no code for it; --emit prints self1 to"
              + " self4, self2z, mantissa, nan, nun, ruby, spur, self1-32, self2-32 and any"
              + " self:BIAS:ROTATION:TAGS");
    }
    if (addAfterRotation
        && !(encoding instanceof SelfTagging scheme
            && (scheme.bias() == 0 || LateBias.of(scheme).isPresent()))) {
      throw new UserError(
          "--add-after-rotation needs a bias that the rotation turns into a small constant, and "
              + encoding.name()
              + " has none");
    }
    return requireNonNull(language)
        .emit(
            new Emission(
                encoding,
                encoding.width(),
                prefix(),
                heapTag == null ? null : heapTag(heapTag, encoding),
                addAfterRotation,
                ConstantParser.parse(constants, encoding)));
  }

  private String prefix() {
    if (!prefix.isEmpty() && !prefix.matches(ConstantParser.IDENTIFIER)) {
      throw new UserError(
          "--prefix takes a letter and then letters, digits or underscores, not '" + prefix + "'");
    }
    return prefix.isEmpty() || prefix.endsWith("_") ? prefix : prefix + "_";
  }

  private static int heapTag(String text, FloatEncoding encoding) {
    List<Integer> free = Emission.of(encoding).freeTags();
    if (free.isEmpty()) {
      throw new UserError(encoding.name() + " puts no float on the heap, so it has no --heap-tag");
    }
    String binary = text.replaceFirst("^0b", "");
    int tag =
        text.matches("\\d")
            ? Integer.parseInt(text)
            : binary.matches("[01]{1,3}") ? Integer.parseInt(binary, 2) : -1;
    if (!free.contains(tag)) {
      throw new UserError(
          "--heap-tag takes a tag that %s leaves free, one of %s, not '%s'"
              .formatted(encoding.name(), free, text));
    }
    return tag;
  }

  static final class LanguageName extends EnumOption<Language> {
    LanguageName() {
      super("language", Language.class);
    }
  }
}
