package dev.tagalong.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.tests.Tagalong.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * The programs of {@link ConformanceTest} and {@link GoldenFileTest}, run by a launcher under every
 * encoding. That starts hundreds of processes, so it is done only for a launcher that is named.
 */
@EnabledIfEnvironmentVariable(named = Tagalong.LAUNCHER_VARIABLE, matches = ".+")
class LauncherConformanceTest {
  private static final Pattern ALL_PASSED =
      Pattern.compile("[1-9]\\d* checks passed, 0 failed\n\\z");

  @ParameterizedTest
  @MethodSource("dev.tagalong.tests.ConformanceTest#programs")
  void passesUnderEveryEncoding(Path program) {
    InProcess.encodings().forEach(floats -> assertPasses(program, "--floats=" + floats));
  }

  @ParameterizedTest
  @MethodSource("dev.tagalong.tests.ConformanceTest#programs")
  void passesWithACaptureAtEveryCall(Path program) {
    assertPasses(program, "--unbox=expressions", "--scheme.capture-every-call");
  }

  @ParameterizedTest
  @MethodSource("dev.tagalong.tests.GoldenFileTest#programs")
  void printsItsOutputFile(Path program) throws IOException {
    String expected =
        Files.readString(Path.of(program.toString().replaceFirst("\\.scm$", ".output")));
    for (String floats : InProcess.encodings().toList()) {
      Result result = run(program, "--floats=" + floats, "--scheme.warn-unbound=false");
      boolean exits = expected.matches("(?s).*exit \\d+\n");
      assertEquals(
          expected, result.out() + (exits ? "exit " + result.status() + "\n" : ""), floats);
    }
  }

  private static void assertPasses(Path program, String... options) {
    Result result = run(program, options);
    assertTrue(
        result.status() == 0 && ALL_PASSED.matcher(result.out()).find(),
        program + " with " + List.of(options) + ":\n" + result.out());
  }

  /** In the program's own directory, so that error reports give its name alone. */
  private static Result run(Path program, String... options) {
    List<String> arguments = new ArrayList<>(List.of(options));
    arguments.addAll(List.of("-I", InProcess.SCHEME.resolve("lib").toAbsolutePath().toString()));
    arguments.add(program.getFileName().toString());
    ProcessBuilder command = Tagalong.command(arguments.toArray(new String[0]));
    return Tagalong.run(
        command.directory(program.toAbsolutePath().getParent().toFile()).redirectErrorStream(true),
        "");
  }
}
