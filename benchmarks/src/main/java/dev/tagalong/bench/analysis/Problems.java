package dev.tagalong.bench.analysis;

import dev.tagalong.bench.results.JvmLayout;
import dev.tagalong.bench.results.Results;
import dev.tagalong.bench.results.Run;
import dev.tagalong.bench.results.Trial;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What a reader must know before trusting the figures.
 *
 * @param failures runs on Tagalong that failed, and answers that differ
 * @param cautions all else, such as a peer that could not run a program
 */
public record Problems(List<String> failures, List<String> cautions) {
  private static final int UNSETTLED_NAMED = 6;

  /** The problems of a session. */
  public static Problems of(Results results) {
    List<Run> runs = results.runs();
    List<String> cautions = new ArrayList<>(results.notes());
    if (results.method().jvmLayout() == JvmLayout.EARLIER) {
      cautions.add(
          "In these results jvm is the earlier layout, in which a float in a list took 48 bytes"
              + " where it now takes 32. Do not compare them with results of the present jvm.");
    }
    if (runs.stream()
        .map(Run::trial)
        .anyMatch(trial -> hasUnforcedBoxes(trial, results.method()))) {
      cautions.add(
          "In these results boxed did not force its boxes at --tier=bytecode or auto, so there it may"
              + " have allocated less, and taken less time, than the present boxed.");
    }
    if (!results.environment().jit()) {
      cautions.add("The JIT was off: these figures describe an interpreter.");
    }
    if (runs.size() < results.planned()) {
      cautions.add(
          "Only %s of %s runs are done; the same command goes on with the rest."
              .formatted(runs.size(), results.planned()));
    }
    List<String> unsettled =
        runs.stream()
            .filter(run -> run.steady() != null && !run.steady().settled())
            .map(run -> run.trial().label())
            .toList();
    if (!unsettled.isEmpty()) {
      List<String> named = unsettled.stream().distinct().toList();
      cautions.add(
          "Runs that never settled, and need a longer --max-time: %s (%s%s)."
              .formatted(
                  unsettled.size(),
                  String.join("; ", named.stream().limit(UNSETTLED_NAMED).toList()),
                  named.size() > UNSETTLED_NAMED ? "; ..." : ""));
    }
    Predicate<Run> onPeer = run -> run.trial().configuration().isPeer();
    errors(runs.stream().filter(onPeer)).forEach(cautions::add);
    return new Problems(
        Stream.concat(
                errors(runs.stream().filter(onPeer.negate())),
                Agreement.disagreements(runs).stream())
            .toList(),
        cautions);
  }

  private static boolean hasUnforcedBoxes(Trial trial, Results.Method method) {
    return trial.configuration().isBoxed() && !method.forcesBoxesAt(method.tierOf(trial));
  }

  /** Each error of each program once, with the first run that met it. */
  private static Stream<String> errors(Stream<Run> runs) {
    Map<List<String>, List<Run>> alike = new LinkedHashMap<>();
    for (Run run : runs.toList()) {
      if (run.error() != null) {
        alike
            .computeIfAbsent(List.of(run.trial().program(), run.error()), _ -> new ArrayList<>())
            .add(run);
      }
    }
    return alike.values().stream()
        .map(
            same ->
                "%s failed%s: %s"
                    .formatted(
                        same.getFirst().trial().label(),
                        same.size() == 1 ? "" : " (" + same.size() + " runs alike)",
                        same.getFirst().error()));
  }
}
