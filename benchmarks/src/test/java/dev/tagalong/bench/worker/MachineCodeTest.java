package dev.tagalong.bench.worker;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.OutputStream;
import java.io.PrintStream;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import org.junit.jupiter.api.Test;

/** The logs are in the compilers' own words, with some columns left out. */
class MachineCodeTest {
  private final MachineCode code = new MachineCode();
  private final EngineLog log =
      new EngineLog(code, new PrintStream(OutputStream.nullOutputStream(), false, UTF_8));

  private void hear(String lines) {
    lines.lines().forEach(line -> log.publish(new LogRecord(Level.INFO, line)));
  }

  @Test
  void graalsValidCodeIsAddedUpAndEachLossCountsOnce() {
    hear(
        "opt done   engine=1  id=9     org.graalvm.polyglot.Value<Closure>.execute |Tier 2|CodeSize     900|Addr 0x1");
    assertFalse(log.graalHasCompiled());
    hear(
        """
        opt done   engine=1  id=5     f    |Tier 2|IR   1007/  1238|CodeSize    5338|Addr 0x2
        opt done   engine=1  id=5     f    |Tier 2|IR   1404/  1485|CodeSize    6121|Addr 0x3
        opt deopt  engine=1  id=5     f    |Invalidated false|UTC 2026-01-01T00:00:00.000
        opt done   engine=1  id=51    g    |Tier 2|IR    100/   120|CodeSize     400|Addr 0x4
        opt inval. engine=1  id=51    g    |UTC 2026-01-01T00:00:00.000|Reason Profiled Return Type
        opt deopt  engine=1  id=51    g    |Invalidated  true|UTC 2026-01-01T00:00:00.000
        """);
    assertEquals(6121, code.bytes());
    assertEquals(2, code.deoptimisations());
  }

  @Test
  void graalsFirstTierIsNeitherOptimisedCodeNorALoss() {
    hear(
        """
        opt done   engine=1  id=5     f    |Tier 1|IR    207/   338|CodeSize    1338|Addr 0x2
        opt done   engine=1  id=6     g    |Tier 1|IR    100/   120|CodeSize     400|Addr 0x3
        opt done   engine=1  id=5     f    |Tier 2|IR   1404/  1485|CodeSize    6121|Addr 0x4
        """);
    assertEquals(6121, code.bytes());
    assertEquals(0, code.deoptimisations());
  }

  @Test
  void onlyC2sCodeCountsWithBytecodeThatIsWrittenAnew() {
    hear("compiled: f\ncompiled again: f");
    HotSpot.account(
        """
        Compiled method (c1) 90 11       3       dev.tagalong.builtins.Scheme_f/0x01::run (169 bytes)
         main code      [0x10,0x20] = 9000
        Compiled method (c2) 91 12 %     4       dev.tagalong.builtins.Scheme_f/0x01::run @ 36 (169 bytes)
         total in heap  [0x10,0x20] = 700
         main code      [0x10,0x20] = 500
        Compiled method (c2) 92 13   !   4       dev.tagalong.builtins.Scheme_f/0x01::run (169 bytes)
         total in heap  [0x10,0x20] = 632
         main code      [0x10,0x20] = 304
        """,
        """
          11       3       dev.tagalong.builtins.Scheme_f/0x01::run (169 bytes)   made not entrant: not used
          12 %     4       dev.tagalong.builtins.Scheme_f/0x01::run @ 36 (169 bytes)   made not entrant: uncommon trap
          14       4       java.lang.String::hashCode (60 bytes)   made not entrant: uncommon trap
        """,
        code);
    assertEquals(304, code.bytes());
    assertEquals(2, code.deoptimisations());
  }
}
