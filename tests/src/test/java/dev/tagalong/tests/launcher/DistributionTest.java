package dev.tagalong.tests.launcher;

import static dev.tagalong.tests.launcher.CommandLineTest.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.tests.Manual;
import dev.tagalong.tests.Tagalong;
import dev.tagalong.tests.Tagalong.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Builds the archive, and uses it from a path with spaces and no Java in the environment. */
class DistributionTest {
  @TempDir static Path directory;
  private static Path folder;

  @BeforeAll
  static void unpack() throws IOException {
    Result built =
        Tagalong.run(new ProcessBuilder(Tagalong.ROOT.resolve("tagalong").toString(), "dist"), "");
    assertEquals(0, built.status(), built.err());
    String archive = built.out().strip();
    assertTrue(
        archive.matches(".*/component/target/tagalong-[\\d.]+-\\w+-\\w+\\.tar\\.gz"), archive);
    Path place = Files.createDirectory(directory.resolve("my tools"));
    assertEquals(
        new Result(0, "", ""),
        Tagalong.run(new ProcessBuilder("tar", "-xzf", archive).directory(place.toFile()), ""));
    try (Stream<Path> entries = Files.list(place)) {
      List<Path> top = entries.toList();
      assertEquals(1, top.size());
      folder = top.getFirst();
    }
    Files.createSymbolicLink(directory.resolve("link"), folder.resolve("bin/tagalong"));
  }

  @Test
  void runsSilentlyThroughALink() {
    assertEquals(new Result(0, "3", ""), run("", "./link", "-e", "(display (+ 1 2))"));
  }

  @Test
  void theCachesSurviveTheMoveAndHoldTheLanguageAndItsCompilers() {
    String loaded = run("-Xlog:class+load:stdout", "./link", "-e", "1").out();
    assertContains("dev.tagalong.SchemeLanguage source: shared objects file", loaded);
    assertContains("bytecode.lower.Lowering source: shared objects file", loaded);
    loaded = run("-Xlog:class+load:stdout", "./link", "--scheme.bytecode=never", "-e", "1").out();
    assertContains("truffle.PartialEvaluator source: shared objects file", loaded);
  }

  /** Only Java runs under the emulator, so a script takes its place in a copy of the folder. */
  @Test
  @EnabledOnOs(value = OS.LINUX, architectures = "amd64")
  void itRunsWithItsCacheOnAnOlderProcessor() {
    String script =
        """
        cp -Rpl "$0" older && mv older/runtime/bin/java older/runtime/bin/emulated
        printf '#!/bin/sh\\nexec qemu-x86_64 -cpu Nehalem older/runtime/bin/emulated "$@"' >older/runtime/bin/java
        chmod +x older/runtime/bin/java
        older/bin/tagalong -e '(display (* 1.5 3))'
        """;
    Result result =
        run(
            "-XX:AOTMode=on -XX:AOTCache=older/lib/tagalong.aot",
            "sh",
            "-ec",
            script,
            folder.toString());
    assertEquals(new Result(0, "4.5", ""), result);
  }

  @Test
  void everyCommandWorks() {
    Result result = run("", Tagalong.ROOT.resolve(".ci/smoke-test").toString(), "./link");
    assertEquals(new Result(0, "every command works\n", ""), result);
  }

  @Test
  void theTutorialRuns() {
    Path example = folder.resolve("examples/decay");
    Result result =
        run(
            "",
            "./link",
            example.resolve("decay.scm").toString(),
            example.resolve("counts.csv").toString());
    assertEquals(0, result.status(), result.err());
    assertContains("half-life", result.out());
  }

  @Test
  void shipsTheProgramsAndTheLicence() {
    assertTrue(Files.isRegularFile(folder.resolve("benchmarks/programs/nbody.scm")));
    assertTrue(Files.isRegularFile(folder.resolve("LICENSE")));
  }

  @Test
  void shipsTheManualWithNoDeadLink() {
    assertTrue(Files.isRegularFile(folder.resolve("docs/reference/command-line.md")));
    assertEquals(List.of(), new Manual(folder).deadLinks());
  }

  private static Result run(String javaOptions, String... words) {
    ProcessBuilder command = new ProcessBuilder(words).directory(directory.toFile());
    command.environment().clear();
    command.environment().put("PATH", "/usr/bin:/bin");
    command.environment().put("TAGALONG_JAVA_OPTS", javaOptions);
    return Tagalong.run(command, "");
  }
}
