package dev.tagalong.lab.data;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_32BE;
import static java.nio.charset.StandardCharsets.UTF_32LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CoderResult;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A file as text, with the start from which its format and dialect are worked out.
 *
 * @param sample the start of the text, not ending within a line or at least a number
 * @param isWhole whether the text ends there
 * @param all the whole text, in which a byte-order mark is left
 */
record Text(String sample, boolean isWhole, Reader all) {
  private static final int SAMPLE_BYTES = 1 << 17;

  /** Room for the longest cell that {@link Lexer} takes, and for rows after it. */
  private static final int MOST_SAMPLE_BYTES = 1 << 23;

  private static final int FEW_LINES = 10;

  /** A cell in quotes, which the sample may cut short. A quote in a comment opens none. */
  private static final Pattern QUOTED =
      Pattern.compile("(?m)(?<![^\\s,;|\uFEFF])\"(?<!^#.{0,200})(?:[^\"]++|\"\")*+\"?");

  /** The text of a stream that supports marks. */
  static Text of(InputStream in) throws IOException {
    int size = SAMPLE_BYTES;
    Text text = of(in, size);
    while (!text.isWhole && size < MOST_SAMPLE_BYTES && text.isCrowdedByQuotes()) {
      size *= 2;
      text = of(in, size);
    }
    return text;
  }

  /** Whether huge quoted cells leave too few rows to tell the headings from the data. */
  private boolean isCrowdedByQuotes() {
    String rest = QUOTED.matcher(sample).replaceAll("");
    return rest.length() * 2 < sample.length() && rest.lines().count() < FEW_LINES;
  }

  private static Text of(InputStream in, int size) throws IOException {
    in.mark(size);
    byte[] bytes = in.readNBytes(size);
    in.reset();
    Charset charset = charset(bytes);
    String text = new String(bytes, charset);
    // A fourteenth of random bytes are such controls; a stray one in a label is harmless.
    if (text.chars().filter(c -> c < '\t' || (c > '\r' && c < 0x1a)).count() * 50 > text.length()) {
      throw new DataException(
          "this is not text; for raw floats say which kind, with --data-format=f64 or f32");
    }
    boolean isWhole = bytes.length < size;
    int end =
        Stream.of("\r\n", " \t;|,")
            .map(breaks -> breaks.chars().map(text::lastIndexOf).max().orElseThrow())
            .filter(last -> !isWhole && last > text.length() / 2)
            .findFirst()
            .orElse(text.length());
    return new Text(text.substring(0, end), isWhole, new InputStreamReader(in, charset));
  }

  /** UTF-32LE comes before UTF-16LE, whose byte-order mark begins its own. */
  private static Charset charset(byte[] bytes) {
    for (Charset charset : List.of(UTF_32LE, UTF_32BE, UTF_16LE, UTF_16BE)) {
      String text = new String(bytes, charset);
      if (text.startsWith("\uFEFF")
          || text.chars().filter(c -> c < 0x80).count() * 2 > text.length()) {
        return charset;
      }
    }
    // Numbers are ASCII in every legacy code page, so a wrong guess can only garble labels.
    CoderResult result =
        UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), false);
    return result.isError() ? Charset.forName("windows-1252") : UTF_8;
  }
}
