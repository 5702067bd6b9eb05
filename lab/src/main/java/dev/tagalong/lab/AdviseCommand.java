package dev.tagalong.lab;

import dev.tagalong.cli.Encodings;
import dev.tagalong.cli.OutputFormat;
import dev.tagalong.cli.UserError;
import dev.tagalong.encoding.FloatEncoding;
import dev.tagalong.encoding.FloatEncodings;
import dev.tagalong.encoding.SelfTagging;
import dev.tagalong.lab.advice.Adopter;
import dev.tagalong.lab.advice.Advice;
import dev.tagalong.lab.advice.Adviser;
import dev.tagalong.lab.advice.Budget;
import dev.tagalong.lab.advice.Coverage;
import dev.tagalong.lab.advice.Decision;
import dev.tagalong.lab.advice.Needs;
import dev.tagalong.lab.advice.Safeguard;
import dev.tagalong.lab.emit.EmitOptions;
import java.io.PrintWriter;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code tagalong advise}: a self-tagging scheme that is safe to adopt and boxes few floats. */
@Command(
    name = "advise",
    description = "Find a safe self-tagging scheme, and say whether your runtime should take it.",
    sortOptions = false,
    customSynopsis = {
      "tagalong advise [OPTION...]",
      "   or: tagalong advise [OPTION...] PROGRAM [ARG...]",
      "   or: tagalong advise [OPTION...] --data FILE",
      "   or: tagalong advise --emit=c|rust|java --floats=NAME"
    },
    footerHeading = "%nExamples:%n",
    footer = {
      "  tagalong advise --free-tags=001",
      "  tagalong advise --free-tags=2 --range=1e-30..1e30",
      "  tagalong advise --pointer-bits=48 --integer-bits=32 --heap=refcount",
      "  tagalong advise orbit.scm --free-tags=2",
      "  tagalong advise --data floats.json --floats=ruby",
      "  tagalong advise --data floats.npy --free-tags=2,6 --emit=rust",
      "  tagalong advise --data floats.csv --width=32 --tag-bits=2",
      "  tagalong advise --emit=c --floats=self1 > floats.h"
    })
public final class AdviseCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;
  @Mixin private BudgetOptions budgetOptions = new BudgetOptions();
  @Mixin private AdopterOptions adopterOptions = new AdopterOptions();

  @Mixin private NeedsOptions needsOptions = new NeedsOptions();

  @Option(
      names = "--floats",
      paramLabel = "NAME",
      description =
          "The encoding that you have now, to score beside the advice; its width and tags are the"
              + " defaults. With --emit, the encoding to print.")
  private @Nullable String floats;

  @Mixin private EmitOptions emit = new EmitOptions();
  @Mixin private FloatSource source = new FloatSource();
  @Mixin private OutputFormat format = new OutputFormat();

  record Emitted(String name, String code) {}

  /** Made by picocli. */
  public AdviseCommand() {}

  @Override
  public Integer call() {
    FloatEncoding named = floats == null ? null : Encodings.parse(floats);
    if (emit.isGiven() && named != null) {
      emitNamed(named);
      return 0;
    }
    return advise(named);
  }

  private int advise(@Nullable FloatEncoding current) {
    // Every option is checked before the program runs, which may take long.
    Budget budget = budgetOptions.budget(current, spec.commandLine().getErr());
    Adopter adopter = adopterOptions.adopter(budget);
    Needs needs = needsOptions.needs(budget);
    Set<Safeguard> givenUp = needsOptions.givenUp();
    Sample sample = source.collectIfGiven(current == null ? FloatEncodings.SELF1 : current);
    if (source.isGiven() && sample.census().total() == 0 && sample.stored().total() == 0) {
      throw new UserError(sample.name() + " computed no floats, so there is nothing to advise on");
    }
    Advice advice = new Adviser(sample.stored(), budget, needs).advise(givenUp);
    SelfTagging best = advice.best().scheme();
    Decision decision =
        adopter == null ? null : Decision.of(adopter, advice.best(), sample.stored().total());
    String code = emit.isGiven() ? emit.emit(toEmit(best, decision)) : null;
    AdviceReport report = AdviceReport.of(sample, budget, needs, advice, decision, current, code);
    AdviceText text = new AdviceText(report, best.name(), sample, budget, needs);
    if (code != null && !format.isJson()) {
      note(text.brief());
    }
    format.print(spec.commandLine().getOut(), report, () -> code != null ? code : text.whole());
    return sample.exitStatus();
  }

  private static FloatEncoding toEmit(SelfTagging best, @Nullable Decision decision) {
    if (decision != null && !decision.needsCode()) {
      throw new UserError(
          "the advice needs no code: "
              + DecisionText.verdict(decision)
              + "For the best self-tagging scheme, say --emit with --floats="
              + best.name());
    }
    return decision == null || decision.take().equals(best.name())
        ? best
        : Encodings.parse(decision.take());
  }

  private void emitNamed(FloatEncoding encoding) {
    if (source.isGiven()
        || budgetOptions.isGiven()
        || needsOptions.isGiven()
        || adopterOptions.isGiven()) {
      throw new UserError(
          "with --emit, --floats names the scheme to print, and takes no program, data or limits;"
              + " drop --floats to print the best scheme, or --emit to score yours");
    }
    String code = emit.emit(encoding);
    if (Coverage.readsMantissa(encoding)) {
      note(Coverage.MANTISSA_WARNING);
    }
    format.print(spec.commandLine().getOut(), new Emitted(encoding.name(), code), () -> code);
  }

  /** With {@code --emit}, standard output is the source file, so remarks go to standard error. */
  private void note(String text) {
    PrintWriter err = spec.commandLine().getErr();
    err.print(text);
    err.flush();
  }
}
