package dev.tagalong.cli;

import com.oracle.truffle.api.Truffle;
import dev.tagalong.reader.SourceText;
import dev.tagalong.runtime.JavaExceptionReport;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.graalvm.nativeimage.ImageInfo;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;

/** Runs Scheme programs the way every command does. */
public final class SchemeRunner {
  /** The polyglot id of the language. */
  public static final String LANGUAGE = "scheme";

  /** The name of the thread that runs a program. */
  public static final String THREAD_NAME = "scheme";

  /** The message for a heap that ran out outside the program's own code. */
  public static final String OUT_OF_MEMORY =
      "error: out of memory; raise the limit with, say, TAGALONG_JAVA_OPTS=-Xmx8g";

  private static final long THREAD_STACK_BYTES = 256L << 20;
  private static final long SCHEME_STACK_BYTES = 16_000_000;

  private SchemeRunner() {}

  /** A context with full access, to be used only inside {@link #onBigStack}. */
  public static Context.Builder contextBuilder() {
    Context.Builder builder =
        Context.newBuilder(LANGUAGE)
            .allowAllAccess(true)
            .option("scheme.stack-size", Long.toString(SCHEME_STACK_BYTES));
    // A native executable would find a few of its own classes, with none of their members.
    return ImageInfo.inImageRuntimeCode() ? builder.allowHostClassLookup(null) : builder;
  }

  /** As {@link #contextBuilder}, for one source that is the whole program. */
  public static Context.Builder programBuilder(String... commandLine) {
    return contextBuilder().option("scheme.whole-program", "true").arguments(LANGUAGE, commandLine);
  }

  /** The text of a source file, in whichever Unicode encoding it was saved. */
  public static String read(Path file) {
    try {
      return SourceText.decode(Files.readAllBytes(file), file.toString());
    } catch (IOException e) {
      throw UserError.cannot("read", file, e);
    } catch (IllegalArgumentException e) {
      throw new UserError(e.getMessage(), e);
    }
  }

  /** A source file, named in error reports as the user named it. */
  public static Source source(Path file) {
    return sourceBuilder(file).buildLiteral();
  }

  /** As {@link #source}, for a caller that has more to say of it. */
  public static Source.Builder sourceBuilder(Path file) {
    return Source.newBuilder(LANGUAGE, file.toFile()).name(file.toString()).content(read(file));
  }

  /** Computes a value on a thread with the stack that {@link #contextBuilder} promises. */
  public static <T> T onBigStack(Supplier<T> work) {
    FutureTask<T> task = new FutureTask<>(work::get);
    new Thread(null, task, THREAD_NAME, THREAD_STACK_BYTES).start();
    try {
      return task.get();
    } catch (InterruptedException e) {
      task.cancel(true);
      Thread.currentThread().interrupt();
      throw new UserError("interrupted", e);
    } catch (ExecutionException e) {
      switch (e.getCause()) {
        case RuntimeException unchecked -> throw unchecked;
        case Error error -> throw error;
        case null, default -> throw new IllegalStateException(e);
      }
    }
  }

  /**
   * Runs a file to its end in a new context.
   *
   * @return the status it gave to {@code exit}, or 0
   * @throws UserError with the {@link #report} of an uncaught error
   */
  public static int runFile(Context.Builder builder, Path file) {
    return runFile(builder, file, _ -> {});
  }

  /** As {@link #runFile(Context.Builder, Path)}, with a further step if the file did not exit. */
  public static int runFile(Context.Builder builder, Path file, Consumer<Context> afterwards) {
    Source source = source(file);
    return onBigStack(
        () -> {
          try (Context context = build(builder)) {
            try {
              context.eval(source);
              afterwards.accept(context);
              return 0;
            } catch (PolyglotException e) {
              if (e.isExit()) {
                return e.getExitStatus();
              }
              throw new UserError(report(e), e);
            }
          } catch (PolyglotException e) {
            if (e.isExit()) {
              return e.getExitStatus();
            }
            throw new UserError(e.getMessage(), e);
          }
        });
  }

  /** Builds the context; a bad option is a {@link UserError}. */
  public static Context build(Context.Builder builder) {
    try {
      return builder.build();
    } catch (IllegalArgumentException e) {
      throw new UserError(e.getMessage(), e);
    }
  }

  /** What to print for an uncaught error, with no final newline. Its context must be open. */
  public static String report(PolyglotException error) {
    Value guest = error.isGuestException() ? error.getGuestObject() : null;
    if (guest != null && guest.hasMember("report")) {
      return guest.getMember("report").asString().stripTrailing();
    } else if (error.isHostException()) {
      JavaExceptionReport report = JavaExceptionReport.of(error.asHostException());
      return report == null ? "error: " + error.asHostException() : report.getMessage();
    }
    if (!error.isInternalError()) {
      return "error: " + error.getMessage();
    }
    return isOutOfMemory(error) ? OUT_OF_MEMORY : "internal error: " + error.getMessage();
  }

  /**
   * Whether a lack of memory lies behind a failure. Graal shares the heap, and its failure to start
   * in a full one surfaces as an assertion.
   */
  public static boolean isOutOfMemory(Throwable failure) {
    // Only the printed trace gives the causes of an internal PolyglotException.
    StringWriter trace = new StringWriter();
    failure.printStackTrace(new PrintWriter(trace));
    return trace.toString().contains(OutOfMemoryError.class.getName());
  }

  /** Whether Truffle compiles hot code in this JVM. */
  public static boolean jitIsOn() {
    // Truffle falls back to the runtime of this name when it finds no compiler.
    return !Truffle.getRuntime().getName().equals("Interpreted")
        && !"false".equals(System.getProperty("polyglot.engine.Compilation"));
  }
}
