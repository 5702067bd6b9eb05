package dev.tagalong.bench.worker;

import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds out what HotSpot's own compilers, C1 and C2, are doing. */
public final class HotSpot {
  /** Level 4 is C2's, and the prefix is that of every class that the bytecode tier writes. */
  private static final Pattern SCHEME_BY_C2 = Pattern.compile("method \\(4\\) .*\\.Scheme_");

  private static final Pattern CODE_BY_C2 =
      Pattern.compile(
          "(?m)^Compiled method \\(c2\\) +\\d+ +(\\d+) .*\\.Scheme_.*\\R(?: .*\\R)*? main code .*= (\\d+)");
  private static final Pattern NOT_ENTRANT =
      Pattern.compile("(?m)^ *(\\d+) .*made not entrant(.*)");

  private HotSpot() {}

  /** The JVM option that lists in a file each method that gets machine code, or loses it. */
  public static String optionToLogIn(Path file) {
    return "-Xlog:nmethod+install=info,jit+compilation=debug:file=\""
        + file
        + "\":none:filecount=0";
  }

  /**
   * The JVM options that print the program's machine code to a file. Only that tells its size,
   * short of a log that leaves files in /tmp when the process is killed.
   */
  public static List<String> optionsToPrintCodeIn(Path file) {
    return List.of(
        "-XX:+UnlockDiagnosticVMOptions",
        "-XX:+LogVMOutput",
        "-XX:-DisplayVMOutput",
        "-XX:LogFile=" + file,
        "-XX:CompileCommand=PrintNMethods,*.Scheme_*::*",
        // It would warn that there is no disassembler.
        "-Xlog:os=off:stderr");
  }

  /** Whether a log shows that C2 has compiled bytecode written from Scheme. */
  static boolean hasOptimisedScheme(String log) {
    return SCHEME_BY_C2.matcher(log).find();
  }

  /** Enters in {@code code} what C2 made of the program, and what became of that. */
  static void account(String printedCode, String log, MachineCode code) {
    CODE_BY_C2
        .matcher(printedCode)
        .results()
        .forEach(method -> code.installed(method.group(1), Long.parseLong(method.group(2))));
    for (MatchResult loss : NOT_ENTRANT.matcher(log).results().toList()) {
      if (loss.group(2).contains("not used")) {
        code.retire(loss.group(1));
      } else {
        code.discard(loss.group(1));
      }
    }
  }

  /** The time of all the compilations that have ended. */
  static double compileSeconds() {
    CompilationMXBean compilers = ManagementFactory.getCompilationMXBean();
    return compilers != null && compilers.isCompilationTimeMonitoringSupported()
        ? compilers.getTotalCompilationTime() / 1e3
        : 0;
  }
}
