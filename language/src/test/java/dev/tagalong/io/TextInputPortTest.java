package dev.tagalong.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.util.List;
import org.graalvm.polyglot.Context;
import org.junit.jupiter.api.Test;

/** Decoding, seen through the standard input of a context. */
class TextInputPortTest {
  private static final String MARK = "\ufeff";

  /** Gives the lines, and in their place the message of each error. */
  private static final String READ_LINES =
      """
      (let loop ((lines '()))
        (let ((line (guard (e ((read-error? e) (error-object-message e))) (read-line))))
          (if (eof-object? line)
              (apply string-append (reverse lines))
              (loop (cons (string-append "[" line "]") lines)))))
      """;

  private static String eval(InputStream input, String code) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (Context context = Context.newBuilder("scheme").in(input).out(out).build()) {
      context.eval("scheme", "(display " + code + ")");
    }
    return out.toString(UTF_8);
  }

  private static String lines(byte[] bytes) {
    return eval(new ByteArrayInputStream(bytes), READ_LINES);
  }

  /** Hands out one byte at a time, so that every character straddles two reads. */
  private static InputStream trickle(byte[] bytes) {
    return new ByteArrayInputStream(bytes) {
      @Override
      public synchronized int read(byte[] target, int offset, int length) {
        return super.read(target, offset, 1);
      }
    };
  }

  @Test
  void markedEncodingsAndLineEndingsGiveTheSameLines() {
    String text = "aé\r\n中\r𐐨\n\n" + MARK + "z";
    String expected = "[aé][中][𐐨][][" + MARK + "z]";
    assertEquals(expected, lines(text.getBytes(UTF_8)));
    for (Charset charset : List.of(UTF_8, UTF_16BE, UTF_16LE)) {
      byte[] bytes = (MARK + text).getBytes(charset);
      assertEquals(expected, lines(bytes), charset.name());
      assertEquals(expected, eval(trickle(bytes), READ_LINES), charset.name());
    }
  }

  @Test
  void aWordMayLieAcrossTheBuffers() {
    String data = "(" + "-12.5 a𐐨b #t #\\space ".repeat(1000) + "end)";
    byte[] bytes = data.getBytes(UTF_8);
    String shown = data.replace("#\\space", " ");
    assertEquals(shown, eval(new ByteArrayInputStream(bytes), "(read)"));
    assertEquals(shown, eval(trickle(bytes), "(read)"));
  }

  @Test
  void aMarkAloneIsAnEmptyText() {
    assertEquals("", lines(MARK.getBytes(UTF_8)));
    assertEquals("", lines(MARK.getBytes(UTF_16LE)));
  }

  @Test
  void linesMayBeLongerThanTheBuffers() {
    String line = "x中𐐨".repeat(10_000);
    assertEquals("[" + line + "][" + line + "]", lines((line + "\r\n" + line).getBytes(UTF_8)));
  }

  @Test
  void undecodableBytesAreReportedWithTheirLineAfterTheTextBeforeThem() {
    assertEquals(
        "[one][two][read-line: standard input, line 3: byte #xe9 is not valid UTF-8][tude][four]",
        lines("one\r\ntwo\nétude\nfour".getBytes(ISO_8859_1)));
    assertEquals(
        "[a][read-line: standard input, line 2: the text ends within a character]",
        lines(new byte[] {'a', '\n', (byte) 0xe4, (byte) 0xb8}));
    assertEquals(
        "[read-line: standard input, line 1: the UTF-16 text has half of a surrogate pair][a]",
        lines(new byte[] {(byte) 0xfe, (byte) 0xff, (byte) 0xd8, 0, 0, 'a'}));
  }

  @Test
  void anEndThatWasPeekedAtIsReadOnceAndThenTheStreamIsAskedAgain() {
    InputStream terminal =
        new ByteArrayInputStream("more".getBytes(UTF_8)) {
          private boolean toldOfEnd;

          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            int count = toldOfEnd ? super.read(target, offset, length) : -1;
            toldOfEnd = true;
            return count;
          }
        };
    String code = "(and (eof-object? (peek-char)) (char-ready?) (eof-object? (read)) (read-line))";
    assertEquals("more", eval(terminal, code));
  }

  @Test
  void readsNoFurtherThanItMust() {
    InputStream oneLine =
        new ByteArrayInputStream("7\n".getBytes(UTF_8)) {
          @Override
          public synchronized int read(byte[] target, int offset, int length) {
            if (available() == 0) {
              throw new AssertionError("a user would have to type more");
            }
            return super.read(target, offset, length);
          }
        };
    assertEquals(
        "7", eval(oneLine, "(let ((line (read-line))) (if (char-ready?) \"ready\" line))"));
  }
}
