package dev.tagalong.io;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import dev.tagalong.reader.CharSource;
import dev.tagalong.runtime.Limits;
import dev.tagalong.runtime.SchemeString;
import dev.tagalong.runtime.TypeName;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A port that gives characters. */
@TypeName("a textual input port")
public final class TextInputPort extends InputPort implements CharSource {
  private static final int BUFFER_CHARACTERS = 2048;
  private static final int[] EMPTY = {};

  /** Null for a string port, whose buffer is its whole text. */
  private final @Nullable TextDecoder decoder;

  private int[] buffer;
  private int position;
  private int limit;
  private boolean foldsCase;

  /** Whether the character before the buffer was a CR. */
  private boolean followsReturn;

  TextInputPort(ByteSource source) {
    super(source.name);
    decoder = new TextDecoder(source);
    buffer = EMPTY;
  }

  /** A port on the string's present contents. */
  public TextInputPort(SchemeString text) {
    super("string");
    decoder = null;
    buffer = text.immutable ? text.codePoints : text.codePoints.clone();
    limit = buffer.length;
  }

  @Override
  public int peek() {
    return hasMore() ? buffer[position] : END;
  }

  @Override
  public int next() {
    return hasMore() ? buffer[position++] : END;
  }

  @Override
  public String word(int first) {
    int start = position - 1;
    int end = position;
    while (end < limit && !CharSource.isDelimiter(buffer[end])) {
      end++;
    }
    if (start < 0 || end == limit) {
      return wordAcrossBuffers(first);
    }
    position = end;
    return new String(buffer, start, end - start);
  }

  private String wordAcrossBuffers(int first) {
    StringBuilder word = new StringBuilder().appendCodePoint(first);
    while (!CharSource.isDelimiter(peek())) {
      word.appendCodePoint(next());
    }
    return word.toString();
  }

  @Override
  public boolean foldsCase() {
    return foldsCase;
  }

  @Override
  public void setFoldsCase(boolean foldsCase) {
    this.foldsCase = foldsCase;
  }

  /** The line of the next character. It is worked out on demand, so that reading costs no more. */
  public long line() {
    return decoder == null ? 1 + lineEnds(0, position) : decoder.line - lineEnds(position, limit);
  }

  private int lineEnds(int start, int end) {
    int count = 0;
    for (int i = start; i < end; i++) {
      boolean afterReturn = i > 0 ? buffer[i - 1] == '\r' : followsReturn;
      count += buffer[i] == '\r' || (buffer[i] == '\n' && !afterReturn) ? 1 : 0;
    }
    return count;
  }

  /** At most {@code count} characters. Memory is taken as they arrive, so any count will do. */
  public int[] read(long count) {
    int[] text = EMPTY;
    int length = 0;
    while (length < count && hasMore()) {
      int taken = (int) Math.min(count - length, limit - position);
      text = take(taken, text, length);
      length += taken;
    }
    return trim(text, length);
  }

  /** The text up to the next LF, CR or CRLF, which is consumed; null at the end of the input. */
  public int @Nullable [] readLine() {
    int[] text = EMPTY;
    int length = 0;
    while (hasMore()) {
      int end = position;
      while (end < limit && buffer[end] != '\n' && buffer[end] != '\r') {
        end++;
      }
      int taken = end - position;
      text = take(taken, text, length);
      length += taken;
      if (position < limit) {
        if (next() == '\r' && peek() == '\n') {
          position++;
        }
        return trim(text, length);
      }
    }
    return length == 0 ? null : trim(text, length);
  }

  /** Moves buffered characters to the end of a text, which it returns with room enough. */
  private int[] take(int count, int[] text, int length) {
    int[] target = text;
    if (count > text.length - length) {
      long room = (long) length + Math.max(count, length / 2);
      target = Arrays.copyOf(text, Limits.checkLength(room, Integer.BYTES));
    }
    System.arraycopy(buffer, position, target, length, count);
    position += count;
    return target;
  }

  private static int[] trim(int[] text, int length) {
    return length == text.length ? text : Arrays.copyOf(text, length);
  }

  private boolean hasMore() {
    return position < limit || refill();
  }

  @TruffleBoundary
  private boolean refill() {
    return decoder != null && restart(decoder.decode(room()));
  }

  /** The buffer to decode into, which is made when first needed. */
  private int[] room() {
    if (buffer.length == 0) {
      buffer = new int[BUFFER_CHARACTERS];
    }
    if (limit > 0) {
      followsReturn = buffer[limit - 1] == '\r';
    }
    return buffer;
  }

  private boolean restart(int count) {
    position = 0;
    limit = count;
    return count > 0;
  }

  @Override
  public boolean isReady() {
    return position < limit
        || decoder == null
        || restart(decoder.decodeBuffered(room()))
        || decoder.source.canFillAtOnce();
  }

  @Override
  public void passEnd() {
    if (decoder != null) {
      decoder.source.passEnd();
    }
  }

  @Override
  void release() {
    if (decoder != null) {
      decoder.source.close();
    }
  }
}
