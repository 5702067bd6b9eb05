package dev.tagalong.bench.run;

import dev.tagalong.bench.results.Run;
import dev.tagalong.bench.results.Trial;
import dev.tagalong.bench.turns.Contestant;
import dev.tagalong.bench.worker.Batch;
import dev.tagalong.bench.worker.Reply;
import dev.tagalong.bench.worker.Transcript;
import dev.tagalong.cli.Child;
import org.jspecify.annotations.Nullable;

/**
 * A process whose clock is on this side: one that is timed whole, or a peer that peer-driver.scm
 * makes take turns. A round trip is a few thousandths of a turn.
 */
final class ExternalProcess implements Contestant {
  private static final String REPLY = "tagalong-result ";

  private final Trial trial;
  private final Child child;
  private final boolean hasDriver;
  private final long launchNanos;
  private String firstResult = "";
  private String lastResult = "";

  /** A process launched at {@code launchNanos}; without the driver it is timed whole. */
  ExternalProcess(Trial trial, Child child, boolean hasDriver, long launchNanos) {
    this.trial = trial;
    this.child = child;
    this.hasDriver = hasDriver;
    this.launchNanos = launchNanos;
  }

  @Override
  public Reply open() {
    if (!hasDriver) {
      child.awaitSuccess();
      return outcome(null, soFar());
    }
    Batch cold = call(1);
    firstResult = lastResult;
    return trial.task() == Trial.Task.FIRST_RUN
        ? outcome(answer(), soFar())
        : new Reply(cold, null, null, 0);
  }

  @Override
  public void moveToCommonCore() {
    CommonCore.move(child.pid());
  }

  @Override
  public Batch call(long times) {
    long start = System.nanoTime();
    child.send(Long.toString(times));
    lastResult = child.receive(REPLY);
    double seconds = (System.nanoTime() - start) / 1e9;
    return new Batch(times, seconds, seconds, 0, 0, null, null, 0, 0);
  }

  @Override
  public Reply finish(long calls) {
    return outcome(answer(), null);
  }

  private Run.First soFar() {
    double seconds = (System.nanoTime() - launchNanos) / 1e9;
    return new Run.First(seconds, seconds, null);
  }

  private Run.Answer answer() {
    return new Run.Answer(Transcript.abbreviate(firstResult), "", firstResult.equals(lastResult));
  }

  private Reply outcome(Run.@Nullable Answer answer, Run.@Nullable First first) {
    return new Reply(null, new Run(trial, answer, first, null, null, null), null, 0);
  }

  @Override
  public void close() {
    child.close();
  }
}
