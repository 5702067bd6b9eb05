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

  private DataFile() {}

  /** What to call the file in a message. */
  public static String name(Path file) {
    return isStandardInput(file) ? "standard input" : file.toString();
  }

  /**
   * Gives each float to {@code floats}, in order. The path {@code -} is standard input.
   *
   * @throws UserError if the file is unreadable, ambiguous or without floats
   */
  public static Reading read(Path file, DataOptions options, FloatSink floats) {
    boolean[] found = {false};
    FloatSink noticed =
        (value, count) -> {
          found[0] |= count > 0;
          floats.add(value, count);
        };
    try (InputStream bytes = new BufferedInputStream(open(file), BUFFER_BYTES)) {
      String name = file.toString().toLowerCase(Locale.ROOT);
      boolean mayBeZipped = name.endsWith(".gz") || !declared(name, "", options).isRaw();
      InputStream in =
          mayBeZipped && start(bytes).startsWith(GZIP_MAGIC)
              ? new BufferedInputStream(new GZIPInputStream(bytes, BUFFER_BYTES), BUFFER_BYTES)
              : bytes;
      Reading reading = read(in, declared(name, start(in), options), options, noticed);
      if (!found[0]) {
        throw new DataException("found no floats" + reading.whyNone());
      }
      return reading;
    } catch (DataException e) {
      throw new UserError(e.describe(name(file)), e);
    } catch (EOFException e) {
      throw new UserError(name(file) + ": the compressed data is cut short", e);
    } catch (IOException e) {
      throw UserError.cannot("read", name(file), e);
    }
  }

  private static Reading read(InputStream in, Format format, DataOptions options, FloatSink floats)
      throws IOException {
    String start = start(in);
    if (format.isRaw() && start.startsWith(NpyFloats.MAGIC)) {
      throw new DataException(
          "this is a NumPy file, not raw " + format + "; use --data-format=npy");
    }
    if (format.isRaw() || format == Format.NPY) {
      options.checkApplyTo(format);
      return format == Format.NPY
          ? NpyFloats.read(in, floats)
          : RawFloats.readAll(
              in, format == Format.F64 ? FloatFormat.F64 : FloatFormat.F32, options, floats);
    }
    if (start.startsWith("PK\003\004")) {
      throw new DataException(
          "this is a zip archive; save a spreadsheet as CSV, or unzip an .npz for its .npy files");
    }
    Text text = Text.of(in);
    Format kind = options.format != null ? format : recognised(text, format, options);
    options.checkApplyTo(kind);
    if (kind.isTable()) {
      return TextFloats.read(text, options, floats);
    } else if (kind == Format.HISTOGRAM) {
      return HistogramFloats.read(text.all(), floats);
    }
    Fields fields = new Fields(options, floats);
    if (kind == Format.JSON) {
      JsonFloats.parse(text.all(), fields);
    } else {
      new PrintedFloats(text.sample()).parse(text.all(), fields, options.force);
    }
    return fields.finish(kind);
  }

  /** The format by the option, the first bytes or the file's name; otherwise some kind of text. */
  private static Format declared(String name, String start, DataOptions options) {
    if (options.format != null) {
      return options.format;
    }
    if (start.startsWith(NpyFloats.MAGIC)) {
      return Format.NPY;
    }
    String unzipped = name.replaceFirst("\\.gz$", "");
    return switch (unzipped.substring(Math.max(0, unzipped.lastIndexOf('.')))) {
      case ".f64" -> Format.F64;
      case ".f32" -> Format.F32;
      case ".npy" -> Format.NPY;
      case ".json", ".jsonl", ".ndjson" -> Format.JSON;
      default -> Format.TEXT;
    };
  }

  /** The kind of text. An option that only a table has says that it is one. */
  private static Format recognised(Text text, Format byName, DataOptions options)
      throws IOException {
    if (options.describeATable()) {
      return Format.TEXT;
    }
    if (HistogramFloats.recognises(text)) {
      return Format.HISTOGRAM;
    }
    if (byName == Format.JSON || JsonFloats.recognises(text)) {
      return Format.JSON;
    }
    return new PrintedFloats(text.sample()).isLikely() ? Format.PRINTED : Format.TEXT;
  }

  /** The first bytes, a character each, left unread. */
  private static String start(InputStream in) throws IOException {
    in.mark(Long.BYTES);
    String start = new String(in.readNBytes(Long.BYTES), StandardCharsets.ISO_8859_1);
    in.reset();
    return start;
  }

  /** A FileInputStream, because the stream of a channel cannot be buffered on a named pipe. */
  private static InputStream open(Path file) throws IOException {
    if (isStandardInput(file)) {
      return System.in;
    }
    if (Files.readAttributes(file, BasicFileAttributes.class).isDirectory()) {
      throw new IOException("it is a directory");
    }
    return new FileInputStream(file.toFile());
  }

  private static boolean isStandardInput(Path file) {
    return file.toString().equals("-");
  }
}
