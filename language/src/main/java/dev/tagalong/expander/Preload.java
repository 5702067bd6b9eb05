package dev.tagalong.expander;

import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.source.Source;
import dev.tagalong.runtime.Symbol;
import java.util.List;
import java.util.Objects;

/** Does all at once, for a native image to keep, what a system otherwise does on first use. */
public final class Preload {
  private Preload() {}

  /** Expands the prelude, and the bundled libraries that only give names to parts of it. */
  public static void all(SystemEnvironment system, TruffleLanguage.Env env) {
    for (Symbol name : system.allMeanings().keySet()) {
      system.procedure(name.name);
    }
    system.bundled.standardNames();
    Workspace workspace = new Workspace(system, new SourceFiles(system, env, List.of()), false);
    for (String path : BundledFiles.index("lib/index.txt")) {
      Source source = Objects.requireNonNull(system.bundled.find("lib/" + path), path);
      Syntax name = workspace.files.read(source, false).getFirst().elements().get(1);
      Library library = workspace.libraries.find(name);
      if (library.isStateless()) {
        system.preloaded.put(library.name, library);
      }
    }
  }
}
