package dev.tagalong.tests;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The tutorial shows the program in examples/decay, with what that prints and draws. */
class TutorialTest {
  private static final Path PROGRAM = Tagalong.ROOT.resolve("examples/decay/decay.scm");
  private static final Path PAGE = Tagalong.ROOT.resolve("docs/tutorial.md");

  @Test
  void thePageHasTheWholeProgram() throws IOException {
    String program = Files.readString(PROGRAM);
    assertEquals(
        program.substring(program.indexOf("(import")).replaceAll(";;; .*\n\n", ""),
        Pattern.compile("(?s)```scm\n(.*?)```")
            .matcher(Files.readString(PAGE))
            .results()
            .map(block -> block.group(1))
            .collect(joining("\n")));
  }

  @Test
  void theResultsAreAsShownOnAnyNumberOfCores(@TempDir Path one, @TempDir Path five)
      throws IOException {
    String json = runAndCheck(one, 1);
    assertEquals(json, runAndCheck(five, 5));

    Matcher numbers =
        Pattern.compile("\\{\"half-life\":(.*),\"interval\":\\[(.*),(.*)]}").matcher(json);
    assertTrue(numbers.matches(), json);
    // NumPy's weighted polyfit gives this for the same counts.
    assertEquals(11.707411566, Double.parseDouble(numbers.group(1)), 1e-8);
    // The counts were made for a half-life of 12.
    assertTrue(
        Double.parseDouble(numbers.group(2)) < 12 && 12 < Double.parseDouble(numbers.group(3)),
        json);
  }

  /** Gives the JSON that the program wrote. */
  private static String runAndCheck(Path directory, int cores) throws IOException {
    ProcessBuilder command =
        Tagalong.command(PROGRAM.toString(), PROGRAM.resolveSibling("counts.csv").toString());
    command.environment().put("TAGALONG_JAVA_OPTS", "-XX:ActiveProcessorCount=" + cores);
    Tagalong.Result result = Tagalong.run(command.directory(directory.toFile()), "");
    assertEquals(0, result.status(), result.err());
    assertTrue(
        Files.readString(PAGE).contains("counts.csv\n" + result.out() + "```"), result.out());
    assertEquals(
        Files.readString(PAGE.resolveSibling("tutorial.svg")),
        Files.readString(directory.resolve("decay.svg")));
    return Files.readString(directory.resolve("decay.json"));
  }
}
