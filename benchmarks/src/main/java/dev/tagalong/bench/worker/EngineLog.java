package dev.tagalong.bench.worker;

import dev.tagalong.cli.SchemeRunner;
import java.io.PrintStream;
import java.util.logging.Handler;
import java.util.logging.LogRecord;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graalvm.polyglot.Context;

/**
 * Learns from Truffle's log what Graal compiles and discards, and what bytecode is written anew.
 */
final class EngineLog extends Handler {
  private static final Pattern COMPILED =
      Pattern.compile("^opt done .*? id=(\\d+) .*\\|CodeSize +(\\d+)");
  private static final Pattern DISCARDED =
      Pattern.compile("^opt (?:inval\\.|deopt) .*? id=(\\d+) (?!.*Invalidated +false)");

  private final MachineCode code;
  private final PrintStream copy;
  private volatile boolean graalHasCompiled;

  /** A log that keeps {@code code} up to date, and passes each line on to {@code copy}. */
  EngineLog(MachineCode code, PrintStream copy) {
    this.code = code;
    this.copy = copy;
  }

  void listenTo(Context.Builder builder) {
    builder.logHandler(this).option("log.scheme.bytecode.level", "FINER");
    // Without a compiler, Truffle does not know the option.
    if (SchemeRunner.jitIsOn()) {
      builder.option("engine.TraceCompilation", "true");
    }
  }

  boolean graalHasCompiled() {
    return graalHasCompiled;
  }

  @Override
  public void publish(LogRecord entry) {
    String message = String.valueOf(entry.getMessage());
    copy.println(message);
    Matcher compiled = COMPILED.matcher(message);
    Matcher discarded = DISCARDED.matcher(message);
    // The harness's own call of the program is compiled too.
    if (compiled.find() && !message.contains("org.graalvm.polyglot.")) {
      graalHasCompiled = true;
      // Code of the first tier is not optimised, and giving way to the second is no loss.
      if (!message.contains("|Tier 1|")) {
        code.installed("graal " + compiled.group(1), Long.parseLong(compiled.group(2)));
      }
    } else if (discarded.find()) {
      code.discard("graal " + discarded.group(1));
    } else if (message.startsWith("compiled again")) {
      code.countDiscard();
    }
  }

  @Override
  public void flush() {}

  @Override
  public void close() {}
}
