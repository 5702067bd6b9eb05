package dev.tagalong.bench.run;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.bench.results.Configuration;
import dev.tagalong.bench.results.Run;
import dev.tagalong.bench.results.Trial;
import dev.tagalong.cli.Child;
import dev.tagalong.cli.Limits;
import dev.tagalong.cli.UserError;
import dev.tagalong.cli.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class WorkspaceTest {
  private static final Limits AMPLE = Limits.of(Duration.ofMinutes(1));
  private static final Trial TRIAL =
      new Trial("p", Configuration.peer("chez"), Trial.Task.TIME, 0, 1);

  private static ProcessBuilder shell(String script) {
    return new ProcessBuilder("sh", "-c", script);
  }

  @Test
  void aChildThatOverstaysIsStopped() {
    try (Workspace workspace = new Workspace()) {
      UserError error =
          assertThrows(
              UserError.class,
              () -> workspace.run(shell("sleep 600"), Limits.of(Duration.ofMillis(50))));
      assertTrue(error.getMessage().contains("--timeout"));
    }
  }

  @Test
  void whatAChildPrintsIsReturned() throws IOException {
    try (Workspace workspace = new Workspace()) {
      assertEquals("a\nb\n", workspace.run(shell("echo a; echo b >&2"), AMPLE));
    }
  }

  @Test
  void closingLeavesNoChildAndNoFile() throws IOException {
    List<Child> children;
    Path scratch;
    try (Workspace workspace = new Workspace()) {
      children =
          List.of(workspace.start(shell("sleep 600"), AMPLE), workspace.start(shell("cat"), AMPLE));
      scratch = workspace.resolve("");
    }
    assertFalse(children.stream().anyMatch(Child::isAlive));
    assertFalse(Files.exists(scratch));
  }

  @Test
  void aPeerIsDrivenThroughItsPipes() throws IOException {
    try (Workspace workspace = new Workspace()) {
      ProcessBuilder peer = shell("while read -r n; do echo chatter; echo tagalong-result 7; done");
      ExternalProcess process = new ExternalProcess(TRIAL, workspace.start(peer, AMPLE), true, 0);
      assertNull(process.open().run());
      assertEquals(5, process.call(5).calls());
      assertEquals(new Run.Answer("7", "", true), process.finish(5).run().answer());
    }
  }

  @Test
  void aWorkerThatRunsOutOfMemoryAsksForALargerHeapWhileThereIsOne() throws IOException {
    try (Workspace workspace = new Workspace()) {
      String script = "echo error: out of memory >&2; exit 1";
      Heap small = Heap.first(List.of(), 4L << 30, 16L << 30, 0);
      Heap largest = Heap.first(List.of("-Xmx256m"), 0, 16L << 30, 0);
      assertThrows(
          Heap.Outgrown.class,
          new WorkerProcess(workspace.start(shell(script), AMPLE), small)::open);
      assertThrows(
          UserError.class, new WorkerProcess(workspace.start(shell(script), AMPLE), largest)::open);
    }
  }

  @Test
  void aPeerThatDiesIsQuoted() throws IOException {
    try (Workspace workspace = new Workspace()) {
      ExternalProcess peer =
          new ExternalProcess(
              TRIAL, workspace.start(shell("echo unbound x >&2; exit 3"), AMPLE), true, 0);
      assertEquals(
          "the process ended with status 3\nunbound x",
          assertThrows(UserError.class, peer::open).getMessage());
    }
  }
}
