package dev.tagalong.bench.run;

import dev.tagalong.bench.results.Run;
import dev.tagalong.bench.results.Trial;
import dev.tagalong.bench.turns.Pace;
import dev.tagalong.cli.Limits;
import java.io.Console;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Shows which match is running and how long the rest should take. */
public final class Progress {
  // Guesses for one trial, which serve until a match of the same task has been timed.
  private static final double WARMUP_SECONDS = 4;
  private static final double UNTIMED_SECONDS = 2;

  private static final String ERASE_LINE = "\r\u001b[K";
  private static final int TERMINAL_COLUMNS = 79;

  private final PrintWriter out;
  private final boolean inPlace;
  private final List<Trial> pending;
  private int total;
  private final Pace pace;

  /** Seconds that a trial has taken so far, by task and by the pair of task and program. */
  private final Map<List<Object>, DoubleSummaryStatistics> taken = new HashMap<>();

  /** Progress through {@code pending}, the last of {@code total} trials. */
  @SuppressWarnings("SystemConsoleNull") // JDK 25 again has no console without a terminal.
  public Progress(PrintWriter out, List<Trial> pending, int total, Pace pace) {
    Console console = System.console();
    this.out = out;
    this.inPlace = console != null && console.isTerminal() && !"dumb".equals(System.getenv("TERM"));
    this.pending = new ArrayList<>(pending);
    this.total = total;
    this.pace = pace;
  }

  /** Runs a match, showing it meanwhile. */
  public List<Run> track(List<Trial> match, MatchRunner runner, Limits limits) {
    int done = total - pending.size();
    double left = estimate(pending);
    long start = System.nanoTime();
    String what = describe(match);
    show(line(done, left, what) + (inPlace ? "" : "\n"));
    try {
      List<Run> runs =
          runner.run(
              match,
              limits,
              status -> {
                if (inPlace) {
                  double spent = Math.min(secondsSince(start), 0.9 * estimate(match));
                  show(line(done, left - spent, match.getFirst().program() + ": " + status));
                }
              });
      double each = secondsSince(start) / match.size();
      for (List<Object> key : keys(match.getFirst())) {
        taken.computeIfAbsent(key, _ -> new DoubleSummaryStatistics()).accept(each);
      }
      skip(match);
      return runs;
    } finally {
      show("");
    }
  }

  /** Adds trials to those that are pending. */
  public void add(List<Trial> trials) {
    pending.addAll(trials);
    total += trials.size();
  }

  /** Takes trials out of the estimate. */
  void skip(List<Trial> trials) {
    pending.removeAll(trials);
  }

  /** As in "about 4 min". */
  String timeLeft() {
    return "about " + describe(estimate(pending));
  }

  /** The seconds that some trials should take. */
  double estimate(List<Trial> trials) {
    return trials.stream().mapToDouble(this::estimate).sum();
  }

  private double estimate(Trial trial) {
    for (List<Object> key : keys(trial)) {
      DoubleSummaryStatistics seconds = taken.get(key);
      if (seconds != null) {
        return seconds.getAverage();
      }
    }
    return trial.task() == Trial.Task.TIME ? WARMUP_SECONDS + pace.usualSeconds() : UNTIMED_SECONDS;
  }

  private String line(int done, double secondsLeft, String what) {
    return "[%s/%s, about %s left] %s".formatted(done + 1, total, describe(secondsLeft), what);
  }

  private synchronized void show(String text) {
    out.print(
        inPlace ? ERASE_LINE + text.substring(0, Math.min(text.length(), TERMINAL_COLUMNS)) : text);
    out.flush();
  }

  private static double secondsSince(long nanos) {
    return (System.nanoTime() - nanos) / 1e9;
  }

  private static List<List<Object>> keys(Trial trial) {
    return List.of(List.of(trial.task(), trial.program()), List.of(trial.task()));
  }

  private static String describe(List<Trial> match) {
    Trial trial = match.getFirst();
    String processes = match.size() + (match.size() == 1 ? " process" : " processes");
    return trial.program()
        + switch (trial.task()) {
          case TIME -> ": timing " + processes;
          case FIRST_RUN -> ": first runs of " + processes;
          case PROCESS -> ": whole runs of " + processes;
          case COUNT -> ": counting floats";
        }
        + (trial.liveFields() == 0 ? "" : ", with " + trial.liveFields() + " live fields");
  }

  private static String describe(double seconds) {
    if (seconds < 100) {
      return Math.round(seconds) + " s";
    }
    return seconds < 100 * 60
        ? Math.round(seconds / 60) + " min"
        : String.format(Locale.ROOT, "%.1f h", seconds / 3600);
  }
}
