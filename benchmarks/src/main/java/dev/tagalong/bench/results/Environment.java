package dev.tagalong.bench.results;

import com.sun.management.OperatingSystemMXBean;
import dev.tagalong.cli.Machine;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/**
 * Where figures were taken.
 *
 * @param jvmOptions those that tune the JVM or Truffle; paths are left out
 * @param commit of Tagalong, ending in {@code -dirty} if the checkout had changes
 */
public record Environment(
    String cpu,
    int cores,
    long memoryBytes,
    String os,
    String jdk,
    List<String> jvmOptions,
    String commit,
    boolean jit) {

  /** This machine, JVM and Tagalong, for processes that start with these options. */
  public static Environment current(boolean jit, List<String> jvmOptions) {
    return new Environment(
        Machine.cpuModel(),
        Runtime.getRuntime().availableProcessors(),
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize(),
        properties("os.name", "os.version", "os.arch"),
        properties("java.vendor", "java.vm.name", "java.runtime.version"),
        jvmOptions.stream()
            .filter(option -> option.matches("(-X|-Dpolyglot\\.|-Djdk\\.graal\\.)[^/\\\\]*"))
            .toList(),
        currentCommit(),
        jit);
  }

  /** The hardware and the operating system. */
  public String machine() {
    return cpu + ", " + cores + " cores, " + Math.round(memoryBytes / 0x1p30) + " GiB, " + os;
  }

  /** One line for a caption. */
  public String summary() {
    return machine() + "; " + jdk + "; commit " + commit;
  }

  private static String properties(String... keys) {
    return String.join(
        " ", Stream.of(keys).map(key -> System.getProperty(key, Machine.UNKNOWN)).toList());
  }

  private static String currentCommit() {
    Path home = Path.of(System.getProperty("tagalong.home", "."));
    // Without this test, git would describe whatever repository a distribution was unpacked in.
    if (Files.exists(home.resolve(".git"))) {
      return Machine.outputOf(
          "git",
          "-C",
          home.toString(),
          "describe",
          "--always",
          "--dirty",
          "--abbrev=12",
          "--exclude=*");
    }
    try {
      return Files.readString(home.resolve("COMMIT")).strip();
    } catch (IOException notADistribution) {
      return Machine.UNKNOWN;
    }
  }
}
