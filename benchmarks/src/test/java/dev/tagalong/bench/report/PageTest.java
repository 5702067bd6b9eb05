package dev.tagalong.bench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.bench.Synthetic;
import dev.tagalong.bench.results.Configuration;
import dev.tagalong.bench.results.Experiment;
import dev.tagalong.bench.results.ResultsFile;
import dev.tagalong.bench.run.Plan;
import dev.tagalong.cli.UserError;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PageTest {
  @TempDir Path directory;
  private Path page;

  @BeforeEach
  void saveResultsInWhichSelf1TakesHalfTheTime() {
    page = directory.resolve("page.md");
    Plan plan =
        Synthetic.plan(
            List.of(
                Synthetic.program(directory, "orbit", "float"),
                Synthetic.program(directory, "queens", "non-float")),
            1,
            Experiment.MEMORY,
            Experiment.TIME,
            Experiment.BRANCHES,
            Experiment.JVM,
            Experiment.PROCESSES);
    ResultsFile.save(
        Synthetic.results(plan, trial -> Synthetic.timed(trial, seconds(trial.configuration()), 0)),
        directory.resolve("a.json"));
  }

  private static double seconds(Configuration configuration) {
    if (configuration.equals(Configuration.of("mantissa", "expressions"))) {
      return 6;
    }
    return configuration.name().equals("self1") ? 1 : 2;
  }

  /** The table of a figure, less the marks after each ratio. */
  private String table(String words) throws IOException {
    String comment = "<!-- figure from=a.json " + words + " -->\n";
    return redraw(comment).get(page).replace(comment, "").replaceAll("\u00d7[^|]*", " ");
  }

  private String chart(String words) throws IOException {
    return redraw("<!-- figure from=a.json " + words + " -->\n![T](t.svg)\n")
        .get(directory.resolve("t.svg"));
  }

  private Map<Path, String> redraw(String text) throws IOException {
    return Page.redraw(Files.writeString(page, text));
  }

  @Test
  void aStaleTableIsReplacedAndTheProseKept() throws IOException {
    String comment = "<!-- figure from=a.json of=processes/process-time/peers programs=float -->\n";
    assertEquals(
        "$1 before\n"
            + comment
            + """
            |  | chez |
            |---|--:|
            | orbit | 0.50\u00d7 ? |
            | mean | 0.50\u00d7 ? |

            | after |
            """,
        redraw("$1 before\n" + comment + "| stale |\n| 9 |\n\n| after |\n").get(page));
  }

  @Test
  void aChartIsDrawnWhereThePageShowsIt() throws IOException {
    String text = "<!-- figure from=a.json of=time/steady-time/nun series=self1 -->\n![T](t.svg)\n";
    Map<Path, String> texts = redraw(text);
    assertEquals(text, texts.get(page));
    String chart = texts.get(directory.resolve("t.svg"));
    assertTrue(chart.contains("float, self1: 0.50") && !chart.contains("mantissa"), chart);
  }

  @Test
  void eachGroupOfProgramsHasItsPanel() throws IOException {
    String chart = chart("of=time/steady-time/nun programs=float,non-float");
    assertTrue(
        chart.matches(
            "(?s).*translate\\(0 0\\).*orbit, self1.*translate\\(0 [1-9].*queens, self1.*"),
        chart);
  }

  @Test
  void branchesAreShownOnlyForProgramsWithFloats() throws IOException {
    String chart = chart("of=branches");
    assertTrue(chart.contains("orbit, mantissa: 25.00%") && !chart.contains("queens"), chart);
  }

  @Test
  void branchesThatTheProcessorCountedAreShownInstead() throws IOException {
    Path results = directory.resolve("a.json");
    Files.writeString(
        results,
        Files.readString(results)
            .replaceFirst("(\"hardwareCounters\": ?)false", "$1true")
            .replace("\"settled\":", "\"branchMisses\": 7, \"settled\":"));
    String chart = chart("of=branches");
    assertTrue(chart.contains("orbit, mantissa: 1.00") && !chart.contains("simulated"), chart);
  }

  @Test
  void levelsBecomeColumns() throws IOException {
    assertEquals(
        """
        |  | float expressions | float locals | non-float expressions | non-float locals |
        |---|--:|--:|--:|--:|
        | mantissa | 3.00 | 1.00 | 3.00 | 1.00 |
        | jvm-arrays |  | 1.00 |  | 1.00 |
        """,
        table("of=jvm/steady-time/jvm levels=expressions,locals series=mantissa,jvm-arrays"));
  }

  @Test
  void theSummarySetsThePapersRangesBesideOurMeans() throws IOException {
    String table = table("of=summary");
    assertTrue(table.contains("| self1 | 0.94 to 1.28 | 0.50 | 0.87 to 1.01 | 0.50 |"), table);
    assertTrue(table.contains("| mantissa |  | 3.00 |  | 3.00 |"), table);
  }

  @Test
  void aProgramCanBeLeftOut() throws IOException {
    String table = table("of=summary less=queens");
    assertTrue(table.contains("| mantissa |  | 3.00 |  | not run |"), table);
  }

  @Test
  void aWrongFigureIsNamedWithItsFault() {
    Map.of(
            "from=a.json of=time/steady-time/nan", "did you mean time/steady-time/nun?",
            "from=a.json of=time/steady-time/nun series=self9", "unknown series 'self9'",
            "from=a.json of=cc", "holds no results of tagalong bench cc",
            "from=a.json,a.json of=cc programs=float", "programs= takes one file",
            "from=a.json of=jvm/steady-time/jvm levels=all", "nothing at the level 'float all'",
            "from=a.json of=cc less=orbit", "no programs to leave out",
            "from=a.json of=summary less=orbits", "unknown program 'orbits'",
            "from=a.json of=processes series=chez", "shows all of it",
            "from=a.json", "needs from=FILE and of=")
        .forEach(
            (words, fault) -> {
              String message =
                  assertThrows(UserError.class, () -> redraw("<!-- figure " + words + " -->\n"))
                      .getMessage();
              assertTrue(message.contains(words) && message.contains(fault), message);
            });
  }
}
