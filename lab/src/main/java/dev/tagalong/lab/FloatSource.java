package dev.tagalong.lab;

import dev.tagalong.cli.UserError;
import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.lab.census.Census;
import dev.tagalong.lab.census.Histogram;
import dev.tagalong.lab.data.DataFile;
import dev.tagalong.lab.data.DataOptions;
import dev.tagalong.lab.data.Reading;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Where a command's floats come from, a program or a data file, as a picocli mixin. */
final class FloatSource {
  @Parameters(
      index = "0",
      arity = "0..1",
      paramLabel = "PROGRAM",
      description = "A Scheme program to run. Its output goes to standard error.")
  private @Nullable Path program;

  @Parameters(
      index = "1..*",
      paramLabel = "ARG",
      description = "The program's arguments; put -- before any that begins with a dash.")
  private List<String> arguments = new ArrayList<>();

  @Option(names = "-I", paramLabel = "DIR", description = "Look for the program's libraries here.")
  private List<String> libraryPath = new ArrayList<>();

  @Option(
      names = "--data",
      paramLabel = "FILE",
      description =
          "Read the floats from text, CSV, JSON, printed collections, bit patterns in hex,"
              + " raw f64 or f32, .npy, or a captured histogram, gzipped or not."
              + " - is standard input.")
  private @Nullable Path data;

  @Mixin private DataOptions dataOptions = new DataOptions();

  boolean isGiven() {
    return program != null || data != null;
  }

  boolean isData() {
    return data != null;
  }

  /** Reads the file or runs the program, counting exactly what {@code encoding} would box. */
  Sample collect(FloatEncoding encoding, ObservedProgram.Scope scope) {
    if (data != null && program != null) {
      throw new UserError("give a program or --data, not both");
    }
    if (data != null) {
      Census census = new Census(encoding);
      Reading reading = DataFile.read(data, dataOptions, census);
      if (reading.isHistogram()) {
        Histogram.requireExactFor(encoding);
      }
      return new Sample.Data(DataFile.name(data), census, reading, arguments(data));
    }
    if (program == null) {
      throw new UserError("name a Scheme program, or a file of floats with --data FILE");
    }
    dataOptions.rejectWithoutData();
    return new ObservedProgram(program, arguments, libraryPath).run(encoding, scope);
  }

  private String arguments(Path file) {
    return Stream.concat(Stream.of("--data=" + file), dataOptions.given().stream())
        .map(word -> word.matches("[\\w=,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'")
        .collect(Collectors.joining(" "));
  }

  /** As {@link #collect}, for a command that can do without floats. */
  Sample collectIfGiven(FloatEncoding encoding) {
    if (isGiven()) {
      return collect(encoding, ObservedProgram.Scope.WHOLE);
    }
    dataOptions.rejectWithoutData();
    return new Sample.None(new Census());
  }
}
