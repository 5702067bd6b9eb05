package dev.tagalong.bench.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class BoxCensusTest {
  /** Prints the census of a call that leaves 1,000 dead boxes. */
  static final class Census {
    static volatile Object latest = "";

    public static void main(String[] arguments) {
      System.out.print(
          BoxCensus.of(
              () -> {
                for (double x = 0; x < 1000; x++) {
                  latest = x;
                }
              }));
    }
  }

  @Test
  void deadBoxesCount() throws IOException {
    assertEquals(1000, Double.parseDouble(censusUnder("-XX:+UseParallelGC")), 10);
  }

  @Test
  void aCollectorThatListsOnlyLiveObjectsGivesNoCount() throws IOException {
    assertEquals("null", censusUnder("-XX:+UseZGC"));
  }

  @Test
  void noWorkerOfTheLauncherNeedsAnOptionThatWouldVoidItsAotCache() throws IOException {
    List<String> ofEveryRun =
        Files.readAllLines(Path.of("../component/src/image/conf/jvm.options"));
    assertEquals(List.of(), BoxCensus.optionsBeyond(ofEveryRun));
  }

  private static String censusUnder(String collector) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.addAll(BoxCensus.optionsBeyond(List.of()));
    command.addAll(List.of(collector, "-Xmx256m", "-Xlog:disable"));
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Census.class.getName()));
    return new String(new ProcessBuilder(command).start().getInputStream().readAllBytes(), UTF_8);
  }
}
