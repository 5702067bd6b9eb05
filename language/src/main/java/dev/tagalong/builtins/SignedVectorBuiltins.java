package dev.tagalong.builtins;

import dev.tagalong.nodes.Builtin;
import dev.tagalong.nodes.Builtin.Omittable;
import dev.tagalong.numbers.NumericVector;
import dev.tagalong.runtime.Limits;
import dev.tagalong.runtime.Values;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** SRFI 4's vectors of signed integers. */
final class SignedVectorBuiltins {
  private SignedVectorBuiltins() {}

  @Builtin(value = "s8vector?", inline = true, pure = true)
  static boolean isS8vector(Object value) {
    return value instanceof NumericVector.S8;
  }

  @Builtin("make-s8vector")
  static Object makeS8vector(long length, @Omittable @Nullable Object fill) {
    return NumericVectors.filled(new NumericVector.S8(Limits.checkLength(length, 1)), fill);
  }

  @Builtin("s8vector")
  static Object s8vector(Object... elements) {
    return NumericVector.of("s8", Arrays.asList(elements));
  }

  @Builtin(value = "s8vector-length", inline = true, pure = true)
  static long s8vectorLength(NumericVector.S8 vector) {
    return vector.array.length;
  }

  @Builtin(value = "s8vector-ref", inline = true, pure = true)
  static long s8vectorRef(NumericVector.S8 vector, long index) {
    return vector.array[NumericVectors.checked(index, vector.array.length, "an s8vector")];
  }

  @Builtin(value = "s8vector-set!", inline = true)
  static void s8vectorSet(NumericVector.S8 vector, long index, long value) {
    vector.store(NumericVectors.checked(index, vector.array.length, "an s8vector"), value);
  }

  @Builtin("s8vector->list")
  static Object s8vectorToList(
      Values values, NumericVector.S8 vector, @Omittable int start, @Omittable int end) {
    return NumericVectors.toList(values, vector, start, end);
  }

  @Builtin("list->s8vector")
  static Object listToS8vector(Values values, Object list) {
    return NumericVector.of("s8", values.elements(list));
  }

  @Builtin(value = "s16vector?", inline = true, pure = true)
  static boolean isS16vector(Object value) {
    return value instanceof NumericVector.S16;
  }

  @Builtin("make-s16vector")
  static Object makeS16vector(long length, @Omittable @Nullable Object fill) {
    return NumericVectors.filled(new NumericVector.S16(Limits.checkLength(length, 2)), fill);
  }

  @Builtin("s16vector")
  static Object s16vector(Object... elements) {
    return NumericVector.of("s16", Arrays.asList(elements));
  }

  @Builtin(value = "s16vector-length", inline = true, pure = true)
  static long s16vectorLength(NumericVector.S16 vector) {
    return vector.array.length;
  }

  @Builtin(value = "s16vector-ref", inline = true, pure = true)
  static long s16vectorRef(NumericVector.S16 vector, long index) {
    return vector.array[NumericVectors.checked(index, vector.array.length, "an s16vector")];
  }

  @Builtin(value = "s16vector-set!", inline = true)
  static void s16vectorSet(NumericVector.S16 vector, long index, long value) {
    vector.store(NumericVectors.checked(index, vector.array.length, "an s16vector"), value);
  }

  @Builtin("s16vector->list")
  static Object s16vectorToList(
      Values values, NumericVector.S16 vector, @Omittable int start, @Omittable int end) {
    return NumericVectors.toList(values, vector, start, end);
  }

  @Builtin("list->s16vector")
  static Object listToS16vector(Values values, Object list) {
    return NumericVector.of("s16", values.elements(list));
  }

  @Builtin(value = "s32vector?", inline = true, pure = true)
  static boolean isS32vector(Object value) {
    return value instanceof NumericVector.S32;
  }

  @Builtin("make-s32vector")
  static Object makeS32vector(long length, @Omittable @Nullable Object fill) {
    return NumericVectors.filled(new NumericVector.S32(Limits.checkLength(length, 4)), fill);
  }

  @Builtin("s32vector")
  static Object s32vector(Object... elements) {
    return NumericVector.of("s32", Arrays.asList(elements));
  }

  @Builtin(value = "s32vector-length", inline = true, pure = true)
  static long s32vectorLength(NumericVector.S32 vector) {
    return vector.array.length;
  }

  @Builtin(value = "s32vector-ref", inline = true, pure = true)
  static long s32vectorRef(NumericVector.S32 vector, long index) {
    return vector.array[NumericVectors.checked(index, vector.array.length, "an s32vector")];
  }

  @Builtin(value = "s32vector-set!", inline = true)
  static void s32vectorSet(NumericVector.S32 vector, long index, long value) {
    vector.store(NumericVectors.checked(index, vector.array.length, "an s32vector"), value);
  }

  @Builtin("s32vector->list")
  static Object s32vectorToList(
      Values values, NumericVector.S32 vector, @Omittable int start, @Omittable int end) {
    return NumericVectors.toList(values, vector, start, end);
  }

  @Builtin("list->s32vector")
  static Object listToS32vector(Values values, Object list) {
    return NumericVector.of("s32", values.elements(list));
  }

  @Builtin(value = "s64vector?", inline = true, pure = true)
  static boolean isS64vector(Object value) {
    return value instanceof NumericVector.S64;
  }

  @Builtin("make-s64vector")
  static Object makeS64vector(long length, @Omittable @Nullable Object fill) {
    return NumericVectors.filled(new NumericVector.S64(Limits.checkLength(length, 8)), fill);
  }

  @Builtin("s64vector")
  static Object s64vector(Object... elements) {
    return NumericVector.of("s64", Arrays.asList(elements));
  }

  @Builtin(value = "s64vector-length", inline = true, pure = true)
  static long s64vectorLength(NumericVector.S64 vector) {
    return vector.array.length;
  }

  @Builtin(value = "s64vector-ref", inline = true, pure = true)
  static long s64vectorRef(NumericVector.S64 vector, long index) {
    return vector.array[NumericVectors.checked(index, vector.array.length, "an s64vector")];
  }

  @Builtin(value = "s64vector-set!", inline = true)
  static void s64vectorSet(NumericVector.S64 vector, long index, long value) {
    vector.array[NumericVectors.checked(index, vector.array.length, "an s64vector")] = value;
  }

  @Builtin("s64vector->list")
  static Object s64vectorToList(
      Values values, NumericVector.S64 vector, @Omittable int start, @Omittable int end) {
    return NumericVectors.toList(values, vector, start, end);
  }

  @Builtin("list->s64vector")
  static Object listToS64vector(Values values, Object list) {
    return NumericVector.of("s64", values.elements(list));
  }
}
