package dev.tagalong.launcher;

import dev.tagalong.cli.SchemeRunner;
import dev.tagalong.cli.UserError;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;

/** Turns whatever was thrown into a message. A Java stack trace is shown only on request. */
final class Failures {
  /** The exit status of a command that failed. */
  static final int FAILED = 1;

  private static final String TRACE_PROPERTY = "tagalong.trace";

  private Failures() {}

  /** Prints the failure to standard error, and returns the status to exit with. */
  static int report(Throwable failure) {
    System.out.flush();
    System.err.println(describe(failure));
    traceIfAsked(failure);
    return FAILED;
  }

  /** Reports the death of a background thread. */
  static void onUncaught(Thread thread, Throwable failure) {
    System.err.println(describe(failure) + " (in thread " + thread.getName() + ")");
    traceIfAsked(failure);
  }

  /** Prints the Java stack trace, for someone who is working on Tagalong itself. */
  static void traceIfAsked(Throwable failure) {
    if (Boolean.getBoolean(TRACE_PROPERTY)) {
      failure.printStackTrace(System.err);
    }
  }

  static String describe(Throwable failure) {
    return switch (failure) {
      case UserError error -> String.valueOf(error.getMessage());
      case Error error when SchemeRunner.isOutOfMemory(error) -> SchemeRunner.OUT_OF_MEMORY;
      case StackOverflowError _ -> "error: the input is nested too deeply";
      case InvalidPathException e -> "error: '" + e.getInput() + "' is not a usable file name";
      case UncheckedIOException e -> describe(e.getCause());
      case IOException e -> "error: input or output failed: " + e.getMessage();
      default ->
          "internal error: "
              + failure.toString().lines().findFirst().orElse("")
              + "\nThis is a bug in Tagalong. For details, set TAGALONG_JAVA_OPTS=-D"
              + TRACE_PROPERTY
              + "=true";
    };
  }
}
