package dev.tagalong.bench.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.bench.Synthetic;
import dev.tagalong.bench.analysis.Analysis;
import dev.tagalong.bench.results.Experiment;
import dev.tagalong.bench.results.Results;
import dev.tagalong.bench.results.Run;
import dev.tagalong.bench.results.Trial;
import dev.tagalong.bench.run.Plan;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.DoubleStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final String AWKWARD = "=1+1,\"<b x='%s'>&\u0007";

  @TempDir Path directory;

  private Plan plan(String name, String group, Experiment... experiments) {
    return Synthetic.plan(
        List.of(
            Synthetic.program(directory, name, group),
            Synthetic.program(directory, "tree", "non-float")),
        2,
        experiments);
  }

  /** Under self1, a program takes half the time and allocates nothing. */
  private static Run outcome(Trial trial) {
    boolean self1 = trial.configuration().name().equals("self1") && !trial.program().equals("tree");
    return Synthetic.timed(trial, self1 ? 0.05 : 0.1, self1 ? 0 : 2.5e7);
  }

  private Analysis analysis(String name, String group) {
    return new Analysis(
        Synthetic.results(plan(name, group, Experiment.values()), ReportTest::outcome));
  }

  @Test
  void theTextHasEveryExperiment() {
    String text = TextReport.of(analysis("orbit", "float"));
    assertTrue(text.contains("orbit  0.50x +-2%  1.00x +-2% tie"), text);
    for (String heading :
        List.of(
            "Bytes allocated relative to boxed",
            "Steady-state time relative to nun",
            "First-run time relative to boxed",
            "by live fields",
            "Steady states are at --tier=graal",
            "(simulated)",
            "relative to each peer",
            "25.00%")) {
      assertTrue(text.contains(heading), heading);
    }
  }

  @Test
  void theSummaryChartIsWideEnoughForItsTextsWhenThereIsOneGroup() {
    Plan plan =
        Synthetic.plan(List.of(Synthetic.program(directory, "p", "float")), 1, Experiment.JVM);
    String svg =
        SummaryChart.svg(new Analysis(Synthetic.results(plan, ReportTest::outcome))).orElseThrow();
    double width = Double.parseDouble(svg.replaceFirst("(?s).*? width=\"(\\d+)\".*", "$1"));
    List<MatchResult> texts =
        Pattern.compile("<text x=\"([\\d.]+)\"[^>]*\"start\">([^<]*)")
            .matcher(svg)
            .results()
            .toList();
    assertFalse(texts.isEmpty());
    for (MatchResult text : texts) {
      double end = Double.parseDouble(text.group(1)) + Svg.CHARACTER_WIDTH * text.group(2).length();
      assertTrue(end <= width + 1, text.group(2));
    }
  }

  @Test
  void thePageStandsAloneAndSetsOurMeansBesideThePapers() {
    String html = HtmlReport.of(analysis("orbit", "float"));
    assertFalse(
        Pattern.compile("<script|<link|src=|url\\(|href=\"[^#]|NaN\"|Infinity")
            .matcher(html)
            .find());
    String row =
        html.lines().filter(line -> line.contains("Gambit self1")).findFirst().orElseThrow();
    assertEquals(
        "Gambit self1 0.95× 0.87× 0.91× 0.88× 1.00× ±2% tie 1.06× 0.94× 1.05× 1.03× 0.50× ±2%",
        row.replaceAll("(<[^>]*>)+", " ").strip());
  }

  @Test
  void namesStayTextInThePageAndEveryChartIsWellFormed() throws Exception {
    Analysis analysis = analysis(AWKWARD, AWKWARD);
    String html = HtmlReport.of(analysis);
    assertFalse(html.contains("<b x"));
    assertTrue(html.contains("=1+1,&quot;&lt;b x=&#39;%s&#39;&gt;&amp;"));
    List<String> charts =
        Pattern.compile("(?s)<svg.*?</svg>")
            .matcher(html)
            .results()
            .map(MatchResult::group)
            .toList();
    assertTrue(
        charts.size() > 20 && charts.contains(SummaryChart.svg(analysis).orElseThrow().strip()));
    var parser = DocumentBuilderFactory.newInstance().newDocumentBuilder();
    for (String chart : charts) {
      parser.parse(new ByteArrayInputStream(chart.getBytes(StandardCharsets.UTF_8)));
    }
  }

  @Test
  void namesStayTextInTheCsv() {
    List<String> lines = Csv.of(analysis(AWKWARD, "@float").results()).lines().toList();
    assertTrue(
        lines
            .getFirst()
            .startsWith(
                "program,group,system,floats,unbox,task,live_fields,repetition,steady_seconds"));
    assertTrue(
        lines
            .get(4)
            .startsWith(
                "\"'=1+1,\"\"<b x='%s'>&\u0007\",\"'@float\",\"tagalong\",\"mantissa\",\"expressions\","
                    + "\"time\",0,1,0.1,true,10,2.0,,2.5E7,750,,2000,500,,"),
        lines.get(4));
  }

  @Test
  void figuresAreTheSameInEveryLocale() {
    Analysis analysis = analysis("orbit", "float");
    String expected = HtmlReport.of(analysis) + TextReport.of(analysis);
    Locale before = Locale.getDefault();
    try {
      for (String tag : List.of("de-DE", "tr-TR", "ar-EG")) {
        Locale.setDefault(Locale.forLanguageTag(tag));
        assertEquals(expected, HtmlReport.of(analysis) + TextReport.of(analysis), tag);
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aSessionCanBeReportedAfterAnyNumberOfRuns() throws Exception {
    Results whole = analysis("orbit", "float").results();
    for (int done : List.of(1, 2, 5, 10, 11, 20, 0)) {
      Analysis partial = new Analysis(whole.withRuns(whole.runs().subList(0, done)));
      ReportFiles.write(partial, directory);
      assertTrue(
          Files.readString(directory.resolve("report.html")).contains("Only " + done + " of"));
      assertTrue(TextReport.of(partial).contains("Only " + done + " of"));
    }
    assertFalse(Files.exists(directory.resolve("chart.svg")), "no stale chart");
  }

  @Test
  void theCsvHasHeapFloatsForEveryTimedRunOfAFloatProgram() {
    Plan plan = plan("orbit", "float", Experiment.MEMORY, Experiment.TIME, Experiment.JVM);
    assertTrue(plan.counted().containsAll(List.of("nun", "boxed", "jvm", "jvm-arrays")));
    List<String> lines = Csv.of(Synthetic.results(plan, ReportTest::outcome)).lines().toList();
    int column = List.of(lines.getFirst().split(",")).indexOf("heap_floats");
    List<String> records = lines.stream().filter(line -> line.startsWith("\"orbit")).toList();
    assertEquals(16, records.size());
    records.forEach(line -> assertFalse(line.split(",", -1)[column].isEmpty(), line));
  }

  @Test
  void longLabelsStandAtEveryOtherTick() {
    Axis wide = Axis.ofRatios(DoubleStream.of(0.0002, 2));
    assertEquals(
        List.of("0.0001", "0.01", "1"),
        wide.ticks().stream().filter(wide::hasRoomToLabel).map(Axis::label).toList());
    Axis narrow = Axis.ofRatios(DoubleStream.of(0.6, 1.9));
    assertTrue(narrow.ticks().stream().allMatch(narrow::hasRoomToLabel));
  }

  @Test
  void anAxisHoldsItsValuesWithFewTicks() {
    for (double ratio :
        new double[] {1e-7, 0.002, 0.1, 0.34, 0.36, 0.9, 1, 1.2, 2.9, 3.1, 40, 5000}) {
      List<Double> ticks = Axis.ofRatios(DoubleStream.of(ratio)).ticks();
      assertTrue(
          ticks.getFirst() > 0 && ticks.getFirst() <= Math.min(1, ratio) * 1.000001,
          ticks::toString);
      assertTrue(ticks.getLast() >= Math.max(1, ratio) && ticks.size() <= 7, ticks::toString);
    }
  }
}
