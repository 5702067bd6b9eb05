package dev.tagalong.lab.data;

import dev.tagalong.cli.UserError;
import dev.tagalong.lab.census.FloatFormat;
import dev.tagalong.lab.census.FloatSink;
import dev.tagalong.lab.data.DataOptions.Format;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Locale;
import java.util.zip.GZIPInputStream;

/** Reads the floats of a file in any of the formats, once through and in constant memory. */
public final class DataFile {
  private static final int BUFFER_BYTES = 1 << 16;
  private static final String GZIP_MAGIC = "\037\213\010";
  private static final String ZIP_MAGIC = "PK\003\004";
  private static final Path STANDARD_INPUT = Path.of("-");

  private DataFile() {}

  /** What to call the file in a message. */
  public static String name(Path file) {
    return file.equals(STANDARD_INPUT) ? "standard input" : file.toString();
  }

  /**
   * Gives each float to {@code floats}, in order. The path {@code -} is standard input.
   *
   * @throws UserError if the file is unreadable, ambiguous or without floats
   */
  public static Reading read(Path file, DataOptions options, FloatSink floats) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    Format declared = options.format != null ? options.format : byName(name);
    try (InputStream bytes = new BufferedInputStream(open(file), BUFFER_BYTES)) {
      InputStream in =
          (name.endsWith(".gz") || !declared.isRaw()) && startsWith(bytes, GZIP_MAGIC)
              ? new BufferedInputStream(new GZIPInputStream(bytes, BUFFER_BYTES), BUFFER_BYTES)
              : bytes;
      Tally tally = new Tally(options, floats);
      return tally.finish(read(in, declared, tally));
    } catch (DataException e) {
      throw new UserError(e.describe(name(file)), e);
    } catch (EOFException e) {
      throw new UserError(name(file) + ": the compressed data is cut short", e);
    } catch (IOException e) {
      throw UserError.cannot("read", name(file), e);
    }
  }

  /** Returns the format that the file turned out to have. */
  private static Format read(InputStream in, Format declared, Tally tally) throws IOException {
    boolean isNpy = startsWith(in, BinaryFloats.NPY_MAGIC);
    if (declared == Format.NPY || (isNpy && tally.options.format == null)) {
      tally.options.checkApplyTo(Format.NPY);
      new BinaryFloats(in, tally).readNpy();
      return Format.NPY;
    } else if (isNpy) {
      throw new DataException("this is a NumPy file, not %s; use --data-format=npy", declared);
    } else if (declared.isRaw()) {
      tally.options.checkApplyTo(declared);
      new BinaryFloats(in, tally)
          .readRaw(declared == Format.F64 ? FloatFormat.F64 : FloatFormat.F32);
      return declared;
    } else if (startsWith(in, ZIP_MAGIC)) {
      throw new DataException(
          "this is a zip archive; save a spreadsheet as CSV, or unzip an .npz for its .npy files");
    }
    Text text = Text.of(in);
    Format format =
        tally.options.format != null ? declared : recognise(text, declared, tally.options);
    tally.options.checkApplyTo(format);
    switch (format) {
      case HISTOGRAM -> HistogramFloats.read(text, tally);
      case JSON -> JsonFloats.read(text, new Fields(tally));
      case PRINTED -> new PrintedFloats(text).read(new Fields(tally), tally.options.force);
      default -> TextFloats.read(text, tally);
    }
    return format;
  }

  private static Format byName(String name) {
    return switch (name.replaceFirst("(?s).*?(\\.\\w+)(?:\\.gz)?$", "$1")) {
      case ".f64" -> Format.F64;
      case ".f32" -> Format.F32;
      case ".npy" -> Format.NPY;
      case ".json", ".jsonl", ".ndjson" -> Format.JSON;
      default -> Format.TEXT;
    };
  }

  /** The kind of text. An option that only a table has says that it is one. */
  private static Format recognise(Text text, Format byName, DataOptions options)
      throws IOException {
    if (options.describeATable()) {
      return Format.TEXT;
    } else if (HistogramFloats.recognises(text)) {
      return Format.HISTOGRAM;
    } else if (byName == Format.JSON || JsonFloats.recognises(text)) {
      return Format.JSON;
    }
    return new PrintedFloats(text).isLikely() ? Format.PRINTED : Format.TEXT;
  }

  /** Leaves the bytes unread. */
  private static boolean startsWith(InputStream in, String magic) throws IOException {
    in.mark(magic.length());
    String start = new String(in.readNBytes(magic.length()), StandardCharsets.ISO_8859_1);
    in.reset();
    return start.equals(magic);
  }

  /** A FileInputStream, because the stream of a channel cannot be buffered on a named pipe. */
  private static InputStream open(Path file) throws IOException {
    if (file.equals(STANDARD_INPUT)) {
      return System.in;
    } else if (Files.readAttributes(file, BasicFileAttributes.class).isDirectory()) {
      throw new IOException("it is a directory");
    }
    return new FileInputStream(file.toFile());
  }
}
