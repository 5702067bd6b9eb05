package dev.tagalong.tests;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The README and every page under docs.
 *
 * @param root a checkout, or an unpacked archive
 */
public record Manual(Path root) {
  public static final Manual CHECKOUT = new Manual(Tagalong.ROOT);

  List<Path> pages() {
    try (Stream<Path> files = Files.walk(root.resolve("docs"))) {
      return Stream.concat(
              Stream.of(root.resolve("README.md")),
              files.filter(file -> file.toString().endsWith(".md")).sorted())
          .toList();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The fenced blocks of a kind, such as {@code scheme}, from all pages. */
  public Stream<String> blocks(String kind) {
    return pages().stream().flatMap(page -> blocks(page, kind));
  }

  /** The first block of a kind on the page with this path under docs. */
  String block(String page, String kind) {
    return blocks(root.resolve("docs").resolve(page), kind).findFirst().orElseThrow();
  }

  private static Stream<String> blocks(Path page, String kind) {
    return matches("(?s)```" + kind + "\n(.*?)```", read(page));
  }

  /** A line for each link to a file or a heading that does not exist. */
  public List<String> deadLinks() {
    List<String> dead = new ArrayList<>();
    for (Path page : pages()) {
      for (String link : matches("]\\((?!https?:)([^)\\s]+)\\)", prose(page)).toList()) {
        String[] parts = link.split("#", 2);
        Path file = parts[0].isEmpty() ? page : page.resolveSibling(parts[0]);
        if (!Files.exists(file) || (parts.length == 2 && !anchors(file).contains(parts[1]))) {
          dead.add(root.relativize(page) + " links to " + link);
        }
      }
    }
    return dead;
  }

  /** The anchors of a page's headings, as GitHub makes them. */
  private static Set<String> anchors(Path page) {
    Set<String> anchors = new HashSet<>();
    for (String heading : matches("(?m)^#+ (.*)", prose(page)).toList()) {
      String name = heading.toLowerCase(Locale.ROOT).replaceAll("[^\\w -]", "").replace(' ', '-');
      String anchor = name;
      for (int repeat = 1; !anchors.add(anchor); repeat++) {
        anchor = name + "-" + repeat;
      }
    }
    return anchors;
  }

  private static String prose(Path page) {
    return read(page).replaceAll("(?s)```.*?```", "");
  }

  /** The first group of each match. */
  public static Stream<String> matches(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1));
  }

  static String read(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
