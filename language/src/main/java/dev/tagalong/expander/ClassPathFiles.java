package dev.tagalong.expander;

import com.oracle.truffle.api.source.Source;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * Scheme files on the host's class path, which need no permission. A script can name only libraries
 * there; any other resource is reached only by such a library's own {@code include}.
 */
final class ClassPathFiles {
  private static final String SCHEME = "classpath";

  private ClassPathFiles() {}

  static boolean holds(Source source) {
    return source.getName().startsWith(SCHEME) && SCHEME.equals(source.getURI().getScheme());
  }

  /** The file that one of these sources names, relative to itself. */
  static @Nullable Source sibling(Source source, String name) {
    return find(source.getURI().resolve(uri(null, "./".concat(name))).getPath().substring(1));
  }

  /** The thread's loader comes first, as a container or a framework puts the application there. */
  static @Nullable Source find(String path) {
    ClassLoader threads = Thread.currentThread().getContextClassLoader();
    InputStream found = threads == null ? null : threads.getResourceAsStream(path);
    String name = SCHEME + ":" + path;
    try (InputStream stream =
        found != null ? found : ClassPathFiles.class.getClassLoader().getResourceAsStream(path)) {
      if (stream == null) {
        return null;
      }
      String text = SourceFiles.decode(stream.readAllBytes(), name);
      return Source.newBuilder(SourceFiles.LANGUAGE, text, name)
          .uri(uri(SCHEME, "/" + path))
          .build();
    } catch (IOException failure) {
      throw SourceFiles.cannotRead(name, String.valueOf(failure.getMessage()));
    }
  }

  private static URI uri(@Nullable String scheme, String path) {
    try {
      return new URI(scheme, null, path, null);
    } catch (URISyntaxException invalid) {
      throw SourceFiles.cannotRead(path, "it is not a valid file name");
    }
  }
}
