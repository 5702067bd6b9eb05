package dev.tagalong.tests.launcher;

import static dev.tagalong.tests.launcher.CommandLineTest.assertContains;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tagalong.tests.Tagalong;
import dev.tagalong.tests.Tagalong.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.DisabledIf;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The user's options for the JVM win over the launcher's, wherever they are given. */
@DisabledIf("dev.tagalong.tests.Tagalong#isNative")
class JvmOptionsTest {
  @TempDir Path directory;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          _JAVA_OPTIONS      | %s
          JAVA_TOOL_OPTIONS  | %s
          JDK_JAVA_OPTIONS   | @options
          JAVA_TOOL_OPTIONS  | -XX:VMOptionsFile=options
          TAGALONG_JAVA_OPTS | %s
          TAGALONG_JAVA_OPTS | '@options'
          """)
  void theyNeitherClashNorAreOverridden(String variable, String value) throws IOException {
    String options =
        "\"-XX:+UseSerialGC\" '-Xmx100m' -XX:MaxTenuringThreshold=0 -XX:FreqInlineSize=77"
            + " -Dgreeting=\"a b\" -XX:+PrintCommandLineFlags";
    Files.writeString(directory.resolve("options"), options);
    ProcessBuilder command =
        Tagalong.command(
            "-e",
            """
            (import (scheme write) (tagalong host) (scheme base))
            (write (host-invoke (host-type "java.lang.System") 'getProperty "greeting"))
            """);
    command.directory(directory.toFile()).environment().put(variable, value.formatted(options));
    Result result = Tagalong.run(command, "");
    assertEquals(0, result.status(), result::toString);
    for (String wanted :
        List.of("+UseSerialGC", "MaxHeapSize=104857600", "FreqInlineSize=77", "\"a b\"")) {
      assertContains(wanted, result.out());
    }
  }
}
