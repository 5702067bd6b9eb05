package dev.tagalong.bench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.bench.Synthetic;
import dev.tagalong.bench.analysis.Outcome;
import dev.tagalong.bench.results.Configuration;
import dev.tagalong.bench.results.Run;
import dev.tagalong.bench.results.Tier;
import dev.tagalong.bench.results.Trial;
import dev.tagalong.encoding.FloatEncodings;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompareTextTest {
  private static final Configuration STANDARD = Configuration.of("self1", "locals");
  private static final Configuration NUN = Configuration.of("nun", "expressions");

  private static Run run(Configuration row, Trial.Task task, double seconds, double bytes) {
    return Synthetic.timed(new Trial("orbit", row, task, 0, 1), seconds, bytes);
  }

  @Test
  void itExplainsTheRowsDrawsTheRatiosAndNamesTheWinner() {
    Outcome outcome =
        new Outcome(
            "orbit",
            List.of(NUN, Configuration.JVM, STANDARD),
            Configuration.JVM,
            List.of(
                run(Configuration.JVM, Trial.Task.TIME, 0.1, 2.5e7),
                run(NUN, Trial.Task.TIME, 0.05, 0),
                run(STANDARD, Trial.Task.TIME, 0.099, 0),
                run(NUN, Trial.Task.COUNT, 0, 0),
                run(STANDARD, Trial.Task.COUNT, 0, 0)));
    CompareReport report = CompareReport.of(outcome, Tier.GRAAL, Synthetic.MACHINE);
    assertEquals(List.of("nun/expressions"), report.winners());
    assertEquals(
        """
        orbit: per call of (run), compiled by Graal (partial evaluation).

        row           how it holds a float             allocated  heap floats
        ------------  -------------------------------  ---------  -----------
        nun           NuN-boxing: NaN-boxing, shifted        0 B            0
        jvm           no tags: boxes, left to the JVM    25.0 MB     <= 1,000
        self1/locals  self-tagging, 1 tag (default)          0 B            0

        A float that does not fit in a word beside its type tag is boxed on the heap.
        /locals: floats in local variables stay raw, as they do under jvm.
        <=: the JVM optimises some of these boxes away.

        row              time  vs jvm  interval       shorter is faster
        ------------  -------  ------  -------------  ------------------------
        nun           50.0 ms   0.50x  0.48-0.52      ████████████           ┊
        self1/locals  99.0 ms   0.99x  0.95-1.03 tie  ███████████████████████▊
        jvm            100 ms   1.00x                 ████████████████████████

        Results agree; the JIT is on. Intervals have 95% confidence, and a tie cannot be
        told from jvm. With one process a row, they assume the usual luck in compiling;
        --repetitions=3 measures it.

        On orbit, nun won: it took 50% less time than jvm, and 49% less than
        self1/locals, which came next.
        """,
        CompareText.of(outcome, report, STANDARD));
  }

  @Test
  void unevenTurnsInMostRowsAreBlamedOnTheMachine() {
    assertTrue(textWithSpreads(1.4, 1.25, 1.2).contains("uneven, by about 25%"));
    assertFalse(textWithSpreads(1.4, 1.02, 1.03).contains("uneven"));
  }

  private static String textWithSpreads(double... spreads) {
    List<Configuration> rows = List.of(Configuration.JVM, NUN, STANDARD);
    List<Run> runs = new ArrayList<>();
    for (int i = 0; i < rows.size(); i++) {
      Run.Steady steady = new Run.Steady(1, spreads[i], 0., 10, 2, true, null, List.of(1., 1.));
      runs.add(run(rows.get(i), Trial.Task.TIME, 1, 0).with(steady));
    }
    runs.add(run(NUN, Trial.Task.COUNT, 0, 0));
    runs.add(run(STANDARD, Trial.Task.COUNT, 0, 0));
    Outcome outcome = new Outcome("orbit", rows, Configuration.JVM, runs);
    CompareReport report = CompareReport.of(outcome, Tier.GRAAL, Synthetic.MACHINE);
    return CompareText.of(outcome, report, STANDARD).replace('\n', ' ');
  }

  @Test
  void everyEncodingHasAMeaning() {
    for (var encoding : FloatEncodings.all64()) {
      assertFalse(
          RowNames.meaning(Configuration.of(encoding.name(), "locals")).isEmpty(), encoding.name());
    }
  }
}
