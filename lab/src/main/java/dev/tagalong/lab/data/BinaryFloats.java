package dev.tagalong.lab.data;

import dev.tagalong.lab.census.FloatFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads IEEE 754 floats that lie end to end, bare or after a header of NumPy's .npy format. */
record BinaryFloats(InputStream in, Tally tally) {
  static final String NPY_MAGIC = "\223NUMPY";

  private static final int CHUNK_BYTES = 1 << 16;
  private static final int LONGEST_HEADER = 1 << 20;
  private static final String DAMAGED = "its NumPy header is damaged or cut short";
  private static final Pattern DESCR =
      Pattern.compile("['\"]descr['\"]\\s*:\\s*(?:['\"]([^'\"]*)|\\[)");
  private static final Pattern SHAPE =
      Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\s,L]*)\\)");

  /** Only here does the file not say its byte order, so only these floats are checked. */
  void readRaw(FloatFormat format) throws IOException {
    int size = format.width() / Byte.SIZE;
    DoubleConsumer checked =
        value -> tally.order.add(new BitPattern(format, format.bits(value), true));
    long bytes = read(size, tally.options.bigEndian, Long.MAX_VALUE, tally.andThen(checked));
    if (bytes % size != 0) {
      throw new DataException(
          "its length of %s bytes is not a multiple of %s; it is cut short, or not raw f%s",
          bytes, size, format.width());
    }
  }

  /** Reads every array of the file, since repeated saves to one open file follow each other. */
  void readNpy() throws IOException {
    String magic = text(NPY_MAGIC.length());
    if (!magic.equals(NPY_MAGIC)) {
      throw new DataException("this is not a NumPy file: it does not begin with \\x93NUMPY");
    }
    for (; magic.equals(NPY_MAGIC); magic = text(NPY_MAGIC.length())) {
      readArray(header());
    }
    if (!magic.isEmpty()) {
      throw new DataException("there is more data than the shape in its NumPy header allows");
    }
  }

  private String header() throws IOException {
    int version = in.read();
    if (in.read() >= 0 && (version < 1 || version > 3)) {
      throw new DataException(
          "version %s of the NumPy format is unknown; 1 to 3 can be read", version);
    }
    byte[] field = Arrays.copyOf(in.readNBytes(version == 1 ? 2 : 4), 4);
    int length = ByteBuffer.wrap(field).order(ByteOrder.LITTLE_ENDIAN).getInt();
    String header = text(Math.clamp(length, 0, LONGEST_HEADER));
    return header.length() == length ? header : "";
  }

  private void readArray(String header) throws IOException {
    Matcher descr = DESCR.matcher(header);
    Matcher shape = SHAPE.matcher(header);
    if (!descr.find() || !shape.find()) {
      throw new DataException(DAMAGED);
    }
    String type = descr.group(1);
    if (type == null) {
      throw new DataException("the array is structured; save one of its float fields alone");
    } else if (!type.matches("[<>=]?(f[248]|c8|c16)")) {
      throw new DataException(
          "the array's dtype is %s, not float16, float32, float64, complex64 or complex128",
          DataException.quote(type));
    }
    int itemSize = Integer.parseInt(type.replaceAll("\\D", ""));
    long expected = bytes(shape.group(1), itemSize);
    long found =
        read(type.contains("c") ? itemSize / 2 : itemSize, type.startsWith(">"), expected, tally);
    if (found != expected) {
      throw new DataException(
          "the array is cut short: its shape needs %s bytes, and there are %s", expected, found);
    }
  }

  private static long bytes(String shape, int itemSize) {
    try {
      return Arrays.stream(shape.split("\\D+", -1))
          .filter(size -> !size.isEmpty())
          .mapToLong(Long::parseLong)
          .reduce(itemSize, Math::multiplyExact);
    } catch (NumberFormatException | ArithmeticException _) {
      throw new DataException(DAMAGED);
    }
  }

  /** Reads to the end of the stream or of {@code limit} bytes, and returns how many there were. */
  private long read(int size, boolean bigEndian, long limit, DoubleConsumer floats)
      throws IOException {
    ByteBuffer chunk = ByteBuffer.allocate(CHUNK_BYTES);
    chunk.order(bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN);
    long total = 0;
    for (int length = CHUNK_BYTES; length == CHUNK_BYTES; total += length) {
      length = in.readNBytes(chunk.array(), 0, (int) Math.min(CHUNK_BYTES, limit - total));
      for (int at = 0; at + size <= length; at += size) {
        floats.accept(
            switch (size) {
              case Double.BYTES -> chunk.getDouble(at);
              case Float.BYTES -> chunk.getFloat(at);
              default -> Float.float16ToFloat(chunk.getShort(at));
            });
      }
    }
    return total;
  }

  private String text(int length) throws IOException {
    return new String(in.readNBytes(length), StandardCharsets.ISO_8859_1);
  }
}
