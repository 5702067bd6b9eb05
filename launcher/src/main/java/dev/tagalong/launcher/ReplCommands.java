package dev.tagalong.launcher;

import dev.tagalong.cli.SchemeRunner;
import dev.tagalong.cli.Suggestions;
import dev.tagalong.cli.UserError;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graalvm.polyglot.Source;

/**
 * The REPL's own commands. Each is a line that starts with a comma, which no expression does: there
 * {@code ,x} is an {@code unquote} without its {@code quasiquote}.
 */
final class ReplCommands {
  static final List<String> NAMES =
      List.of("help", "apropos", "libraries", "import", "load", "time", "expand", "quit");

  /** The name ends where its argument starts, with or without a space. */
  private static final Pattern COMMAND = Pattern.compile("\\s*,([^\\s('\"]+(?=[('\"])|\\S*)");

  private static final int COLUMNS = 79;

  private static final String HELP =
      """
      Type an expression to see its value. *1, *2 and *3 are the last three values.

      ,help              Show this help.
      ,help NAME         Say which libraries have a name.
      ,help (LIBRARY)    List the names of a library.
      ,apropos TEXT      Find the names that contain TEXT, imported or not.
      ,libraries         List the bundled libraries, and yours that are in use.
      ,import LIBRARY    Import a library, such as (srfi 1) or srfi.1.
      ,load FILE         Run a file, and keep its definitions.
      ,time CODE         Run code, and say how long it took and what it allocated.
      ,expand CODE       Show code with its macros expanded.
      ,quit              Leave, as Ctrl-D does.

      A command's first letters are enough. Tab completes a name, and Ctrl-C interrupts.
      """;

  private final ReplContext repl;
  private final Predicate<Source> loader;
  private final NameSearch search;
  private boolean quit;

  /** {@code loader} runs a source, reports any error, and says whether it succeeded. */
  ReplCommands(ReplContext repl, Predicate<Source> loader) {
    this.repl = repl;
    this.loader = loader;
    this.search = new NameSearch(repl);
  }

  static boolean isCommand(CharSequence entry) {
    return COMMAND.matcher(entry).lookingAt();
  }

  /** Whether the entry ends with its line, though a bracket may be open. Code can go on. */
  static boolean isOneLine(CharSequence entry) {
    Matcher command = COMMAND.matcher(entry);
    if (!command.lookingAt()) {
      return false;
    }
    String typed = command.group(1);
    return typed.isEmpty() || !("time".startsWith(typed) || "expand".startsWith(typed));
  }

  boolean hasQuit() {
    return quit;
  }

  /** Says whether the command succeeded. {@code timer} is given the code of {@code ,time}. */
  boolean run(String entry, Consumer<String> timer) {
    MatchResult typed = COMMAND.matcher(entry).results().findFirst().orElseThrow();
    String argument = entry.substring(typed.end()).strip();
    try {
      switch (command(typed.group(1))) {
        case "help" -> help(argument);
        case "apropos" -> apropos(unquoted(required(argument, ",apropos TEXT")));
        case "libraries" -> printFilled(search.libraries());
        case "import" -> {
          String declaration = Imports.declaration(required(argument, ",import LIBRARY"));
          return loader.test(ReplEvaluator.source(declaration, ",import"));
        }
        case "load" -> {
          return loader.test(SchemeRunner.source(file(required(argument, ",load FILE"))));
        }
        case "time" -> timer.accept(required(argument, ",time CODE"));
        case "expand" -> print(repl.expansionOf(required(argument, ",expand CODE")));
        default -> quit = true;
      }
      return true;
    } catch (UserError mistake) {
      Failures.report(mistake);
      return false;
    }
  }

  /** {@code ,l} is {@code ,load}, by far the more common of the two that start so. */
  private static String command(String typed) {
    if (typed.isEmpty() || typed.equals("?")) {
      return "help";
    }
    return NAMES.reversed().stream()
        .filter(name -> name.startsWith(typed))
        .findFirst()
        .orElseThrow(
            () ->
                new UserError(
                    "unknown command ,"
                        + typed
                        + Suggestions.nearest(typed, NAMES)
                            .map(name -> "; did you mean ," + name + "?")
                            .orElse("; ,help lists the commands")));
  }

  private static String required(String argument, String usage) {
    if (argument.isEmpty()) {
      throw new UserError("this command needs an argument: " + usage);
    }
    return argument;
  }

  private static String unquoted(String argument) {
    return argument.replaceFirst("^\"(.*)\"$|^'(.*)$", "$1$2");
  }

  private static Path file(String argument) {
    String name = unquoted(argument);
    return name.startsWith("~/") ? TerminalRepl.home().resolve(name.substring(2)) : Path.of(name);
  }

  private void help(String topic) {
    if (topic.isEmpty()) {
      print(HELP.lines().toList());
    } else if (topic.startsWith("(")) {
      printFilled(repl.exportsOf(topic));
    } else {
      print(
          found(
              search.named(unquoted(topic)),
              "nothing is named " + topic + "; ,apropos finds names by a part"));
    }
  }

  private void apropos(String text) {
    List<String> lines = search.containing(text);
    print(lines.isEmpty() ? List.of("No name contains " + text + ".") : lines);
  }

  private static List<String> found(List<String> results, String otherwise) {
    if (results.isEmpty()) {
      throw new UserError(otherwise);
    }
    return results;
  }

  private static void print(List<String> lines) {
    StandardOutput.INSTANCE.endLine();
    lines.forEach(System.out::println);
  }

  private static void printFilled(List<String> items) {
    StringBuilder text = new StringBuilder();
    for (String item : items) {
      int column = text.length() - (text.lastIndexOf("\n") + 1);
      text.append(text.isEmpty() ? "" : column + 1 + item.length() > COLUMNS ? "\n" : " ");
      text.append(item);
    }
    print(List.of(text.toString()));
  }
}
