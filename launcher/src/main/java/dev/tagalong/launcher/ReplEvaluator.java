package dev.tagalong.launcher;

import dev.tagalong.builtins.Stopwatch;
import dev.tagalong.cli.SchemeRunner;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;

/**
 * Evaluates the entries of a REPL, and prints each one's value or error. The methods say whether
 * there was no error, and throw a {@link PolyglotException} that ended the context, as {@code exit}
 * does.
 */
final class ReplEvaluator {
  /** The variables that hold the last values, the latest first. */
  private static final List<String> RESULT_NAMES = List.of("*1", "*2", "*3");

  /** How people who do not know the commands ask for them: help, (help), (apropos "text"). */
  private static final Pattern CALL_FOR_HELP =
      Pattern.compile("\\s*(?:(help)|\\((help|apropos)(\\s[^()]*)?\\))\\s*");

  private static final Pattern CALL_OF_TIME = Pattern.compile("\\s*\\(time[\\s(]");

  private final Context context;
  private final boolean cutsShort;
  private final ReplContext repl;
  private final ReplCommands commands;
  private final List<Value> results = new ArrayList<>();

  /** Huge values are cut short only for a person: a program that reads them needs them whole. */
  ReplEvaluator(Context context, boolean cutsShort) {
    this.context = context;
    this.cutsShort = cutsShort;
    this.repl = new ReplContext(context);
    this.commands = new ReplCommands(repl, this::load);
  }

  static Source source(String entry, String name) {
    return Source.newBuilder(SchemeRunner.LANGUAGE, entry, name).cached(false).buildLiteral();
  }

  /** Every name that means something at the REPL. */
  Set<String> names() {
    return repl.visibleNames();
  }

  boolean hasQuit() {
    return commands.hasQuit();
  }

  boolean evaluate(String entry, String sourceName) {
    if (ReplCommands.isCommand(entry)) {
      return command(entry, sourceName);
    }
    Matcher call = CALL_FOR_HELP.matcher(entry);
    if (call.matches()) {
      String name = call.group(1) != null ? call.group(1) : call.group(2);
      if (!names().contains(name)) {
        return command("," + name + (call.group(3) == null ? "" : call.group(3)), sourceName);
      }
    }
    // Only now, when it would be an error, since a program may want the name for itself.
    if (CALL_OF_TIME.matcher(entry).lookingAt() && !names().contains("time")) {
      load(source(Imports.declaration("(tagalong time)"), sourceName));
    }
    return reporting(
        () -> {
          show(context.eval(source(entry, sourceName)));
          return true;
        });
  }

  /** Runs a source without showing its value. */
  boolean load(Source source) {
    return reporting(
        () -> {
          context.eval(source);
          return true;
        });
  }

  private boolean command(String entry, String sourceName) {
    return reporting(() -> commands.run(entry, code -> time(source(code, sourceName))));
  }

  private void time(Source code) {
    Stopwatch stopwatch = new Stopwatch();
    Value result = context.eval(code);
    String reading = stopwatch.reading();
    StandardOutput.INSTANCE.endLine();
    System.err.println(reading);
    show(result);
  }

  private void show(Value result) {
    if (result.isNull()) {
      return;
    }
    String text = cutsShort ? repl.abbreviate(result) : result.toString();
    StandardOutput.INSTANCE.endLine();
    System.out.println(text);
    remember(result);
  }

  private void remember(Value result) {
    results.addFirst(result);
    if (results.size() > RESULT_NAMES.size()) {
      results.removeLast();
    }
    Value bindings = context.getBindings(SchemeRunner.LANGUAGE);
    for (int i = 0; i < results.size(); i++) {
      bindings.putMember(RESULT_NAMES.get(i), results.get(i));
    }
  }

  private static boolean reporting(BooleanSupplier work) {
    try {
      return work.getAsBoolean();
    } catch (PolyglotException e) {
      if (e.isExit() || e.isCancelled()) {
        throw e;
      }
      System.err.println(
          e.isInterrupted() ? "\ninterrupted" : EntryPositions.renumber(SchemeRunner.report(e)));
      Failures.traceIfAsked(e);
      return false;
    }
  }
}
