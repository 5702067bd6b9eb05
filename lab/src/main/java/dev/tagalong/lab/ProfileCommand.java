package dev.tagalong.lab;

import dev.tagalong.cli.Encodings;
import dev.tagalong.cli.OutputFormat;
import dev.tagalong.cli.UserError;
import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.encoding.FloatEncodings;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code tagalong profile}: where floats lie, and how many each encoding keeps immediate. */
@Command(
    name = "profile",
    description = "Show where a program's or a file's floats lie, and which stay immediate.",
    sortOptions = false,
    customSynopsis = {
      "tagalong profile [OPTION...] PROGRAM [ARG...]",
      "   or: tagalong profile [OPTION...] --data FILE"
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  tagalong profile orbit.scm",
      "  tagalong profile orbit.scm --floats=boxed --unbox=all",
      "  tagalong profile --data prices.csv --columns=open,close",
      "  tagalong profile --data floats.json --floats=self-32-2:8000000:4:1",
      "  tagalong profile --data dump.bin --data-format=f64 --format=json"
    })
public final class ProfileCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--floats",
      paramLabel = "NAME",
      description =
          "Score this encoding too, which may be a scheme of your own at either width, and list"
              + " the lines that put floats on the heap under it (default: self1).")
  private @Nullable String floats;

  @Option(
      names = "--unbox",
      paramLabel = "LEVEL",
      description =
          "Count a program's boxes at this level: expressions (the default, as in the paper),"
              + " locals, or all (as in a plain run).")
  private @Nullable String unbox;

  @Mixin private FloatSource source = new FloatSource();
  @Mixin private OutputFormat format = new OutputFormat();

  /** Made by picocli. */
  public ProfileCommand() {}

  @Override
  public Integer call() {
    FloatEncoding chosen = floats == null ? FloatEncodings.SELF1 : Encodings.parse(floats);
    Sample sample = source.collect(chosen, new ObservedProgram.Scope(level(chosen), true));
    ProfileReport report = ProfileReport.of(sample, chosen);
    format.print(spec.commandLine().getOut(), report, () -> report.text(sample, chosen));
    return sample.exitStatus();
  }

  private String level(FloatEncoding chosen) {
    if (unbox != null && source.isData()) {
      throw new UserError("--unbox applies only to a program, and not to --data");
    }
    String level = unbox == null ? "expressions" : Encodings.parseUnbox(unbox);
    // The JVM's own unboxing always keeps raw locals.
    boolean isJvm = chosen.equals(FloatEncodings.JVM) || chosen.equals(FloatEncodings.JVM_ARRAYS);
    return isJvm && level.equals("expressions") ? "locals" : level;
  }
}
