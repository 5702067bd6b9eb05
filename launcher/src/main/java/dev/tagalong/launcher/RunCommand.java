package dev.tagalong.launcher;

import dev.tagalong.cli.Encodings;
import dev.tagalong.cli.Suggestions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import picocli.CommandLine.Unmatched;

/** The command without a subcommand: runs a file, an expression or the REPL. */
@Command(
    name = "tagalong",
    sortOptions = false,
    customSynopsis = {
      "tagalong [OPTION...] FILE [ARG...]      run a program",
      "       tagalong [OPTION...] -e EXPR [ARG...]   run an expression",
      "       tagalong [OPTION...]                    start the REPL",
      "       tagalong COMMAND ...                    see tagalong COMMAND --help"
    },
    description = "%nAn R7RS Scheme whose floats are self-tagged, or encoded as you choose.%n",
    commandListHeading = "%nCommands:%n",
    footer = {
      "",
      "Tools:",
      "  --cpusampler          Print where the time went.",
      "  --inspect[=PORT]      Debug in Chrome's developer tools.",
      "  --GROUP.NAME[=VALUE]  Set a polyglot option.",
      "",
      "A FILE of - is standard input. TAGALONG_JAVA_OPTS holds options for the JVM.",
      "Libraries are also found beside FILE, and in the directories of TAGALONG_PATH.",
      "",
      "Examples:",
      "  tagalong -e '(display (sqrt 2))'",
      "  tagalong --floats=nan -I lib orbit.scm 1000",
      "  tagalong --import tagalong.sicp -i exercise.scm",
      "  tagalong --class-path 'lib/*' report.scm",
      "  tagalong --engine.TraceCompilation orbit.scm",
      "  tagalong compare benchmarks/programs/nbody.scm",
      "  TAGALONG_JAVA_OPTS=-Xmx1g tagalong orbit.scm"
    })
final class RunCommand implements Callable<Integer> {
  /** Polyglot options too, though they have no group. */
  private static final List<String> TOOLS = List.of("--cpusampler", "--cputracer", "--inspect");

  @Spec private CommandSpec spec;

  @Parameters(hidden = true)
  private List<String> words = new ArrayList<>();

  @Unmatched private List<String> otherOptions = new ArrayList<>();

  @Option(names = "-e", paramLabel = "EXPR", description = "Run this code; may be repeated.")
  private List<String> expressions = new ArrayList<>();

  @Option(
      names = {"-i", "--interactive"},
      description = "Start the REPL after running FILE or EXPR, with its definitions.")
  private boolean interactive;

  @Option(
      names = "--import",
      paramLabel = "LIBRARY",
      description = "Import a library first, such as '(srfi 1)' or srfi.1; may be repeated.")
  private List<String> imports = new ArrayList<>();

  @Option(
      names = "--floats",
      paramLabel = "NAME",
      description =
          "The float encoding: self1, self2, self2z, self3, self4, mantissa, nan, nun, ruby, spur,"
              + " wide, boxed, jvm, jvm-arrays, or your own as self:BIAS:ROTATION:TAGS.")
  private @Nullable String floats;

  @Option(
      names = "--unbox",
      paramLabel = "LEVEL",
      description = "Where floats stay raw: expressions, locals or all (the default).")
  private @Nullable String unbox;

  @Option(names = "-I", paramLabel = "DIR", description = "Search DIR first for libraries.")
  private List<String> searchedFirst = new ArrayList<>();

  @Option(names = "-A", paramLabel = "DIR", description = "Search DIR after those of -I.")
  private List<String> searchedLast = new ArrayList<>();

  @Option(
      names = {"--class-path", "-cp"},
      paramLabel = "PATH",
      description = "Let the program use these jars and directories of Java classes, as for java.")
  private List<String> classPath = new ArrayList<>();

  @Option(
      names = {"-h", "--help"},
      description = "Show this help.")
  private boolean help;

  @Option(
      names = {"-V", "--version"},
      description = "Show the version, and whether the JIT is on.")
  private boolean version;

  @Override
  public Integer call() {
    if (help) {
      CommandLine commandLine = spec.commandLine();
      Commands.addAll(commandLine);
      commandLine.usage(commandLine.getOut());
      return 0;
    }
    Map<String, String> options = polyglotOptions();
    if (version) {
      System.out.print(Version.describe("false".equals(options.get("engine.Compilation"))));
      return 0;
    }
    Launch launch =
        new Launch(options, imports, classPath.isEmpty() ? null : ClassPath.loader(classPath));
    if (!expressions.isEmpty()) {
      String code = String.join("\n", expressions);
      return interactive
          ? launch.runRepl(
              Launch.expression(code).buildLiteral(), Launch.commandLineOfExpression(words))
          : launch.runExpression(code, words);
    }
    if (words.isEmpty()) {
      return launch.runRepl(null, List.of("tagalong"));
    }
    rejectIfMeantAsCommand(words.getFirst());
    return interactive
        ? launch.runRepl(Launch.file(words.getFirst()).buildLiteral(), words)
        : launch.runFile(words);
  }

  private void rejectIfMeantAsCommand(String word) {
    if (Files.isRegularFile(Path.of(word))) {
      return;
    }
    if (Commands.names().contains(word)) {
      throw mistake("options go after the command, as in: tagalong " + word + " OPTION...");
    }
    List<String> known = new ArrayList<>(Commands.names());
    known.addAll(List.of("--help", "--version"));
    Optional<String> meant =
        known.contains("--" + word) ? Optional.of("--" + word) : Suggestions.nearest(word, known);
    if (meant.isPresent()) {
      throw mistake("no file or command '" + word + "'; did you mean " + meant.get() + "?");
    }
  }

  private ParameterException mistake(String message) {
    return new ParameterException(spec.commandLine(), message);
  }

  private Map<String, String> polyglotOptions() {
    Map<String, String> options = new HashMap<>();
    if (floats != null) {
      Encodings.parseRunnable(floats);
      options.put("scheme.floats", floats);
    }
    if (unbox != null) {
      options.put("scheme.unbox", Encodings.parseUnbox(unbox));
    }
    List<String> libraryPath = new ArrayList<>(searchedFirst);
    libraryPath.addAll(searchedLast);
    if (!libraryPath.isEmpty()) {
      options.put("scheme.library-path", String.join(File.pathSeparator, libraryPath));
    }
    for (String option : otherOptions) {
      String[] parts = option.split("=", 2);
      String name = parts[0];
      if (!TOOLS.contains(name) && !(name.startsWith("--") && name.contains("."))) {
        throw mistake(Commands.unknownOption(option, spec, TOOLS));
      }
      options.put(name.substring(2), parts.length == 2 ? parts[1] : "true");
      // Inlined procedures and eliminated variables would be missing from what a tool shows.
      if (TOOLS.contains(name.split("\\.", 2)[0])) {
        options.putIfAbsent("scheme.optimize", "false");
      }
      if (name.startsWith("--cpusampler")) {
        options.putIfAbsent(ProfileOutput.OPTION, "true");
      }
    }
    if ("false".equals(options.get("engine.Compilation"))) {
      options.putIfAbsent("scheme.bytecode", "never");
    }
    if ("true".equals(options.get("engine.TraceCompilation"))) {
      options.putIfAbsent("log.scheme.bytecode.level", "FINE");
    }
    return options;
  }
}
