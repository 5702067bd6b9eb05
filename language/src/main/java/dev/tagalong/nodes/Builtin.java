package dev.tagalong.nodes;

import dev.tagalong.context.Machine;
import dev.tagalong.context.SchemeContext;
import dev.tagalong.runtime.TypeName;
import dev.tagalong.runtime.Values;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Makes a static method a builtin procedure. The build generates its node and registers it. The
 * method must not be private, and cannot call Scheme procedures: write those in the prelude.
 *
 * <p>Each parameter takes one argument, which the node checks and converts:
 *
 * <ul>
 *   <li>{@code Object}: any value, in boxed form (see {@link Values});
 *   <li>a class with a {@link TypeName}: an instance of it;
 *   <li>{@code long}: an exact integer of 64 bits; {@code int}: one that is a valid index or count;
 *   <li>{@code @Char int}: a character; {@code boolean}: whether the value is true;
 *   <li>{@code double}: a real number, made inexact;
 *   <li>{@code Object...}: all remaining arguments.
 * </ul>
 *
 * <p>Trailing parameters marked {@link Omittable} are null, or -1, when left out. Parameters of
 * type {@link Values}, {@link SchemeContext} and {@link Machine} take no argument. The result may
 * have any of those types but the array, or be {@code void}.
 *
 * <p>A method that returns an {@link Expr} is instead a factory of a node written by hand, and
 * takes the operands as {@code Expr}s. Methods may share a name; a call uses the one with the
 * fewest possible argument counts that fits it, a factory before any other.
 */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.METHOD)
public @interface Builtin {
  /** Its names. One that starts with {@code %} is for Tagalong's own libraries. */
  String[] value();

  /**
   * Whether to compile the method into its caller: for a few lines that call nothing of the JDK.
   */
  boolean inline() default false;

  /**
   * Whether the method changes nothing, so that bytecode may run it again when a guess fails. A
   * node written by hand must be like that, unless its name ends in {@code !}.
   */
  boolean pure() default false;

  /** Whether a node written by hand can give a raw float, which a local may then keep raw. */
  boolean floats() default false;

  /** Whether, with more than two operands, the optimizer may apply this variant from the left. */
  boolean folds() default false;

  /** Marks an {@code int} parameter, or a method's {@code int} result, as a character. */
  @Retention(RetentionPolicy.SOURCE)
  @Target({ElementType.PARAMETER, ElementType.METHOD})
  @interface Char {}

  /** Marks a class of arithmetic builtins, whose float operands and results a profile counts. */
  @Retention(RetentionPolicy.SOURCE)
  @Target(ElementType.TYPE)
  @interface Computes {}

  /** Marks a parameter whose argument may be left out. */
  @Retention(RetentionPolicy.SOURCE)
  @Target(ElementType.PARAMETER)
  @interface Omittable {}
}
