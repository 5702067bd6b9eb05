package dev.tagalong.reader;

import com.oracle.truffle.api.source.Source;
import com.oracle.truffle.api.source.SourceSection;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.Special;
import dev.tagalong.runtime.Values;
import java.util.IdentityHashMap;
import org.jspecify.annotations.Nullable;

/** Reads code: one datum after another, with positions, and with strings that are immutable. */
public final class SourceReader {
  private final Values values;
  private final TextCursor cursor;

  /** Starts at the given index into the source's characters. */
  public SourceReader(Values values, Source source, int offset, boolean foldsCase) {
    this.values = values;
    this.cursor = new TextCursor(source, offset);
    cursor.setFoldsCase(foldsCase);
  }

  /** The next datum alone, which is quicker to read; null at the end of the source. */
  public @Nullable Object nextDatum() {
    Object datum = new DatumReader(values, new Lexer(cursor, cursor), null).read();
    return datum == Special.EOF ? null : datum;
  }

  /** The next datum, or null at the end of the source. */
  public @Nullable LocatedDatum next() {
    IdentityHashMap<Pair, SourceSection> carSections = new IdentityHashMap<>();
    DatumReader reader = new DatumReader(values, new Lexer(cursor, cursor), carSections);
    Object datum = reader.read();
    return datum == Special.EOF
        ? null
        : new LocatedDatum(
            datum, cursor.section(reader.datumStart(), cursor.offset()), carSections);
  }
}
