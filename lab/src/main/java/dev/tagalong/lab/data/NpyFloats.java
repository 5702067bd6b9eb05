package dev.tagalong.lab.data;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.DoubleConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads NumPy's .npy format, versions 1 to 3: real or complex floats of any shape and order. */
final class NpyFloats {
  static final String MAGIC = "\223NUMPY";

  private static final int LONGEST_HEADER = 1 << 20;
  private static final Pattern DESCR =
      Pattern.compile("['\"]descr['\"]\\s*:\\s*(?:['\"]([^'\"]*)|\\[)");
  private static final Pattern SHAPE =
      Pattern.compile("['\"]shape['\"]\\s*:\\s*\\(([\\d\\s,L]*)\\)");
  private static final Pattern FLOAT_TYPE = Pattern.compile("([<>=]?)(f[248]|c8|c16)");

  private NpyFloats() {}

  /** Reads every array of the file, since repeated saves to one open file follow each other. */
  static Reading read(InputStream in, DoubleConsumer floats) throws IOException {
    String magic = text(in, MAGIC.length());
    if (!magic.equals(MAGIC)) {
      throw new DataException("this is not a NumPy file: it does not begin with \\x93NUMPY");
    }
    while (magic.equals(MAGIC)) {
      readArray(in, header(in), floats);
      magic = text(in, MAGIC.length());
    }
    if (!magic.isEmpty()) {
      throw new DataException("there is more data than the shape in its NumPy header allows");
    }
    return Reading.plain("npy");
  }

  private static String header(InputStream in) throws IOException {
    byte[] version = in.readNBytes(2);
    if (version.length < 2) {
      throw damaged();
    }
    if (version[0] < 1 || version[0] > 3) {
      throw new DataException(
          "version " + (version[0] & 0xff) + " of the NumPy format is unknown; 1 to 3 can be read");
    }
    byte[] field = Arrays.copyOf(in.readNBytes(version[0] == 1 ? 2 : 4), 4);
    int length = ByteBuffer.wrap(field).order(ByteOrder.LITTLE_ENDIAN).getInt();
    String header = text(in, Math.clamp(length, 0, LONGEST_HEADER));
    if (header.length() != length) {
      throw damaged();
    }
    return header;
  }

  private static void readArray(InputStream in, String header, DoubleConsumer floats)
      throws IOException {
    Matcher descr = DESCR.matcher(header);
    Matcher shape = SHAPE.matcher(header);
    if (!descr.find() || !shape.find()) {
      throw damaged();
    }
    if (descr.group(1) == null) {
      throw new DataException("the array is structured; save one of its float fields alone");
    }
    Matcher type = FLOAT_TYPE.matcher(descr.group(1));
    if (!type.matches()) {
      throw new DataException(
          "the array's dtype is %s, not float16, float32, float64, complex64 or complex128"
              .formatted(DataException.quote(descr.group(1))));
    }
    int itemSize = Integer.parseInt(type.group(2).substring(1));
    int floatSize = type.group(2).startsWith("c") ? itemSize / 2 : itemSize;
    ByteOrder order = type.group(1).equals(">") ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    long expected = bytes(shape.group(1), itemSize);
    long found = RawFloats.read(in, floatSize, order, expected, floats);
    if (found != expected) {
      throw new DataException(
          "the array is cut short: its shape needs " + expected + " bytes, and there are " + found);
    }
  }

  private static long bytes(String shape, int itemSize) {
    try {
      return Stream.of(shape.split("\\D+", -1))
          .filter(size -> !size.isEmpty())
          .mapToLong(Long::parseLong)
          .reduce(itemSize, Math::multiplyExact);
    } catch (NumberFormatException | ArithmeticException _) {
      throw damaged();
    }
  }

  private static String text(InputStream in, int length) throws IOException {
    return new String(in.readNBytes(length), StandardCharsets.ISO_8859_1);
  }

  private static DataException damaged() {
    return new DataException("its NumPy header is damaged or cut short");
  }
}
