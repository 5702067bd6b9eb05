package dev.tagalong.bench.report;

import dev.tagalong.cli.SchemeRunner;
import dev.tagalong.cli.UserError;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A Markdown page whose tables and charts come from saved results. Each follows a comment that
 * describes its {@link Figure}.
 */
public final class Page {
  private static final Pattern FIGURE =
      Pattern.compile(
          "(?m)^(?<comment><!-- figure (?<words>.*) -->\\n)"
              + "(?:!\\[.*]\\((?<chart>.*\\.svg)\\)\\n|(?:\\|.*\\n)*)");

  private Page() {}

  /** What the page and each of its charts should hold. */
  public static Map<Path, String> redraw(Path page) {
    Map<Path, String> texts = new LinkedHashMap<>();
    String text =
        FIGURE
            .matcher(SchemeRunner.read(page))
            .replaceAll(found -> Matcher.quoteReplacement(redraw(page, found, texts)));
    texts.put(page, text);
    return texts;
  }

  private static String redraw(Path page, MatchResult found, Map<Path, String> charts) {
    try {
      Figure figure = Figure.parse(found.group("words"), page);
      if (found.group("chart") == null) {
        return found.group("comment") + figure.table().markdown();
      }
      charts.put(page.resolveSibling(found.group("chart")), BarChart.svgWithKey(figure.panels()));
      return found.group();
    } catch (UserError e) {
      throw new UserError("%s, at %s%s".formatted(page, found.group("comment"), e.getMessage()), e);
    }
  }
}
