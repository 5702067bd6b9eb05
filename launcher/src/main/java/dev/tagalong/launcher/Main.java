package dev.tagalong.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.List;
import java.util.Map;
import org.graalvm.nativeimage.ImageInfo;

/** The entry point of the {@code tagalong} command. */
public final class Main {
  private Main() {}

  /** Runs the command and exits with its status. */
  public static void main(String[] arguments) {
    if (!ImageInfo.inImageRuntimeCode()) {
      WarmUp.start();
    }
    System.setOut(new PrintStream(StandardOutput.INSTANCE, true, UTF_8));
    System.setErr(new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
    Thread.setDefaultUncaughtExceptionHandler(Failures::onUncaught);
    int status;
    try {
      status = dispatch(List.of(arguments));
    } catch (Throwable failure) {
      status = Failures.report(failure);
    }
    System.out.flush();
    System.exit(status);
  }

  /** A run without options has nothing to parse. bin/tagalong leaves picocli off its class path. */
  private static int dispatch(List<String> arguments) {
    Launch plain = new Launch(Map.of());
    if (arguments.size() == 2 && arguments.getFirst().equals("-e")) {
      return plain.runExpression(arguments.getLast(), List.of());
    }
    if (!arguments.isEmpty() && isPlainlyAFile(arguments.getFirst())) {
      return plain.runFile(arguments);
    }
    return Commands.execute(arguments);
  }

  /** No option starts without a dash, and no subcommand has a dot or a slash in its name. */
  private static boolean isPlainlyAFile(String word) {
    return !word.startsWith("-") && (word.contains(".") || word.contains("/"));
  }
}
