package dev.tagalong.bench.turns;

import static java.util.Objects.requireNonNull;

import dev.tagalong.bench.results.Compiler;
import dev.tagalong.bench.results.Run;
import dev.tagalong.bench.results.Trial;
import dev.tagalong.bench.worker.Batch;
import dev.tagalong.bench.worker.Reply;
import dev.tagalong.cli.Ratio;
import dev.tagalong.cli.UserError;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** One trial on its way through a contest. Once it has an outcome, its steps do nothing. */
final class Entrant implements AutoCloseable {
  /** A hardware counter is steadier than a clock, and needs fewer calls. */
  private static final int TIMED_CALLS_PER_COUNTED = 4;

  private final Trial trial;
  private final Contest.Venue venue;
  private final List<Batch> turns = new ArrayList<>();
  private @Nullable Contestant contestant;
  private @Nullable Warmup warmup;
  private @Nullable Run outcome;
  private volatile boolean closed;

  Entrant(Trial trial, Contest.Venue venue) {
    this.trial = trial;
    this.venue = venue;
  }

  /** Starts the process, unless that has been done, and waits for its first call. */
  void open() {
    if (warmup != null || closed) {
      return;
    }
    attempt(
        () -> {
          Reply reply = adopt(venue.start(trial)).open();
          outcome = reply.run();
          if (outcome == null) {
            warmup = new Warmup(requireNonNull(reply.batch()));
          }
        });
  }

  void warmUp(double maxSeconds) {
    open();
    if (!closed) {
      attempt(() -> requireNonNull(warmup).run(requireNonNull(contestant)::call, maxSeconds));
    }
  }

  /** Times a turn, and returns the seconds that took. */
  double takeTurn() {
    int before = turns.size();
    if (before == 0) {
      attempt(() -> requireNonNull(contestant).moveToCommonCore());
    }
    attempt(() -> turns.add(requireNonNull(warmup).turn(requireNonNull(contestant)::call)));
    return turns.size() == before ? 0 : turns.getLast().seconds();
  }

  /** Seconds per call in each of the last turns. */
  double[] lastTimes(int count) {
    return turns.stream().skip(turns.size() - count).mapToDouble(Batch::secondsPerCall).toArray();
  }

  /** Ends the process, and takes as its time what the contest has worked out. */
  void finish(double seconds, @Nullable List<Double> blocks) {
    attempt(
        () -> {
          Batch total = turns.stream().reduce(Batch::plus).orElseThrow();
          Reply reply =
              requireNonNull(contestant)
                  .finish(Math.ceilDiv(total.calls(), TIMED_CALLS_PER_COUNTED));
          Run run =
              requireNonNull(reply.run())
                  .withCollector(
                      total.gcSeconds() / total.calls(),
                      (double) total.collections() / total.calls());
          Long bytes = total.allocatedBytes();
          outcome =
              run.with(
                  new Run.Steady(
                      seconds,
                      Math.exp(Math.sqrt(Ratio.logVariance(lastTimes(turns.size())))),
                      bytes == null ? null : (double) bytes / total.calls(),
                      total.calls(),
                      requireNonNull(warmup).seconds(),
                      warmup.isSettledIn(total) && run.compiler() != Compiler.NONE,
                      reply.branchMisses(),
                      blocks));
        });
  }

  boolean isDone() {
    return outcome != null;
  }

  Run outcome() {
    return requireNonNull(outcome);
  }

  private void attempt(Runnable step) {
    if (isDone()) {
      return;
    }
    try {
      step.run();
    } catch (UserError e) {
      outcome = Run.failed(trial, String.valueOf(e.getMessage()));
      venue.failed(outcome);
    } finally {
      if (isDone()) {
        close();
      }
    }
  }

  /** Another thread may have closed this entrant while its process was starting. */
  private synchronized Contestant adopt(Contestant started) {
    contestant = started;
    if (closed) {
      started.close();
    }
    return started;
  }

  @Override
  public synchronized void close() {
    closed = true;
    if (contestant != null) {
      contestant.close();
    }
  }
}
