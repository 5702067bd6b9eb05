package dev.tagalong.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.jline.reader.Candidate;
import org.jline.reader.EndOfFileException;
import org.jline.reader.LineReader;
import org.jline.reader.LineReaderBuilder;
import org.jline.reader.UserInterruptException;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jspecify.annotations.Nullable;

/** The REPL at a terminal: line editing, history, completion and Ctrl-C. */
final class TerminalRepl implements AutoCloseable {
  private static final Duration PATIENCE = Duration.ofSeconds(2);
  private static final int INTERRUPTED = 130;

  /** JLine logs, with stack traces, what it then works around. Held so that the level lasts. */
  private static final Logger JLINE_LOG = Logger.getLogger("org.jline");

  private final Terminal terminal;
  private final TerminalInput input;
  private final ReplSyntax syntax = new ReplSyntax();
  private volatile boolean unresponsive;

  TerminalRepl() {
    JLINE_LOG.setLevel(Level.OFF);
    try {
      terminal = TerminalBuilder.builder().encoding(UTF_8).graphemeCluster(false).build();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    input = new TerminalInput(terminal);
  }

  InputStream input() {
    return input;
  }

  static Path home() {
    return Path.of(
        Objects.requireNonNullElse(System.getenv("HOME"), System.getProperty("user.home")));
  }

  int run(Context context, @Nullable Source program) {
    ReplEvaluator evaluator = new ReplEvaluator(context, true);
    LineReader reader = reader(evaluator);
    terminal.handle(Terminal.Signal.INT, _ -> interrupt(context));
    System.out.println(Version.name() + ". Type ,help for help, or Ctrl-D to leave.");
    if (program != null) {
      evaluator.load(program);
    }
    while (!evaluator.hasQuit()) {
      unresponsive = false;
      StandardOutput.INSTANCE.endLine();
      try {
        syntax.beginEntry();
        String entry = reader.readLine("> ");
        input.setInterrupted(false);
        evaluator.evaluate(entry, "repl");
      } catch (UserInterruptException _) {
        // Ctrl-C at the prompt discards what was typed.
      } catch (EndOfFileException _) {
        break;
      }
    }
    return 0;
  }

  private LineReader reader(ReplEvaluator evaluator) {
    return LineReaderBuilder.builder()
        .terminal(terminal)
        .appName("tagalong")
        .parser(syntax)
        .highlighter(syntax)
        .completer(
            (_, line, candidates) -> {
              boolean isCommandName = line.line().strip().equals("," + line.word());
              for (String name : isCommandName ? ReplCommands.NAMES : evaluator.names()) {
                candidates.add(new Candidate(name, name, null, null, null, null, false));
              }
            })
        // Scheme's names are full of characters that JLine otherwise treats as a shell does.
        .option(LineReader.Option.DISABLE_EVENT_EXPANSION, true)
        .option(LineReader.Option.COMPLETE_MATCHER_TYPO, false)
        .option(LineReader.Option.HISTORY_IGNORE_SPACE, false)
        .variable(LineReader.BLINK_MATCHING_PAREN, 0)
        .variable(LineReader.HISTORY_FILE, home().resolve(".tagalong_history"))
        .variable(LineReader.SECONDARY_PROMPT_PATTERN, "  ")
        .variable(LineReader.INDENTATION, 2)
        .build();
  }

  private void interrupt(Context context) {
    if (unresponsive) {
      System.exit(INTERRUPTED);
    }
    input.setInterrupted(true);
    try {
      context.interrupt(PATIENCE);
    } catch (TimeoutException _) {
      unresponsive = true;
      System.err.println("\nThis step cannot be interrupted. Wait, or press Ctrl-C again to quit.");
    }
  }

  @Override
  public void close() {
    try {
      terminal.close();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
