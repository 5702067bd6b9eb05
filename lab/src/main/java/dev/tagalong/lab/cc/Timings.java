package dev.tagalong.lab.cc;

import static java.util.Objects.requireNonNull;

import dev.tagalong.cli.Ratio;
import dev.tagalong.cli.Rounds;
import dev.tagalong.cli.Standings;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** What each encoding, known by its name, did in its turns at each workload. */
final class Timings {
  /** An x87 unit keeps extra digits through an expression of direct C, which bytecode rounds. */
  private static final double TOLERANCE = 0.01;

  /** One process's figures, for one run of the kernel. */
  record Turn(String result, double seconds, long allocatedBytes, long heapFloats) {}

  private record Cell(String floats, Workload workload) {}

  private final List<String> encodings;
  private final String baseline;
  private final List<Workload> workloads;
  private final Map<Cell, List<Turn>> turns = new LinkedHashMap<>();

  Timings(List<String> encodings, String baseline, List<Workload> workloads) {
    this.encodings = encodings;
    this.baseline = baseline;
    this.workloads = workloads;
  }

  List<String> encodings() {
    return encodings;
  }

  String baseline() {
    return baseline;
  }

  List<Workload> workloads() {
    return workloads;
  }

  List<Kernel.Group> groups() {
    return workloads.stream().map(workload -> workload.kernel().group).distinct().toList();
  }

  List<Workload> workloads(Kernel.Group group) {
    return workloads.stream().filter(workload -> workload.kernel().group == group).toList();
  }

  void add(String floats, Workload workload, Turn turn) {
    turns.computeIfAbsent(new Cell(floats, workload), _ -> new ArrayList<>()).add(turn);
  }

  List<Turn> turns(String floats, Workload workload) {
    return requireNonNull(turns.get(new Cell(floats, workload)));
  }

  /** The geometric mean of the turns, so that each workload weighs the same. */
  double seconds(String floats, List<Workload> over) {
    return geometricMean(
        over.stream().flatMapToDouble(each -> DoubleStream.of(times(floats, each))));
  }

  /** The ratio of two encodings' {@link #seconds}, with its interval. */
  Ratio ratio(String floats, String other, List<Workload> over) {
    return Ratio.across(over.stream().map(workload -> ratio(floats, other, workload)).toList());
  }

  private Ratio ratio(String floats, String other, Workload workload) {
    double[] times = times(floats, workload);
    double[] others = times(other, workload);
    double[] ratios =
        IntStream.range(0, times.length).mapToDouble(i -> times[i] / others[i]).toArray();
    // Rounds adds the luck of code placement, which more turns of the same build cannot reveal.
    return ratios.length == 1
        ? Ratio.of(ratios, true)
        : new Rounds(
                geometricMean(DoubleStream.of(ratios)), DoubleStream.of(ratios).boxed().toList())
            .toRatio();
  }

  private static double geometricMean(DoubleStream values) {
    return Math.exp(values.map(Math::log).average().orElseThrow());
  }

  Standings standings(List<Workload> over) {
    return new Standings(encodings, baseline, (floats, other) -> ratio(floats, other, over));
  }

  /**
   * A line for each result that is not the baseline's. The ways to run a kernel must agree too,
   * since a compiler can get one of them wrong under every encoding alike.
   */
  List<String> disagreements() {
    List<String> lines = new ArrayList<>();
    for (Workload workload : workloads) {
      String expected = result(workload);
      for (String floats : encodings) {
        for (Turn turn : turns(floats, workload)) {
          if (!turn.result().equals(expected)) {
            lines.add(
                "%s: %s gave %s, and %s gave %s"
                    .formatted(workload, floats, turn.result(), baseline, expected));
          }
        }
      }
      Workload first = new Workload(workload.kernel(), workloads.getFirst().way());
      if (!areClose(expected, result(first))) {
        lines.add("%s gave %s, and %s gave %s".formatted(workload, expected, first, result(first)));
      }
    }
    return lines.stream().distinct().toList();
  }

  private String result(Workload workload) {
    return turns(baseline, workload).getFirst().result();
  }

  private static boolean areClose(String a, String b) {
    try {
      return Math.abs(Double.parseDouble(a) / Double.parseDouble(b) - 1) <= TOLERANCE;
    } catch (NumberFormatException notFinite) {
      return false;
    }
  }

  private double[] times(String floats, Workload workload) {
    return turns(floats, workload).stream().mapToDouble(Turn::seconds).toArray();
  }
}
