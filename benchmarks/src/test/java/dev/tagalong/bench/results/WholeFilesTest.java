package dev.tagalong.bench.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.cli.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WholeFilesTest {
  @TempDir Path directory;

  private void assertFailsLeavingOnly(Path left, Map<Path, String> texts) throws IOException {
    String message = assertThrows(UserError.class, () -> WholeFiles.write(texts)).getMessage();
    assertTrue(message.startsWith("cannot write " + directory), message);
    try (Stream<Path> files = Files.list(directory)) {
      assertEquals(List.of(left), files.toList());
    }
  }

  @Test
  void oneFailedWriteLeavesEveryFileAsItWas() throws IOException {
    Path report = Files.writeString(directory.resolve("a.html"), "old");
    Path impossible = directory.resolve("missing/b.csv");
    assertFailsLeavingOnly(report, new TreeMap<>(Map.of(report, "new", impossible, "new")));
    assertEquals("old", Files.readString(report));
  }

  @Test
  void aFileThatCannotBeReplacedLeavesNoPart() throws IOException {
    Path taken = Files.createDirectory(directory.resolve("results.json"));
    assertFailsLeavingOnly(taken, Map.of(taken, "{}"));
  }
}
