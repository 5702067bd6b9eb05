package dev.tagalong.bench.worker;

import static java.util.Objects.requireNonNull;

import dev.tagalong.bench.results.Configuration;
import dev.tagalong.bench.results.Run;
import dev.tagalong.bench.results.Trial;
import dev.tagalong.bench.twins.Twins;
import dev.tagalong.cli.Encodings;
import dev.tagalong.cli.SchemeRunner;
import dev.tagalong.cli.UserError;
import dev.tagalong.probe.FloatObservers;
import java.io.PrintStream;
import java.lang.ref.Reference;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.graalvm.nativeimage.ImageInfo;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.PolyglotException;
import org.jspecify.annotations.Nullable;

/**
 * Carries out one {@link Job} in this process. The context is left open, since closing it would
 * wait for compilations that the process, about to end, has no use for.
 */
public final class Worker {
  private final Job job;
  private final Meter meter = new Meter();
  private final Compilers compilers = new Compilers();

  /** A worker for one use. */
  public Worker(Job job) {
    this.job = job;
  }

  /** Fails unless Truffle compiles hot code in this JVM. */
  public static void requireJit() {
    if (!SchemeRunner.jitIsOn()) {
      throw new UserError(
          "the JIT is off, so the figures would describe an interpreter; start Tagalong with its"
              + " tagalong script, and see that TAGALONG_JAVA_OPTS does not turn compilation off");
    }
  }

  /** Answers requests as {@link Reply} describes; a failure of the program is the last reply. */
  public void serve(Iterator<String> requests, PrintStream out) {
    Consumer<Reply> send =
        reply -> {
          out.print(reply.line());
          out.flush();
        };
    try {
      send.accept(
          guarded(
              () ->
                  job.trial().task() == Trial.Task.COUNT
                      ? count()
                      : timeWithLiveData(requests, send)));
    } catch (UserError e) {
      send.accept(outcome(Run.failed(job.trial(), String.valueOf(e.getMessage())), null));
    }
  }

  /** Reports batches of calls from the very first, for a harness that finds the warm-up itself. */
  public void iterate(int batches, long callsPerBatch, Consumer<Batch> report) {
    guarded(
        () -> {
          Loader loader = new Loader(job);
          Subject subject = loader.load(SchemeRunner.build(loader.builder()));
          if (!subject.isCallable()) {
            throw new UserError(job.file() + " defines no (run) for the harness to call");
          }
          for (int i = 0; i < batches; i++) {
            report.accept(checkedBatch(subject, callsPerBatch));
          }
          return subject;
        });
  }

  private <T> T guarded(Supplier<T> work) {
    return SchemeRunner.onBigStack(
        () -> {
          try {
            return work.get();
          } catch (PolyglotException e) {
            throw new UserError(
                e.isExit()
                    ? "the program called exit, with status " + e.getExitStatus()
                    : SchemeRunner.report(e),
                e);
          }
        });
  }

  private Reply timeWithLiveData(Iterator<String> requests, Consumer<Reply> send) {
    if (job.heapBytes() != null && ImageInfo.inImageRuntimeCode()) {
      OwnHeap.touch(job.heapBytes());
    }
    Object[] liveData = OwnHeap.liveData(job.trial().liveFields());
    try {
      return time(requests, send);
    } finally {
      Reference.reachabilityFence(liveData);
    }
  }

  private Reply time(Iterator<String> requests, Consumer<Reply> send) {
    boolean firstRunOnly = job.trial().task() == Trial.Task.FIRST_RUN;
    CompilerLogs logs = new CompilerLogs(job.logs());
    Supplier<Subject> loading = isTwin() ? this::twin : prepareToLoad(logs);
    Subject[] loaded = new Subject[1];
    Batch cold =
        meter.measure(
            1,
            () -> {
              loaded[0] = loading.get();
              loaded[0].call(1);
            });
    double processSeconds = (System.currentTimeMillis() - job.launchedAtMillis()) / 1e3;
    Subject subject = loaded[0];
    subject.check();
    if (firstRunOnly || !subject.isCallable()) {
      double bytes = requireNonNull(cold.allocatedBytes());
      Run.First first = new Run.First(cold.seconds(), processSeconds, bytes);
      return outcome(run(subject, first, logs, cold, null, null), null);
    }
    send.accept(whenIdle(cold));
    while (requests.hasNext()) {
      String request = requests.next();
      if (request.startsWith(Reply.FINISH)) {
        return finish(
            subject, Long.parseLong(request.substring(Reply.FINISH.length())), logs, cold);
      }
      compilers.begin();
      send.accept(whenIdle(checkedBatch(subject, Long.parseLong(request))));
    }
    throw new UserError("the command that started this worker has ended");
  }

  /** Starts the language, so that all that is left to time is loading the program. */
  private Supplier<Subject> prepareToLoad(CompilerLogs logs) {
    Loader loader = new Loader(job);
    Context.Builder builder = loader.builder();
    if (job.trial().task() == Trial.Task.TIME) {
      logs.watch(builder);
    }
    Context context = SchemeRunner.build(builder);
    context.initialize(SchemeRunner.LANGUAGE);
    return () -> loader.load(context);
  }

  private boolean isTwin() {
    return job.trial().configuration().equals(Configuration.TWIN);
  }

  private Subject twin() {
    return new TwinSubject(Twins.of(job.trial().program()).orElseThrow());
  }

  private Batch checkedBatch(Subject subject, long calls) {
    Batch batch = meter.measure(calls, () -> subject.call(calls));
    subject.check();
    return batch;
  }

  /** The last reply, after this many calls under the hardware counters if those are wanted. */
  private Reply finish(Subject subject, long calls, CompilerLogs logs, Batch cold) {
    Double instructions = null;
    Double branchMisses = null;
    if (job.settings().branches() == Job.Branches.HARDWARE && job.trial().liveFields() == 0) {
      PerfCounter.Events events =
          PerfCounter.INSTALLED
              .count(() -> checkedBatch(subject, calls))
              .orElseThrow(() -> new UserError("perf could not count branch-misses"));
      instructions = events.instructions() == null ? null : (double) events.instructions() / calls;
      branchMisses = (double) events.branchMisses() / calls;
    }
    Long boxes = job.settings().takesCensus() ? BoxCensus.of(() -> subject.call(1)) : null;
    return outcome(run(subject, null, logs, cold, instructions, boxes), branchMisses);
  }

  private Reply count() {
    FloatCounter counter =
        new FloatCounter(
            job.settings().counted().stream().map(Encodings::parse).toList(),
            job.settings().branches() == Job.Branches.SIMULATED);
    FloatObservers.install(counter);
    Loader loader = new Loader(job);
    Subject subject =
        loader.load(SchemeRunner.build(loader.builder().option("scheme.observe-floats", "true")));
    if (subject.isCallable()) {
      counter.restart();
      subject.call(1);
    }
    subject.check();
    return outcome(
        new Run(job.trial(), subject.answer(), null, null, counter.counts(), null), null);
  }

  private Run run(
      Subject subject,
      Run.@Nullable First first,
      CompilerLogs logs,
      Batch cold,
      @Nullable Double instructions,
      @Nullable Long boxes) {
    boolean isWatched = job.trial().task() == Trial.Task.TIME && !isTwin();
    return new Run(
        job.trial(),
        subject.answer(),
        first,
        null,
        null,
        null,
        isWatched ? logs.seen() : null,
        job.heapBytes(),
        isWatched ? logs.costs(cold, instructions, boxes) : null);
  }

  private Reply whenIdle(Batch batch) {
    return new Reply(compilers.awaitIdle(batch), null, null, OwnHeap.retainedBytes());
  }

  private static Reply outcome(Run run, @Nullable Double branchMisses) {
    return new Reply(null, run, branchMisses, OwnHeap.retainedBytes());
  }
}
