package dev.tagalong.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.tests.Tagalong.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** {@code benchmarks/publish}, in a made-up checkout whose launcher measures nothing. */
class PublishScriptTest {
  /** Notes its second word, and fails if that is {@code $FAILS}. Results are {@code $RESULTS}. */
  private static final String LAUNCHER =
      """
      echo "${2##*/}" >>calls
      [ "${2##*/}" != "$FAILS" ] || exit 1
      case $2 in
        cc) echo "$RESULTS" ;;
        --output=*) echo "$RESULTS" >"${2#*=}/results.json" ;;
      esac
      """;

  @TempDir Path root;

  @BeforeEach
  void makeCheckout() throws IOException {
    writeScript("tagalong", LAUNCHER);
    writeScript("fake/git", "echo 1234567");
    writeScript("benchmarks/publish", Manual.read(Tagalong.ROOT.resolve("benchmarks/publish")));
  }

  @Test
  void itRetakesEveryPublishedFile() throws IOException {
    assertEquals(new Result(0, "", ""), publish("{}", "nothing", "."));
    assertEquals(resultsIn(Tagalong.ROOT), resultsIn(root));
  }

  @ParameterizedTest
  @ValueSource(strings = {"twins", "report"})
  void itGoesOnFromTheStepThatFailed(String step) throws IOException {
    assertEquals(1, publish("{}", step, ".", "bump", "twins").status());
    Files.delete(root.resolve("calls"));
    assertEquals(0, publish("{}", "nothing", ".", "bump", "twins").status());
    assertEquals(step, Files.readAllLines(root.resolve("calls")).getFirst());
    assertEquals(List.of("bump.json", "twins.json"), resultsIn(root));
  }

  @ParameterizedTest
  @ValueSource(strings = {"{\"notes\": [\"Skipped chez\"]}", "{\"error\": \"gsc failed\"}"})
  void nothingIsPublishedWithoutBothPeers(String results) {
    Result result = publish(results, "nothing", ".", "bump", "processes");
    assertEquals(1, result.status());
    assertTrue(result.err().contains("processes would lack a peer"), result.err());
    assertFalse(Files.exists(root.resolve("docs")));
  }

  @Test
  void wrongArgumentsAreRefusedBeforeAnyRun() {
    assertTrue(publish("{}", "nothing", "no-suite").err().startsWith("usage:"));
    assertTrue(publish("{}", "nothing", ".", "bump", "g2").err().contains("no part 'g2'"));
    assertFalse(Files.exists(root.resolve("calls")));
  }

  private Result publish(String results, String failingStep, String... arguments) {
    List<String> words = new ArrayList<>(List.of(root.resolve("benchmarks/publish").toString()));
    words.addAll(List.of(arguments));
    ProcessBuilder command = new ProcessBuilder(words).directory(root.toFile());
    command.environment().put("RESULTS", results);
    command.environment().put("FAILS", failingStep);
    command.environment().merge("PATH", root.resolve("fake") + ":", (path, fake) -> fake + path);
    return Tagalong.run(command, "");
  }

  private static List<String> resultsIn(Path checkout) throws IOException {
    try (var files = Files.list(checkout.resolve("docs/results"))) {
      return files
          .map(file -> file.getFileName().toString())
          .filter(name -> name.endsWith(".json"))
          .sorted()
          .toList();
    }
  }

  private void writeScript(String name, String text) throws IOException {
    Path file = root.resolve(name);
    Files.createDirectories(file.getParent());
    assertTrue(Files.writeString(file, "#!/bin/sh\n" + text).toFile().setExecutable(true));
  }
}
