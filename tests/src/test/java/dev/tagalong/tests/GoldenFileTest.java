package dev.tagalong.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Each program prints its {@code .output} file, uncaught error included, under every encoding. */
class GoldenFileTest {
  static Stream<Path> programs() {
    return Stream.of("programs", "errors")
        .flatMap(name -> InProcess.programsIn(InProcess.SCHEME.resolve(name)).stream());
  }

  @ParameterizedTest
  @MethodSource("programs")
  void printsItsOutputFile(Path program) throws IOException {
    String expected =
        Files.readString(Path.of(program.toString().replaceFirst("\\.scm$", ".output")));
    InProcess.encodings()
        .forEach(
            floats ->
                assertEquals(
                    expected,
                    InProcess.transcript(
                        InProcess.builder(floats, "locals").options(InProcess.INTERPRETED),
                        InProcess.source(program)),
                    floats));
    assertEquals(
        expected,
        InProcess.transcript(
            InProcess.builder("self1", "locals").options(InProcess.AS_BYTECODE),
            InProcess.source(program)),
        "as bytecode");
  }
}
