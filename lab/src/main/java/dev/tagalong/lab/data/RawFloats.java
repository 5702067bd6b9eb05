package dev.tagalong.lab.data;

import dev.tagalong.lab.census.FloatFormat;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.function.DoubleConsumer;

/** Reads IEEE 754 floats of 8, 4 or 2 bytes that lie end to end. */
final class RawFloats {
  private static final int CHUNK_BYTES = 1 << 16;

  private RawFloats() {}

  static Reading readAll(
      InputStream in, FloatFormat kind, DataOptions options, DoubleConsumer floats)
      throws IOException {
    ByteOrder order = options.bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    ByteOrderCheck check =
        new ByteOrderCheck(
            options.force, options.bigEndian ? "leave out --big-endian" : "say --big-endian");
    int size = kind.width() / Byte.SIZE;
    long bytes =
        read(
            in,
            size,
            order,
            Long.MAX_VALUE,
            floats.andThen(v -> check.add(new BitPattern(kind, kind.bits(v), true))));
    String format = "f" + size * Byte.SIZE;
    if (bytes % size != 0) {
      throw new DataException(
          "its length of %s bytes is not a multiple of %s; it is cut short, or not raw %s"
              .formatted(bytes, size, format));
    }
    check.check();
    return Reading.plain(format);
  }

  /** Reads to the end of the stream or of {@code limit} bytes, and returns how many there were. */
  static long read(InputStream in, int size, ByteOrder order, long limit, DoubleConsumer floats)
      throws IOException {
    ByteBuffer chunk = ByteBuffer.allocate(CHUNK_BYTES).order(order);
    long total = 0;
    int length;
    do {
      length = in.readNBytes(chunk.array(), 0, (int) Math.min(CHUNK_BYTES, limit - total));
      for (int at = 0; at + size <= length; at += size) {
        floats.accept(
            switch (size) {
              case Double.BYTES -> chunk.getDouble(at);
              case Float.BYTES -> chunk.getFloat(at);
              default -> Float.float16ToFloat(chunk.getShort(at));
            });
      }
      total += length;
    } while (length == CHUNK_BYTES);
    return total;
  }
}
