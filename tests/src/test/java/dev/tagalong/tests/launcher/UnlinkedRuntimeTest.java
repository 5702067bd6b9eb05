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
import org.junit.jupiter.api.io.TempDir;

/** A copy of the built checkout, whose JDK fails to link a runtime. */
@DisabledIf("dev.tagalong.tests.Tagalong#isNative")
class UnlinkedRuntimeTest {
  @TempDir Path root;

  @Test
  void itRunsOnTheJdkButMakesNoArchive() throws IOException {
    assertEquals(0, Tagalong.run("-e", "1").status());
    Path scripts = Files.createDirectories(root.resolve("component/src/scripts"));
    Files.writeString(scripts.resolve("LinkRuntime.java"), "void main() { System.exit(1); }");
    Result result =
        build(
            """
            mkdir -p "$image" && cp -R "$0/component/target/modules" "$target"
            for part in bin conf lib libexec; do cp -R "$0/component/target/tagalong/$part" "$image"; done
            link_runtime
            "$image/bin/tagalong" -e '(display (+ 1 2))'
            "$image/bin/tagalong" --version
            """);
    Result packed = build("pack");
    Files.delete(root.resolve("component/target/tagalong/runtime"));
    assertEquals("", result.err());
    assertTrue(result.out().startsWith("3"), result.out());
    assertContains("JIT: on", result.out());
    assertContains("needs a JDK that can jlink", packed.err());
  }

  private Result build(String steps) {
    String script = "root=$1; . \"$0/component/src/scripts/build.sh\"\n" + steps;
    ProcessBuilder command =
        new ProcessBuilder("sh", "-euc", script, Tagalong.ROOT.toString(), root.toString());
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return Tagalong.run(command, "");
  }
}
