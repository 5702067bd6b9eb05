package dev.tagalong.builtins;

import dev.tagalong.nodes.Builtin;
import dev.tagalong.nodes.Builtin.Omittable;
import dev.tagalong.numbers.NumericVector;
import dev.tagalong.runtime.Limits;
import dev.tagalong.runtime.Values;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** SRFI 4's vectors of unsigned integers, but for u8vectors, which are bytevectors. */
final class UnsignedVectorBuiltins {
  private UnsignedVectorBuiltins() {}

  @Builtin(value = "u16vector?", inline = true, pure = true)
  static boolean isU16vector(Object value) {
    return value instanceof NumericVector.U16;
  }

  @Builtin("make-u16vector")
  static Object makeU16vector(long length, @Omittable @Nullable Object fill) {
    return NumericVectors.filled(new NumericVector.U16(Limits.checkLength(length, 2)), fill);
  }

  @Builtin("u16vector")
  static Object u16vector(Object... elements) {
    return NumericVector.of("u16", Arrays.asList(elements));
  }

  @Builtin(value = "u16vector-length", inline = true, pure = true)
  static long u16vectorLength(NumericVector.U16 vector) {
    return vector.array.length;
  }

  @Builtin(value = "u16vector-ref", inline = true, pure = true)
  static long u16vectorRef(NumericVector.U16 vector, long index) {
    return vector.array[NumericVectors.checked(index, vector.array.length, "a u16vector")];
  }

  @Builtin(value = "u16vector-set!", inline = true)
  static void u16vectorSet(NumericVector.U16 vector, long index, long value) {
    vector.store(NumericVectors.checked(index, vector.array.length, "a u16vector"), value);
  }

  @Builtin("u16vector->list")
  static Object u16vectorToList(
      Values values, NumericVector.U16 vector, @Omittable int start, @Omittable int end) {
    return NumericVectors.toList(values, vector, start, end);
  }

  @Builtin("list->u16vector")
  static Object listToU16vector(Values values, Object list) {
    return NumericVector.of("u16", values.elements(list));
  }

  @Builtin(value = "u32vector?", inline = true, pure = true)
  static boolean isU32vector(Object value) {
    return value instanceof NumericVector.U32;
  }

  @Builtin("make-u32vector")
  static Object makeU32vector(long length, @Omittable @Nullable Object fill) {
    return NumericVectors.filled(new NumericVector.U32(Limits.checkLength(length, 4)), fill);
  }

  @Builtin("u32vector")
  static Object u32vector(Object... elements) {
    return NumericVector.of("u32", Arrays.asList(elements));
  }

  @Builtin(value = "u32vector-length", inline = true, pure = true)
  static long u32vectorLength(NumericVector.U32 vector) {
    return vector.array.length;
  }

  @Builtin(value = "u32vector-ref", inline = true, pure = true)
  static long u32vectorRef(NumericVector.U32 vector, long index) {
    return Integer.toUnsignedLong(
        vector.array[NumericVectors.checked(index, vector.array.length, "a u32vector")]);
  }

  @Builtin(value = "u32vector-set!", inline = true)
  static void u32vectorSet(NumericVector.U32 vector, long index, long value) {
    vector.store(NumericVectors.checked(index, vector.array.length, "a u32vector"), value);
  }

  @Builtin("u32vector->list")
  static Object u32vectorToList(
      Values values, NumericVector.U32 vector, @Omittable int start, @Omittable int end) {
    return NumericVectors.toList(values, vector, start, end);
  }

  @Builtin("list->u32vector")
  static Object listToU32vector(Values values, Object list) {
    return NumericVector.of("u32", values.elements(list));
  }

  @Builtin(value = "u64vector?", inline = true, pure = true)
  static boolean isU64vector(Object value) {
    return value instanceof NumericVector.U64;
  }

  @Builtin("make-u64vector")
  static Object makeU64vector(long length, @Omittable @Nullable Object fill) {
    return NumericVectors.filled(new NumericVector.U64(Limits.checkLength(length, 8)), fill);
  }

  @Builtin("u64vector")
  static Object u64vector(Object... elements) {
    return NumericVector.of("u64", Arrays.asList(elements));
  }

  @Builtin(value = "u64vector-length", inline = true, pure = true)
  static long u64vectorLength(NumericVector.U64 vector) {
    return vector.array.length;
  }

  @Builtin(value = "u64vector-ref", inline = true, pure = true)
  static Object u64vectorRef(NumericVector.U64 vector, long index) {
    return vector.get(NumericVectors.checked(index, vector.array.length, "a u64vector"));
  }

  @Builtin(value = "u64vector-set!", inline = true)
  static void u64vectorSet(NumericVector.U64 vector, long index, Object value) {
    vector.set(NumericVectors.checked(index, vector.array.length, "a u64vector"), value);
  }

  @Builtin("u64vector->list")
  static Object u64vectorToList(
      Values values, NumericVector.U64 vector, @Omittable int start, @Omittable int end) {
    return NumericVectors.toList(values, vector, start, end);
  }

  @Builtin("list->u64vector")
  static Object listToU64vector(Values values, Object list) {
    return NumericVector.of("u64", values.elements(list));
  }
}
