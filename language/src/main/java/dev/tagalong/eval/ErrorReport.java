package dev.tagalong.eval;

import com.oracle.truffle.api.TruffleStackTrace;
import com.oracle.truffle.api.TruffleStackTraceElement;
import com.oracle.truffle.api.exception.AbstractTruffleException;
import com.oracle.truffle.api.nodes.Node;
import com.oracle.truffle.api.source.SourceSection;
import dev.tagalong.context.ForeignErrors;
import dev.tagalong.io.Printer;
import dev.tagalong.runtime.ErrorObject;
import dev.tagalong.runtime.Positioned;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.Site;
import dev.tagalong.runtime.Values;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Writes up an error that nothing handled: position, cause, source line, advice and backtrace. */
final class ErrorReport {
  private static final int BACKTRACE_LINES = 8;
  private static final int WIDEST_LINE = 160;

  /** Errors that are irritants of errors are spelt out only so deep, as they may nest hugely. */
  private static final int NESTED_ERRORS = 3;

  private ErrorReport() {}

  /** Gives the error its text for the host, and returns it. */
  static SchemeError describe(SchemeError error, Values values) {
    if (error.isDescribed()) {
      return error;
    }
    List<Site> sites = new ArrayList<>();
    for (SchemeError part = error; part != null; part = part.origin()) {
      List<Site> own = sites(part);
      // A future that its waiter ran has the waiter's calls on its stack too.
      int shared = sites.isEmpty() ? -1 : own.lastIndexOf(sites.getFirst());
      sites.addAll(0, shared > 0 ? own.subList(0, shared) : own);
    }
    String summary = summary(error.payload(), values, 0);
    StringBuilder report = new StringBuilder();
    if (sites.isEmpty()) {
      report.append("error: ").append(summary);
    } else {
      report.append(position(sites.getFirst())).append(": error: ").append(summary);
      appendExcerpt(report, Objects.requireNonNull(sites.getFirst().section()));
    }
    if (error.payload() instanceof ErrorObject object && object.hint() != null) {
      report.append("\n  hint: ").append(object.hint());
    }
    appendBacktrace(report, sites);
    error.describe(summary, report.toString(), sites.isEmpty() ? null : sites.getFirst());
    return error;
  }

  private static String summary(Object payload, Values values, int depth) {
    if (!(payload instanceof ErrorObject error)) {
      return "uncaught exception: " + Printer.abbreviate(values, payload);
    } else if (ForeignErrors.unwrap(error) instanceof AbstractTruffleException foreign) {
      return ForeignErrors.describe(foreign);
    }
    StringBuilder text = new StringBuilder(error.message());
    for (Object irritant : error.irritants()) {
      text.append(' ')
          .append(
              irritant instanceof ErrorObject && depth < NESTED_ERRORS
                  ? "\"" + summary(irritant, values, depth + 1) + "\""
                  : Printer.abbreviate(values, irritant));
    }
    return text.toString();
  }

  /**
   * The places in users' sources, from the raise outwards: inlined, on the Java stack, and saved.
   */
  private static List<Site> sites(SchemeError error) {
    List<Site> sites = new ArrayList<>();
    addVisible(sites, error.site());
    boolean foundBeforeRunning =
        error.payload() instanceof ErrorObject object && object.kind() == ErrorObject.Kind.SYNTAX;
    if (foundBeforeRunning && !sites.isEmpty()) {
      return sites;
    }
    Iterator<List<Site>> untraced = error.untracedCallers().runs();
    addNextRun(sites, untraced);
    boolean passedRaise = false;
    for (TruffleStackTraceElement element :
        Objects.requireNonNullElse(
            TruffleStackTrace.getStackTrace(error), List.<TruffleStackTraceElement>of())) {
      Node node = element.getLocation();
      if (!passedRaise && node == error.getLocation()) {
        passedRaise = true;
        continue;
      }
      while (node != null && !(node instanceof Positioned)) {
        node = node.getParent();
      }
      if (node instanceof Positioned call) {
        addVisible(sites, call.site());
      } else {
        addNextRun(sites, untraced);
      }
    }
    while (untraced.hasNext()) {
      addNextRun(sites, untraced);
    }
    for (Site saved : error.savedCallers()) {
      addVisible(sites, saved);
    }
    return sites;
  }

  private static void addNextRun(List<Site> sites, Iterator<List<Site>> runs) {
    if (runs.hasNext()) {
      runs.next().forEach(site -> addVisible(sites, site));
    }
  }

  private static void addVisible(List<Site> sites, @Nullable Site innermost) {
    for (Site site = innermost; site != null; site = site.inlinedAt()) {
      if (site.isVisible()) {
        sites.add(site);
      }
    }
  }

  private static String position(Site site) {
    return Site.position(Objects.requireNonNull(site.section()));
  }

  private static void appendExcerpt(StringBuilder report, SourceSection section) {
    String line = section.getSource().getCharacters(section.getStartLine()).toString();
    int column = Math.min(section.getStartColumn() - 1, line.length());
    int from = line.length() > WIDEST_LINE ? Math.max(0, column - WIDEST_LINE / 4) : 0;
    int to = Math.min(line.length(), from + WIDEST_LINE);
    int end = Math.min(to, column + section.getCharLength());
    String gutter = " ".repeat(Math.max(5, Integer.toString(section.getStartLine()).length()));
    String number = gutter + section.getStartLine();
    report
        .append('\n')
        .append(number.substring(number.length() - gutter.length()))
        .append(" | ")
        .append(line, from, to);
    report.append('\n').append(gutter).append(" | ");
    // Tabs stay tabs, so that the carets line up however wide those are shown.
    line.substring(from, column).codePoints().forEach(c -> report.append(c == '\t' ? '\t' : ' '));
    report.append("^".repeat(Math.max(1, line.codePointCount(column, end))));
  }

  private static void appendBacktrace(StringBuilder report, List<Site> sites) {
    List<String> lines = new ArrayList<>();
    for (int i = 0; i + 1 < sites.size(); i++) {
      if (sites.get(i).procedure() == null) {
        continue;
      }
      String line =
          "in " + sites.get(i).procedure() + ", called from " + position(sites.get(i + 1));
      if (lines.isEmpty() || !lines.getLast().startsWith(line)) {
        lines.add(line);
      } else {
        lines.set(lines.size() - 1, line + " (repeatedly)");
      }
    }
    for (String line : lines.subList(0, Math.min(lines.size(), BACKTRACE_LINES))) {
      report.append("\n  ").append(line);
    }
    if (lines.size() > BACKTRACE_LINES) {
      report.append("\n  ...");
    }
  }
}
