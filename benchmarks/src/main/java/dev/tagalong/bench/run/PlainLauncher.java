package dev.tagalong.bench.run;

import dev.tagalong.bench.results.Trial;
import dev.tagalong.bench.worker.RunProcedure;
import dev.tagalong.cli.Limits;
import dev.tagalong.cli.Relaunch;
import dev.tagalong.cli.SchemeRunner;
import dev.tagalong.cli.Workspace;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Starts a program as a user would, on Tagalong or on a peer, with no harness inside it. */
record PlainLauncher(Workspace workspace, PeerLauncher peers, List<String> libraryPath) {
  ExternalProcess start(Trial trial, Program program, Limits limits) throws IOException {
    ProcessBuilder process = new ProcessBuilder().redirectErrorStream(true);
    Path file = program.file().toAbsolutePath();
    if (program.suite() instanceof Suite suite) {
      Path directory = workspace.resolve("suite");
      file = directory.resolve(suite.stage(program, trial.task(), directory));
      process.directory(directory.toFile());
    } else if (RunProcedure.isDefinedIn(SchemeRunner.read(file))) {
      file = workspace.write(".scm", SchemeRunner.read(file) + "\n(run)\n");
      // The copy must find the libraries beside the original. An option would slow the start.
      String home = program.file().toAbsolutePath().resolveSibling("").toString();
      process
          .environment()
          .merge("TAGALONG_PATH", home, (users, own) -> own + File.pathSeparator + users);
    }
    if (program.input() instanceof Path input) {
      process.redirectInput(input.toFile());
    }
    process.command(
        trial.configuration().isPeer()
            ? peers.command(trial, SchemeRunner.read(file), limits)
            : tagalong(file));
    long launch = System.nanoTime();
    return new ExternalProcess(trial, workspace.start(process, limits), false, launch);
  }

  private List<String> tagalong(Path file) {
    List<String> words = new ArrayList<>();
    libraryPath.forEach(directory -> words.addAll(List.of("-I", directory)));
    words.add(file.toString());
    String script = System.getProperty("tagalong.script");
    if (script == null) {
      return Relaunch.command(List.of(), words);
    }
    words.addFirst(script);
    return words;
  }
}
