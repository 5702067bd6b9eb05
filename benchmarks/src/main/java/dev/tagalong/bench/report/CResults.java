package dev.tagalong.bench.report;

import com.google.gson.JsonParseException;
import dev.tagalong.bench.analysis.Comparison;
import dev.tagalong.bench.analysis.Metric;
import dev.tagalong.bench.results.Experiment;
import dev.tagalong.cli.OutputFormat;
import dev.tagalong.cli.Ratio;
import dev.tagalong.cli.SchemeRunner;
import dev.tagalong.cli.UserError;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What a {@link Figure} needs of the JSON that {@code bench cc} prints. */
record CResults(@Nullable String baseline, int repetitions, @Nullable List<Encoding> runs) {
  record Encoding(
      String floats,
      double relativeTime,
      double relativeTimeLow,
      double relativeTimeHigh,
      Ratio.Verdict verdict) {}

  /** Each encoding's mean over all the kernels, as a comparison with one group. */
  static Comparison read(Path file) {
    CResults saved;
    try {
      saved = OutputFormat.GSON.fromJson(SchemeRunner.read(file), CResults.class);
    } catch (JsonParseException notThat) {
      saved = null;
    }
    if (saved == null || saved.baseline == null || saved.runs == null) {
      throw new UserError(file + " holds no results of tagalong bench cc --format=json");
    }
    Map<String, Ratio> ratios = new LinkedHashMap<>();
    for (Encoding run : saved.runs) {
      ratios.put(run.floats, saved.ratio(run));
    }
    ratios.remove(saved.baseline);
    return new Comparison(
        Experiment.TIME,
        Metric.STEADY_TIME,
        saved.baseline,
        "Time in C relative to " + saved.baseline,
        List.copyOf(ratios.keySet()),
        List.of(),
        List.of(new Comparison.Row("C", "C", ratios, List.of())));
  }

  private Ratio ratio(Encoding run) {
    return new Ratio(
        run.relativeTime,
        /* spread= */ 1,
        run.relativeTimeLow,
        run.relativeTimeHigh,
        repetitions,
        /* freedom= */ 0,
        run.verdict,
        /* settled= */ true,
        /* wild= */ false);
  }
}
