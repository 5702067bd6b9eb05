package dev.tagalong.bench.worker;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PerfCounterTest {
  @TempDir Path directory;

  /** A stand-in that runs the command after "--" as perf does, then prints the report. */
  private PerfCounter perfReporting(String report) throws IOException {
    Path script = directory.resolve("perf");
    Files.writeString(
        script,
        "#!/bin/sh\ncase $* in *--no-scale*) ;; *) exit 1 ;; esac\nwhile [ \"$1\" != -- ]; do shift; done\nshift\n\"$@\"\nprintf '"
            + report
            + "' >&2\n");
    assertTrue(script.toFile().setExecutable(true));
    return new PerfCounter(script.toString());
  }

  @Test
  void theCountsOfAllKindsOfCoreAreAdded() throws IOException {
    boolean[] worked = {false};
    PerfCounter perf =
        perfReporting(
            "1200,,cpu_core/branch-misses/,9,100.00,,\\n34,,cpu_atom/branch-misses/,9,100.00,,\\n"
                + "9000,,cpu_core/instructions/,9,100.00,,\\n<not counted>,,cpu_atom/instructions/,0,0.00,,\\n");
    assertEquals(
        Optional.of(new PerfCounter.Events(1234, 9000L)), perf.count(() -> worked[0] = true));
    assertTrue(worked[0]);
  }

  @Test
  void aMissingCounterOrAMissingPerfIsUnavailable() throws IOException {
    assertFalse(perfReporting("<not supported>,,branch-misses,0,100.00,,\\n").isAvailable());
    assertFalse(new PerfCounter(directory.resolve("absent").toString()).isAvailable());
  }
}
