package dev.tagalong.expander;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.source.Source;
import java.io.File;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The directories in which one context looks for libraries. */
final class LibraryPath {
  private static final String VARIABLE = "TAGALONG_PATH";

  private final TruffleLanguage.Env env;
  private final List<String> given;

  /** The path of the last file that the host ran. */
  private @Nullable String script;

  LibraryPath(TruffleLanguage.Env env, List<String> given) {
    this.env = env;
    this.given = List.copyOf(given);
  }

  void noteScript(Source source) {
    // The path of a URL names no file.
    if (source.getPath() != null && source.getURL() == null) {
      script = source.getPath();
    }
  }

  /** Those that were given, the script's own, then those of the environment, if it is visible. */
  List<String> directories() {
    // Looking where the host did not ask would turn every misspelt name into a refusal.
    if (!env.isFileIOAllowed()) {
      return given;
    }
    List<String> directories = new ArrayList<>(given);
    if (script != null && env.getPublicTruffleFile(script).getParent() instanceof TruffleFile own) {
      directories.add(own.getPath());
    }
    String listed = env.getEnvironment().getOrDefault(VARIABLE, "");
    for (String directory : listed.split(File.pathSeparator, -1)) {
      if (!directory.isEmpty()) {
        directories.add(directory);
      }
    }
    return directories;
  }
}
