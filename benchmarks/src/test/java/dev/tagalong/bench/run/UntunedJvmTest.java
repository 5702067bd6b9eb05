package dev.tagalong.bench.run;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class UntunedJvmTest {
  @Test
  void keepsGraalAndDropsTheTuning() {
    assertEquals(
        List.of("-XX:+EnableJVMCI", "-Dtagalong.home=here", "-XX:+UseG1GC"),
        UntunedJvm.optionsFrom(
            List.of(
                "-XX:+UseParallelGC",
                "-Xmn160m",
                "-XX:+EnableJVMCI",
                "-Dpolyglot.compiler.InliningExpansionBudget=6000",
                "-Dtagalong.home=here")));
  }
}
