package dev.tagalong.launcher;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tagalong.cli.UserError;
import dev.tagalong.reader.SourceText;
import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import org.graalvm.polyglot.Context;
import org.graalvm.polyglot.Source;
import org.jspecify.annotations.Nullable;

/**
 * The REPL on a pipe or a file: no prompts, and each form runs as soon as its last line arrives.
 *
 * <p>It is also the standard input of the code it runs, and hands out no more than a line at a time
 * so that a buffer in that code does not swallow the forms that follow.
 */
final class PipedRepl extends InputStream {
  static final String NAME = "stdin";

  private InputStream in;
  private int linesRead;

  PipedRepl(InputStream in) {
    this.in = new BufferedInputStream(in);
  }

  /** Runs to the end of the input, also past errors, and fails if any entry did. */
  int run(Context context, @Nullable Source program) {
    ReplEvaluator evaluator = new ReplEvaluator(context, false);
    boolean succeeded = program == null || evaluator.load(program);
    try {
      convertUtf16();
      while (true) {
        int firstLine = linesRead + 1;
        String entry = evaluator.hasQuit() ? "" : readEntry();
        if (entry.isEmpty()) {
          return succeeded ? 0 : Failures.FAILED;
        }
        succeeded &=
            entry.isBlank() || evaluator.evaluate(entry, EntryPositions.sourceName(firstLine));
      }
    } catch (IOException e) {
      throw UserError.cannot("read", "standard input", e);
    }
  }

  /** Neither byte of a UTF-16 byte-order mark occurs in UTF-8. */
  private void convertUtf16() throws IOException {
    in.mark(1);
    int first = in.read();
    in.reset();
    if (first == 0xFE || first == 0xFF) {
      in = new ByteArrayInputStream(decode(in.readAllBytes()).getBytes(UTF_8));
    }
  }

  /** The text of a whole input, in whichever Unicode encoding it came. */
  static String decode(byte[] bytes) {
    try {
      return SourceText.decode(bytes, NAME);
    } catch (IllegalArgumentException e) {
      throw new UserError(e.getMessage(), e);
    }
  }

  /** Whole lines that hold whole forms, or what is left of the input. */
  private String readEntry() throws IOException {
    StringBuilder entry = new StringBuilder();
    FormScanner scanner = new FormScanner();
    String line;
    do {
      line = readLine();
      entry.append(line);
    } while (!line.isEmpty() && !scanner.scan(line).isComplete() && !ReplCommands.isOneLine(entry));
    return entry.toString();
  }

  private String readLine() throws IOException {
    int number = linesRead + 1;
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    int next;
    while (linesRead < number && (next = read()) >= 0) {
      bytes.write(next);
    }
    try {
      String line = UTF_8.newDecoder().decode(ByteBuffer.wrap(bytes.toByteArray())).toString();
      return number == 1 && line.startsWith("\uFEFF") ? line.substring(1) : line;
    } catch (CharacterCodingException e) {
      throw new UserError(NAME + ":" + number + ": error: this line is not UTF-8 text", e);
    }
  }

  @Override
  public int read() throws IOException {
    int next = in.read();
    if (next == '\n') {
      linesRead++;
    }
    return next;
  }

  @Override
  public int read(byte[] buffer, int offset, int length) throws IOException {
    int line = linesRead;
    int count = 0;
    while (count < length && linesRead == line) {
      int next = read();
      if (next < 0) {
        return count == 0 ? -1 : count;
      }
      buffer[offset + count++] = (byte) next;
    }
    return count;
  }
}
