package dev.tagalong.bench.report;

import dev.tagalong.bench.analysis.Metric;
import dev.tagalong.bench.results.Configuration;
import dev.tagalong.bench.results.Results;
import dev.tagalong.bench.results.Run;
import dev.tagalong.bench.results.Trial;
import dev.tagalong.cli.OutputFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A session as RFC 4180 CSV, with a record for each timed run. */
final class Csv {
  private final Map<String, Function<Run, @Nullable Object>> columns = new LinkedHashMap<>();

  private final List<Run> counting;

  private Csv(Results results) {
    counting = results.runs().stream().filter(run -> run.counts() != null).toList();
    Map<String, String> groups =
        results.programs().stream()
            .collect(
                Collectors.toMap(
                    Results.ProgramInfo::name, Results.ProgramInfo::group, (first, _) -> first));
    columns.put("program", run -> run.trial().program());
    columns.put("group", run -> groups.get(run.trial().program()));
    columns.put("system", run -> run.trial().configuration().system());
    columns.put("floats", run -> run.trial().configuration().floats());
    columns.put("unbox", run -> run.trial().configuration().unbox());
    columns.put("task", run -> jsonName(run.trial().task()));
    columns.put("live_fields", run -> run.trial().liveFields());
    columns.put("repetition", run -> run.trial().repetition());
    columns.put("steady_seconds", part(Run::steady, Run.Steady::seconds));
    columns.put("settled", part(Run::steady, Run.Steady::settled));
    columns.put("calls", part(Run::steady, Run.Steady::calls));
    columns.put("warmup_seconds", part(Run::steady, Run.Steady::warmupSeconds));
    columns.put("first_run_seconds", Metric.FIRST_RUN_TIME::of);
    columns.put("allocated_bytes", Run::allocatedBytes);
    columns.put("heap_floats", part(this::counts, Run.Counts::heapFloats));
    columns.put("branch_misses", part(Run::steady, Run.Steady::branchMisses));
    columns.put("simulated_branches", part(this::simulated, Run.Counts::branches));
    columns.put("simulated_misses", part(this::simulated, Run.Counts::mispredicted));
    columns.put("error", Run::error);
    columns.put("machine", _ -> results.environment().machine());
    columns.put("jdk", _ -> results.environment().jdk());
    columns.put("commit", _ -> results.environment().commit());
    columns.put("format_version", _ -> Results.FORMAT_VERSION);
    columns.put(
        "tier",
        run ->
            run.trial().configuration().isPeer()
                ? null
                : results.method().tierOf(run.trial()).toString());
    columns.put("compiler", run -> jsonName(run.compiler()));
    columns.put("jvm_layout", _ -> jsonName(results.method().jvmLayout()));
    columns.put("revision", _ -> results.method().revision());
    columns.put("gc_seconds", part(Run::costs, Run.Costs::gcSeconds));
    columns.put("process_seconds", Metric.PROCESS_TIME::of);
  }

  static String of(Results results) {
    Csv csv = new Csv(results);
    Stream<Stream<String>> records =
        results.runs().stream()
            .filter(run -> run.trial().task() != Trial.Task.COUNT)
            .map(run -> csv.columns.values().stream().map(column -> field(column.apply(run))));
    return Stream.concat(Stream.of(csv.columns.keySet().stream()), records)
        .map(fields -> fields.collect(Collectors.joining(",", "", "\r\n")))
        .collect(Collectors.joining());
  }

  private static @Nullable String jsonName(@Nullable Enum<?> constant) {
    return constant == null ? null : OutputFormat.GSON.toJsonTree(constant).getAsString();
  }

  private static <T> Function<Run, @Nullable Object> part(
      Function<Run, @Nullable T> whole, Function<T, @Nullable Object> figure) {
    return run -> Optional.ofNullable(whole.apply(run)).map(figure).orElse(null);
  }

  private Run.@Nullable Counts counts(Run run) {
    Configuration configuration = run.trial().configuration();
    return counting.stream()
        .filter(count -> count.trial().program().equals(run.trial().program()))
        .filter(
            count -> Objects.equals(count.trial().configuration().unbox(), configuration.unbox()))
        .findFirst()
        .map(Run::counts)
        .map(byEncoding -> byEncoding.get(configuration.name()))
        .orElse(null);
  }

  private Run.@Nullable Counts simulated(Run run) {
    Run.Counts counts = counts(run);
    return counts == null || counts.branches() == 0 ? null : counts;
  }

  /** Text is quoted, and a spreadsheet is told with an apostrophe that it is not a formula. */
  private static String field(@Nullable Object value) {
    if (!(value instanceof String text)) {
      return Objects.toString(value, "");
    }
    String guard = text.matches("(?s)\\s*[-=+@].*|[\\t\\r].*") ? "'" : "";
    return '"' + guard + text.replace("\"", "\"\"") + '"';
  }
}
