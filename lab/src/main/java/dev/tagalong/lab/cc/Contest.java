package dev.tagalong.lab.cc;

import dev.tagalong.cli.Machine;
import dev.tagalong.cli.UserError;
import dev.tagalong.cli.Workspace;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Builds the runtime for each encoding, and has the builds take turns at each workload. */
final class Contest {
  private static final Duration TURN_LIMIT = Duration.ofMinutes(10);
  private static final Pattern FIGURES = Pattern.compile("(\\S+) (\\d+\\.\\d+) (\\d+) (\\d+)");

  record Outcome(CcReport report, Timings timings) {}

  private record Build(String name, Path program) {}

  private final Workspace workspace;
  private final PrintWriter progress;

  private Contest(Workspace workspace, PrintWriter progress) {
    this.workspace = workspace;
    this.progress = progress;
  }

  static Outcome run(
      List<Candidate> candidates,
      Schedule schedule,
      Map<String, String> environment,
      PrintWriter progress) {
    try (Workspace workspace = new Workspace()) {
      try {
        return new Contest(workspace, progress)
            .hold(candidates, schedule, new Toolchain(environment, workspace));
      } catch (UserError e) {
        // Ctrl-C ends the compiler or a turn too, and that is no failure of theirs.
        throw workspace.isInterrupted() ? new UserError("interrupted", e) : e;
      } catch (IOException e) {
        throw UserError.cannot("run programs in", workspace.resolve(""), e);
      }
    }
  }

  /** The baseline is {@code boxed}, or without it the first. */
  private Outcome hold(List<Candidate> candidates, Schedule schedule, Toolchain toolchain)
      throws IOException {
    CcReport.Environment machine = toolchain.probe(Machine.cpuModel());
    Sources sources = new Sources(candidates, schedule);
    sources.write(workspace.resolve(""));
    show("building with " + machine.command());
    List<Build> builds = new ArrayList<>();
    Map<String, Long> codeBytes = new HashMap<>();
    for (Candidate candidate : candidates) {
      builds.add(new Build(candidate.name(), toolchain.build(candidate, sources)));
      toolchain.codeBytes(candidate).ifPresent(bytes -> codeBytes.put(candidate.name(), bytes));
    }

    Candidate baseline =
        candidates.stream().filter(Candidate::isBoxed).findFirst().orElse(candidates.getFirst());
    Timings timings =
        new Timings(
            candidates.stream().map(Candidate::name).toList(),
            baseline.name(),
            Workload.all(schedule.kernels(), schedule.liveFields()));
    for (int round = 1; round <= schedule.rounds(); round++) {
      show("round " + round + " of " + schedule.rounds());
      for (Workload workload : timings.workloads()) {
        // In a fixed order, a drift in the machine's speed would favour the same builds each time.
        Collections.shuffle(builds);
        for (Build build : builds) {
          timings.add(build.name(), workload, turn(build, workload));
        }
      }
    }
    return new Outcome(
        CcReport.of(timings, codeBytes, baseline.width(), schedule, machine), timings);
  }

  /** Each turn is a fresh process, so that no build keeps lucky addresses. */
  private Timings.Turn turn(Build build, Workload workload) throws IOException {
    int liveFields = workload.way().liveFields();
    ProcessBuilder process =
        new ProcessBuilder(
                build.program().toString(),
                workload.kernel().toString(),
                workload.way().mode(),
                Integer.toString(liveFields),
                Schedule.turnSeconds(liveFields))
            .directory(workspace.resolve("").toFile());
    String failure = build.name() + " failed on " + workload + ": ";
    String output;
    try {
      output = workspace.run(process, TURN_LIMIT).strip();
    } catch (UserError e) {
      throw new UserError(failure + e.getMessage(), e);
    }
    Matcher figures = FIGURES.matcher(output);
    if (!figures.matches()) {
      throw new UserError(failure + "it printed\n" + output);
    }
    return new Timings.Turn(
        figures.group(1),
        Double.parseDouble(figures.group(2)),
        Long.parseLong(figures.group(3)),
        Long.parseLong(figures.group(4)));
  }

  private void show(String line) {
    progress.println(line);
    progress.flush();
  }
}
