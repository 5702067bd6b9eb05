package dev.tagalong.tests.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tagalong.tests.Tagalong;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Types at the REPL through the pseudo-terminal that util-linux's {@code script} makes. */
@EnabledOnOs(OS.LINUX)
@Timeout(value = 180, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class TerminalTest {
  private static final String CTRL_C = "\003";
  private static final String CTRL_D = "\004";
  private static final String INVERSE = "\033[7m";

  @TempDir Path home;
  private Process terminal;

  @BeforeEach
  void start() throws IOException {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/script")));
    assertEquals(0, Tagalong.run("--version").status(), "builds while HOME is still the user's");
    ProcessBuilder script =
        new ProcessBuilder(
            "script", "-qec", "stty rows 40 cols 120; exec \"$LAUNCHER\"", "/dev/null");
    script
        .environment()
        .putAll(Map.of("HOME", home.toString(), "TERM", "xterm", "SHELL", "/bin/sh"));
    script.environment().put("LAUNCHER", Tagalong.LAUNCHER.toString());
    terminal = script.directory(Tagalong.ROOT.toFile()).redirectErrorStream(true).start();
  }

  @AfterEach
  void stop() {
    if (terminal != null) {
      terminal.descendants().forEach(ProcessHandle::destroyForcibly);
      terminal.destroyForcibly();
    }
  }

  @Test
  void aSession() throws IOException {
    await("> ");
    type("(define (answer-of-all! x)");
    await(INVERSE + "(");
    type("\r(* x 7))\r");
    await("> ");

    type("(begin (display (* 111 3)) (flush-output-port) (let loop () (loop)))\r");
    await("333");
    type(CTRL_C);
    await("interrupted\r\n");
    await("> ");

    type("(begin (display (* 111 5)) (flush-output-port) (read-line))\r");
    await("555");
    type(CTRL_C);
    await("interrupted\r\n");
    await("> ");

    type("(exact-integer-sq\t");
    await("rt");
    type(CTRL_C);
    await("> ");

    type("(answer-of-a\t 600)\r");
    await("4200");
    await("> ");
    type("(+ *1 11)\r");
    await("4211");
    await("> ");

    type("(make-list 1000000 (* 111 7))\r");
    await("777 777...\r\n; cut short; the whole value is *1");
    await("> ");
    type("(values (length *1) (string #\\a) 'b #\\c 1/2)\r");
    await("1000000");
    await("\"a\"");
    await("> ");

    type(",apro\t");
    await("pos");
    type(" of-all\r");
    await("defined here");
    await("> ");
    type(CTRL_D);
    assertEquals(0, Tagalong.await(terminal));
    CommandLineTest.assertContains(
        "(answer-of-all! 600)", Files.readString(home.resolve(".tagalong_history")));
  }

  private void type(String keys) throws IOException {
    terminal.getOutputStream().write(keys.getBytes(UTF_8));
    terminal.getOutputStream().flush();
  }

  private void await(String expected) throws IOException {
    StringBuilder screen = new StringBuilder();
    while (screen.indexOf(expected) < 0) {
      int next = terminal.getInputStream().read();
      assertTrue(next >= 0, () -> "no '" + expected + "' in:\n" + screen);
      screen.append((char) next);
    }
  }
}
