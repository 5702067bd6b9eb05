package dev.tagalong.bench.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tagalong.cli.Machine;
import dev.tagalong.cli.SchemeRunner;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

class CommonCoreTest {
  private static final String FIELD = "Cpus_allowed_list:\t";

  @Test
  void itIsTheSecondCoreThatIsAllowed() {
    assertEquals(OptionalInt.of(1), CommonCore.choose("Name:\tx\n" + FIELD + "0-7\n"));
    assertEquals(OptionalInt.of(8), CommonCore.choose(FIELD + "4,8-9\n"));
    assertEquals(OptionalInt.empty(), CommonCore.choose(FIELD + "3\n"));
    assertEquals(OptionalInt.empty(), CommonCore.choose(""));
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void onlyTheThreadThatRunsSchemeIsMoved() {
    String before = allowedCores("self");
    OptionalInt core = CommonCore.choose(FIELD + before);
    assumeTrue(core.isPresent() && !Machine.outputOf("taskset", "-V").equals(Machine.UNKNOWN));
    String moved =
        SchemeRunner.onBigStack(
            () -> {
              CommonCore.move(ProcessHandle.current().pid());
              return allowedCores("thread-self");
            });
    assertEquals(Integer.toString(core.getAsInt()), moved);
    assertEquals(before, allowedCores("self"));
  }

  private static String allowedCores(String task) {
    try {
      String status = Files.readString(Path.of("/proc", task, "status"));
      return status.substring(status.indexOf(FIELD) + FIELD.length()).lines().findFirst().get();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
