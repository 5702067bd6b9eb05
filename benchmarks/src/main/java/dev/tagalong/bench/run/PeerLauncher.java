package dev.tagalong.bench.run;

import dev.tagalong.bench.results.Trial;
import dev.tagalong.bench.worker.RunProcedure;
import dev.tagalong.cli.Limits;
import dev.tagalong.cli.Resources;
import dev.tagalong.cli.SchemeRunner;
import dev.tagalong.cli.UserError;
import dev.tagalong.cli.Workspace;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Starts programs on other Scheme systems, compiling each for each system once. */
final class PeerLauncher {
  private final Workspace workspace;

  /** The directory of each program that has been compiled, by peer and source. */
  private final Map<List<String>, Path> built = new HashMap<>();

  PeerLauncher(Workspace workspace) {
    this.workspace = workspace;
  }

  /** A process that takes turns, or that is timed whole if the program has no {@code run}. */
  ExternalProcess start(Trial trial, Program program, Limits limits) throws IOException {
    String source = SchemeRunner.read(program.file());
    boolean callable = RunProcedure.isDefinedIn(source);
    String driver = callable ? Resources.text(Peer.class, "peer-driver.scm") : "";
    ProcessBuilder process =
        new ProcessBuilder(command(trial, source + "\n" + driver, limits))
            .redirectErrorStream(!callable);
    long launch = System.nanoTime();
    return new ExternalProcess(trial, workspace.start(process, limits), callable, launch);
  }

  /** The command that runs this source on the trial's peer, which has compiled it by then. */
  synchronized List<String> command(Trial trial, String source, Limits limits) throws IOException {
    Peer peer = Peer.parse(trial.configuration().system());
    Path installed = peer.locate().orElseThrow(() -> new UserError(peer.skippedNote()));
    List<String> key = List.of(peer.id(), source);
    Path directory = built.get(key);
    if (directory == null) {
      directory = build(peer, installed, source.replaceFirst("^#![ /].*", ""), limits);
      built.put(key, directory);
    }
    return peer.run(installed, directory, trial.task() == Trial.Task.TIME);
  }

  private Path build(Peer peer, Path installed, String program, Limits limits) throws IOException {
    Path directory = Files.createDirectories(workspace.resolve(peer.id() + "-" + built.size()));
    Files.writeString(directory.resolve(Peer.SOURCE), peer.adapt(program));
    Optional<String> script = peer.buildScript();
    if (script.isPresent()) {
      Files.writeString(directory.resolve("compile.scm"), script.get());
    }
    workspace.run(new ProcessBuilder(peer.build(installed)).directory(directory.toFile()), limits);
    return directory;
  }
}
