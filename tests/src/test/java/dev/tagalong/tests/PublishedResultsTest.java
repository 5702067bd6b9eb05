package dev.tagalong.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.bench.report.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** The manual's figures are those of the committed results. */
class PublishedResultsTest {
  @Test
  void redrawingChangesNothing() throws IOException {
    Path page = Tagalong.ROOT.resolve("docs/results.md");
    assertTrue(Files.readString(page).contains("<!-- figure "));
    for (Map.Entry<Path, String> drawn : Page.redraw(page).entrySet()) {
      assertEquals(drawn.getValue(), Files.readString(drawn.getKey()), drawn.getKey()::toString);
    }
  }
}
