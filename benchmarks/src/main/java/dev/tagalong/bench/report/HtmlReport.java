package dev.tagalong.bench.report;

import dev.tagalong.bench.analysis.Analysis;
import dev.tagalong.bench.analysis.Comparison;
import dev.tagalong.bench.analysis.Metric;
import dev.tagalong.bench.analysis.Problems;
import dev.tagalong.bench.results.Configuration;
import dev.tagalong.bench.results.Environment;
import dev.tagalong.bench.results.Experiment;
import dev.tagalong.bench.results.JvmLayout;
import dev.tagalong.bench.results.Results;
import dev.tagalong.cli.Resources;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** One page with every figure of a session. It has no script and loads nothing. */
final class HtmlReport {
  private final Analysis analysis;
  private final Results results;
  private final StringBuilder html = new StringBuilder();

  private HtmlReport(Analysis analysis) {
    this.analysis = analysis;
    this.results = analysis.results();
  }

  static String of(Analysis analysis) {
    return new HtmlReport(analysis).page();
  }

  private String page() {
    html.append(
        """
        <!DOCTYPE html>
        <html lang="en">
        <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
        <title>Float encodings on Tagalong</title>
        """);
    html.append("<style>\n")
        .append(Resources.text(HtmlReport.class, "report.css"))
        .append("</style>\n</head>\n<body>\n");
    element("h1", "Float encodings on Tagalong");
    element(
        "p",
        "The experiments of Float Self-Tagging (Olivier Melan\u00e7on, Manuel Serrano and Marc Feeley), repeated on the JVM. "
            + CompilerNotes.compilers(results));
    setting();
    Problems problems = Problems.of(results);
    list("failures", problems.failures());
    list("cautions", problems.cautions());
    List<Experiment> shown =
        results.method().experiments().stream().filter(this::hasFigures).toList();
    html.append("<nav>");
    shown.forEach(e -> html.append("<a href=\"#%s\">%s</a> ".formatted(e.id(), heading(e))));
    html.append("</nav>\n");
    element(
        "p",
        Markup.typeset(Marks.LEGEND)
            + " In charts, whiskers are that interval and ties are faint.");
    SummaryChart.svg(analysis)
        .ifPresent(svg -> html.append("<div class=\"scroll\">\n").append(svg).append("</div>\n"));
    paperSummary();
    shown.forEach(this::section);
    return html.append("</body>\n</html>\n").toString();
  }

  private void setting() {
    Environment environment = results.environment();
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Machine", environment.machine());
    facts.put("JDK", environment.jdk());
    facts.put("Commit", environment.commit());
    facts.putAll(results.method().peerVersions());
    facts.put("Started", results.started());
    facts.put(
        "Runs",
        String.join(
            ", ",
            counted(results.runs().size(), "fresh process", "es"),
            counted(results.programs().size(), "program", "s"),
            counted(results.method().repetitions(), "repetition", "s")));
    html.append("<dl>\n");
    facts.forEach(
        (name, fact) -> {
          element("dt", name);
          element("dd", fact);
        });
    html.append("</dl>\n<details>");
    element("summary", "JVM options");
    element("p", String.join(" ", environment.jvmOptions()));
    html.append("</details>\n");
  }

  private void paperSummary() {
    element("h2", "The paper's summary beside ours");
    element(
        "p",
        "Time relative to NuN-boxing. The paper measured two compilers on four machines. The Tagalong"
            + " columns are these runs' steady state at --unbox="
            + analysis.paperLevel()
            + ", on the programs below; those are the paper's only if they came from its suite.");
    html.append(PaperSummary.html(analysis.find(Experiment.TIME, Metric.STEADY_TIME, "nun")));
  }

  private boolean hasFigures(Experiment experiment) {
    return !comparisons(experiment).isEmpty() || PlainTables.of(experiment, analysis).isPresent();
  }

  private List<Comparison> comparisons(Experiment experiment) {
    return analysis.comparisons().stream().filter(c -> c.experiment() == experiment).toList();
  }

  private void section(Experiment experiment) {
    html.append("<h2 id=\"%s\">%s</h2>\n".formatted(experiment.id(), heading(experiment)));
    element("p", introduction(experiment));
    if (experiment == Experiment.HEAP) {
      html.append("<div>")
          .append(
              BarChart.key(
                  analysis.heapConfigurations().stream().map(Configuration::name).toList()))
          .append("</div>\n");
      results.programs().forEach(program -> html.append(HeapChart.svg(analysis, program.name())));
    }
    for (Comparison comparison : comparisons(experiment)) {
      element("h3", comparison.title());
      if (experiment != Experiment.HEAP) {
        charts(comparison);
      }
      html.append(Grid.byGroup(comparison).html());
      details("Each program", Grid.byProgram(comparison));
    }
    PlainTables.of(experiment, analysis)
        .ifPresent(
            table -> {
              element("h3", table.title());
              if (PlainTables.isSimulated(experiment, analysis)) {
                BarChart chart = PlainTables.missRateChart(analysis);
                figure(chart.series(), List.of(chart));
              }
              html.append(table.grid().html());
            });
  }

  /** A chart for each group, and for each unboxing level where the series name one. */
  private void charts(Comparison comparison) {
    boolean levelled = comparison.series().stream().anyMatch(label -> label.contains("/"));
    List<String> inEveryChart =
        comparison.series().stream().filter(label -> levelled && !label.contains("/")).toList();
    Map<String, List<String>> byLevel =
        comparison.series().stream()
            .filter(label -> !levelled || label.contains("/"))
            .collect(
                Collectors.groupingBy(
                    label -> label.replaceFirst("^[^/]*", ""),
                    LinkedHashMap::new,
                    Collectors.toList()));
    for (List<String> ofLevel : byLevel.values()) {
      List<String> series = Stream.concat(ofLevel.stream(), inEveryChart.stream()).toList();
      figure(
          series,
          comparison.groups().stream()
              .map(group -> BarChart.of(comparison, group, series))
              .toList());
    }
  }

  private static String counted(int count, String noun, String plural) {
    return count + " " + noun + (count == 1 ? "" : plural);
  }

  private void figure(List<String> series, List<BarChart> charts) {
    html.append("<div>").append(BarChart.key(series)).append("</div>\n<div class=\"scroll\">\n");
    charts.forEach(chart -> html.append(chart.svg()));
    html.append("</div>\n");
  }

  private static String heading(Experiment experiment) {
    return switch (experiment) {
      case MEMORY -> "Memory";
      case TIME -> "Time";
      case HEAP -> "A heap with live data";
      case BRANCHES -> "Branch prediction";
      case JVM -> "Against the JVM&#39;s own unboxing";
      case FIRST_RUN -> "First run";
      case PEERS -> "Other Scheme systems";
      case PROCESSES -> "Whole processes";
      case TWINS -> "Plain Java";
    };
  }

  private String introduction(Experiment experiment) {
    return switch (experiment) {
      case MEMORY ->
          "Bytes per call, by the JVM's allocation counter. The paper found every self-tagging"
              + " variant nearly identical to NaN- and NuN-boxing, which allocate no floats.";
      case TIME ->
          "The paper found no encoding best overall. A first run lasts from the start of the process"
              + " to the end of the first call, so it includes start-up and compilation.";
      case HEAP ->
          "Mean time per call, by the number of fields in an array allocated before the program starts."
              + " In the paper, self-tagging beat allocated floats once about 1 MB was live.";
      case BRANCHES ->
          "The paper warns against mantissa, whose floats flip between immediate and heap, and against"
              + " the test for zero in self2z. "
              + (results.method().hardwareCounters()
                  ? "Mispredictions come from the processor's counter."
                  : "This machine had no hardware counter, so mispredictions are simulated: a gshare"
                      + " predictor sees the immediate-or-heap branches and no others.");
      case JVM, FIRST_RUN ->
          "Not in the paper. The baseline keeps floats in double slots and Double boxes, and leaves"
              + " the rest to escape analysis."
              + (results.method().jvmLayout() == JvmLayout.EARLIER
                  ? " Here it has the earlier layout, whose objects also carried tagged words."
                  : " jvm-arrays also stores vectors of floats, and of integers, raw.");
      case PEERS ->
          "Below 1, Tagalong is the faster. Each peer runs at its usual safe, optimised setting.";
      case PROCESSES ->
          "Plain runs, from the start of the process to its exit. Below 1, Tagalong is the faster."
              + " The peers compile each program beforehand, which is not timed.";
      case TWINS ->
          "Each twin does its program's arithmetic on Java's arrays and records, with the same JVM and heap.";
    };
  }

  private void details(String summary, Grid grid) {
    html.append("<details>");
    element("summary", summary);
    html.append(grid.html()).append("</details>\n");
  }

  private void list(String style, List<String> items) {
    if (!items.isEmpty()) {
      html.append("<ul class=\"").append(style).append("\">");
      items.forEach(item -> html.append("<li>").append(Markup.escape(item)).append("</li>"));
      html.append("</ul>\n");
    }
  }

  private void element(String tag, String text) {
    html.append("<%1$s>%2$s</%1$s>\n".formatted(tag, Markup.escape(text)));
  }
}
