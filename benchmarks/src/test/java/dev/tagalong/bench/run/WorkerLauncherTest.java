package dev.tagalong.bench.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkerLauncherTest {
  private final ProcessBuilder worker = new ProcessBuilder();

  @Test
  void aPlainRunGoesThroughTheScriptWithOurOptionsAfterTheUsers() {
    worker.environment().put("TAGALONG_JAVA_OPTS", "-Xmx8g");
    WorkerLauncher.setCommand(worker, "bin/tagalong", List.of("-Xms1g", "-Xmx1g"), Path.of("job"));
    assertEquals(List.of("bin/tagalong", "worker", "job"), worker.command());
    assertEquals("-Xmx8g -Xms1g -Xmx1g", worker.environment().get("TAGALONG_JAVA_OPTS"));
  }

  @Test
  void aTimedProcessCollectsWithOneThreadUnlessTheUserChooses() {
    assertEquals(
        List.of("-XX:ParallelGCThreads=1"), WorkerLauncher.collectorOptions(List.of("-Xmx8g")));
    assertEquals(List.of(), WorkerLauncher.collectorOptions(List.of("-XX:ParallelGCThreads=4")));
  }

  @Test
  void anOptionWithASpaceStaysOneWord() {
    WorkerLauncher.setCommand(worker, "bin/tagalong", List.of("-Xlog:file=a b"), Path.of("job"));
    assertTrue(worker.command().contains("-Xlog:file=a b"), worker.command()::toString);
  }
}
