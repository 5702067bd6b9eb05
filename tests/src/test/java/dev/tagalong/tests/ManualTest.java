package dev.tagalong.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The manual's links lead somewhere, and what it quotes from the checkout is there. */
class ManualTest {
  private static final Manual MANUAL = Manual.CHECKOUT;

  @Test
  void noLinkIsDead() {
    assertEquals(List.of(), MANUAL.deadLinks());
  }

  @Test
  void aMissingFileOrHeadingMakesALinkDead(@TempDir Path root) throws IOException {
    Files.writeString(root.resolve("README.md"), "# Top\n[a](docs/deep/a.md#the-b-1) [b](b.md)");
    Files.writeString(
        Files.createDirectories(root.resolve("docs/deep")).resolve("a.md"),
        "# The `b`\n## The b\n```sh\n# c\n```\n[top](../../README.md#top) [c](#c)");
    assertEquals(
        List.of("README.md links to b.md", "docs/deep/a.md links to #c"),
        new Manual(root).deadLinks());
  }

  @Test
  void theReadmeListsEveryPage() {
    String readme = Manual.read(Tagalong.ROOT.resolve("README.md"));
    assertEquals(
        List.of(),
        MANUAL.pages().stream()
            .map(Tagalong.ROOT::relativize)
            .filter(page -> page.startsWith("docs") && !readme.contains("(" + page + ")"))
            .toList());
  }

  @Test
  void theDependencyIsTheExampleProjects() {
    assertQuotes("examples/embedding/pom.xml", MANUAL.block("embedding.md", "xml"));
  }

  @Test
  void theBuiltinIsARealOne() {
    assertQuotes(
        "language/src/main/java/dev/tagalong/builtins/StringBuiltins.java",
        MANUAL.block("contributing.md", "java"));
  }

  private static void assertQuotes(String file, String quotation) {
    String text = Manual.read(Tagalong.ROOT.resolve(file));
    assertTrue(text.replaceAll("\\s", "").contains(quotation.replaceAll("\\s", "")), quotation);
  }
}
