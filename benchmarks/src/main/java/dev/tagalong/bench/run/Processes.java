package dev.tagalong.bench.run;

import static java.util.Objects.requireNonNull;

import dev.tagalong.bench.results.Configuration;
import dev.tagalong.bench.results.Run;
import dev.tagalong.bench.results.Trial;
import dev.tagalong.bench.turns.Contest;
import dev.tagalong.bench.turns.Contestant;
import dev.tagalong.cli.Limits;
import dev.tagalong.cli.Relaunch;
import dev.tagalong.cli.UserError;
import dev.tagalong.cli.Workspace;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/** Carries out matches with a fresh process for each trial. */
public final class Processes implements MatchRunner, AutoCloseable {
  private final Workspace workspace = new Workspace();
  private final PeerLauncher peers = new PeerLauncher(workspace);
  private final WorkerLauncher workers;
  private final PlainLauncher plainRuns;
  private final Map<String, Program> programs;
  private final Procedure procedure;

  /** Measured once, so that every match of a session has the same heap and groups. */
  private final long spareBytes = Memory.spareBytes();

  /** The heap that each program has been found to need, by its name and the live fields. */
  private final Map<List<Object>, Heap> heaps = new HashMap<>();

  /** A runner for matches of these programs. */
  public Processes(List<Program> programs, Procedure procedure) {
    this.programs = programs.stream().collect(Collectors.toMap(Program::name, program -> program));
    this.procedure = procedure;
    this.workers = new WorkerLauncher(workspace, procedure);
    this.plainRuns = new PlainLauncher(workspace, peers, procedure.settings().libraryPath());
  }

  @Override
  public List<Run> run(List<Trial> match, Limits limits, Consumer<String> status) {
    Trial baseline = match.getFirst();
    Program program = requireNonNull(programs.get(baseline.program()));
    List<Object> key = List.of(program.name(), baseline.liveFields());
    Heap heap = heaps.computeIfAbsent(key, _ -> firstHeap(baseline.liveFields()));
    // A process that warms up keeps about one core busy, and its compilers part of another.
    int cores = Runtime.getRuntime().availableProcessors();
    int atOnce = program.writesFiles() ? 1 : Math.max(Math.min(2, cores), cores / 2);
    Venue venue = new Venue(program, heap, limits, status);
    try {
      return new Contest(venue, procedure.pace(), heap.capacity(), atOnce, new Random()).run(match);
    } catch (Heap.Outgrown e) {
      heaps.put(key, heap.larger().orElseThrow());
      return run(match, limits, status);
    }
  }

  private Heap firstHeap(long liveFields) {
    return Heap.first(
        Relaunch.jvmOptions(), Runtime.getRuntime().maxMemory(), spareBytes, liveFields);
  }

  private final class Venue implements Contest.Venue {
    private final Program program;
    private final Heap heap;
    private final Limits limits;
    private final Consumer<String> status;

    Venue(Program program, Heap heap, Limits limits, Consumer<String> status) {
      this.program = program;
      this.heap = heap;
      this.limits = limits;
      this.status = status;
    }

    @Override
    public Contestant start(Trial trial) {
      try {
        if (trial.task() == Trial.Task.PROCESS) {
          return plainRuns.start(trial, program, limits);
        }
        return trial.configuration().isPeer() && !trial.configuration().equals(Configuration.TWIN)
            ? peers.start(trial, program, limits)
            : workers.start(trial, program, trial.task() == Trial.Task.TIME ? heap : null, limits);
      } catch (IOException e) {
        throw new UserError("cannot start the run: " + e.getMessage(), e);
      }
    }

    /** A run that the user cut short has not failed, and must not be recorded. */
    @Override
    public void failed(Run run) {
      if (workspace.isInterrupted()) {
        throw new UserError("\ninterrupted");
      }
      if (procedure.stopsAtFailure()) {
        throw new UserError(run.error() + "\n" + run.trial().label() + " failed");
      }
    }

    @Override
    public void status(String text) {
      status.accept(text);
    }
  }

  @Override
  public void close() {
    workspace.close();
  }
}
