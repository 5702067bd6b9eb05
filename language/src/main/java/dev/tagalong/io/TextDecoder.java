package dev.tagalong.io;

import dev.tagalong.runtime.ErrorObject;
import dev.tagalong.runtime.SchemeError;
import java.util.HexFormat;

/**
 * Decodes UTF-8, or UTF-16 that starts with a byte-order mark, whatever the locale. It waits for no
 * more bytes than the next character takes, and reports bad ones only once the text before them has
 * been read.
 */
final class TextDecoder {
  private static final int BYTE_ORDER_MARK = 0xfeff;

  private enum Encoding {
    UNKNOWN,
    UTF_8,
    UTF_16BE,
    UTF_16LE
  }

  final ByteSource source;
  private Encoding encoding = Encoding.UNKNOWN;
  private boolean atStart = true;
  private boolean afterReturn;

  /** The line of the next character to be decoded. */
  long line = 1;

  TextDecoder(ByteSource source) {
    this.source = source;
  }

  /** Puts at least one character at the start of the array and gives the count; 0 at the end. */
  int decode(int[] target) {
    while (true) {
      int count = decodeBuffered(target);
      if (count > 0) {
        return count;
      }
      boolean invalid = source.buffered() > 0 && next() == Utf8.INVALID;
      if (invalid || !source.fill()) {
        if (source.buffered() == 0) {
          return 0;
        }
        throw skipUndecodable(invalid);
      }
    }
  }

  /** Decodes what has already arrived, which may be nothing. */
  int decodeBuffered(int[] target) {
    int count = 0;
    while (count < target.length && source.buffered() > 0) {
      if (encoding == Encoding.UTF_8
          && !atStart
          && !afterReturn
          && isPlain(source.buffer[source.position])) {
        count = copyAscii(target, count);
        continue;
      }
      int c = next();
      if (c < 0) {
        break;
      }
      source.position += encoding == Encoding.UTF_8 ? Utf8.length(c) : 2 * Character.charCount(c);
      if (c == '\r' || (c == '\n' && !afterReturn)) {
        line++;
      }
      afterReturn = c == '\r';
      if (c != BYTE_ORDER_MARK || !atStart) {
        target[count++] = c;
      }
      atStart = false;
    }
    return count;
  }

  private static boolean isPlain(byte ascii) {
    return ascii >= 0 && ascii != '\r';
  }

  /** Copies the run of ASCII, with no CR, that is at the source's position. */
  private int copyAscii(int[] target, int start) {
    byte[] bytes = source.buffer;
    int from = source.position;
    int most = Math.min(target.length - start, source.buffered());
    int count = 0;
    int lines = 0;
    while (count < most && isPlain(bytes[from + count])) {
      target[start + count] = bytes[from + count];
      lines += bytes[from + count] == '\n' ? 1 : 0;
      count++;
    }
    source.position += count;
    line += lines;
    return start + count;
  }

  /** The character at the source's position, or a failure code of {@link Utf8#decode}. */
  private int next() {
    if (encoding == Encoding.UNKNOWN) {
      encoding = detectEncoding();
    }
    if (encoding == Encoding.UTF_8) {
      return Utf8.decode(source.buffer, source.position, source.limit);
    } else if (source.buffered() < 2) {
      return Utf8.INCOMPLETE;
    }
    char first = unit(0);
    if (!Character.isHighSurrogate(first)) {
      return Character.isLowSurrogate(first) ? Utf8.INVALID : first;
    } else if (source.buffered() < 4) {
      return Utf8.INCOMPLETE;
    }
    char second = unit(2);
    return Character.isLowSurrogate(second) ? Character.toCodePoint(first, second) : Utf8.INVALID;
  }

  private Encoding detectEncoding() {
    if (byteAt(0) < 0xfe) {
      return Encoding.UTF_8;
    } else if (source.buffered() < 2) {
      return Encoding.UNKNOWN;
    }
    return switch ((byteAt(0) << 8) | byteAt(1)) {
      case 0xfeff -> Encoding.UTF_16BE;
      case 0xfffe -> Encoding.UTF_16LE;
      default -> Encoding.UTF_8;
    };
  }

  private char unit(int offset) {
    char unit = (char) ((byteAt(offset) << 8) | byteAt(offset + 1));
    return encoding == Encoding.UTF_16BE ? unit : Character.reverseBytes(unit);
  }

  private int byteAt(int offset) {
    return source.buffer[source.position + offset] & 0xff;
  }

  /** Drops the bad bytes, so that a program that handles the error can read on. */
  private SchemeError skipUndecodable(boolean invalid) {
    String cause;
    if (!invalid) {
      cause = "the text ends within a character";
    } else if (encoding == Encoding.UTF_8) {
      cause = "byte #x" + HexFormat.of().toHexDigits((byte) byteAt(0)) + " is not valid UTF-8";
    } else {
      cause = "the UTF-16 text has half of a surrogate pair";
    }
    int unitBytes = encoding == Encoding.UTF_8 ? 1 : 2;
    source.position += invalid ? unitBytes : source.buffered();
    return SchemeError.of(ErrorObject.Kind.READ, source.name + ", line " + line + ": " + cause)
        .withHint("save the text as UTF-8, or read its bytes with open-binary-input-file");
  }
}
