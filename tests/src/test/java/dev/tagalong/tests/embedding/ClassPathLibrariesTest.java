package dev.tagalong.tests.embedding;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Libraries on the class path, in a context that may read no file. */
class ClassPathLibrariesTest extends WithContext {
  private final ClassLoader usual = Thread.currentThread().getContextClassLoader();
  @TempDir Path directory;

  @BeforeEach
  void fillClassPath() throws IOException {
    Files.createDirectory(directory.resolve("shop"));
    Files.writeString(
        directory.resolve("shop/tax.sld"),
        "(define-library (shop tax) (import (scheme base)) (export rate) (include \"../the rate.scm\"))");
    Files.writeString(directory.resolve("the rate.scm"), "(define rate 0.2)");
    Thread.currentThread()
        .setContextClassLoader(new URLClassLoader(new URL[] {directory.toUri().toURL()}));
  }

  @AfterEach
  void restore() {
    Thread.currentThread().setContextClassLoader(usual);
  }

  @Test
  void aLibraryAndWhatItIncludesAreFound() {
    assertWrites("yes", "(cond-expand ((library (shop tax)) 'yes) (else 'no))");
    assertWrites("0.2", "(import (shop tax)) rate");
    assertFails("cannot find the library (shop till)", "(import (shop till))");
    open(builder().option("scheme.library-path", "forbidden"));
    assertWrites("0.2", "(import (shop tax)) rate");
  }

  @Test
  void aScriptReachesNoOtherResource() {
    assertFails("not allowed to read files", "(include \"the rate.scm\")");
    assertFails("not allowed to read files", "(load \"the rate.scm\")");
  }

  @Test
  void aBadIncludeIsNamed() throws IOException {
    Files.writeString(directory.resolve("the rate.scm"), "(include \"the rate.scm\")");
    assertFails("includes itself", "(import (shop tax))");
    Files.delete(directory.resolve("the rate.scm"));
    assertFails("no such file beside classpath:shop/tax.sld", "(import (shop tax))");
  }
}
