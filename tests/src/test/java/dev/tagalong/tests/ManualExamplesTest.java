package dev.tagalong.tests;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Value;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The examples of the README and the manual do what they show. Those in Java are run by {@code
 * ExampleProjectTest}, and the tutorial's by {@code TutorialTest}.
 */
class ManualExamplesTest {
  private static final Manual MANUAL = Manual.CHECKOUT;
  private static final Pattern CLAIM = Pattern.compile("; (=>|prints) (.*)");

  static Stream<String> schemeExamples() {
    return MANUAL.blocks("scheme");
  }

  static Stream<String> commands() {
    return MANUAL
        .blocks("console")
        .flatMap(block -> Pattern.compile("(?m)^\\$ ").splitAsStream(block))
        .filter(entry -> !entry.isEmpty());
  }

  @ParameterizedTest
  @MethodSource("schemeExamples")
  void schemeRunsAsShown(String example) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Matcher claim = CLAIM.matcher(example);
    try (Context context = Context.newBuilder("scheme").allowCreateThread(true).out(out).build()) {
      try {
        Value value = context.eval("scheme", example);
        if (claim.find()) {
          assertEquals(
              claim.group(2),
              claim.group(1).equals("=>")
                  ? value.toString()
                  : out.toString(StandardCharsets.UTF_8));
        } else if (example.contains("(define (run)")) {
          context.eval("scheme", "(run)");
        }
      } catch (PolyglotException e) {
        assertFalse(!e.isExit() || e.getExitStatus() != 0, e.toString());
      }
    }
  }

  @ParameterizedTest
  @MethodSource("commands")
  void commandsPrintWhatIsShown(String entry) {
    String command =
        entry
            .substring(0, entry.indexOf('\n'))
            .replaceAll("(?<=^|\\| )(\\./)?tagalong", "\"\\$0\"");
    Tagalong.Result result =
        Tagalong.run(
            new ProcessBuilder("sh", "-c", command, Tagalong.LAUNCHER.toString())
                .directory(Tagalong.ROOT.toFile()),
            "");
    assertEquals(
        entry.substring(entry.indexOf('\n') + 1).strip(), result.out().strip(), result.err());
  }

  /** {@code ManualCommandsTest} runs these, but those that measure only among the slow tests. */
  @Test
  void theCommandsOfShBlocksHaveTheirOptions() {
    Pattern command =
        Pattern.compile(
            "\\btagalong((?: (?:compare|bench|cc|report|profile|advise|explain))*) (.*)");
    Map<String, String> helps = new HashMap<>();
    for (String line : MANUAL.blocks("sh").flatMap(String::lines).toList()) {
      Matcher found = command.matcher(line.replaceFirst(" (#|--) .*", ""));
      if (found.find()) {
        String help =
            helps.computeIfAbsent(
                found.group(1), name -> Tagalong.run((name + " --help").strip().split(" ")).out());
        List<String> known = Manual.matches("(--[a-z-]+)", help).toList();
        Manual.matches("(--[a-z-]+)(?:[= ]|$)", found.group(2))
            .forEach(option -> assertTrue(known.contains(option), option + " in " + line));
      }
    }
    assertTrue(helps.size() > 4, helps.keySet()::toString);
  }

  @Test
  void theCommandsOfShBlocksNameFilesThatExist() {
    List<String> files =
        MANUAL
            .blocks("sh")
            .flatMap(block -> Manual.matches("(?m)(?:^| )((?:benchmarks|examples)/\\S+)", block))
            .toList();
    assertFalse(files.isEmpty());
    files.forEach(file -> assertTrue(Files.exists(Tagalong.ROOT.resolve(file)), file));
  }

  @Test
  void theCommandThatRebenchIsGivenPrintsItsLog() {
    String yaml = MANUAL.block("reference/bench.md", "yaml");
    String command =
        Manual.matches("command: \"(.*)\"", yaml)
            .collect(joining())
            .replace("%(variable)s", firstListed("variable_values", yaml))
            .replace("%(benchmark)s", firstListed("benchmarks", yaml))
            .replace("%(iterations)s", "1");
    Tagalong.Result result = Tagalong.run(command.split(" "));
    assertEquals(0, result.status(), result::toString);
    assertTrue(result.out().contains("iterations=1 runtime:"), result.out());
  }

  private static String firstListed(String key, String yaml) {
    return Manual.matches(key + ": \\[(\\w+)", yaml).findFirst().orElseThrow();
  }

  @Test
  void theTypedFormHasTheLinesShownInTheirOrder() {
    Tagalong.Result result =
        Tagalong.run("--scheme.print-typed=total", "-e", MANUAL.block("architecture.md", "scheme"));
    assertEquals(0, result.status(), result.err());
    if (Tagalong.isNative()) {
      return; // It has no bytecode, and so no typed form.
    }
    Iterator<String> printed = result.err().lines().iterator();
    for (String line : MANUAL.block("architecture.md", "text").lines().toList()) {
      boolean found = false;
      while (!found && printed.hasNext()) {
        found = printed.next().equals(line);
      }
      assertTrue(found, line + " in\n" + result.err());
    }
  }

  @Test
  void theSamplesOfDataFilesAreRead() {
    assertEquals(
        List.of("standard input: 16 floats", "standard input: 1,241 floats"),
        Manual.matches(
                "(?s)```text\n(.*?)```",
                Manual.read(Tagalong.ROOT.resolve("docs/reference/data-files.md")))
            .map(sample -> Tagalong.run(Tagalong.command("profile", "--data", "-"), sample))
            .map(result -> result.out().lines().findFirst().orElse(result.err()))
            .toList());
  }

  @Test
  void thePortedVmKeepsSomeFloatsOnItsHeap(@TempDir Path directory) throws IOException {
    Files.writeString(
        directory.resolve("vm.c"),
        """
        #include <stdint.h>
        #include <stdio.h>
        struct vm { int boxes; };
        enum { FLOAT = 1 };
        static struct object { int64_t type; double value; } box;
        #define is_pointer(word) ((word) %% 8 == 0)
        #define header(word) ((struct object *) (uintptr_t) (word))
        #define old_float_value(word) (header(word)->value)
        static uint64_t old_make_float(struct vm *vm, double x) {
          vm->boxes++;
          box = (struct object) {FLOAT, x};
          return (uintptr_t) &box;
        }
        %s
        int main(void) {
          struct vm vm = {0};
          uint64_t small = make_float(&vm, 1.5), large = make_float(&vm, 1e100);
          printf("%%g %%g %%d %%d", float_value(small), float_value(large), vm.boxes,
                 is_float(small) && is_float(large) && !is_float(1));
        }
        """
            .formatted(MANUAL.block("porting.md", "c")));
    assertEquals(
        "1.5 1e+100 1 1",
        shell(directory, MANUAL.block("porting.md", "sh") + "cc -std=c99 vm.c -o vm && ./vm"));
  }

  @Test
  void theCountingVmWritesAHistogram(@TempDir Path directory) throws IOException {
    Files.writeString(
        directory.resolve("vm.c"),
        """
        typedef double Value;
        #define old_make_float(x) (x)
        %s
        int main(void) { make_float(1.5); make_float(1e100); }
        """
            .formatted(MANUAL.block("reference/emitted-code.md", "c")));
    Files.writeString(directory.resolve("Makefile"), "vm: vm.c\n");
    String script =
        MANUAL
            .blocks("sh")
            .filter(block -> block.matches("(?s).*(=lab|LAB_).*"))
            .collect(joining());
    String report = shell(directory, script);
    assertTrue(report.contains("floats.hist: 2 floats"), report);
  }

  /** Runs a script in which {@code tagalong} is the launcher, and gives its output. */
  private static String shell(Path directory, String script) {
    Tagalong.Result result =
        Tagalong.run(
            new ProcessBuilder(
                    "sh",
                    "-ec",
                    script.replaceAll("(?m)^tagalong", "\"\\$0\""),
                    Tagalong.LAUNCHER.toString())
                .directory(directory.toFile()),
            "");
    assertEquals(0, result.status(), result::toString);
    return result.out();
  }
}
