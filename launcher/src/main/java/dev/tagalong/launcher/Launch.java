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
import org.jspecify.annotations.Nullable;

/** Runs Scheme code as the command's options say. Each way returns the status to exit with. */
final class Launch {
  private final Map<String, String> options;
  private final List<String> imports;
  private final @Nullable ClassLoader javaLibraries;

  /** With these polyglot options and nothing else. */
  Launch(Map<String, String> options) {
    this(options, List.of(), null);
  }

  /** {@code imports} are the libraries to import before any other code runs. */
  Launch(Map<String, String> options, List<String> imports, @Nullable ClassLoader javaLibraries) {
    this.options = Map.copyOf(options);
    this.imports = List.copyOf(imports);
    this.javaLibraries = javaLibraries;
  }

  /** Runs the program whose file is the first word of {@code commandLine}. */
  int runFile(List<String> commandLine) {
    return runProgram(file(commandLine.getFirst()), commandLine);
  }

  int runExpression(String code, List<String> arguments) {
    return runProgram(expression(code), commandLineOfExpression(arguments));
  }

  static Source.Builder file(String name) {
    return name.equals("-") ? standardInput() : SchemeRunner.sourceBuilder(Path.of(name));
  }

  static Source.Builder expression(String code) {
    return Source.newBuilder(SchemeRunner.LANGUAGE, code, "-e");
  }

  static List<String> commandLineOfExpression(List<String> arguments) {
    List<String> commandLine = new ArrayList<>(arguments);
    commandLine.addFirst("-e");
    return commandLine;
  }

  private static Source.Builder standardInput() {
    try {
      String text = PipedRepl.decode(System.in.readAllBytes());
      return Source.newBuilder(SchemeRunner.LANGUAGE, text, PipedRepl.NAME);
    } catch (IOException e) {
      throw UserError.cannot("read", "standard input", e);
    }
  }

  /** Starts the REPL, which first runs {@code program} if there is one. */
  @SuppressWarnings("SystemConsoleNull") // Since JDK 25 it is null again without a terminal.
  int runRepl(@Nullable Source program, List<String> commandLine) {
    Context.Builder builder =
        SchemeRunner.contextBuilder()
            .arguments(SchemeRunner.LANGUAGE, commandLine.toArray(new String[0]));
    Console console = System.console();
    if (console == null || !console.isTerminal()) {
      PipedRepl repl = new PipedRepl(System.in);
      return inContext(builder.in(repl), context -> repl.run(context, program));
    }
    try (TerminalRepl repl = new TerminalRepl()) {
      return inContext(builder.in(repl.input()), context -> repl.run(context, program));
    }
  }

  private int runProgram(Source.Builder program, List<String> commandLine) {
    Source source = program.option("scheme.discard-value", "true").buildLiteral();
    return inContext(
        SchemeRunner.programBuilder(commandLine.toArray(new String[0]))
            .option("scheme.warn-unbound", "true"),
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
    ProfileOutput profile = options.containsKey(ProfileOutput.OPTION) ? new ProfileOutput() : null;
    builder.out(profile == null ? StandardOutput.INSTANCE : profile).options(options);
    return SchemeRunner.onBigStack(
        () -> {
          if (javaLibraries != null) {
            builder.hostClassLoader(javaLibraries);
            // Where libraries look for their own services and resources.
            Thread.currentThread().setContextClassLoader(javaLibraries);
          }
          try (profile;
              Context context = build(builder)) {
            try {
              for (String library : imports) {
                context.eval(ReplEvaluator.source(Imports.declaration(library), "--import"));
              }
              return work.applyAsInt(context);
            } catch (PolyglotException e) {
              // Reported before closing, which ends access to the error and prints any profile.
              return e.isExit()
                  ? e.getExitStatus()
                  : Failures.report(new UserError(SchemeRunner.report(e), e));
            } finally {
              if (profile != null) {
                profile.expectReport();
              }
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
