package dev.tagalong.bench.results;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import dev.tagalong.bench.analysis.Analysis;
import dev.tagalong.bench.analysis.Metric;
import dev.tagalong.bench.analysis.Problems;
import dev.tagalong.bench.report.ReportFiles;
import dev.tagalong.bench.report.TextReport;
import dev.tagalong.cli.OutputFormat;
import dev.tagalong.cli.Resources;
import dev.tagalong.cli.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ResultsFileTest {
  /** Stands for the files that users have kept. Never edit it; add one for each new version. */
  private static final String VERSION_1 = Resources.text(ResultsFileTest.class, "version-1.json");

  private static final String VERSION_2 = Resources.text(ResultsFileTest.class, "version-2.json");

  @TempDir Path directory;

  private Results open(String text) throws IOException {
    return ResultsFile.open(Files.writeString(directory.resolve("saved.json"), text));
  }

  private void assertRefused(String text, String cause) {
    String message = assertThrows(UserError.class, () -> open(text)).getMessage();
    assertTrue(message.contains("saved.json") && message.contains(cause), message);
  }

  @Test
  void version1OpensWithNothingLost() throws IOException {
    Results results = open(VERSION_1);
    JsonObject expected = JsonParser.parseString(VERSION_1).getAsJsonObject();
    expected.addProperty("formatVersion", 2);
    JsonObject method = expected.getAsJsonObject("method");
    method.addProperty("tier", "auto");
    method.addProperty("firstRunTier", "auto");
    method.addProperty("rounds", 0);
    method.addProperty("jvmLayout", "earlier");
    assertEquals(expected, OutputFormat.GSON.toJsonTree(results));
    assertEquals(results, open(expected.toString()), "saved again, it is still the earlier layout");
    var time = new Analysis(results).find(Experiment.JVM, Metric.STEADY_TIME, "jvm").orElseThrow();
    assertEquals(0.5, time.groups().getFirst().ratios().get("self1/locals").mean(), 1e-12);
  }

  @Test
  void everyReportOnVersion1SaysThatItsJvmIsTheEarlierLayout() throws IOException {
    Analysis analysis = new Analysis(open(VERSION_1));
    assertTrue(TextReport.of(analysis).contains("relative to jvm (earlier layout)"));
    assertTrue(Problems.of(analysis.results()).cautions().toString().contains("earlier layout"));
    List<Path> files = ReportFiles.write(analysis, directory);
    assertEquals(3, files.size());
    for (Path file : files) {
      assertTrue(Files.readString(file).contains("earlier"), file::toString);
    }
  }

  @Test
  void version2OpensWithNothingLost() throws IOException {
    Results results = open(VERSION_2);
    assertEquals(JsonParser.parseString(VERSION_2), OutputFormat.GSON.toJsonTree(results));
    assertFalse(TextReport.of(new Analysis(results)).contains("earlier"));
    assertRefused(VERSION_2.replace("\"jvmLayout\"", "\"layout\""), "'jvmLayout' is missing");
    assertRefused(VERSION_2.replace("[0.49, 0.51]", "[0, 0.51]"), "'blocks'");
  }

  /** These two files are as the releases wrote them. */
  @Test
  void theFilesOfReleasesOpenWholeAndSayThatBoxedHasChanged() throws IOException {
    for (String release : List.of("bab2578", "fb9a6ff")) {
      String text = Resources.text(ResultsFileTest.class, "release-" + release + ".json");
      Results results = open(text);
      JsonObject saved = JsonParser.parseString(text).getAsJsonObject();
      JsonObject opened = OutputFormat.GSON.toJsonTree(results).getAsJsonObject();
      saved.remove("formatVersion");
      saved
          .remove("method")
          .getAsJsonObject()
          .asMap()
          .forEach(
              (name, value) ->
                  assertEquals(value, opened.getAsJsonObject("method").get(name), name));
      saved.asMap().forEach((name, value) -> assertEquals(value, opened.get(name), name));

      Analysis analysis = new Analysis(results);
      assertTrue(TextReport.of(analysis).contains("than the present boxed"), release);
      ReportFiles.write(analysis, directory);
      for (String file : List.of("report.html", "chart.svg")) {
        assertTrue(Files.readString(directory.resolve(file)).contains("did not force its boxes"));
      }
      if (release.equals("fb9a6ff")) {
        Results underGraal = open(text.replace("\"bytecode\"", "\"graal\""));
        assertFalse(TextReport.of(new Analysis(underGraal)).contains("did not force"));
      }
    }
  }

  @Test
  void otherFilesAreRefusedWithTheCause() {
    assertRefused(VERSION_1.replace("\"formatVersion\": 1", "\"formatVersion\": 99"), "newer");
    assertRefused(VERSION_1.substring(0, 500), "damaged");
    assertRefused(
        VERSION_1.replace("\"environment\"", "\"elsewhere\""), "'environment' is missing");
    assertRefused(VERSION_1.replace("\"task\": \"count\"", "\"task\": \"dance\""), "'task'");
    assertRefused(VERSION_1.replace("\"unbox\": [\"locals\"]", "\"unbox\": []"), "'unbox'");
    assertRefused(VERSION_1.replace("\"seconds\": 0.04", "\"seconds\": -1"), "'seconds'");
    assertRefused("[1, 2]", "no formatVersion");
    assertRefused("", "no formatVersion");
  }
}
