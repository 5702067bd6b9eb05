package dev.tagalong.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.bench.report.Page;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The manual's figures are those of the committed results. */
class PublishedResultsTest {
  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/results.md"})
  void redrawingChangesNothing(String name) {
    Path page = Tagalong.ROOT.resolve(name);
    assertTrue(Manual.read(page).contains("<!-- figure "));
    Page.redraw(page)
        .forEach((file, drawn) -> assertEquals(drawn, Manual.read(file), file::toString));
  }

  @ParameterizedTest
  @ValueSource(strings = {"README.md", "docs/results.md"})
  void noRatioOrTimeIsTypedIn(String name) {
    String prose =
        Manual.read(Tagalong.ROOT.resolve(name)).replaceAll("<!-- figure .*\n(\\|.*\n)*", "");
    assertEquals(
        List.of(),
        Manual.matches("(\\d[\\d.]*(?:x\\b|\u00d7|%| (?:m?s|seconds|times)\\b))", prose).toList());
  }
}
