package dev.tagalong.expander;

import com.oracle.truffle.api.TruffleFile;
import com.oracle.truffle.api.TruffleLanguage;
import com.oracle.truffle.api.source.Source;
import dev.tagalong.reader.SourceText;
import dev.tagalong.runtime.ErrorObject;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.SchemeString;
import dev.tagalong.runtime.Site;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds and reads the files of {@code import}, {@code include} and {@code load}, as permitted. */
final class SourceFiles {
  static final String LANGUAGE = "scheme";

  private static final String DENIED = "this context is not allowed to read files";

  final LibraryPath libraryPath;

  private final SystemEnvironment system;
  private final TruffleLanguage.Env env;

  /** For each included file, the file that last included it. It never holds a cycle. */
  private final Map<String, String> includers = new HashMap<>();

  SourceFiles(SystemEnvironment system, TruffleLanguage.Env env, List<String> libraryPath) {
    this.system = system;
    this.env = env;
    this.libraryPath = new LibraryPath(env, libraryPath);
  }

  List<Syntax> read(Source source, boolean foldsCase) {
    List<Syntax> forms = new ArrayList<>();
    try {
      Origin.readAll(system.values, source, foldsCase, forms);
    } catch (SchemeError error) {
      throw complete(error);
    }
    return forms;
  }

  /** The same read error, but not one that a REPL could mend by asking for another line. */
  static SchemeError complete(SchemeError error) {
    SchemeError copy = SchemeError.raise(error.payload());
    Site site = error.site();
    return site == null ? copy : copy.at(site);
  }

  /** The file that {@code load} names. */
  Source open(String path) {
    try {
      return open(env.getPublicTruffleFile(path));
    } catch (SecurityException denied) {
      throw cannotRead(path, DENIED);
    } catch (IllegalArgumentException | UnsupportedOperationException invalid) {
      throw cannotRead(path, "it is not a valid file name");
    }
  }

  private Source open(TruffleFile file) {
    String path = file.getPath();
    byte[] bytes;
    try {
      bytes = file.readAllBytes();
    } catch (NoSuchFileException missing) {
      throw cannotRead(path, "there is no such file");
    } catch (AccessDeniedException denied) {
      throw cannotRead(path, "permission denied");
    } catch (IOException failure) {
      throw cannotRead(
          path, file.isDirectory() ? "it is a directory" : String.valueOf(failure.getMessage()));
    }
    return Source.newBuilder(LANGUAGE, file)
        .content(decode(bytes, path))
        .canonicalizePath(false)
        .name(path)
        .build();
  }

  static String decode(byte[] bytes, String path) {
    try {
      return SourceText.decode(bytes, path);
    } catch (IllegalArgumentException undecodable) {
      throw SchemeError.of(ErrorObject.Kind.READ, String.valueOf(undecodable.getMessage()))
          .in(null);
    }
  }

  static SchemeError cannotRead(String path, String cause) {
    return SchemeError.of(ErrorObject.Kind.FILE, "cannot read " + path + ": " + cause);
  }

  /** The file that this string names. */
  Source included(Syntax name) {
    if (!(name.datum() instanceof SchemeString path)) {
      throw name.error("include: expected the name of a file, as a string");
    }
    try {
      return included(path.toString(), name);
    } catch (SchemeError error) {
      throw error.site() == null ? error.in("include").at(name.section) : error;
    }
  }

  private Source included(String path, Syntax name) {
    Source includer = name.section == null ? null : name.section.getSource();
    if (includer != null && BundledFiles.holds(includer)) {
      Source source = system.bundled.find(BundledFiles.sibling(includer, path));
      if (source == null) {
        throw cannotRead(path, "there is no such file");
      }
      return source;
    } else if (includer != null && ClassPathFiles.holds(includer)) {
      Source source = ClassPathFiles.sibling(includer, path);
      if (source == null) {
        throw cannotRead(path, "there is no such file beside " + includer.getName());
      }
      noteInclusion(source.getName(), includer.getName(), name);
      return source;
    }
    try {
      TruffleFile from = includer == null ? null : fileOf(includer);
      TruffleFile file = locate(path, from);
      if (from != null && from.exists() && file.exists()) {
        noteInclusion(file.getCanonicalFile().getPath(), from.getCanonicalFile().getPath(), name);
      }
      return open(file);
    } catch (SecurityException denied) {
      throw cannotRead(path, DENIED);
    } catch (IOException failure) {
      throw cannotRead(path, String.valueOf(failure.getMessage()));
    } catch (IllegalArgumentException | UnsupportedOperationException invalid) {
      throw cannotRead(path, "it is not a valid file name");
    }
  }

  private @Nullable TruffleFile fileOf(Source source) {
    if (source.getPath() != null) {
      return env.getPublicTruffleFile(source.getPath());
    }
    return "file".equals(source.getURI().getScheme())
        ? env.getPublicTruffleFile(source.getURI())
        : null;
  }

  /** Looks beside the including file, in the working directory, then along the library path. */
  private TruffleFile locate(String path, @Nullable TruffleFile includer) {
    List<TruffleFile> candidates = new ArrayList<>();
    if (includer != null) {
      candidates.add(includer.resolveSibling(path));
    }
    candidates.add(env.getPublicTruffleFile(path));
    for (String directory : libraryPath.directories()) {
      candidates.add(env.getPublicTruffleFile(directory).resolve(path));
    }
    for (TruffleFile candidate : candidates) {
      if (candidate.exists()) {
        return candidate;
      }
    }
    return candidates.getFirst();
  }

  private void noteInclusion(String file, String includer, Syntax name) {
    for (String outer = includer; outer != null; outer = includers.get(outer)) {
      if (outer.equals(file)) {
        throw name.error(
            "include: " + name.datum() + " includes itself, directly or through other files");
      }
    }
    includers.put(file, includer);
  }

  boolean hasLibrary(LibraryName name) {
    try {
      if (bundledLibrary(name) != null || libraryFile(name) != null) {
        return true;
      }
    } catch (SecurityException denied) {
      // The class path needs no permission.
    }
    return classPathLibrary(name) != null;
  }

  /**
   * The source of a bundled library, or else of the first on the library path or the class path.
   */
  Source library(LibraryName name, Syntax importSet) {
    Source bundled = bundledLibrary(name);
    if (bundled != null) {
      return bundled;
    }
    try {
      Source source = ownLibrary(name, importSet);
      if (source != null) {
        return source;
      }
    } catch (SchemeError unreadable) {
      throw unreadable.in("import").at(importSet.section);
    }
    throw importSet.error("import: cannot find the library " + name).withHint(whereToPut(name));
  }

  private @Nullable Source ownLibrary(LibraryName name, Syntax importSet) {
    try {
      TruffleFile file = libraryFile(name);
      return file != null ? open(file) : classPathLibrary(name);
    } catch (SecurityException denied) {
      Source source = classPathLibrary(name);
      if (source == null) {
        throw importSet.error("import: cannot look for the library " + name + ": " + DENIED);
      }
      return source;
    }
  }

  private static @Nullable Source classPathLibrary(LibraryName name) {
    String path = name.path();
    return path == null ? null : ClassPathFiles.find(path);
  }

  private @Nullable String whereToPut(LibraryName name) {
    List<String> bundled = new ArrayList<>();
    for (String path : BundledFiles.publicLibraries()) {
      bundled.add("(" + path.replace(".sld", ")").replace('/', ' '));
    }
    // Every SRFI's number is near another's.
    String near =
        name.toString().startsWith("(srfi ") ? null : Spelling.suggest(name.toString(), bundled);
    if (near != null || name.path() == null) {
      return near;
    }
    List<String> directories = libraryPath.directories();
    return directories.isEmpty()
        ? "put the directory that holds " + name.path() + " on the library path or the class path"
        : "looked for " + name.path() + " in " + String.join(", ", directories);
  }

  @Nullable Source bundledLibrary(LibraryName name) {
    String path = name.path();
    return path == null ? null : system.bundled.find("lib/".concat(path));
  }

  private @Nullable TruffleFile libraryFile(LibraryName name) {
    String path = name.path();
    if (path == null) {
      return null;
    }
    try {
      for (String directory : libraryPath.directories()) {
        TruffleFile file = env.getPublicTruffleFile(directory).resolve(path);
        if (file.exists()) {
          return file;
        }
      }
      return null;
    } catch (InvalidPathException noSuchFileCanExist) {
      return null;
    }
  }
}
