package dev.tagalong.tests.launcher;

import static dev.tagalong.tests.launcher.CommandLineTest.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.tests.Tagalong;
import dev.tagalong.tests.Tagalong.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where a script finds libraries, and what it learns of its own names, lines and time. */
class ScriptsTest {
  @TempDir Path directory;

  /** First, so that no test sees the messages of a build. */
  @BeforeAll
  static void build() {
    assertEquals(0, Tagalong.run("--version").status());
  }

  @Test
  void librariesAreFoundByOptionThenBesideTheScriptThenInTheVariable() throws IOException {
    libraries("given", "a");
    libraries("app", "a", "b");
    libraries("first", "a", "b", "c");
    libraries("second", "c", "d");
    write(
        "app/main.scm",
        "(import (scheme base) (scheme write) (a) (b) (c) (d)) (write (list a b c d))");
    assertEquals(new Result(0, "(given app first second)", ""), run("-A", "given", "app/main.scm"));

    write("app/lost.scm", "(import (e))");
    assertContains("app, absent, first, second", run("app/lost.scm").err());
  }

  @Test
  void anUnbindableNameGetsAWarningUnlessThatIsTurnedOff() throws IOException {
    write("typo.scm", "(define (f) (dispaly (inc 1))) (display 1)");
    assertEquals(
        new Result(
            0, "1", "typo.scm:1:14: warning: dispaly is never defined; did you mean display?\n"),
        run("--import", "tagalong.sicp", "typo.scm"));
    assertEquals(new Result(0, "1", ""), run("--scheme.warn-unbound=false", "typo.scm"));
    assertEquals(new Result(0, "1", ""), run("-i", "typo.scm"));

    write("late.scm", "(eval '(define x 1) user-initial-environment) (display x)");
    assertEquals(new Result(0, "1", ""), run("--import", "tagalong.sicp", "late.scm"));
  }

  @Test
  void aFailedTestGivesItsLine() throws IOException {
    write(
        "suite.scm",
        """
        (import (scheme base) (srfi 64) (tagalong time))
        (define-syntax check (syntax-rules () ((_ x) (test-assert x))))
        (test-group "all"
          (test-eqv 1 1)
          (test-equal "sum" 1
                      2)
          (time (check #f))
          (test-error 'no-error))
        """);
    Result result = run("suite.scm");
    assertEquals(
        List.of("  at:       suite.scm:5", "  at:       suite.scm:7", "  at:       suite.scm:8"),
        result.out().lines().filter(line -> line.contains(" at: ")).toList());
    assertContains(" bytes allocated\n", result.err());
  }

  @Test
  void theProfilerShowsBundledProceduresWithFileAndLine() throws IOException {
    write(
        "busy.scm",
        """
        (import (scheme base) (scheme process-context) (scheme write) (srfi 1))
        (define (work)
          (+ 1 (fold (lambda (x sum) (+ sum (length (iota 1000)))) 0 (iota 3000))))
        (work)
        (display "|| kept~1:2\\n")
        (exit 3)
        """);
    Result result = run("--cpusampler", "--cpusampler.Period=1", "busy.scm");
    assertEquals(3, result.status());
    String out = result.out();
    assertContains("|| kept~1:2\n", out);
    assertTrue(out.matches("(?s).*\n work [^\n]*busy.scm:2\n.*"), out);
    assertTrue(out.matches("(?s).*\n iota [^\n]*tagalong:lib/srfi/1/\\S+:\\d+\n.*"), out);
  }

  /** Each exports its own name, with the name of the directory for a value. */
  private void libraries(String place, String... names) throws IOException {
    for (String name : names) {
      write(
          place + "/" + name + ".sld",
          "(define-library (%s) (import (scheme base)) (export %<s) (begin (define %<s '%s)))"
              .formatted(name, place));
    }
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(directory.resolve(name).getParent());
    Files.writeString(directory.resolve(name), text);
  }

  private Result run(String... arguments) {
    ProcessBuilder command = Tagalong.command(arguments).directory(directory.toFile());
    command.environment().put("TAGALONG_PATH", "absent:first::second");
    return Tagalong.run(command, "");
  }
}
