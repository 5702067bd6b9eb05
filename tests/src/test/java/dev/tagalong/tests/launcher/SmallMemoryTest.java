package dev.tagalong.tests.launcher;

import static dev.tagalong.tests.launcher.CommandLineTest.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.tests.Tagalong;
import dev.tagalong.tests.Tagalong.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIf;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The JVM launcher where memory or address space is short. */
@DisabledIf("dev.tagalong.tests.Tagalong#isNative")
@EnabledOnOs(OS.LINUX)
class SmallMemoryTest {
  private static final String FILL_THE_HEAP = "(let grow ((xs 0)) (grow (cons xs xs)))";

  @TempDir Path system;

  @Test
  void aFullHeapIsAnErrorBeforeTheProcessOutgrowsTheMachine() {
    String program =
        """
        (display (guard (e (#t (error-object-message e))) %s))
        (with-input-from-file "/proc/self/status"
          (lambda ()
            (do () ((equal? (read-string 6) "VmHWM:") (newline) (write (read)))
              (read-line))))
        """
            .formatted(FILL_THE_HEAP);
    ProcessBuilder command = Tagalong.command("-e", program);
    command.environment().put("TAGALONG_JAVA_OPTS", "-XX:MaxRAM=256m");
    Result result = Tagalong.run(command, "");
    assertContains("out of memory: the heap of", result.out());
    long peakKilobytes = Long.parseLong(result.out().lines().toList().getLast());
    assertTrue(peakKilobytes < 256 * 1024, result::toString);
  }

  @Test
  void theMemoryIsTheLeastOfTheMachinesAndItsGroups() throws IOException {
    assertEquals("", memory());
    write("proc/meminfo", "MemTotal:        4194304 kB\nMemFree: 1 kB");
    assertEquals("4096", memory());
    write("proc/self/cgroup", "4:memory:/docker/a\n1:cpu:/\n0::/pod/box");
    write("sys/fs/cgroup/pod/box/memory.max", "max");
    write("sys/fs/cgroup/memory/docker/a/memory.limit_in_bytes", "9223372036854771712");
    assertEquals("4096", memory());
    write("sys/fs/cgroup/pod/memory.max", Long.toString(400L << 20));
    assertEquals("400", memory());
    write("sys/fs/cgroup/memory/memory.limit_in_bytes", Long.toString(300L << 20));
    assertEquals("300", memory());
  }

  @Test
  void aLimitOnAddressSpaceIsNamed() {
    assertContains("ulimit -v allows 500 MB", underLimit(500, "", "1").err());
    assertContains("with -Xmx2g", underLimit(1200, "-Xmx2g", "1").err());
    Result full = underLimit(1100, "", FILL_THE_HEAP);
    assertContains("out of memory", full.err());
    assertContains("hint: ulimit -v", full.err());
  }

  private Result underLimit(int megabytes, String javaOptions, String program) {
    String script = "ulimit -v " + megabytes * 1024 + "; exec \"$0\" -e \"$1\"";
    ProcessBuilder command =
        new ProcessBuilder("sh", "-c", script, Tagalong.LAUNCHER.toString(), program);
    command.directory(system.toFile()).environment().put("TAGALONG_JAVA_OPTS", javaOptions);
    Result result = Tagalong.run(command, "");
    assertEquals(1, result.status(), result::toString);
    return result;
  }

  private String memory() {
    Path script = Tagalong.ROOT.resolve("component/src/image/libexec/memory.sh");
    String call = ". \"$0\"; find_memory \"$1\"; printf %s \"$memory\"";
    Result result =
        Tagalong.run(
            new ProcessBuilder("sh", "-euc", call, script.toString(), system.toString()), "");
    assertEquals(0, result.status(), result.err());
    return result.out();
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(system.resolve(name).getParent());
    Files.writeString(system.resolve(name), text + "\n");
  }
}
