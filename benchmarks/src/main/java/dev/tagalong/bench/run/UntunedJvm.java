package dev.tagalong.bench.run;

import dev.tagalong.cli.Relaunch;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The JVM that an embedder has: G1, a heap that grows, and none of the launcher's tuning. */
public final class UntunedJvm {
  private static final Pattern TUNING =
      Pattern.compile("(-X|-Dpolyglot\\.(engine|compiler|scheme)\\.).*");

  /** What looks like tuning, but without which a worker would have no Graal or no clean pipe. */
  private static final Pattern NEEDED =
      Pattern.compile(
          "-XX:\\+(UnlockExperimentalVMOptions|EnableJVMCI)|-Xlog.*"
              + "|-Dpolyglot\\.engine\\.(AllowExperimentalOptions|userResourceCache)=.*");

  private UntunedJvm() {}

  /** Its options. */
  public static List<String> options() {
    return optionsFrom(Relaunch.jvmOptions());
  }

  static List<String> optionsFrom(List<String> tuned) {
    Stream<String> kept =
        tuned.stream()
            .filter(
                option -> !TUNING.matcher(option).matches() || NEEDED.matcher(option).matches());
    return Stream.concat(kept, Stream.of("-XX:+UseG1GC")).toList();
  }
}
