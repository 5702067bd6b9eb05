package dev.tagalong.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.UnknownKeyException;
import com.oracle.truffle.api.interop.UnsupportedMessageException;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import dev.tagalong.builtins.HashTable;
import dev.tagalong.runtime.SchemeChar;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.SchemeString;
import dev.tagalong.runtime.Symbol;
import java.util.ArrayList;
import java.util.List;

/** A hash table: a live map, which compares keys as the table does. */
@ExportLibrary(InteropLibrary.class)
final class ExportedTable extends Exported {
  private final HashTable table;

  ExportedTable(HostBridge bridge, HashTable table) {
    super(bridge, table);
    this.table = table;
  }

  /** What the host may mean by a key. It sees strings, symbols and characters all as strings. */
  private List<Object> meanings(Object key) {
    Object received = bridge.receive(key);
    List<Object> meanings = new ArrayList<>(List.of(received));
    if (received instanceof SchemeString string && !(key instanceof Exported)) {
      String text = string.toString();
      meanings.add(Symbol.of(text));
      if (string.length() == 1) {
        meanings.add(new SchemeChar(text.codePointAt(0)));
      }
    }
    return meanings;
  }

  /** A key that the table refuses for its type is absent. Only putting it in is an error. */
  private int find(Object key) {
    for (Object meaning : meanings(key)) {
      try {
        int position = table.find(meaning);
        if (position == HashTable.UNDECIDED) {
          position = ((Long) bridge.callBoxed(table.finder(), table, meaning)).intValue();
        }
        if (position != HashTable.ABSENT) {
          return position;
        }
      } catch (SchemeError refusal) {
        // Try the next meaning.
      }
    }
    return HashTable.ABSENT;
  }

  private int positionOf(Object key) throws UnknownKeyException {
    int position = find(key);
    if (position == HashTable.ABSENT) {
      throw UnknownKeyException.create(key);
    }
    return position;
  }

  /** The meaning that is of the same type as the table's first key, or else the plain one. */
  private Object newKey(Object key) {
    List<Object> meanings = meanings(key);
    int first = table.cursor().next();
    for (Object meaning : meanings) {
      if (first != HashTable.ABSENT && meaning.getClass() == table.keyAt(first).getClass()) {
        return meaning;
      }
    }
    return meanings.getFirst();
  }

  private void requireMutable() throws UnsupportedMessageException {
    if (!table.isMutable()) {
      throw UnsupportedMessageException.create();
    }
  }

  @ExportMessage
  boolean hasHashEntries() {
    return true;
  }

  @ExportMessage
  @TruffleBoundary
  long getHashSize() {
    return table.size();
  }

  @ExportMessage
  @TruffleBoundary
  boolean isHashEntryReadable(Object key) {
    return find(key) != HashTable.ABSENT;
  }

  @ExportMessage(name = "isHashEntryModifiable")
  @ExportMessage(name = "isHashEntryRemovable")
  boolean canChange(Object key) {
    return table.isMutable() && isHashEntryReadable(key);
  }

  @ExportMessage
  boolean isHashEntryInsertable(Object key) {
    return table.isMutable() && !isHashEntryReadable(key);
  }

  @ExportMessage
  @TruffleBoundary
  Object readHashValue(Object key) throws UnknownKeyException {
    return bridge.export(table.valueAt(positionOf(key)));
  }

  @ExportMessage
  @TruffleBoundary
  void writeHashEntry(Object key, Object entryValue) throws UnsupportedMessageException {
    requireMutable();
    int position = find(key);
    Object meant = position == HashTable.ABSENT ? newKey(key) : table.keyAt(position);
    Object received = bridge.receive(entryValue);
    if (!table.tryPut(meant, received)) {
      bridge.callBoxed(table.putter(), table, meant, received);
    }
  }

  @ExportMessage
  @TruffleBoundary
  void removeHashEntry(Object key) throws UnknownKeyException, UnsupportedMessageException {
    requireMutable();
    table.removeAt(positionOf(key));
  }

  @ExportMessage
  @TruffleBoundary
  Object getHashEntriesIterator() {
    return new TableEntries(bridge, table);
  }
}
