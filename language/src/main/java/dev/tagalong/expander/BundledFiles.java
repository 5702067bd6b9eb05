package dev.tagalong.expander;

import com.oracle.truffle.api.source.Source;
import dev.tagalong.reader.SourceReader;
import dev.tagalong.runtime.Values;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The Scheme sources that ship as resources, each read once per engine. Thread-safe. */
final class BundledFiles {
  private static final String ROOT = "/dev/tagalong/scheme/";

  /** Starts the name of every bundled source. */
  private static final String NAME_PREFIX = "tagalong:";

  private static final String UP = "../";

  /** The libraries of R7RS-small, the most used first, since they are read only as needed. */
  private static final List<String> STANDARD =
      List.of(
          "base",
          "write",
          "cxr",
          "inexact",
          "char",
          "read",
          "time",
          "file",
          "process-context",
          "case-lambda",
          "lazy",
          "complex",
          "eval",
          "load",
          "repl",
          "r5rs");

  private final Values values;
  private final Map<String, Source> sources = new HashMap<>();
  private final Set<String> standardNames = new HashSet<>();
  private int standardLibrariesRead;
  private @Nullable Map<String, List<String>> exporters;

  BundledFiles(Values values) {
    this.values = values;
  }

  static boolean holds(Source source) {
    return source.isInternal() && source.getName().startsWith(NAME_PREFIX);
  }

  /** The path of a file that a bundled source names, relative to itself. */
  static String sibling(Source source, String name) {
    return relative(source.getName().substring(NAME_PREFIX.length()), name);
  }

  /** A jar does not resolve "..", so this does, at the start of a name. */
  private static String relative(String path, String name) {
    String directory = path.substring(0, path.lastIndexOf('/'));
    return name.startsWith(UP)
        ? relative(directory, name.substring(UP.length()))
        : directory.concat("/").concat(name);
  }

  /** The paths, under {@code lib}, of the libraries that are for programs to import. */
  static List<String> publicLibraries() {
    List<String> paths = new ArrayList<>();
    for (String path : index("lib/index.txt")) {
      if (!path.startsWith("tagalong/private/")) {
        paths.add(path);
      }
    }
    return paths;
  }

  static String libraryName(String path) {
    return "(" + path.replace(".sld", ")").replace('/', ' ');
  }

  /** The feature identifier of each bundled SRFI. */
  static List<String> srfiFeatures() {
    List<String> features = new ArrayList<>();
    for (String path : index("lib/index.txt")) {
      if (path.startsWith("srfi/")) {
        features.add(path.replace('/', '-').replace(".sld", ""));
      }
    }
    return features;
  }

  static Source source(String path, String text) {
    return Source.newBuilder(SourceFiles.LANGUAGE, text, NAME_PREFIX.concat(path))
        .internal(true)
        .build();
  }

  static @Nullable String text(String path) {
    try (InputStream stream = open(ROOT.concat(path))) {
      return stream == null ? null : new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The class's way suits any class loader, but first searches every module of the JDK. */
  private static @Nullable InputStream open(String resource) throws IOException {
    InputStream stream = BundledFiles.class.getModule().getResourceAsStream(resource);
    return stream != null ? stream : BundledFiles.class.getResourceAsStream(resource);
  }

  /** The entries of an index file, which has one on each line. */
  static List<String> index(String path) {
    List<String> entries = new ArrayList<>();
    for (String line : Objects.requireNonNull(text(path), path).split("\n", -1)) {
      if (!line.isBlank()) {
        entries.add(line.strip());
      }
    }
    return entries;
  }

  synchronized @Nullable Source find(String path) {
    Source source = sources.get(path);
    if (source == null) {
      String text = text(path);
      if (text != null) {
        source = source(path, text);
        sources.put(path, source);
      }
    }
    return source;
  }

  /** Whether a library of R7RS-small exports the name. They all re-export the system's own. */
  synchronized boolean isStandard(String name) {
    while (!standardNames.contains(name) && standardLibrariesRead < STANDARD.size()) {
      readNextStandardLibrary();
    }
    return standardNames.contains(name);
  }

  synchronized Set<String> standardNames() {
    while (standardLibrariesRead < STANDARD.size()) {
      readNextStandardLibrary();
    }
    return Collections.unmodifiableSet(standardNames);
  }

  private void readNextStandardLibrary() {
    standardNames.addAll(
        exportsOf("scheme/".concat(STANDARD.get(standardLibrariesRead)).concat(".sld")));
    standardLibrariesRead++;
  }

  /** The name of a bundled library that exports this name, a standard one if possible. */
  @Nullable String exporterOf(String name) {
    List<String> libraries = exporters().get(name);
    return libraries == null ? null : libraries.getFirst();
  }

  /** The libraries that export each name: those of R7RS-small, then SRFIs, then the rest. */
  synchronized Map<String, List<String>> exporters() {
    if (exporters == null) {
      Set<String> paths = new LinkedHashSet<>();
      for (String library : STANDARD) {
        paths.add("scheme/" + library + ".sld");
      }
      paths.addAll(publicLibraries());
      Map<String, List<String>> found = new HashMap<>();
      for (String path : paths) {
        String library = libraryName(path);
        for (String export : exportsOf(path)) {
          found.computeIfAbsent(export, name -> new ArrayList<>()).add(library);
        }
      }
      exporters = Collections.unmodifiableMap(found);
    }
    return exporters;
  }

  /** Reads a library's export declarations, without expanding it. */
  private List<String> exportsOf(String libraryPath) {
    String path = "lib/".concat(libraryPath);
    List<String> names = new ArrayList<>();
    for (Syntax declaration : firstForm(path).elements()) {
      addExports(declaration, path, names);
    }
    return names;
  }

  private void addExports(Syntax declaration, String path, List<String> names) {
    if (declaration instanceof SyntaxPair export && export.headName().equals("export")) {
      for (Syntax spec : export.cdr().elements()) {
        names.add(spec instanceof SyntaxPair ? spec.elements().getLast().name() : spec.name());
      }
    } else if (declaration.headName().equals("include-library-declarations")) {
      String included = relative(path, declaration.elements().getLast().datum().toString());
      addExports(firstForm(included), included, names);
    }
  }

  private Syntax firstForm(String path) {
    Source source = Objects.requireNonNull(find(path), path);
    return Objects.requireNonNull(Origin.read(values, new SourceReader(values, source, 0, false)));
  }
}
