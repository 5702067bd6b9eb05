package dev.tagalong.tests;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.management.ThreadMXBean;
import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.encoding.FloatEncodings;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.ResourceLimits;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;
import org.graalvm.polyglot.io.IOAccess;

/** Runs Scheme programs in the tests' own JVM. */
final class InProcess {
  static final Path SCHEME = Path.of("src/test/scheme");

  /** Options for programs that are too short to gain from the compiler. */
  static final Map<String, String> INTERPRETED =
      Map.of("engine.Compilation", "false", "scheme.bytecode", "never");

  /** Options that make every procedure bytecode at its first call. */
  static final Map<String, String> AS_BYTECODE =
      Map.of("engine.Compilation", "false", "scheme.bytecode", "always");

  /** A statement limit that no test reaches. */
  static final ResourceLimits AMPLE_LIMIT =
      ResourceLimits.newBuilder().statementLimit(1L << 60, null).build();

  /** One encoding for each way to lay out fixnums and the other immediates. */
  static final List<String> LAYOUTS =
      List.of("self1", "mantissa", "self2z", "nan", "nun", "wide", "jvm", "jvm-arrays");

  private InProcess() {}

  static Stream<String> encodings() {
    return Stream.concat(FloatEncodings.all64().stream(), Stream.of(FloatEncodings.WIDE))
        .map(FloatEncoding::name);
  }

  static List<Path> programsIn(Path directory) {
    try (Stream<Path> files = Files.list(directory)) {
      return files.filter(file -> file.toString().endsWith(".scm")).sorted().toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static Context.Builder builder(String floats, String unbox) {
    return Context.newBuilder("scheme")
        .allowExperimentalOptions(true)
        .allowIO(IOAccess.ALL)
        .allowCreateThread(true)
        .in(new ByteArrayInputStream(new byte[0]))
        .option("scheme.floats", floats)
        .option("scheme.unbox", unbox)
        .option("scheme.whole-program", "true")
        .option("scheme.library-path", SCHEME.resolve("lib").toString());
  }

  static Source source(Path file) {
    try {
      return Source.newBuilder("scheme", Files.readString(file), file.getFileName().toString())
          .buildLiteral();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The bytes that a call allocates, once earlier ones have paid for making its bytecode. */
  static long leastAllocation(Value procedure, Object... arguments) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    long least = Long.MAX_VALUE;
    for (int round = 0; round < 5; round++) {
      long before = threads.getCurrentThreadAllocatedBytes();
      procedure.execute(arguments);
      least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
    }
    return least;
  }

  /** All that a program prints, followed by the report of its uncaught error or its exit status. */
  static String transcript(Context.Builder builder, Source source) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    String ending = "";
    try (Context context = builder.out(out).err(out).build()) {
      try {
        context.eval(source);
      } catch (PolyglotException e) {
        if (e.isInternalError()) {
          throw e;
        }
        ending =
            e.isExit()
                ? "exit " + e.getExitStatus() + "\n"
                : e.getGuestObject().getMember("report").asString() + "\n";
      }
    }
    return out.toString(UTF_8) + ending;
  }
}
