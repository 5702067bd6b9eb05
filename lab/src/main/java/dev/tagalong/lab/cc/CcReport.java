package dev.tagalong.lab.cc;

import dev.tagalong.cli.Ratio;
import dev.tagalong.lab.data.Reading;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What {@code bench cc} found. These components are its JSON.
 *
 * @param winners the fastest encoding, and those that tie with it
 */
record CcReport(
    int formatVersion,
    int width,
    int repetitions,
    boolean resultsAgree,
    List<String> disagreements,
    String baseline,
    List<String> winners,
    List<Row> runs,
    Environment environment,
    String heap,
    @Nullable Reading data) {
  private static final int FORMAT_VERSION = 1;

  /**
   * Where the figures were taken.
   *
   * @param command the compiler and its flags
   * @param pointerBits the size of an address in the code that it builds
   */
  record Environment(String cpu, String compiler, String command, int pointerBits) {}

  /**
   * One encoding. Times are geometric means over the workloads, and counts are sums.
   *
   * @param relativeTimeLow with the next, the 95% interval; absent if the noise is unknown
   * @param codeBytes absent if {@code size} could not tell
   * @param groups the relative time for each kind of kernel
   */
  record Row(
      String floats,
      double seconds,
      double relativeTime,
      @Nullable Double relativeTimeLow,
      @Nullable Double relativeTimeHigh,
      Ratio.Verdict verdict,
      long allocatedBytes,
      long heapFloats,
      @Nullable Long codeBytes,
      Map<String, Double> groups,
      List<Detail> kernels) {}

  /** One encoding at one workload, for one run of the kernel. */
  record Detail(
      String kernel,
      String group,
      String mode,
      int liveFields,
      double seconds,
      double relativeTime,
      @Nullable Double relativeTimeLow,
      @Nullable Double relativeTimeHigh,
      Ratio.Verdict verdict,
      long allocatedBytes,
      long heapFloats,
      String result) {}

  static CcReport of(
      Timings timings,
      Map<String, Long> codeBytes,
      int width,
      Schedule schedule,
      Environment environment) {
    List<String> disagreements = timings.disagreements();
    return new CcReport(
        FORMAT_VERSION,
        width,
        timings.turns(timings.baseline(), timings.workloads().getFirst()).size(),
        disagreements.isEmpty(),
        disagreements,
        timings.baseline(),
        disagreements.isEmpty() ? timings.standings(timings.workloads()).winners() : List.of(),
        timings.encodings().stream().map(name -> row(timings, name, codeBytes.get(name))).toList(),
        environment,
        schedule.heap().toString(),
        schedule.data() == null ? null : schedule.data().reading());
  }

  private static Row row(Timings timings, String floats, @Nullable Long codeBytes) {
    Ratio ratio = timings.ratio(floats, timings.baseline(), timings.workloads());
    List<Detail> details =
        timings.workloads().stream().map(workload -> detail(timings, floats, workload)).toList();
    Map<String, Double> groups = new LinkedHashMap<>();
    timings
        .groups()
        .forEach(
            group ->
                groups.put(
                    group.id,
                    timings.ratio(floats, timings.baseline(), timings.workloads(group)).mean()));
    boolean known = hasInterval(timings, floats, ratio);
    return new Row(
        floats,
        timings.seconds(floats, timings.workloads()),
        ratio.mean(),
        known ? ratio.low() : null,
        known ? ratio.high() : null,
        ratio.verdict(),
        details.stream().mapToLong(Detail::allocatedBytes).sum(),
        details.stream().mapToLong(Detail::heapFloats).sum(),
        codeBytes,
        groups,
        details);
  }

  private static Detail detail(Timings timings, String floats, Workload workload) {
    Ratio ratio = timings.ratio(floats, timings.baseline(), List.of(workload));
    Timings.Turn first = timings.turns(floats, workload).getFirst();
    boolean known = hasInterval(timings, floats, ratio);
    return new Detail(
        workload.kernel().toString(),
        workload.kernel().group.id,
        workload.way().mode(),
        workload.way().liveFields(),
        timings.seconds(floats, List.of(workload)),
        ratio.mean(),
        known ? ratio.low() : null,
        known ? ratio.high() : null,
        ratio.verdict(),
        first.allocatedBytes(),
        first.heapFloats(),
        first.result());
  }

  private static boolean hasInterval(Timings timings, String floats, Ratio ratio) {
    return ratio.verdict() != Ratio.Verdict.UNKNOWN && !floats.equals(timings.baseline());
  }
}
