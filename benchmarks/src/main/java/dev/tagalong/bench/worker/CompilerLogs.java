package dev.tagalong.bench.worker;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tagalong.bench.results.Compiler;
import dev.tagalong.bench.results.Run;
import dev.tagalong.bench.results.WholeFiles;
import dev.tagalong.cli.UserError;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.graalvm.polyglot.Context;
import org.jspecify.annotations.Nullable;

/** What the compilers of a timed process say that they did with its program. */
final class CompilerLogs {
  private final Job.Logs files;
  private final MachineCode code = new MachineCode();
  private final EngineLog engine;

  CompilerLogs(Job.Logs files) {
    this.files = files;
    this.engine = new EngineLog(code, dumpFile("compiler.log"));
  }

  /** Has a context report its steps in slow code, and what is compiled. */
  void watch(Context.Builder builder) {
    engine.listenTo(builder.option("scheme.count-steps", "true"));
    if (files.dump() != null && files.hotSpot() != null) {
      builder.option("scheme.print-typed", "*").err(dumpFile("typed.txt"));
    }
  }

  /** Which compilers have compiled some of the program. */
  Compiler seen() {
    return Compiler.of(
        engine.graalHasCompiled(), HotSpot.hasOptimisedScheme(text(files.hotSpot())));
  }

  /** The costs of a process that has made its last call, and whose first was {@code cold}. */
  Run.Costs costs(Batch cold, @Nullable Double instructions, @Nullable Long boxes) {
    String log = text(files.hotSpot());
    String printedCode = text(files.printedCode());
    HotSpot.account(printedCode, log, code);
    dump("hotspot.log", log);
    dump("machine-code.txt", printedCode);
    boolean isKnown = files.hotSpot() == null || files.printedCode() != null;
    return new Run.Costs(
        cold.gcSeconds(),
        (double) cold.collections(),
        isKnown ? code.bytes() : null,
        isKnown ? code.deoptimisations() : null,
        instructions,
        boxes);
  }

  private static String text(@Nullable String file) {
    try {
      return file == null ? "" : Files.readString(Path.of(file), ISO_8859_1);
    } catch (IOException e) {
      throw UserError.cannot("read", file, e);
    }
  }

  private void dump(String name, String text) {
    if (files.dump() != null && !text.isEmpty()) {
      WholeFiles.write(Map.of(Path.of(files.dump(), name), text));
    }
  }

  /** It has no buffer, and stays open until the process ends. */
  private PrintStream dumpFile(String name) {
    if (files.dump() == null) {
      return new PrintStream(OutputStream.nullOutputStream(), false, UTF_8);
    }
    Path file = Path.of(files.dump(), name);
    try {
      return new PrintStream(Files.newOutputStream(file), false, UTF_8);
    } catch (IOException e) {
      throw UserError.cannot("write", file, e);
    }
  }
}
