package dev.tagalong.runtime;

import com.oracle.truffle.api.source.SourceSection;
import org.jspecify.annotations.Nullable;

/**
 * The report of a Java exception that passed through Scheme. The host gets that exception back as
 * itself, with no guest object, so this travels as one that it suppressed. Its message is the
 * report, and its stack trace the place in the source.
 */
@SuppressWarnings("serial")
public final class JavaExceptionReport extends Exception {
  private volatile String report = "";

  private JavaExceptionReport() {}

  public static @Nullable JavaExceptionReport of(Throwable exception) {
    for (Throwable suppressed : exception.getSuppressed()) {
      if (suppressed instanceof JavaExceptionReport report) {
        return report;
      }
    }
    return null;
  }

  /** An exception that is thrown again and again keeps only its latest report. */
  public static void attach(Throwable exception, String text, @Nullable SourceSection place) {
    JavaExceptionReport attached = of(exception);
    if (attached == null) {
      attached = new JavaExceptionReport();
      exception.addSuppressed(attached);
    }
    attached.report = text;
    attached.setStackTrace(
        place == null
            ? new StackTraceElement[0]
            : new StackTraceElement[] {
              new StackTraceElement(
                  "<scheme>", "call", place.getSource().getName(), place.getStartLine())
            });
  }

  @Override
  public String getMessage() {
    return report;
  }
}
