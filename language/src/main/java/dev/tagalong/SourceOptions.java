package dev.tagalong;

import com.oracle.truffle.api.Option;
import org.graalvm.options.OptionCategory;
import org.graalvm.options.OptionKey;
import org.graalvm.options.OptionStability;

/** The polyglot options of one source. They are for Tagalong's own commands. */
@Option.Group(SchemeLanguage.ID)
final class SourceOptions {
  /**
   * Such a source is not read beforehand to check it. Nor does it give its value, since Truffle
   * builds dozens of call targets for the first object that it gives to a host.
   */
  @Option(
      name = "discard-value",
      help = "Run the source for its effects, and give true in place of its value.",
      category = OptionCategory.INTERNAL,
      stability = OptionStability.STABLE)
  static final OptionKey<Boolean> DISCARD_VALUE = new OptionKey<>(false);

  private SourceOptions() {}
}
