package dev.tagalong.lab;

import dev.tagalong.cli.SchemeRunner;
import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.lab.census.ProgramObserver;
import dev.tagalong.probe.FloatObservers;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Value;

/** A Scheme program, to be run while its floats are counted. */
final class ObservedProgram {
  private static final Pattern COMMENT = Pattern.compile(";.*");
  private static final Pattern DEFINES_RUN =
      Pattern.compile("\\(define\\s+(?:\\(\\s*run\\s*\\)|run\\s+\\(lambda\\s*\\(\\s*\\))");
  private static final Pattern CALLS_RUN = Pattern.compile("\\(\\s*run\\s*\\)");

  private final Path file;
  private final List<String> arguments;
  private final List<String> libraryPath;
  private boolean calledRun;
  private long boxedByLoading;

  /**
   * Which floats count as stored.
   *
   * @param unbox the level, which says how far floats stay raw
   * @param skipsLoading whether to leave out what comes before our call of {@code (run)}, as {@code
   *     compare} does
   */
  record Scope(String unbox, boolean skipsLoading) {
    /** As in the paper, every float that leaves an expression. */
    static final Scope WHOLE = new Scope("expressions", false);
  }

  ObservedProgram(Path file, List<String> arguments, List<String> libraryPath) {
    this.file = file;
    this.arguments = arguments;
    this.libraryPath = libraryPath;
  }

  /** Runs the program, noting the lines that allocate under {@code encoding}. */
  Sample.Program run(FloatEncoding encoding, Scope scope) {
    ProgramObserver observer = new ProgramObserver(encoding);
    boolean leavesRun = leavesRunUncalled(SchemeRunner.read(file));
    FloatObservers.install(observer);
    try {
      int status =
          SchemeRunner.runFile(
              builder(scope.unbox()),
              file,
              leavesRun ? context -> callRun(context, observer, scope) : _ -> {});
      return new Sample.Program(
          file.toString(),
          observer.computed(),
          observer.stored(),
          encoding,
          scope.unbox(),
          observer.heapLines(),
          boxedByLoading,
          calledRun,
          status);
    } finally {
      FloatObservers.install(null);
    }
  }

  /**
   * A program computes the same floats under every encoding, so the observer can judge one that the
   * program does not run under.
   */
  private Context.Builder builder(String unbox) {
    String[] commandLine =
        Stream.concat(Stream.of(file.toString()), arguments.stream()).toArray(String[]::new);
    Context.Builder builder =
        SchemeRunner.programBuilder(commandLine)
            .allowExperimentalOptions(true)
            .option("scheme.observe-floats", "true")
            .option("scheme.floats", "self1")
            .option("scheme.unbox", unbox)
            .out(System.err);
    return libraryPath.isEmpty()
        ? builder
        : builder.option("scheme.library-path", String.join(File.pathSeparator, libraryPath));
  }

  /** A benchmark leaves the call of {@code (run)} to its harness; other programs make their own. */
  private static boolean leavesRunUncalled(String source) {
    String code = COMMENT.matcher(source).replaceAll("");
    String others = DEFINES_RUN.matcher(code).replaceAll("");
    return others.length() < code.length() && !CALLS_RUN.matcher(others).find();
  }

  private void callRun(Context context, ProgramObserver observer, Scope scope) {
    Value run = context.getBindings(SchemeRunner.LANGUAGE).getMember("run");
    if (run != null && run.canExecute()) {
      calledRun = true;
      boxedByLoading = scope.skipsLoading() ? observer.restartStored() : 0;
      run.executeVoid();
    }
  }
}
