package dev.tagalong.interop;

import dev.tagalong.numbers.Complex;
import dev.tagalong.numbers.Ratio;
import dev.tagalong.runtime.CompoundNumber;
import dev.tagalong.runtime.ErrorObject;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.SchemeChar;
import dev.tagalong.runtime.SchemeRecord;
import dev.tagalong.runtime.SchemeString;
import dev.tagalong.runtime.Values;
import java.math.BigInteger;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The named parts of Scheme values, which the host sees as members. */
final class Parts {
  private Parts() {}

  /** Null for a value that has no named parts. */
  static @Nullable List<String> names(Object value) {
    if (value instanceof SchemeRecord record) {
      return record.type().isPrivate ? null : record.type().fieldNames;
    } else if (value instanceof Pair) {
      return List.of("car", "cdr");
    } else if (value instanceof Ratio) {
      return List.of("numerator", "denominator");
    } else if (value instanceof Complex) {
      return List.of("real", "imaginary");
    }
    return value instanceof ErrorObject ? List.of("message", "irritants") : null;
  }

  static Object get(Values values, Object value, int index) {
    if (value instanceof SchemeRecord record) {
      return values.get(record, index);
    } else if (value instanceof Pair pair) {
      return index == 0 ? values.car(pair) : values.cdr(pair);
    } else if (value instanceof Ratio ratio) {
      BigInteger part = index == 0 ? ratio.numerator : ratio.denominator;
      return part.bitLength() < Long.SIZE ? (Object) part.longValue() : part;
    } else if (value instanceof Complex complex) {
      return index == 0 ? complex.realPart() : complex.imaginaryPart();
    }
    ErrorObject error = (ErrorObject) value;
    return index == 0 ? SchemeString.of(error.message()) : values.list(error.irritants());
  }

  /** Whether two objects of this kind can be {@code eqv?}. */
  static boolean isComparedByValue(Object value) {
    return value instanceof Number
        || value instanceof CompoundNumber
        || value instanceof SchemeChar;
  }
}
