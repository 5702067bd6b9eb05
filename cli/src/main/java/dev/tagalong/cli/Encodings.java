package dev.tagalong.cli;

import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.encoding.FloatEncodings;
import java.util.List;
import java.util.stream.Stream;

/** Reads the names of encodings and unboxing levels from the command line. */
public final class Encodings {
  /** The values of {@code --unbox}. */
  private static final List<String> UNBOX_LEVELS = List.of("expressions", "locals", "all");

  private Encodings() {}

  /** Any encoding, 32-bit ones included; a mistyped name is a {@link UserError} with a hint. */
  public static FloatEncoding parse(String name) {
    try {
      return FloatEncodings.parse(name);
    } catch (IllegalArgumentException e) {
      List<String> names =
          Stream.of(FloatEncodings.all64(), FloatEncodings.all32(), List.of(FloatEncodings.WIDE))
              .flatMap(List::stream)
              .map(FloatEncoding::name)
              .toList();
      throw new UserError(
          Suggestions.nearest(name, names)
              .map(near -> "unknown float encoding '" + name + "'; did you mean " + near + "?")
              .orElse(e.getMessage()),
          e);
    }
  }

  /** As {@link #parse}, for an encoding to run a program under. */
  public static FloatEncoding parseRunnable(String name) {
    FloatEncoding encoding = parse(name);
    if (encoding.width() != Long.SIZE) {
      throw new UserError(name + " is a 32-bit encoding; programs run on 64-bit words");
    }
    return encoding;
  }

  /** Checks a value of {@code --unbox}, and returns it. */
  public static String parseUnbox(String level) {
    if (!UNBOX_LEVELS.contains(level)) {
      throw Suggestions.unknown("unboxing level", level, UNBOX_LEVELS);
    }
    return level;
  }
}
