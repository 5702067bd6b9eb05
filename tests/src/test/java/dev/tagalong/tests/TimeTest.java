package dev.tagalong.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.graalvm.polyglot.Source;
import org.junit.jupiter.api.Test;

/** The library {@code (tagalong time)}. */
class TimeTest {
  private static final Pattern READING =
      Pattern.compile("; \\d+\\.\\d{6} s, ([\\d,]+) bytes allocated\n");

  private static String transcript(String code) {
    return InProcess.transcript(
        InProcess.builder("self1", "all").options(InProcess.INTERPRETED),
        Source.create("scheme", "(import (scheme base) (scheme write) (tagalong time))" + code));
  }

  @Test
  void everyValueIsReturned() {
    String transcript =
        transcript(
            """
            (define (values-of thunk) (write (call-with-values thunk list)))
            (values-of (lambda () (time (values))))
            (values-of (lambda () (time 1.5)))
            (values-of (lambda () (time (values 1 2))))
            """);
    assertEquals("T()T(1.5)T(1 2)", READING.matcher(transcript).replaceAll("T"));
  }

  @Test
  void theBytesAreThoseOfTheExpression() {
    Matcher readings =
        READING.matcher(
            transcript(
                """
                (define (measure n) (time (make-bytevector n)))
                (measure 0)
                (measure 1000000)
                """));
    assertTrue(readings.find(), "the first run, which compiles");
    assertTrue(readings.find());
    long bytes = Long.parseLong(readings.group(1).replace(",", ""));
    assertTrue(bytes >= 1_000_000 && bytes < 1_000_500, readings::group);
  }
}
