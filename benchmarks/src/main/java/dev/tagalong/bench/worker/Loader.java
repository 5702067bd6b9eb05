package dev.tagalong.bench.worker;

import static java.util.Objects.requireNonNull;

import dev.tagalong.bench.results.Configuration;
import dev.tagalong.bench.results.Tier;
import dev.tagalong.cli.SchemeRunner;
import dev.tagalong.cli.UserError;
import java.io.ByteArrayInputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.graalvm.polyglot.Source;
import org.graalvm.polyglot.Value;

/** Makes the context that a job asks for, and loads its program there. */
final class Loader {
  private final Job job;
  private final Source source;
  private final Transcript output = new Transcript();

  Loader(Job job) {
    this.job = job;
    this.source = SchemeRunner.source(Path.of(job.file()));
  }

  Context.Builder builder() {
    Configuration configuration = job.trial().configuration();
    String[] commandLine =
        Stream.concat(Stream.of(job.file()), job.arguments().stream()).toArray(String[]::new);
    Context.Builder builder =
        SchemeRunner.programBuilder(commandLine)
            .option("scheme.floats", configuration.name())
            .option("scheme.unbox", requireNonNull(configuration.unbox()))
            .option(
                "scheme.library-path",
                String.join(File.pathSeparator, job.settings().libraryPath()))
            .in(input())
            .out(output);
    if (job.compilesEagerly()) {
      builder.option("engine.MultiTier", "false").option("engine.BackgroundCompilation", "false");
    }
    if (job.tier() == Tier.BYTECODE && SchemeRunner.jitIsOn()) {
      // Graal would still compile the call from the harness, and inline what it could.
      builder.option("engine.Compilation", "false");
    }
    return switch (job.tier()) {
      case GRAAL -> builder.option("scheme.bytecode", "never");
      case BYTECODE -> builder.option("scheme.bytecode", "hot");
      case AUTO -> builder;
    };
  }

  Subject load(Context context) {
    try {
      context.eval(source);
    } catch (PolyglotException e) {
      if (e.isExit() && e.getExitStatus() == 0 && !job.fromSuite()) {
        return new PolybenchSubject(null, output);
      }
      throw e;
    }
    Value bindings = context.getBindings(SchemeRunner.LANGUAGE);
    if (job.fromSuite()) {
      return new SuiteSubject(bindings);
    }
    Value run = bindings.getMember("run");
    boolean callable =
        run != null && run.canExecute() && !RunProcedure.needsArguments(source.getCharacters());
    return new PolybenchSubject(callable ? run : null, output);
  }

  private InputStream input() {
    if (job.input() == null) {
      return InputStream.nullInputStream();
    }
    try {
      return new ByteArrayInputStream(Files.readAllBytes(Path.of(job.input())));
    } catch (IOException e) {
      throw UserError.cannot("read", job.input(), e);
    }
  }
}
