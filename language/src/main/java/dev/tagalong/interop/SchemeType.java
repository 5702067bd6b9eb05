package dev.tagalong.interop;

import com.oracle.truffle.api.CompilerDirectives.TruffleBoundary;
import com.oracle.truffle.api.interop.InteropLibrary;
import com.oracle.truffle.api.interop.TruffleObject;
import com.oracle.truffle.api.library.ExportLibrary;
import com.oracle.truffle.api.library.ExportMessage;
import com.oracle.truffle.api.utilities.TriState;
import dev.tagalong.builtins.HashTable;
import dev.tagalong.io.Port;
import dev.tagalong.numbers.Complex;
import dev.tagalong.numbers.NumericVector;
import dev.tagalong.numbers.Ratio;
import dev.tagalong.runtime.Bytevector;
import dev.tagalong.runtime.Closure;
import dev.tagalong.runtime.ErrorObject;
import dev.tagalong.runtime.MultipleValues;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.RecordType;
import dev.tagalong.runtime.SchemeChar;
import dev.tagalong.runtime.SchemeRecord;
import dev.tagalong.runtime.SchemeString;
import dev.tagalong.runtime.SchemeVector;
import dev.tagalong.runtime.Special;
import dev.tagalong.runtime.Symbol;
import java.math.BigInteger;

/** The meta-object of a value, by which a host tells a symbol from a string, say. */
@ExportLibrary(InteropLibrary.class)
final class SchemeType implements TruffleObject {
  /** A record type, or the name of a built-in type. */
  private final Object key;

  private SchemeType(Object key) {
    this.key = key;
  }

  static SchemeType of(Object value) {
    return new SchemeType(keyOf(value));
  }

  private static Object keyOf(Object value) {
    return switch (value) {
      case SchemeRecord record -> record.type();
      case Long _, BigInteger _ -> "integer";
      case Double _ -> "float";
      case Ratio _ -> "ratio";
      case Complex _ -> "complex";
      case Boolean _ -> "boolean";
      case SchemeChar _ -> "char";
      case SchemeString _ -> "string";
      case Symbol _ -> "symbol";
      case Pair _ -> "pair";
      case SchemeVector _ -> "vector";
      case Bytevector _ -> "bytevector";
      case NumericVector vector -> vector.tag() + "vector";
      case HashTable _ -> "hash-table";
      case Closure _ -> "procedure";
      case MultipleValues _ -> "values";
      case ErrorObject _ -> "error-object";
      case Port _ -> "port";
      case Special.NIL -> "empty-list";
      case Special.EOF -> "eof-object";
      case Special.UNSPECIFIED -> "unspecified";
      default -> "object";
    };
  }

  @ExportMessage
  boolean isMetaObject() {
    return true;
  }

  @ExportMessage(name = "getMetaQualifiedName")
  @ExportMessage(name = "getMetaSimpleName")
  Object name() {
    return key instanceof RecordType type ? type.name : key;
  }

  @ExportMessage
  Object toDisplayString(@SuppressWarnings("unused") boolean allowSideEffects) {
    return name();
  }

  @ExportMessage
  @TruffleBoundary
  boolean isMetaInstance(Object instance) {
    if (instance instanceof Exported exported) {
      return key.equals(keyOf(exported.value));
    }
    Object primitive = instance instanceof PrimitiveView view ? view.primitive : instance;
    return HostBridge.isPrimitive(primitive) && key.equals(keyOf(primitive));
  }

  @ExportMessage
  @TruffleBoundary
  TriState isIdenticalOrUndefined(Object other) {
    return other instanceof SchemeType that
        ? TriState.valueOf(key.equals(that.key))
        : TriState.UNDEFINED;
  }

  @ExportMessage
  @TruffleBoundary
  int identityHashCode() {
    return key.hashCode();
  }
}
