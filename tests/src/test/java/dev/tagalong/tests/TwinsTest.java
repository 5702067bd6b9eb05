package dev.tagalong.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tagalong.bench.twins.Twins;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TwinsTest {
  static List<String> programs() {
    return Twins.names();
  }

  @ParameterizedTest
  @MethodSource("programs")
  void aTwinGivesItsProgramsResult(String name) {
    try (Context context = InProcess.builder("self1", "all").build()) {
      context.eval(InProcess.source(Tagalong.ROOT.resolve("benchmarks/programs/" + name + ".scm")));
      assertEquals(context.eval("scheme", "(run)").toString(), Twins.of(name).orElseThrow().get());
    }
  }
}
