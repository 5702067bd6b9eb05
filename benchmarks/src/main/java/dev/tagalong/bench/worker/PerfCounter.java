package dev.tagalong.bench.worker;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the processor's counters for this process through Linux's {@code perf}. */
public record PerfCounter(String executable) {
  /** The one on the path. */
  public static final PerfCounter INSTALLED = new PerfCounter("perf");

  /** What the processor counted; it may lack a counter of instructions. */
  record Events(long branchMisses, @Nullable Long instructions) {}

  /** Whether perf is installed, may attach, and can count mispredicted branches. */
  public boolean isAvailable() {
    return count(() -> {}).isPresent();
  }

  /** The events during {@code work}, or nothing if they could not be counted. */
  Optional<Events> count(Runnable work) {
    // perf counts for as long as its command lives: from the echo until its input is closed.
    ProcessBuilder perf =
        new ProcessBuilder(
                executable,
                "stat",
                "-x,",
                // Otherwise each kind of core is scaled up as if it had run all the time.
                "--no-scale",
                "-e",
                "branch-misses,instructions",
                "-p",
                Long.toString(ProcessHandle.current().pid()),
                "--",
                "sh",
                "-c",
                "echo counting; read -r line || :")
            .redirectErrorStream(true);
    perf.environment().put("LC_ALL", "C");
    try {
      Process process = perf.start();
      try (BufferedReader lines = process.inputReader(StandardCharsets.UTF_8)) {
        try (var _ = process.getOutputStream()) {
          if (lines.lines().noneMatch("counting"::equals)) {
            return Optional.empty();
          }
          work.run();
        }
        List<String> report = lines.lines().toList();
        return total("branch-misses", report)
            .map(misses -> new Events(misses, total("instructions", report).orElse(null)));
      }
    } catch (IOException notInstalled) {
      return Optional.empty();
    }
  }

  /** A processor with two kinds of core has a line for each. */
  private static Optional<Long> total(String event, List<String> report) {
    return report.stream()
        .filter(line -> line.matches("\\d+,.*") && line.contains(event))
        .map(line -> Long.valueOf(line.substring(0, line.indexOf(','))))
        .reduce(Long::sum);
  }
}
