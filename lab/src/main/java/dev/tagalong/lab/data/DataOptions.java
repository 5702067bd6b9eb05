package dev.tagalong.lab.data;

import dev.tagalong.cli.EnumOption;
import dev.tagalong.cli.UserError;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What the user says about a data file, as a picocli mixin. Null leaves a matter to the file. */
public final class DataOptions {
  enum Format {
    TEXT,
    JSON,
    PRINTED,
    HEX,
    HISTOGRAM,
    F64,
    F32,
    NPY;

    boolean isRaw() {
      return this == F64 || this == F32;
    }

    /** Whether the file has rows of cells. */
    boolean isTable() {
      return this == TEXT || this == HEX;
    }

    boolean hasColumns() {
      return isTable() || this == JSON || this == PRINTED;
    }

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  @Option(
      names = "--data-format",
      converter = FormatName.class,
      paramLabel = "FORMAT",
      description =
          "text (CSV and TSV too), json (JSON Lines too), printed (collections), hex (bit"
              + " patterns),"
              + " histogram, f64, f32 or npy. A raw file needs it unless named *.f64 or *.f32.")
  @Nullable Format format;

  @Option(names = "--big-endian", description = "The raw floats are big-endian.")
  boolean bigEndian;

  @Option(
      names = "--columns",
      paramLabel = "COLUMN",
      split = ",",
      description = "Read only these columns, by name or key, or counted from 1.")
  List<String> columns = new ArrayList<>();

  @Option(
      names = "--delimiter",
      converter = DelimiterName.class,
      paramLabel = "NAME",
      description = "What parts cells: comma, semicolon, tab, pipe, space or none.")
  @Nullable Delimiter delimiter;

  @Option(
      names = "--decimal",
      converter = DecimalName.class,
      paramLabel = "point|comma",
      description = "The decimal mark.")
  @Nullable DecimalMark decimal;

  @Option(
      names = "--header-lines",
      paramLabel = "N",
      description = "How many lines of titles and column names come first.")
  @Nullable Integer headerLines;

  @Option(
      names = "--force",
      description = "Go on where skipped text seems to hold numbers, or bytes look swapped.")
  boolean force;

  /** Options that leave everything to the file. */
  public DataOptions() {}

  /** The options that were given, as arguments. */
  public List<String> given() {
    return Stream.of(
            delimiter == null ? "" : "--delimiter=" + delimiter,
            decimal == null ? "" : "--decimal=" + decimal,
            headerLines == null ? "" : "--header-lines=" + headerLines,
            columns.isEmpty() ? "" : "--columns=" + String.join(",", columns),
            force ? "--force" : "",
            format == null ? "" : "--data-format=" + format,
            bigEndian ? "--big-endian" : "")
        .filter(option -> !option.isEmpty())
        .toList();
  }

  /** Stops at any of these options, for a command that was given no file. */
  public void rejectWithoutData() {
    if (!given().isEmpty()) {
      throw new UserError(firstGiven() + " applies only to --data FILE");
    }
  }

  List<String> choices() {
    return columns.stream().map(String::strip).toList();
  }

  boolean describeATable() {
    return delimiter != null || decimal != null || headerLines != null;
  }

  /** Stops at an option that this format would ignore. */
  void checkApplyTo(Format actual) {
    if ((describeATable() && !actual.isTable()) || (!columns.isEmpty() && !actual.hasColumns())) {
      throw new DataException(
          "%s applies only to text with columns, and this is %s", firstGiven(), actual);
    }
    if (headerLines != null && headerLines < 0) {
      throw new DataException("--header-lines cannot be negative");
    }
    if (bigEndian && !actual.isRaw()) {
      throw new DataException(
          "--big-endian applies only to raw f64 and f32, and this is %s", actual);
    }
  }

  /** The options for tables and columns come first. */
  private String firstGiven() {
    return given().getFirst().split("=", 2)[0];
  }

  static final class FormatName extends EnumOption<Format> {
    FormatName() {
      super("data format", Format.class);
    }

    @Override
    public Format convert(String text) {
      return switch (text) {
        case "csv", "tsv" -> Format.TEXT;
        case "jsonl", "ndjson" -> Format.JSON;
        default -> super.convert(text);
      };
    }
  }

  static final class DelimiterName extends EnumOption<Delimiter> {
    DelimiterName() {
      super("delimiter", Delimiter.class);
    }

    /** The character itself serves as well as its name. */
    @Override
    public Delimiter convert(String text) {
      String symbol = text.replace("\\t", "\t");
      return Stream.of(Delimiter.values())
          .filter(delimiter -> symbol.length() == 1 && delimiter.symbols.contains(symbol))
          .findFirst()
          .orElseGet(() -> super.convert(text));
    }
  }

  static final class DecimalName extends EnumOption<DecimalMark> {
    DecimalName() {
      super("decimal mark", DecimalMark.class);
    }
  }
}
