package dev.tagalong.lab.cc;

import dev.tagalong.cli.Numbers;
import dev.tagalong.cli.Prose;
import dev.tagalong.cli.Ratio;
import dev.tagalong.cli.RatioBars;
import dev.tagalong.cli.Table;
import dev.tagalong.lab.advice.HeapKind;
import dev.tagalong.lab.cc.CcReport.Row;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** What {@code bench cc} prints for a person: each kernel's times, their mean, and who won. */
final class CcText {
  private static final int BAR_WIDTH = 20;

  private final CcReport report;
  private final Timings timings;
  private final List<Row> ranked;

  private CcText(CcReport report, Timings timings) {
    this.report = report;
    this.timings = timings;
    this.ranked =
        report.runs().stream().sorted(Comparator.comparingDouble(Row::relativeTime)).toList();
  }

  static String of(CcReport report, Timings timings, Schedule schedule) {
    CcText text = new CcText(report, timings);
    List<String> parts = new ArrayList<>(List.of(Prose.wrap(text.heading(schedule.heap()))));
    if (schedule.data() instanceof UserFloats data) {
      parts.add(Prose.wrap(data.summary()) + data.reading().describe());
    }
    timings.workloads().stream().map(Workload::way).distinct().map(text::way).forEach(parts::add);
    parts.add(text.overall());
    parts.add(Prose.wrap(text.notes()));
    parts.add(text.verdict());
    return String.join("\n", parts);
  }

  private String heading(HeapKind heap) {
    CcReport.Environment machine = report.environment();
    String addresses =
        machine.pointerBits() == report.width()
            ? ""
            : report.width() == Integer.SIZE
                ? " Addresses here have 64 bits, so a word holds an offset into the heap."
                : " Addresses here have 32 bits; --width=32 times words of that size.";
    return "A C runtime with %s-bit words, built by `%s` (%s), on %s.%s It has %s%s."
        .formatted(
            report.width(),
            machine.command(),
            machine.compiler(),
            machine.cpu(),
            addresses,
            heap.description,
            heap == HeapKind.BUMP ? ", which is the best case for boxing; see --heap" : "");
  }

  private String way(Workload.Way way) {
    List<Workload> workloads =
        timings.workloads().stream().filter(workload -> workload.way().equals(way)).toList();
    List<String> headings = new ArrayList<>(List.of("floats"));
    workloads.forEach(workload -> headings.add(workload.kernel() + " "));
    Table table = new Table(headings);
    for (Row row : report.runs()) {
      List<String> cells = new ArrayList<>(List.of(row.floats()));
      workloads.forEach(workload -> cells.add(cell(row.floats(), List.of(workload))));
      table.row(cells);
    }
    return "As " + way.description() + ", time vs " + report.baseline() + ":\n" + table;
  }

  /** The baseline's own row has its times. */
  private String cell(String floats, List<Workload> workloads) {
    if (floats.equals(report.baseline())) {
      return Numbers.seconds(timings.seconds(floats, workloads)) + " ";
    }
    Ratio ratio = timings.ratio(floats, report.baseline(), workloads);
    return ratio.meanText() + (ratio.verdict() == Ratio.Verdict.TIE ? "=" : " ");
  }

  private String overall() {
    RatioBars bars = new RatioBars(ranked.stream().map(Row::relativeTime).toList(), BAR_WIDTH);
    Table times =
        new Table("floats", "time", "vs " + report.baseline(), "interval", "shorter is faster")
            .alignLeft(3, 4);
    for (Row row : ranked) {
      Ratio time = timings.ratio(row.floats(), report.baseline(), timings.workloads());
      String interval = time.intervalText() + (time.verdict() == Ratio.Verdict.TIE ? " tie" : "");
      times.row(
          row.floats(),
          Numbers.seconds(row.seconds()),
          time.meanText(),
          row.floats().equals(report.baseline()) ? "" : interval,
          bars.bar(time.mean()));
    }
    Table sizes = new Table("floats", "allocated", "heap floats", "code size");
    for (Row row : report.runs()) {
      Long code = row.codeBytes();
      sizes.row(
          row.floats(),
          Numbers.bytes((double) row.allocatedBytes()),
          Numbers.count(row.heapFloats()),
          code == null ? "unknown" : Numbers.bytes((double) code));
    }
    return "For one run of each of those:\n"
        + sizes
        + "\nThe geometric mean of them all:\n"
        + times;
  }

  private String notes() {
    return (report.resultsAgree() ? "Results agree. " : "RESULTS DIFFER. ")
        + (report.repetitions() == 1
            ? "?: one sample says nothing of the noise; ask for more with --repetitions."
            : "Intervals have 95% confidence, and a tie (=) cannot be told from "
                + report.baseline()
                + ".")
        + " Where the compiler happens to place the code can move one kernel's time by more than"
        + " that, so trust the means.";
  }

  private String verdict() {
    if (!report.resultsAgree()) {
      return "No encoding won, since they did not all compute the same.\n";
    }
    if (report.runs().size() == 1) {
      return timings.standings(timings.workloads()).sentence("the kernels") + "\n";
    }
    Stream<String> groups =
        timings.groups().stream()
            .map(group -> timings.standings(timings.workloads(group)).sentence(group.description));
    return String.join(
        "",
        Stream.concat(
                groups,
                Stream.of(timings.standings(timings.workloads()).sentence("all the kernels")))
            .map(Prose::wrap)
            .toList());
  }
}
