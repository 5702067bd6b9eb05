package dev.tagalong;

import com.oracle.truffle.api.Option;
import dev.tagalong.bytecode.Tiering;
import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.encoding.FloatEncodings;
import dev.tagalong.eval.Warnings;
import dev.tagalong.runtime.Unboxing;
import dev.tagalong.runtime.WordLayout;
import java.util.List;
import java.util.stream.Stream;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionStability;
import org.graalvm.options.OptionType;
import org.graalvm.options.OptionValues;
import org.graalvm.polyglot.SandboxPolicy;

/** The polyglot options, each named {@code scheme.NAME}. */
@Option.Group(SchemeLanguage.ID)
final class SchemeOptions {
  private static final int LEAST_STACK = 64 << 10;
  private static final int MOST_STACK = 128 << 20;

  @Option(
      name = "floats",
      help = "How floats are encoded (default: self1).",
      usageSyntax = "<name>|self:<bias>:<rotation>:<tags>",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<FloatEncoding> FLOATS =
      new OptionKey<>(
          FloatEncodings.SELF1,
          new OptionType<>(
              "encoding", name -> new WordLayout(FloatEncodings.parse(name)).encoding));

  @Option(
      name = "unbox",
      help =
          "Where floats stay raw: in expressions, also in locals, or also in the heap and in calls (default: all).",
      usageSyntax = "expressions|locals|all",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<Unboxing> UNBOX =
      new OptionKey<>(Unboxing.ALL, new OptionType<>("level", Unboxing::parse));

  @Option(
      name = "library-path",
      help = "The directories to search for libraries, in order.",
      usageSyntax = "<dir>:<dir>...",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<String> LIBRARY_PATH = new OptionKey<>("");

  @Option(
      name = "whole-program",
      help = "Treat each source as a whole program, whose definitions nothing else changes.",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<Boolean> WHOLE_PROGRAM = new OptionKey<>(false);

  @Option(
      name = "warn-unbound",
      help =
          "Before a whole program runs, list the names that it can never bind on standard error.",
      usageSyntax = "true|false",
      category = OptionCategory.USER,
      stability = OptionStability.STABLE,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<Boolean> WARN_UNBOUND = Warnings.WANTED;

  @Option(
      name = "stack-size",
      help =
          "About how many bytes of Java stack to use before frames move to the heap (default: 131072).",
      usageSyntax = "<bytes>",
      category = OptionCategory.EXPERT,
      stability = OptionStability.STABLE,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<Integer> STACK_SIZE =
      new OptionKey<>(128 << 10, new OptionType<>("bytes", SchemeOptions::parseStackSize));

  @Option(
      name = "optimize",
      help =
          "Inline procedures and drop variables; turn off for debuggers and samplers (default: true).",
      usageSyntax = "true|false",
      category = OptionCategory.EXPERT,
      stability = OptionStability.STABLE,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<Boolean> OPTIMIZE = new OptionKey<>(true);

  @Option(
      name = "bytecode",
      help =
          "Which code to compile to JVM bytecode; never leaves all to Graal (default: auto, for hot code).",
      usageSyntax = "auto|hot|never|always",
      category = OptionCategory.EXPERT,
      stability = OptionStability.STABLE,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<Tiering.Mode> BYTECODE =
      new OptionKey<>(Tiering.Mode.AUTO, new OptionType<>("mode", Tiering.Mode::parse));

  @Option(
      name = "print-typed",
      help =
          "Print the typed form of the procedures with this name, or with * of all, as they become bytecode.",
      usageSyntax = "<name>|*",
      category = OptionCategory.EXPERT,
      stability = OptionStability.STABLE,
      sandbox = SandboxPolicy.CONSTRAINED)
  static final OptionKey<String> PRINT_TYPED = new OptionKey<>("");

  @Option(
      name = "huge-methods",
      help = "The JVM runs with -XX:-DontCompileHugeMethods, so bytecode may be of any length.",
      category = OptionCategory.INTERNAL)
  static final OptionKey<Boolean> HUGE_METHODS = new OptionKey<>(false);

  @Option(
      name = "capture-every-call",
      help = "Test mode: move the stack to the heap at every non-tail call.",
      category = OptionCategory.INTERNAL)
  static final OptionKey<Boolean> CAPTURE_EVERY_CALL = new OptionKey<>(false);

  @Option(
      name = "observe-floats",
      help = "Report floats to the installed observer.",
      category = OptionCategory.INTERNAL)
  static final OptionKey<Boolean> OBSERVE_FLOATS = new OptionKey<>(false);

  @Option(
      name = "count-steps",
      help = "Count the calls and iterations that are not yet fully compiled.",
      category = OptionCategory.INTERNAL)
  static final OptionKey<Boolean> COUNT_STEPS = new OptionKey<>(false);

  @Option(
      name = "watch-heap",
      help = "Raise an error when the heap stays full; for a context that has the JVM to itself.",
      category = OptionCategory.INTERNAL)
  static final OptionKey<Boolean> WATCH_HEAP = new OptionKey<>(false);

  private SchemeOptions() {}

  /** Whether contexts with these options can run the same compiled code. */
  static boolean compileAlike(OptionValues first, OptionValues second) {
    return Stream.of(
            FLOATS,
            UNBOX,
            OPTIMIZE,
            CAPTURE_EVERY_CALL,
            OBSERVE_FLOATS,
            COUNT_STEPS,
            BYTECODE,
            PRINT_TYPED,
            HUGE_METHODS)
        .allMatch(key -> first.get(key).equals(second.get(key)));
  }

  static List<String> libraryPath(OptionValues options) {
    String path = options.get(LIBRARY_PATH);
    return path.isEmpty() ? List.of() : List.of(path.split(java.io.File.pathSeparator, -1));
  }

  private static Integer parseStackSize(String text) {
    int bytes = text.matches("\\d{1,9}") ? Integer.parseInt(text) : 0;
    if (bytes < LEAST_STACK || bytes > MOST_STACK) {
      throw new IllegalArgumentException(
          "the stack size must be from "
              + LEAST_STACK
              + " to "
              + MOST_STACK
              + " bytes, not "
              + text);
    }
    return bytes;
  }
}
