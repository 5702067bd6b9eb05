package dev.tagalong.bench.run;

import dev.tagalong.cli.Machine;
import dev.tagalong.cli.SchemeRunner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The one core on which all turns are taken. Cores differ in speed, by design or because each has
 * its own neighbours, so turns cancel a change of speed only if they share a core.
 */
final class CommonCore {
  private static final Pattern ALLOWED = Pattern.compile("(?m)^Cpus_allowed_list:\\s*([\\d,-]+)$");

  private CommonCore() {}

  /**
   * Moves there the thread that runs a process's program, and leaves its collector and compilers
   * free. Without Linux's {@code taskset}, turns are merely noisier.
   */
  static void move(long pid) {
    try {
      OptionalInt core = choose(Files.readString(Path.of("/proc/self/status")));
      if (core.isPresent()) {
        Machine.outputOf("taskset", "-pc", Integer.toString(core.getAsInt()), programThread(pid));
      }
    } catch (IOException | UncheckedIOException notLinuxOrEnded) {
      // The next request finds out if the process has ended.
    }
  }

  /** The second core that a process's status allows, since the first tends to serve interrupts. */
  static OptionalInt choose(String status) {
    return ALLOWED
        .matcher(status)
        .results()
        .flatMap(list -> Arrays.stream(list.group(1).split(",", -1)))
        .flatMapToInt(CommonCore::coresIn)
        .skip(1)
        .findFirst();
  }

  private static IntStream coresIn(String range) {
    String[] ends = range.split("-", -1);
    return IntStream.rangeClosed(
        Integer.parseInt(ends[0]), Integer.parseInt(ends[ends.length - 1]));
  }

  /** Tagalong's has a name. A peer's is taken to be its first, which has the process's number. */
  private static String programThread(long pid) throws IOException {
    try (Stream<Path> threads = Files.list(Path.of("/proc/" + pid + "/task"))) {
      return threads
          .filter(CommonCore::runsScheme)
          .map(thread -> thread.getFileName().toString())
          .findFirst()
          .orElse(Long.toString(pid));
    }
  }

  private static boolean runsScheme(Path thread) {
    try {
      return Files.readString(thread.resolve("comm")).strip().equals(SchemeRunner.THREAD_NAME);
    } catch (IOException ended) {
      return false;
    }
  }
}
