package dev.tagalong.bench;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.bench.results.Configuration;
import java.util.List;
import org.junit.jupiter.api.Test;

class CompareRowsTest {
  private static List<String> rows(List<String> floats, List<String> levels, boolean quick) {
    return CompareRows.of(floats, levels, quick).stream().map(Configuration::label).toList();
  }

  @Test
  void plainCompareHasItsReleasedRowsAndTheQuickOnes() {
    List<String> quick = rows(List.of(), List.of(), true);
    assertEquals(
        "jvm self1/locals nan/locals wide/locals jvm/all self1/all nan/all wide/all",
        String.join(" ", quick));
    List<String> plain = rows(List.of(), List.of(), false);
    assertTrue(plain.containsAll(quick));
    for (String floats : RunOptions.ALL_FLOATS) {
      assertTrue(plain.contains(Configuration.of(floats, "expressions").label()), floats);
    }
  }

  @Test
  void anEncodingThatIsSetAgainstJvmMeetsItAtItsLevels() {
    assertEquals(
        List.of("nun/expressions", "jvm", "nun/locals", "nun/all", "jvm/all"),
        rows(List.of("nun", "jvm"), List.of(), false));
    assertEquals(
        List.of("nun/expressions", "boxed/expressions"),
        rows(List.of("nun", "boxed"), List.of(), false));
    assertEquals(List.of("nun/all", "jvm/all"), rows(List.of("nun", "jvm"), List.of("all"), false));
  }
}
