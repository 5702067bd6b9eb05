package dev.tagalong.bench;

import static java.util.Objects.requireNonNull;

import com.google.gson.JsonObject;
import dev.tagalong.bench.analysis.Analysis;
import dev.tagalong.bench.analysis.Problems;
import dev.tagalong.bench.report.Page;
import dev.tagalong.bench.report.ReportFiles;
import dev.tagalong.bench.report.TextReport;
import dev.tagalong.bench.results.Results;
import dev.tagalong.bench.results.ResultsFile;
import dev.tagalong.bench.results.WholeFiles;
import dev.tagalong.cli.OutputFormat;
import dev.tagalong.cli.UserError;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code tagalong bench report}: the output of a session again, from its saved results. */
@Command(
    name = "report",
    sortOptions = false,
    header = "Make the tables, CSV, chart and report from saved results.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  tagalong bench report bench-results",
      "  tagalong bench report laptop.json --output=laptop --format=json"
    })
final class ReportCommand implements Callable<Integer> {
  @Spec private @Nullable CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "RESULTS",
      description = "A results file, or its directory (default bench-results).")
  private Path saved = BenchCommand.DEFAULT_OUTPUT;

  @Option(
      names = "--output",
      paramLabel = "DIR",
      description = "Where to write (default: beside the results).")
  private @Nullable Path output;

  /** For the manual, whose pages name the results behind their figures. */
  @Option(names = "--page", hidden = true)
  private @Nullable Path page;

  @Mixin private OutputFormat format = new OutputFormat();

  @Override
  public Integer call() {
    if (page != null) {
      WholeFiles.write(Page.redraw(page));
      return 0;
    }
    Path file = Files.isDirectory(saved) ? saved.resolve(ResultsFile.NAME) : saved;
    Path directory = output == null ? file.resolveSibling("") : output;
    return publish(ResultsFile.open(file), directory, format, requireNonNull(spec).commandLine());
  }

  /** Prints and writes all there is to show, and only then fails if a run did. */
  static int publish(
      Results results, Path directory, OutputFormat format, CommandLine commandLine) {
    Analysis analysis = new Analysis(results);
    Problems problems = Problems.of(results);
    JsonObject json = OutputFormat.GSON.toJsonTree(results).getAsJsonObject();
    json.add("comparisons", OutputFormat.GSON.toJsonTree(analysis.comparisons()));
    json.add("problems", OutputFormat.GSON.toJsonTree(problems));
    format.print(commandLine.getOut(), json, () -> TextReport.of(analysis));
    List<Path> written = ReportFiles.write(analysis, directory);
    commandLine
        .getErr()
        .println("Wrote " + String.join(", ", written.stream().map(Path::toString).toList()));
    commandLine.getErr().flush();
    if (!problems.failures().isEmpty()) {
      throw new UserError(
          "error: not every run gave the right result\n" + String.join("\n", problems.failures()));
    }
    return 0;
  }
}
