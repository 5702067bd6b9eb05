package dev.tagalong.tests.nativeimage;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.tests.Tagalong;
import dev.tagalong.tests.Tagalong.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/**
 * The check that the native launcher is linked with, here linked with a program that does nothing.
 */
@EnabledOnOs(value = OS.LINUX, architectures = "amd64")
class ProcessorCheckTest {
  @TempDir Path directory;

  @Test
  void anOldProcessorIsRefusedInPlainWords() throws IOException {
    Files.writeString(directory.resolve("main.c"), "int main(void) { return 0; }");
    String check = Tagalong.ROOT.resolve("launcher/src/native/c/processor.c").toString();
    assertEquals(
        new Result(0, "", ""),
        run("gcc", "-Wall", "-Wl,--gc-sections", "main.c", "-no-pie", check));
    assertEquals(0, run("qemu-x86_64", "-cpu", "max", "a.out").status());
    Result old = run("qemu-x86_64", "-cpu", "Nehalem", "a.out");
    assertEquals(1, old.status());
    assertTrue(old.err().contains("this processor is too old"), old.err());
  }

  private Result run(String... command) {
    return Tagalong.run(new ProcessBuilder(command).directory(directory.toFile()), "");
  }
}
