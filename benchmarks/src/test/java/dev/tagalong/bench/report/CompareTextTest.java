package dev.tagalong.bench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.bench.Synthetic;
import dev.tagalong.bench.analysis.Outcome;
import dev.tagalong.bench.report.CompareReport.LevelResult;
import dev.tagalong.bench.results.Compiler;
import dev.tagalong.bench.results.Configuration;
import dev.tagalong.bench.results.Run;
import dev.tagalong.bench.results.Tier;
import dev.tagalong.bench.results.Trial;
import dev.tagalong.cli.Ratio;
import dev.tagalong.encoding.FloatEncodings;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompareTextTest {
  private final List<Configuration> rows = new ArrayList<>();
  private final List<Run> runs = new ArrayList<>();

  private Run add(String floats, String unbox, double seconds, double bytes) {
    Configuration row = Configuration.of(floats, unbox);
    rows.add(row);
    runs.add(Synthetic.timed(new Trial("orbit", row, Trial.Task.COUNT, 0, 1), 0, 0));
    runs.add(Synthetic.timed(new Trial("orbit", row, Trial.Task.TIME, 0, 1), seconds, bytes));
    return runs.getLast();
  }

  private void addTurns(String floats, double seconds, double spread, Double... blocks) {
    Run.Steady steady = new Run.Steady(seconds, spread, 0., 10, 2, true, null, List.of(blocks));
    Run run = add(floats, "locals", seconds, 0).with(steady);
    runs.set(runs.size() - 1, run);
  }

  private void addWithBoxes(String floats, double seconds, long boxes) {
    Run run = add(floats, "locals", seconds, 1e6);
    Run.Costs costs = new Run.Costs(0, 0, null, null, null, boxes);
    runs.set(
        runs.size() - 1,
        new Run(
            run.trial(),
            run.answer(),
            null,
            run.steady(),
            null,
            null,
            run.compiler(),
            null,
            costs));
  }

  private Outcome outcome() {
    return new Outcome("orbit", rows, Configuration.JVM, runs);
  }

  private CompareReport report() {
    return CompareReport.of(outcome(), Tier.GRAAL, Synthetic.MACHINE);
  }

  private String text() {
    return CompareText.of(outcome(), report(), Configuration.of("self1", "all"));
  }

  private void assertSays(String words) {
    assertTrue(text().replace('\n', ' ').contains(words), text());
  }

  @Test
  void eachLevelHasItsOwnBaselineAndItsOwnAnswer() {
    add("jvm", "locals", 0.1, 2.5e7);
    add("self1", "locals", 0.08, 1e6);
    add("jvm", "all", 0.04, 1e6);
    add("self1", "all", 0.0404, 1e6);
    assertEquals(
        """
        orbit: per call of (run), compiled by Graal (partial evaluation).

        encoding  how it holds a float
        --------  -------------------------------
        jvm       no tags: boxes, left to the JVM
        self1     self-tagging, 1 tag

        row           allocated  heap floats  GC time    GCs     code  deopts
        ------------  ---------  -----------  -------  -----  -------  ------
        jvm             25.0 MB     <= 1,000  2.50 ms   0.25  5.00 kB       1
        self1/locals    1.00 MB            0   100 us  0.010  5.00 kB       1
        jvm/all         1.00 MB     <= 1,000   100 us  0.010  5.00 kB       1
        self1/all       1.00 MB            0   100 us  0.010  5.00 kB       1

        Heap floats neither fit in a word nor stay raw; profile finds their lines. <=:
        the JVM optimises some of them away. Code and deopts are for the whole process:
        its optimised machine code, and how often some was thrown away. A plain run is
        self1/all.

        With floats raw only in locals:
        row              time  vs jvm  interval   shorter is faster
        ------------  -------  ------  ---------  ------------------------
        self1/locals  80.0 ms   0.80x  0.77-0.83  ███████████████████    ┊
        jvm            100 ms   1.00x             ███████████████████████▊

        With floats raw in fields and vectors too:
        row           time  vs jvm/all  interval       shorter is faster
        ---------  -------  ----------  -------------  ------------------------
        jvm/all    40.0 ms       1.00x                 ███████████████████████▊
        self1/all  40.4 ms       1.01x  0.97-1.05 tie  ████████████████████████

        Results agree; the JIT is on. Intervals have 95% confidence, and a tie cannot be
        told from its baseline. With one process a row, they assume the usual luck in
        compiling; --repetitions=3 measures it.

        With floats raw only in locals, self1/locals won: it took 20% less time than
        jvm. Its largest measured gain on jvm is in bytes allocated: 1.00 MB against
        25.0 MB.

        With floats raw in fields and vectors too, no row won: each tied with the
        fastest, jvm/all.

        Raw fields and vectors alone, as in jvm/all, took 60% off jvm's time.
        """,
        text());
  }

  @Test
  void theBoxesThatWereReallyAllocatedTakeThePlaceOfTheBound() {
    addWithBoxes("jvm", 0.1, 700);
    addWithBoxes("self1", 0.08, 0);
    assertFalse(text().contains("<="), text());
    assertEquals(1000, report().runs().getFirst().heapFloats());
    assertSays("Its largest measured gain on jvm is in boxes: 0 against 700.");
  }

  @Test
  void theReleasedFieldsStayRelativeToJvmAtLocals() {
    add("nun", "expressions", 0.3, 0);
    add("boxed", "expressions", 0.6, 0);
    add("jvm", "locals", 0.1, 0);
    add("jvm", "all", 0.04, 0);
    add("self1", "all", 0.05, 0);
    CompareReport.Row self1 = report().runs().getLast();
    assertEquals(0.5, self1.relativeTime(), 1e-9);
    assertEquals(Ratio.Verdict.LOWER, self1.verdict());
    assertEquals(1.25, self1.atLevel().relativeTime(), 1e-9);
    assertEquals(Ratio.Verdict.HIGHER, self1.atLevel().verdict());
    assertEquals(List.of("jvm/all"), report().winners());
    assertEquals(
        List.of(
            new LevelResult("expressions", "boxed/expressions", List.of("nun/expressions")),
            new LevelResult("all", "jvm/all", List.of("jvm/all"))),
        report().levels());
    assertSays("None of its measured costs is notably below that of self1/all.");
  }

  @Test
  void rawVectorsDoNotWinWhereOnlyLocalsAreRaw() {
    add("jvm", "locals", 0.1, 0);
    add("jvm-arrays", "locals", 0.05, 0);
    add("self1", "locals", 0.08, 0);
    assertEquals(List.of("self1/locals"), report().levels().getFirst().winners());
    assertEquals(List.of("jvm-arrays"), report().winners());
    assertSays("only in locals, self1/locals won");
    assertSays("Raw vectors alone, as in jvm-arrays, took 50% off jvm's time.");
  }

  @Test
  void withoutJvmEveryLevelIsJudgedAgainstItsFirstRow() {
    for (String unbox : List.of("expressions", "locals")) {
      add("self1", unbox, 0.1, 0);
      add("boxed", unbox, 0.2, 0);
    }
    assertEquals(
        List.of(rows.get(0), rows.get(2)),
        new Outcome("orbit", rows, rows.getFirst(), runs)
            .levels().stream().map(level -> level.baseline()).toList());
  }

  @Test
  void whatBytecodeGainsAtAllIsPutDownToItsCallsToo() {
    add("jvm", "locals", 0.1, 0);
    add("jvm", "all", 0.05, 0);
    runs.replaceAll(
        run ->
            new Run(
                run.trial(),
                run.answer(),
                null,
                run.steady(),
                run.counts(),
                null,
                Compiler.C2,
                null,
                null));
    assertSays("Raw fields, vectors and calls alone, as in jvm/all, took 50% off");
  }

  @Test
  void aVerdictOnARowThatNeverSettledSaysSo() {
    add("self1", "locals", 0.05, 0);
    Run jvm = add("jvm", "locals", 0.1, 0);
    assertFalse(text().contains("settled"), text());
    runs.set(runs.size() - 1, jvm.with(new Run.Steady(0.1, 1, 0., 10, 2, false, null, null)));
    assertSays("As not every row settled, that may change.");
  }

  @Test
  void aRowThatIsAloneAtItsLevelIsSaidToMeetAnother() {
    add("nun", "expressions", 0.05, 0);
    add("jvm", "locals", 0.1, 0);
    assertSays("only inside expressions, against a row of another level:");
    assertSays("On orbit, nun won");
  }

  @Test
  void aWildRowIsMarkedAndWinsNothing() {
    addTurns("jvm", 1, 1, 1., 1., 1., 1., 1.);
    addTurns("self1", 0.01, 1, 1.00, 0.0006, 4.2, 1.08, 0.16);
    assertEquals(List.of(), report().winners());
    assertSays("nothing can be said, as every time against jvm is wild.");

    addTurns("nun", 0.5, 1, .5, .5, .5, .5, .5);
    assertEquals(List.of("nun/locals"), report().winners());
    assertTrue(report().runs().get(1).atLevel().wild());
    assertSays("0.01x  wild");
    assertSays("as when a process stalls");
    assertSays("nun/locals won: it took 50% less time than jvm.");
    assertSays("Left out as wild: self1/locals.");
    assertFalse(text().contains("one sample"), text());
  }

  @Test
  void unevenTurnsInMostRowsAreBlamedOnTheMachine() {
    addTurns("jvm", 1, 1.4, 1., 1.);
    addTurns("nun", 1, 1.02, 1., 1.);
    assertFalse(text().contains("uneven"));
    addTurns("self1", 1, 1.25, 1., 1.);
    assertSays("uneven, by about 25%");
  }

  @Test
  void everyEncodingHasAMeaning() {
    for (var encoding : FloatEncodings.all64()) {
      assertFalse(
          RowNames.meaning(Configuration.of(encoding.name(), "locals")).isEmpty(), encoding.name());
    }
  }
}
