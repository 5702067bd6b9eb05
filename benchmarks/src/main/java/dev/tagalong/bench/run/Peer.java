package dev.tagalong.bench.run;

import dev.tagalong.cli.Machine;
import dev.tagalong.cli.Resources;
import dev.tagalong.cli.Suggestions;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Another Scheme system at its best safe setting. Its commands run in a directory of their own that
 * holds the adapted program as {@link #SOURCE}.
 */
public enum Peer {
  /** Chez Scheme. */
  CHEZ("no chezscheme or chez on the PATH (Debian: chezscheme)"),
  /** Gambit, through C. */
  GAMBIT("no gsc on the PATH (Debian: gambc)"),
  /** Guile. */
  GUILE("no guile on the PATH (Debian: guile-3.0)"),
  /** Kawa. */
  KAWA(
      "it needs java on the PATH, and its jar in KAWA_JAR or from `mvn dependency:get"
          + " -Dartifact=com.github.arvyy:kawa:3.1.1`");

  static final String SOURCE = "program.scm";

  private final String absence;

  Peer(String absence) {
    this.absence = absence;
  }

  /** The peer that {@code --peers} calls so. */
  public static Peer parse(String name) {
    List<String> names = Arrays.stream(values()).map(Peer::id).toList();
    if (!names.contains(name)) {
      throw Suggestions.unknown("peer", name, names);
    }
    return values()[names.indexOf(name)];
  }

  /** Its name on the command line and in results. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  /** The note for a peer that {@link #locate} does not find. */
  public String skippedNote() {
    return "Skipped " + id() + ": " + absence + ".";
  }

  /** Its executable or jar, if it is installed. */
  public Optional<Path> locate() {
    return switch (this) {
      case CHEZ -> onPath("chezscheme", "chez");
      case GAMBIT -> onPath("gambitc", "gsc");
      case GUILE -> onPath("guile-3.0", "guile");
      case KAWA -> {
        Path inMaven =
            Path.of(
                System.getProperty("user.home"),
                ".m2/repository/com/github/arvyy/kawa/3.1.1/kawa-3.1.1.jar");
        String named = System.getenv("KAWA_JAR");
        yield Optional.of(named == null ? inMaven : Path.of(named).toAbsolutePath())
            .filter(jar -> Files.isRegularFile(jar) && fullJava().isPresent());
      }
    };
  }

  /** The version of a peer that is installed. */
  public String version() {
    String tool = locate().orElseThrow().toString();
    return Machine.versionFrom(
        switch (this) {
          case CHEZ, GUILE -> List.of(tool, "--version");
          case GAMBIT -> List.of(tool, "-v");
          case KAWA ->
              List.of(fullJava().orElseThrow().toString(), "-cp", tool, "kawa.repl", "--version");
        });
  }

  /** An R7RS program as this system takes it. */
  String adapt(String program) {
    return switch (this) {
      case CHEZ -> "(let ()\n" + shim("chez") + "(tagalong-program\n" + program + "\n))\n";
      case GAMBIT -> shim("gambit") + program;
      case GUILE -> shim("guile") + shim("peer-imports") + program;
      case KAWA -> shim("peer-imports") + program;
    };
  }

  /** The command that compiles the program ahead of any timing. */
  List<String> build(Path installed) {
    String tool = installed.toString();
    return switch (this) {
      case CHEZ -> List.of(tool, "--optimize-level", "2", "--script", "compile.scm");
      case GAMBIT ->
          List.of(tool, "-exe", "-cc-options", "-O2 -D___SINGLE_HOST", "-o", "program", SOURCE);
      case GUILE -> List.of(tool, "--r7rs", "--no-auto-compile", "-s", "compile.scm");
      case KAWA ->
          List.of(
              fullJava().orElseThrow().toString(),
              "-cp",
              tool,
              "kawa.repl",
              "--r7rs",
              "--main",
              "-C",
              SOURCE);
    };
  }

  /** The text of compile.scm, for a system whose compiler is a procedure. */
  Optional<String> buildScript() {
    return switch (this) {
      case CHEZ -> Optional.of("(compile-file \"program.scm\" \"program.so\")");
      case GUILE ->
          Optional.of(
              "((@ (system base compile) compile-file) \"program.scm\" #:output-file \"program.go\")");
      case GAMBIT, KAWA -> Optional.empty();
    };
  }

  /**
   * The command that runs what {@link #build} left in {@code built}, from any directory. For the
   * {@code steady} state, Kawa's JVM touches its heap first, as Tagalong's does.
   */
  List<String> run(Path installed, Path built, boolean steady) {
    String tool = installed.toString();
    return switch (this) {
      case CHEZ ->
          List.of(
              tool, "--optimize-level", "2", "--script", built.resolve("program.so").toString());
      case GAMBIT -> List.of(built.resolve("program").toString());
      case GUILE ->
          List.of(
              tool,
              "--r7rs",
              "--no-auto-compile",
              "-c",
              "(load-compiled (cadr (command-line)))",
              built.resolve("program.go").toString());
      case KAWA ->
          List.of(
              fullJava().orElseThrow().toString(),
              "-Xss256m",
              steady ? "-XX:+AlwaysPreTouch" : "-XX:-AlwaysPreTouch",
              "-cp",
              tool + File.pathSeparator + built,
              "program");
    };
  }

  private static String shim(String name) {
    return Resources.text(Peer.class, name + ".scm");
  }

  /** Kawa needs modules of the JDK that Tagalong's own runtime leaves out. */
  private static Optional<Path> fullJava() {
    return Optional.ofNullable(System.getenv("JAVA_HOME"))
        .map(home -> Path.of(home, "bin", "java"))
        .filter(Files::isExecutable)
        .or(() -> onPath("java"));
  }

  private static Optional<Path> onPath(String... names) {
    List<String> directories =
        List.of(System.getenv().getOrDefault("PATH", "").split(File.pathSeparator, -1));
    return Stream.of(names)
        .flatMap(name -> directories.stream().map(directory -> Path.of(directory, name)))
        .filter(path -> Files.isRegularFile(path) && Files.isExecutable(path))
        .map(Path::toAbsolutePath)
        .findFirst();
  }
}
