package dev.tagalong.builtins;

import dev.tagalong.nodes.Builtin;
import dev.tagalong.nodes.Builtin.Omittable;
import dev.tagalong.numbers.NumericVector;
import dev.tagalong.runtime.Limits;
import dev.tagalong.runtime.Values;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** SRFI 4's vectors of floats. */
final class FloatVectorBuiltins {
  private FloatVectorBuiltins() {}

  @Builtin(value = "f32vector?", inline = true, pure = true)
  static boolean isF32vector(Object value) {
    return value instanceof NumericVector.F32;
  }

  @Builtin("make-f32vector")
  static Object makeF32vector(long length, @Omittable @Nullable Object fill) {
    return NumericVectors.filled(new NumericVector.F32(Limits.checkLength(length, 4)), fill);
  }

  @Builtin("f32vector")
  static Object f32vector(Object... elements) {
    return NumericVector.of("f32", Arrays.asList(elements));
  }

  @Builtin(value = "f32vector-length", inline = true, pure = true)
  static long f32vectorLength(NumericVector.F32 vector) {
    return vector.array.length;
  }

  @Builtin(value = "f32vector-ref", inline = true, pure = true)
  static double f32vectorRef(NumericVector.F32 vector, long index) {
    return vector.array[NumericVectors.checked(index, vector.array.length, "an f32vector")];
  }

  @Builtin(value = "f32vector-set!", inline = true)
  static void f32vectorSet(NumericVector.F32 vector, long index, double value) {
    vector.array[NumericVectors.checked(index, vector.array.length, "an f32vector")] =
        (float) value;
  }

  @Builtin("f32vector->list")
  static Object f32vectorToList(
      Values values, NumericVector.F32 vector, @Omittable int start, @Omittable int end) {
    return NumericVectors.toList(values, vector, start, end);
  }

  @Builtin("list->f32vector")
  static Object listToF32vector(Values values, Object list) {
    return NumericVector.of("f32", values.elements(list));
  }

  @Builtin(value = "f64vector?", inline = true, pure = true)
  static boolean isF64vector(Object value) {
    return value instanceof NumericVector.F64;
  }

  @Builtin("make-f64vector")
  static Object makeF64vector(long length, @Omittable @Nullable Object fill) {
    return NumericVectors.filled(new NumericVector.F64(Limits.checkLength(length, 8)), fill);
  }

  @Builtin("f64vector")
  static Object f64vector(Object... elements) {
    return NumericVector.of("f64", Arrays.asList(elements));
  }

  @Builtin(value = "f64vector-length", inline = true, pure = true)
  static long f64vectorLength(NumericVector.F64 vector) {
    return vector.array.length;
  }

  @Builtin(value = "f64vector-ref", inline = true, pure = true)
  static double f64vectorRef(NumericVector.F64 vector, long index) {
    // The array may be the host's, with a NaN in it that could pose as another value.
    return Values.canonical(
        vector.array[NumericVectors.checked(index, vector.array.length, "an f64vector")]);
  }

  @Builtin(value = "f64vector-set!", inline = true)
  static void f64vectorSet(NumericVector.F64 vector, long index, double value) {
    vector.array[NumericVectors.checked(index, vector.array.length, "an f64vector")] = value;
  }

  @Builtin("f64vector->list")
  static Object f64vectorToList(
      Values values, NumericVector.F64 vector, @Omittable int start, @Omittable int end) {
    return NumericVectors.toList(values, vector, start, end);
  }

  @Builtin("list->f64vector")
  static Object listToF64vector(Values values, Object list) {
    return NumericVector.of("f64", values.elements(list));
  }
}
