package dev.tagalong.bench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.bench.Synthetic;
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
            List.of(Synthetic.program(directory, "orbit", "float")),
            1,
            Experiment.TIME,
            Experiment.PROCESSES);
    ResultsFile.save(
        Synthetic.results(
            plan,
            trial ->
                Synthetic.timed(trial, trial.configuration().name().equals("self1") ? 1 : 2, 0)),
        directory.resolve("a.json"));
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
  void aWrongFigureIsNamedWithItsFault() {
    Map.of(
            "from=a.json of=time/steady-time/nan", "did you mean time/steady-time/nun?",
            "from=a.json of=time/steady-time/nun series=self9", "unknown series 'self9'",
            "from=a.json of=cc", "holds no results of tagalong bench cc",
            "from=a.json,a.json of=cc programs=float", "programs= takes one file",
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
