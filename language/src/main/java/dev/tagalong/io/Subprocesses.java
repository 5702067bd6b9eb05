package dev.tagalong.io;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.io.TruffleProcessBuilder;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** The programs that one context has started. None outlives it. */
public final class Subprocesses {
  private final TruffleLanguage.Env env;
  private final List<Subprocess> started = new ArrayList<>();

  Subprocesses(TruffleLanguage.Env env) {
    this.env = env;
  }

  /** Runs a program with these words as they are. Its errors go where the context's do. */
  public synchronized Subprocess start(List<String> command) {
    String name = command.getFirst();
    if (!env.isCreateProcessAllowed()) {
      throw FileErrors.of("run", name, "the host does not allow subprocesses");
    }
    try {
      TruffleProcessBuilder builder = env.newProcessBuilder(command.toArray(String[]::new));
      builder.redirectError(builder.createRedirectToStream(env.err()));
      started.removeIf(process -> !process.isAlive() && !process.stdin.isOpen());
      started.add(new Subprocess(name, builder.start()));
      return started.getLast();
    } catch (IOException | SecurityException e) {
      // The JDK puts the system's reason last, in parentheses.
      String message = String.valueOf(e.getMessage()).replaceFirst("(?s).*\\((.+)\\)\\s*", "$1");
      throw FileErrors.of("run", name, new IOException(message, e));
    }
  }

  synchronized void killAll() {
    for (Subprocess process : started) {
      process.kill();
      process.stdout.close();
    }
    started.clear();
  }
}
