package dev.tagalong.launcher;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tagalong.cli.UserError;
import java.io.IOException;
import java.io.UncheckedIOException;
import org.junit.jupiter.api.Test;

class FailuresTest {
  @Test
  void expectedFailuresNameTheirCause() {
    assertEquals("no such peer", Failures.describe(new UserError("no such peer")));
    assertTrue(Failures.describe(new OutOfMemoryError()).contains("-Xmx"));
    assertTrue(
        Failures.describe(new AssertionError("no compiler", new OutOfMemoryError()))
            .contains("-Xmx"));
    assertEquals(
        "error: input or output failed: disk full",
        Failures.describe(new UncheckedIOException(new IOException("disk full"))));
  }

  @Test
  void aBugShowsNoFramesEvenIfItsMessageHasSome() {
    String text =
        Failures.describe(new IllegalStateException("odd\n\tat some.Frame(Frame.java:1)"));
    assertTrue(text.startsWith("internal error: java.lang.IllegalStateException: odd\n"), text);
    assertFalse(text.contains("Frame"), text);
  }
}
