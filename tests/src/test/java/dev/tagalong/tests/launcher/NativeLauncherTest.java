package dev.tagalong.tests.launcher;

import static dev.tagalong.tests.launcher.CommandLineTest.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.tests.Tagalong;
import dev.tagalong.tests.Tagalong.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a native executable could get wrong: its options, and state left over from its build. */
@EnabledIf("dev.tagalong.tests.Tagalong#isNative")
class NativeLauncherTest {
  private static final String FILL_THE_HEAP = "(let grow ((xs 0)) (grow (cons xs xs)))";

  @TempDir Path directory;

  @Test
  void theProgramsArgumentsAreNotTakenForTheRuntimes() throws IOException {
    Files.writeString(directory.resolve("a.scm"), "(write (command-line))");
    assertEquals(
        new Result(0, "(\"a.scm\" \"-Xmx1\" \"-Da=b\" \"-XX:+No\")", ""),
        Tagalong.run(inDirectory("-Xmx64m", "a.scm", "-Xmx1", "-Da=b", "-XX:+No"), ""));
  }

  @Test
  void theHeapLimitOnTheCommandLineOverridesTheVariable() {
    ProcessBuilder command = Tagalong.command("-Xmx96m", "-e", FILL_THE_HEAP);
    command.environment().put("TAGALONG_JAVA_OPTS", "-Xmx200m");
    Result result = Tagalong.run(command, "");
    assertEquals(1, result.status());
    assertContains("the heap of 96 MB is full", result.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Xmxlots", "-Xint", "-XX:+UseZGC", "--add-modules=java.sql"})
  void anOptionThatCannotBeUsedIsNamed(String option) {
    ProcessBuilder command = Tagalong.command("-e", "1");
    command.environment().put("TAGALONG_JAVA_OPTS", option);
    Result result = Tagalong.run(command, "");
    assertEquals(2, result.status());
    assertContains("'" + option + "' in TAGALONG_JAVA_OPTS", result.err());
    assertFalse(result.err().contains("Exception"), result.err());
  }

  @Test
  void theEnvironmentDirectoryAndInputAreThoseOfTheRun() throws IOException {
    Files.writeString(directory.resolve("here"), "file");
    ProcessBuilder command =
        inDirectory(
            "-e",
            "(write (list (get-environment-variables) (call-with-input-file \"here\" read) (read)))");
    command.environment().clear();
    command.environment().put("ONLY", "this");
    Result result = Tagalong.run(command, "input");
    // macOS gives this to every process.
    String out =
        result
            .out()
            .replaceAll(
                "\\(\"__CF_USER_TEXT_ENCODING\"[^)]*\\) | \\(\"__CF_USER_TEXT_ENCODING\"[^)]*\\)",
                "");
    assertEquals(
        new Result(0, "(((\"ONLY\" . \"this\")) file input)", ""),
        new Result(result.status(), out, result.err()));
  }

  @Test
  void theClockAndTheRandomSeedAreThoseOfTheRun() {
    long before = Instant.now().getEpochSecond();
    assertTrue(Double.parseDouble(Tagalong.run("-e", "(write (current-second))").out()) >= before);
    String draw =
        "(import (scheme write) (srfi 27)) (random-source-randomize! default-random-source)"
            + " (write (random-integer 1000000000000000))";
    assertNotEquals(Tagalong.run("-e", draw), Tagalong.run("-e", draw));
  }

  @Test
  void fileNamesAreUtf8InAnyLocale() {
    String script =
        "name=$(printf '\\316\\273.scm'); echo '(write (command-line))' >$name; \"$0\" $name; rm $name";
    ProcessBuilder command = new ProcessBuilder("sh", "-c", script, Tagalong.LAUNCHER.toString());
    command.directory(directory.toFile()).environment().put("LC_ALL", "C");
    assertEquals(new Result(0, "(\"λ.scm\")", ""), Tagalong.run(command, ""));
  }

  @Test
  void aJavaClassIsRefusedWithTheWayOut() {
    Result result =
        Tagalong.run("-e", "(import (scheme base) (tagalong host)) (host-type \"java.lang.Math\")");
    assertEquals(1, result.status());
    assertContains("cannot load Java classes", result.err());
    assertContains("JVM launcher", result.err());
  }

  /** Its results and its workers' messages are made by reflection, and its report of resources. */
  @Test
  void benchSavesResultsAndMakesItsReportAgainFromThem() throws IOException {
    Files.copy(
        Tagalong.ROOT.resolve("benchmarks/programs/fibfp.scm"), directory.resolve("fibfp.scm"));
    String bench =
        "bench fibfp.scm --floats=self1 --unbox=locals --experiments=memory,jvm --repetitions=1 --rounds=3";
    Result first = Tagalong.run(inDirectory(bench.split(" ")), "");
    assertEquals(0, first.status(), first.err());
    Result again =
        Tagalong.run(
            inDirectory("bench", "report", "bench-results/results.json", "--output=again"), "");
    assertEquals(0, again.status(), again.err());
    String report = Files.readString(directory.resolve("again/report.html"));
    assertContains("fibfp", report);
    assertEquals(Files.readString(directory.resolve("bench-results/report.html")), report);
  }

  private ProcessBuilder inDirectory(String... arguments) {
    return Tagalong.command(arguments).directory(directory.toFile());
  }
}
