package dev.tagalong.tests.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.tests.Tagalong;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The experiment of {@code bench} that times plain runs, beside peers that scripts stand in for.
 */
class WholeProcessesTest {
  @TempDir Path folder;

  private Path write(String name, String text) throws IOException {
    Path file = folder.resolve(name);
    Files.createDirectories(file.getParent());
    return Files.writeString(file, text);
  }

  private Tagalong.Result bench(String... words) {
    List<String> all = new ArrayList<>(List.of("bench", "--experiments=processes"));
    all.addAll(List.of("--repetitions=1", "--output", folder.resolve("out").toString()));
    all.addAll(List.of(words));
    ProcessBuilder command = Tagalong.command(all.toArray(String[]::new));
    command.environment().put("PATH", folder + File.pathSeparator + System.getenv("PATH"));
    return Tagalong.run(command, "");
  }

  @Test
  void runIsCalledOnceAndThePeersVersionsAreRecorded() throws IOException {
    for (String peer : List.of("chezscheme", "guile-3.0")) {
      assertTrue(write(peer, "#!/bin/sh\necho 7.1.2\n").toFile().setExecutable(true));
    }
    write(
        "near.sld",
        "(define-library (near) (import (scheme base)) (export n) (begin (define n 3)))");
    Path note = folder.resolve("note");
    Path program =
        write(
            "orbit.scm",
            """
            (import (scheme base) (scheme file) (scheme write) (near))
            (define (run) (with-output-to-file "%s" (lambda () (write n))))
            """
                .formatted(note));
    Tagalong.Result result = bench("--peers=chez,guile", program.toString());
    assertEquals(0, result.status(), result.err());
    assertEquals("3", Files.readString(note));
    assertTrue(
        result.out().matches("(?s).*chez\\s+7\\.1\\.2.*chez +guile +fastest.*"), result.out());
  }

  @Test
  void noPeerIsCalledTheFastestIfOneFailed() throws IOException {
    assertTrue(write("chezscheme", "#!/bin/sh\necho 7.1.2\n").toFile().setExecutable(true));
    assertTrue(write("guile-3.0", "#!/bin/sh\nexit 1\n").toFile().setExecutable(true));
    Tagalong.Result result = bench("--peers=chez,guile", write("one.scm", "1").toString());
    assertEquals(0, result.status(), result.err());
    assertTrue(result.out().contains("relative to each peer"), result.out());
    assertFalse(result.out().contains("fastest"), result.out());
  }

  @Test
  void aSuitesWrongResultFailsTheRun() throws IOException {
    write("src/common.scm", "(define (run-r7rs-benchmark name count thunk ok?) (ok? (thunk)))");
    write(
        "src/sum.scm",
        """
        (import (scheme base) (scheme read) (scheme write))
        (define (run-benchmark) (run-r7rs-benchmark "" 1 read zero?))
        """);
    write("inputs/sum.input", "7");
    Tagalong.Result result = bench("--suite", folder.toString());
    assertEquals(1, result.status());
    assertTrue(result.err().contains("incorrect result: 7"), result.err());
  }
}
