package dev.tagalong.lab.cc;

import dev.tagalong.cli.UserError;
import dev.tagalong.cli.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The user's C compiler. It runs in the user's directory, so that relative paths in its flags mean
 * what they did there.
 */
final class Toolchain {
  static final String DEFAULT_FLAGS = "-O2";

  /** A multiplication fused with an addition in one build and not in another changes results. */
  static final List<String> STANDARD = List.of("-std=c99", "-ffp-contract=off");

  private static final Duration LIMIT = Duration.ofMinutes(10);
  private static final String ELSEWHERE = "write the sources for another machine with --output=DIR";
  private static final Pattern SHELL_WORD = Pattern.compile("(?:'[^']*'|\"[^\"]*\"|\\S)+");
  private static final Pattern QUOTED = Pattern.compile("'([^']*)'|\"([^\"]*)\"");

  private static final String PROBE =
      """
      #include <stdio.h>
      int main(void) {
        printf("%d ", (int)sizeof(void *) * 8);
      #if defined __GNUC__ && !defined __clang__
        printf("GCC ");
      #endif
      #ifdef __VERSION__
        printf("%s", __VERSION__);
      #endif
        return 0;
      }
      """;

  private final Workspace workspace;
  private final List<String> compiler;
  private final List<String> flags;
  private final List<String> linkerFlags;

  Toolchain(Map<String, String> environment, Workspace workspace) {
    List<String> chosen = words(environment.getOrDefault("CC", ""));
    this.workspace = workspace;
    this.compiler = chosen.isEmpty() ? List.of("cc") : chosen;
    this.flags = words(environment.getOrDefault("CFLAGS", DEFAULT_FLAGS));
    this.linkerFlags = words(environment.getOrDefault("LDFLAGS", ""));
  }

  /** Splits at spaces outside quotes. */
  static List<String> words(String text) {
    return SHELL_WORD
        .matcher(text)
        .results()
        .map(word -> QUOTED.matcher(word.group()).replaceAll("$1$2"))
        .toList();
  }

  /** Checks that the compiler builds programs that run here, and describes it. */
  CcReport.Environment probe(String cpu) throws IOException {
    Path source = Files.writeString(workspace.resolve("probe.c"), PROBE);
    Path program = workspace.resolve("probe");
    compile("a trivial program", link(List.of(source.toString()), program));
    String output;
    try {
      output = workspace.run(new ProcessBuilder(program.toString()), LIMIT).strip();
    } catch (IOException | UserError e) {
      output = "";
    }
    if (!output.matches("\\d\\d( .*)?")) {
      throw new UserError(
          "what `"
              + command()
              + "` builds does not run here; if it is a cross-compiler, "
              + ELSEWHERE);
    }
    String version = output.substring(2).strip();
    return new CcReport.Environment(
        cpu,
        version.isEmpty() ? compiler.getFirst() : version,
        command(),
        Integer.parseInt(output.substring(0, 2)));
  }

  /** Builds the runtime, whose sources are in the workspace, and gives the program. */
  Path build(Candidate candidate, Sources sources) {
    String header = "-DFLOATS=\"" + Sources.header(candidate) + "\"";
    String what = "the runtime for " + candidate.name();
    List<String> inputs = new ArrayList<>(List.of(header));
    for (String source : Sources.MEASURED) {
      String object = object(candidate, source);
      compile(what, List.of(header, "-c", workspace.resolve(source).toString(), "-o", object));
      inputs.add(object);
    }
    sources.support().forEach(source -> inputs.add(workspace.resolve(source).toString()));
    Path program = workspace.resolve(candidate.fileName());
    compile(what, link(inputs, program));
    return program;
  }

  /** The size of a build's kernels and interpreter, if the {@code size} program can tell. */
  Optional<Long> codeBytes(Candidate candidate) {
    List<String> command = new ArrayList<>(List.of("size"));
    Sources.MEASURED.forEach(source -> command.add(object(candidate, source)));
    try {
      // Under a line of headings, each file's line begins with its code. With -flto there is none.
      long bytes =
          workspace
              .run(new ProcessBuilder(command), LIMIT)
              .lines()
              .skip(1)
              .mapToLong(line -> Long.parseLong(line.strip().split("\\s", 2)[0]))
              .sum();
      return bytes < 1000 ? Optional.empty() : Optional.of(bytes);
    } catch (IOException | UserError | NumberFormatException unknown) {
      return Optional.empty();
    }
  }

  private String object(Candidate candidate, String source) {
    return workspace.resolve(candidate.fileName() + "-" + source.replace(".c", ".o")).toString();
  }

  private List<String> link(List<String> inputs, Path program) {
    return join(inputs, List.of("-o", program.toString()), linkerFlags, List.of("-lm"));
  }

  private void compile(String what, List<String> arguments) {
    try {
      workspace.run(new ProcessBuilder(join(compiler, STANDARD, flags, arguments)), LIMIT);
    } catch (IOException e) {
      throw new UserError(
          "no C compiler: cannot run '%s'. Install one, name it in CC, or %s"
              .formatted(compiler.getFirst(), ELSEWHERE),
          e);
    } catch (UserError e) {
      throw new UserError("`" + command() + "` cannot build " + what + ": " + e.getMessage(), e);
    }
  }

  private String command() {
    return String.join(" ", Stream.concat(compiler.stream(), flags.stream()).toList());
  }

  private static List<String> join(List<String> a, List<String> b, List<String> c, List<String> d) {
    return Stream.of(a, b, c, d).flatMap(List::stream).toList();
  }
}
