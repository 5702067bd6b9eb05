package dev.tagalong.launcher;

import dev.tagalong.cli.SchemeRunner;
import dev.tagalong.cli.UserError;
import java.io.Console;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;

/** Runs Scheme code under some polyglot options. Each method returns the status to exit with. */
final class Launch {
  private final Map<String, String> options;

  Launch(Map<String, String> options) {
    this.options = Map.copyOf(options);
  }

  /** Runs the program whose file is the first word of {@code commandLine}. */
  int runFile(List<String> commandLine) {
    String file = commandLine.getFirst();
    return runProgram(
        file.equals("-") ? standardInput() : SchemeRunner.source(Path.of(file)), commandLine);
  }

  private static Source standardInput() {
    try {
      String text = PipedRepl.decode(System.in.readAllBytes());
      return Source.newBuilder(SchemeRunner.LANGUAGE, text, PipedRepl.NAME).buildLiteral();
    } catch (IOException e) {
      throw UserError.cannot("read", "standard input", e);
    }
  }

  @SuppressWarnings("SystemConsoleNull") // Since JDK 25 it is null again without a terminal.
  int runRepl() {
    Context.Builder builder =
        SchemeRunner.contextBuilder().arguments(SchemeRunner.LANGUAGE, new String[] {"tagalong"});
    Console console = System.console();
    if (console == null || !console.isTerminal()) {
      PipedRepl repl = new PipedRepl(System.in);
      return inContext(builder.in(repl), repl::run);
    }
    try (TerminalRepl repl = new TerminalRepl()) {
      return inContext(builder.in(repl.input()), repl::run);
    }
  }

  int runExpression(String code, List<String> arguments) {
    List<String> commandLine = new ArrayList<>(arguments);
    commandLine.addFirst("-e");
    return runProgram(
        Source.newBuilder(SchemeRunner.LANGUAGE, code, "-e").buildLiteral(), commandLine);
  }

  private int runProgram(Source source, List<String> commandLine) {
    return inContext(
        SchemeRunner.programBuilder(commandLine.toArray(new String[0])),
        context -> {
          context.eval(source);
          return 0;
        });
  }

  private Context build(Context.Builder builder) {
    try {
      return SchemeRunner.build(builder);
    } catch (UserError refusal) {
      throw PolyglotOptions.explain(refusal, options.keySet());
    }
  }

  private int inContext(Context.Builder builder, ToIntFunction<Context> work) {
    builder.out(StandardOutput.INSTANCE).options(options);
    return SchemeRunner.onBigStack(
        () -> {
          try (Context context = build(builder)) {
            try {
              return work.applyAsInt(context);
            } catch (PolyglotException e) {
              // Reported before closing, which ends access to the error and prints any profile.
              return e.isExit()
                  ? e.getExitStatus()
                  : Failures.report(new UserError(SchemeRunner.report(e), e));
            }
          } catch (PolyglotException e) {
            if (e.isExit()) {
              return e.getExitStatus();
            }
            throw new UserError(
                e.isInternalError() ? SchemeRunner.report(e) : "error: " + e.getMessage(), e);
          }
        });
  }
}
