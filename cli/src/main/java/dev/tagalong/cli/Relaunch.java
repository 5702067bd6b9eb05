package dev.tagalong.cli;

import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Starts this same Tagalong again in a fresh process. */
public final class Relaunch {
  /** Options that claim a port or a file, or that the {@code java} command adds by itself. */
  private static final List<String> NOT_INHERITED =
      List.of(
          "-agentlib:jdwp",
          "-Xrunjdwp",
          "-XX:AOTCacheOutput",
          "-XX:AOTMode=record",
          "-XX:AOTConfiguration",
          "-Djdk.module.main");

  private Relaunch() {}

  /** The command line: this process's java, JVM options and modules, or its native executable. */
  public static List<String> command(List<String> extraJvmOptions, List<String> arguments) {
    return commandWithOnly(
        Stream.concat(jvmOptions().stream(), extraJvmOptions.stream()).toList(), arguments);
  }

  /** The same, with these JVM options in place of this process's. */
  public static List<String> commandWithOnly(List<String> jvmOptions, List<String> arguments) {
    List<String> command = new ArrayList<>();
    if (System.getProperty("org.graalvm.nativeimage.imagecode") != null) {
      command.add(
          ProcessHandle.current()
              .info()
              .command()
              .orElseThrow(() -> new UserError("cannot find the path of this executable")));
      command.addAll(jvmOptions);
    } else {
      command.add(java());
      command.addAll(jvmOptions);
      command.addAll(entryPoint());
    }
    command.addAll(arguments);
    return command;
  }

  private static String java() {
    return Path.of(System.getProperty("java.home"), "bin", "java").toString();
  }

  /** The JVM options that a child inherits, the module path among them. */
  public static List<String> jvmOptions() {
    return ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
        .filter(option -> NOT_INHERITED.stream().noneMatch(option::startsWith))
        .toList();
  }

  private static List<String> entryPoint() {
    String classPath = System.getProperty("java.class.path", "");
    // The main class, or module/class, is the first word of the command that started this JVM.
    String main = System.getProperty("sun.java.command", "").split(" ", 2)[0];
    return Stream.concat(
            classPath.isEmpty() ? Stream.empty() : Stream.of("-cp", classPath),
            System.getProperty("jdk.module.main") == null ? Stream.of(main) : Stream.of("-m", main))
        .toList();
  }
}
