package dev.tagalong.bench.run;

import dev.tagalong.bench.results.Trial;
import dev.tagalong.cli.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The directory in which the user wants the compilers' logs, with one inside for each process. */
public final class Dump {
  private final Path directory;

  /** Makes the directory. It must be empty, or older logs would pass for this command's. */
  public Dump(Path directory) {
    this.directory = directory.toAbsolutePath();
    try (Stream<Path> entries = Files.list(Files.createDirectories(directory))) {
      if (entries.findAny().isPresent()) {
        throw new UserError(
            "--dump needs a new or empty directory, and " + directory + " has files");
      }
    } catch (IOException e) {
      throw UserError.cannot("write to", directory, e);
    }
  }

  /** An empty directory for a trial, which may be starting again with a larger heap. */
  Path directoryFor(Trial trial) throws IOException {
    String row = trial.configuration().name() + "-" + trial.configuration().unbox();
    String repetition = trial.repetition() == 1 ? "" : "-" + trial.repetition();
    Path own = Files.createDirectories(directory.resolve(row.replace(':', '_') + repetition));
    try (Stream<Path> earlier = Files.list(own)) {
      for (Path file : earlier.filter(Files::isRegularFile).toList()) {
        Files.delete(file);
      }
    }
    return own;
  }
}
