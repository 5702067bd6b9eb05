package dev.tagalong.bench.run;

import dev.tagalong.bench.results.Results;
import dev.tagalong.bench.twins.Twins;
import dev.tagalong.cli.SchemeRunner;
import dev.tagalong.cli.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.CRC32;
import org.jspecify.annotations.Nullable;

/**
 * A program to measure.
 *
 * @param input a file for its standard input
 * @param suite the suite that {@code file} is a part of, if it is not a whole program
 */
public record Program(
    String name,
    String group,
    Path file,
    List<String> arguments,
    @Nullable Path input,
    @Nullable Suite suite) {

  /** The group of a program that names none. */
  static final String UNGROUPED = "other";

  private static final Pattern GROUP = Pattern.compile("(?m)^;+\\s*group:\\s*(\\S+)");

  private static final Pattern CHANGES_A_FILE =
      Pattern.compile("output-file|output-to-file|delete-file");

  /** A whole program in one file, in the group that its {@code ;; group:} line names. */
  public static Program of(Path file) {
    Matcher group = GROUP.matcher(SchemeRunner.read(file));
    return new Program(
        nameOf(file), group.find() ? group.group(1) : UNGROUPED, file, List.of(), null, null);
  }

  static String nameOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
  }

  /** This program with a command line and a standard input. */
  public Program with(List<String> newArguments, @Nullable Path newInput) {
    return new Program(name, group, file, newArguments, newInput, suite);
  }

  Program named(String newName) {
    return new Program(newName, group, file, arguments, input, suite);
  }

  /** Whether two of its processes might get in each other's way if they ran together. */
  boolean writesFiles() {
    return CHANGES_A_FILE.matcher(SchemeRunner.read(file)).find();
  }

  /** A user's program may share its name with one of ours, but not its twin. */
  boolean hasTwin() {
    return Twins.of(name).isPresent()
        && file.toAbsolutePath().normalize().startsWith(Catalog.bundledDirectory());
  }

  boolean usesFloats() {
    return Results.ProgramInfo.usesFloats(group);
  }

  /** What is recorded of the program. */
  public Results.ProgramInfo info() {
    CRC32 checksum = new CRC32();
    for (Path part : input == null ? List.of(file) : List.of(file, input)) {
      try {
        checksum.update(Files.readAllBytes(part));
      } catch (IOException e) {
        throw UserError.cannot("read", part, e);
      }
    }
    return new Results.ProgramInfo(name, group, "%08x".formatted(checksum.getValue()));
  }
}
