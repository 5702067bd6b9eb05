package dev.tagalong.bench.results;

import dev.tagalong.cli.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.Map;

/** Writes files so that a failure or an interruption leaves none cut short, and no scraps. */
public final class WholeFiles {
  private WholeFiles() {}

  /** Gives each file its text. None is replaced until all the texts are on the disk. */
  public static void write(Map<Path, String> texts) {
    try {
      texts.forEach(WholeFiles::writePart);
      texts.keySet().forEach(WholeFiles::replace);
    } finally {
      texts.keySet().forEach(WholeFiles::removePart);
    }
  }

  private static void writePart(Path file, String text) {
    // Ctrl-C runs no finally block.
    part(file).toFile().deleteOnExit();
    try {
      Files.writeString(part(file), text);
    } catch (IOException e) {
      throw UserError.cannot("write", file, e);
    }
  }

  private static void replace(Path file) {
    try {
      Files.move(part(file), file, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException e) {
      throw UserError.cannot("write", file, e);
    }
  }

  private static void removePart(Path file) {
    try {
      Files.deleteIfExists(part(file));
    } catch (IOException leftBehind) {
      // The failure that left it is the one to report.
    }
  }

  private static Path part(Path file) {
    return file.resolveSibling(file.getFileName() + ".part");
  }
}
