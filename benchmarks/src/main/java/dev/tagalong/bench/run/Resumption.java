package dev.tagalong.bench.run;

import dev.tagalong.bench.results.Results;
import dev.tagalong.bench.results.ResultsFile;
import dev.tagalong.bench.results.Run;
import dev.tagalong.bench.results.Trial;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Decides whether a session goes on from saved results, which it never overwrites otherwise. */
record Resumption(Plan plan, Results fresh) {
  /** The session with the saved runs that still count, less the failed, which are tried again. */
  Results from(Path file, PrintWriter log) throws IOException {
    if (!Files.exists(file)) {
      return fresh;
    }
    Results saved = ResultsFile.open(file);
    List<Run> good = saved.runs().stream().filter(run -> run.error() == null).toList();
    Optional<String> difference = difference(saved, good);
    if (difference.isEmpty()) {
      return fresh.continuing(saved, good);
    }
    Path aside = file.resolveSibling("earlier-1.json");
    for (int number = 2; Files.exists(aside); number++) {
      aside = file.resolveSibling("earlier-" + number + ".json");
    }
    Files.move(file, aside);
    log.printf(
        "Starting afresh: the saved results are for %s. They are now in %s.%n",
        difference.get(), aside);
    return fresh;
  }

  private Optional<String> difference(Results saved, List<Run> good) {
    if (saved.method().jvmLayout() != fresh.method().jvmLayout()) {
      return Optional.of("the earlier layout of jvm, and an earlier method");
    }
    if (!Objects.equals(saved.method().revision(), fresh.method().revision())) {
      return Optional.of("another release, whose rows meant something else");
    }
    if (!saved.environment().equals(fresh.environment())) {
      return Optional.of("another machine, JVM or commit");
    }
    if (!fresh.programs().containsAll(saved.programs())) {
      return Optional.of("other programs, or other versions of them");
    }
    Set<Trial> planned = Set.copyOf(plan.trials());
    boolean allPlanned =
        good.stream()
            .allMatch(
                run ->
                    planned.contains(run.trial())
                        && (run.counts() == null
                            || run.counts().keySet().containsAll(plan.counted())));
    return allPlanned && continues(saved.method(), fresh.method())
        ? Optional.empty()
        : Optional.of("other options");
  }

  private static boolean continues(Results.Method saved, Results.Method now) {
    return saved.maxSeconds() == now.maxSeconds()
        && saved.rounds() == now.rounds()
        && saved.tier() == now.tier()
        && saved.firstRunTier() == now.firstRunTier()
        && saved.hardwareCounters() == now.hardwareCounters()
        && now.peerVersions().entrySet().containsAll(saved.peerVersions().entrySet())
        && saved.experiments().equals(now.experiments());
  }
}
