package dev.tagalong.tests.launcher;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.tests.Tagalong;
import dev.tagalong.tests.Tagalong.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIf;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CommandLineTest {
  private static final String FIB =
      "(define (fib n) (if (< n 2) n (+ (fib (- n 1)) (fib (- n 2))))) (display (fib 22))";

  @TempDir Path directory;

  /** First, so that no test sees the messages of a build. */
  @BeforeAll
  static void versionSaysThatTheJitIsOn() {
    assertContains("JIT: on", Tagalong.run("--version").out());
  }

  @Test
  @DisabledIf("dev.tagalong.tests.Tagalong#isNative")
  void versionSaysWhenTheJitIsOff() {
    assertContains("JIT: off", withJavaOptions("-XX:-EnableJVMCI", "--version").out());
  }

  @Test
  void aFileGetsItsArgumentsAndSetsTheStatus() throws IOException {
    Files.writeString(directory.resolve("a b.scm"), "(write (command-line)) (exit 7)", UTF_16);
    assertEquals(
        new Result(7, "(\"a b.scm\" \"--help\" \"@x\" \"*\" \"\")", ""),
        inDirectory("--floats=nan", "--unbox", "expressions", "a b.scm", "--help", "@x", "*", ""));
  }

  @Test
  void librariesAreSearchedInOrder() throws IOException {
    for (String place : new String[] {"first", "last"}) {
      Files.writeString(
          Files.createDirectory(directory.resolve(place)).resolve("where.sld"),
          "(define-library (where) (import (scheme base)) (export it) (begin (define it '%s)))"
              .formatted(place));
    }
    assertEquals(
        new Result(0, "first", ""),
        inDirectory(
            "-A",
            "last",
            "-I",
            "first",
            "-e",
            "(import (where) (scheme write))",
            "-e",
            "(write it)"));
  }

  @Test
  void anErrorFollowsEarlierOutputAndHasNoJavaTrace() {
    Result result = Tagalong.run("-e", "(display 1)\n(car 5)");
    assertEquals(1, result.status());
    assertEquals("1", result.out());
    assertContains("-e:2:1: error: car", result.err());
    assertFalse(result.err().contains("java"), result.err());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          --flaots=nan            | did you mean --floats?
          --cpusample             | did you mean --cpusampler?
          --floats=slef1          | did you mean self1?
          --scheme.flaots=nan     | did you mean --scheme.floats?
          comapre                 | did you mean compare?
          --floats=nan compare    | options go after the command
          compare --fromat=json x | did you mean --format?
          missing.scm             | cannot read missing.scm: no such file
          """)
  void mistakesGetAHint(String arguments, String hint) {
    Result result = Tagalong.run(arguments.split(" "));
    assertTrue(result.status() != 0);
    assertEquals("", result.out());
    assertContains(hint, result.err());
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "compare", "bench", "profile", "advise", "explain"})
  void helpHasExamples(String command) {
    Result result = Tagalong.run((command + " --help").trim().split(" "));
    assertEquals(0, result.status());
    assertContains("Example", result.out());
    assertContains("  tagalong " + command, result.out());
  }

  @Test
  void polyglotOptionsPassThroughAndCodeCompiles() {
    Result result =
        Tagalong.run(
            "--engine.TraceCompilation", "--engine.BackgroundCompilation=false", "-e", FIB);
    assertEquals("17711", result.out());
    assertContains(Tagalong.isNative() ? "opt done" : "compiled: fib", result.err());
  }

  @Test
  void graalCompilesWhatIsKeptFromBytecode() {
    Result result =
        Tagalong.run(
            "--scheme.bytecode=never",
            "--engine.TraceCompilation",
            "--engine.BackgroundCompilation=false",
            "-e",
            FIB);
    assertEquals("17711", result.out());
    assertContains("opt done", result.err());
  }

  @Test
  @DisabledIf("dev.tagalong.tests.Tagalong#isNative")
  void aPlainRunLoadsNothingOfGraal() {
    Result result = withJavaOptions("-Xlog:class+load:stderr", "-e", FIB);
    assertContains("Scheme_fib", result.err());
    assertFalse(result.err().contains("jdk.graal.compiler"));
  }

  @Test
  void withoutCompilationThereIsNoBytecodeEither() {
    assertEquals(
        new Result(0, "17711", ""),
        Tagalong.run("--engine.TraceCompilation", "--engine.Compilation=false", "-e", FIB));
  }

  @Test
  void theSamplerPrintsItsProfile() {
    assertContains("Sampling Histogram", Tagalong.run("--cpusampler", "-e", FIB).out());
  }

  @Test
  void theToolsAreThereWithoutGraalToo() {
    ProcessBuilder command = Tagalong.command("--cpusampler", "-e", FIB);
    command.environment().put("TAGALONG_GRAAL", "0");
    assertContains("Sampling Histogram", Tagalong.run(command, "").out());
  }

  @ParameterizedTest
  @ValueSource(strings = {"-Xmx64m -XX:+UseSerialGC", "-XX:+UseZGC -XX:-UseCompactObjectHeaders"})
  @DisabledIf("dev.tagalong.tests.Tagalong#isNative")
  void javaOptionsOverrideOursSilently(String options) {
    assertEquals(new Result(0, "3", ""), withJavaOptions(options, "-e", "(display 3)"));
  }

  /** Through a shell, because this JVM may itself be unable to pass the characters. */
  @Test
  void theLocaleChangesNothing() {
    ProcessBuilder command =
        shell("\"$0\" -e \"$(printf '(write (string-length \"\\316\\273\"))')\"");
    command.environment().put("LC_ALL", "C");
    assertEquals(new Result(0, "1", ""), Tagalong.run(command, ""));
  }

  @Test
  void aClosedPipeEndsAnEndlessProgramQuietly() {
    assertEquals(
        new Result(0, "y\n", ""),
        Tagalong.run(
            shell("\"$0\" -e '(let loop () (write (quote y)) (newline) (loop))' | head -n 1"), ""));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void outputThatCannotBeWrittenIsAnError() {
    Result result = Tagalong.run(shell("\"$0\" -e '(display 1)' >/dev/full"), "");
    assertEquals(1, result.status());
    assertContains("cannot write to standard output", result.err());
  }

  @Test
  void pipedInputRunsWithoutPromptsAndPastErrors() {
    Result result =
        Tagalong.run(
            Tagalong.command(),
            """
            (define (twice x)
              (* 2 x))
            (display "shown")
            (twice 21)
            (list 1
                  (car 5))
            (read-line)
            some data
            (list 'a "b" #\\c)
            (= 1 1)
            """);
    assertEquals("shown\n42\n\"some data\"\n(a \"b\" #\\c)\n#t\n", result.out());
    assertContains("stdin:6:7: error: car", result.err());
    assertContains("    6 |       (car 5))", result.err());
    assertEquals(1, result.status());
  }

  @Test
  void aDashRunsStandardInputAsOneProgram() {
    Result result = Tagalong.run(Tagalong.command("-"), "1 (display 2) (car 3) (display 4)");
    assertEquals("2", result.out());
    assertEquals(1, result.status());
  }

  private Result inDirectory(String... arguments) {
    return Tagalong.run(Tagalong.command(arguments).directory(directory.toFile()), "");
  }

  private static Result withJavaOptions(String options, String... arguments) {
    ProcessBuilder command = Tagalong.command(arguments);
    command.environment().put("TAGALONG_JAVA_OPTS", options);
    return Tagalong.run(command, "");
  }

  /** A shell command in which {@code $0} is the launcher. */
  private static ProcessBuilder shell(String script) {
    return new ProcessBuilder("sh", "-c", script, Tagalong.LAUNCHER.toString());
  }

  static void assertContains(String expected, String text) {
    assertTrue(text.contains(expected), () -> "no '" + expected + "' in:\n" + text);
  }
}
