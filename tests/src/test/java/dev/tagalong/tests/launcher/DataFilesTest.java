package dev.tagalong.tests.launcher;

import static dev.tagalong.tests.launcher.CommandLineTest.assertContains;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tagalong.tests.Tagalong;
import dev.tagalong.tests.Tagalong.Result;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Each way to decode a data file, as a native executable has only the parts of the JDK it is given.
 */
class DataFilesTest {
  private static final String TABLE = "Größe in €;Name\n1,5;a\n2,5;b\n";

  @TempDir Path directory;

  @ParameterizedTest
  @ValueSource(strings = {"windows-1252", "UTF-16", "UTF-16LE", "X-UTF-32LE-BOM"})
  void textInAnyEncoding(String charset) throws IOException {
    assertHasTwoFloats(
        Files.writeString(directory.resolve("a.csv"), TABLE, Charset.forName(charset)));
  }

  @Test
  void gzippedJson() throws IOException {
    Path file = directory.resolve("a.json.gz");
    try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
      out.write("{\"a\": [1.5, 2.5]}".getBytes(UTF_8));
    }
    assertHasTwoFloats(file);
  }

  @Test
  void rawFloats() throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(16).order(ByteOrder.LITTLE_ENDIAN);
    assertHasTwoFloats(
        Files.write(directory.resolve("a.f64"), bytes.putDouble(1.5).putDouble(2.5).array()));
  }

  private static void assertHasTwoFloats(Path file) {
    Result result = Tagalong.run("profile", "--data", file.toString(), "--format=json");
    assertEquals(0, result.status(), result.err());
    assertContains("\"floats\": 2", result.out());
  }
}
