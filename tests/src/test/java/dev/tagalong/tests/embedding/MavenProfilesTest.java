package dev.tagalong.tests.embedding;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.SchemeLanguage;
import dev.tagalong.tests.Manual;
import dev.tagalong.tests.Tagalong;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Maven's profiles, on a copy of the sources. Slow, as they compile the language again. */
@Tag("slow")
class MavenProfilesTest {
  @TempDir Path copy;

  @BeforeEach
  void copyTheSources() {
    String sources = "git -C \"$0\" ls-files -z | tar -C \"$0\" --null -T - -cf - | tar -xf -";
    assertEquals(0, run("sh", "-c", sources, Tagalong.ROOT.toString()).status());
  }

  @Test
  void jmhRunsAsTheManualShows() {
    String command =
        Manual.CHECKOUT
            .blocks("sh")
            .filter(block -> block.contains("-Pjmh"))
            .findFirst()
            .orElseThrow();
    String briefly = " -Djmh.args='-p encoding=self1 -foe true -f 1 -wi 0 -i 1 -r 10ms'";
    Tagalong.Result result = run("sh", "-c", command.strip() + briefly);
    assertEquals(0, result.status(), result::toString);
    assertTrue(result.out().contains("Run complete"), result::toString);
  }

  @Test
  void releaseMakesWhatMavenCentralRequires() throws IOException {
    String maven = "mvn -B -q -Prelease -Dmaven.test.skip -pl language -am package";
    assertTrue(run("sh", "-c", maven).out().contains("release.url"));
    String properties =
        " -Drelease.url=https://example.org -Drelease.git=https://example.org/a.git"
            + " -Drelease.developer=Example -Drelease.email=a@example.org";
    Tagalong.Result result = run("sh", "-c", maven + properties);
    assertEquals(0, result.status(), result::toString);
    for (String module : List.of("processor", "encoding", "language")) {
      Path target = copy.resolve(module).resolve("target");
      String pom = Files.readString(target.resolve(".flattened-pom.xml"));
      assertFalse(pom.contains("${"), pom);
      for (String element :
          List.of("name", "description", "url", "license", "email", "connection")) {
        assertTrue(pom.contains("<" + element + ">"), element);
      }
      for (String kind : List.of("sources", "javadoc")) {
        String jar = String.join("-", "tagalong", module, SchemeLanguage.VERSION, kind) + ".jar";
        assertTrue(Files.exists(target.resolve(jar)), jar);
      }
    }
  }

  private Tagalong.Result run(String... words) {
    ProcessBuilder command = new ProcessBuilder(words).directory(copy.toFile());
    command.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return Tagalong.run(command, "");
  }
}
