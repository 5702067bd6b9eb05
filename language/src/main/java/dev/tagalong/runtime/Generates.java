package dev.tagalong.runtime;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/** Has the build generate a class that is too repetitive to write, beside the one marked. */
@Retention(RetentionPolicy.SOURCE)
@Target(ElementType.TYPE)
@interface Generates {
  Source value();

  /** What there is to generate. */
  enum Source {
    /** {@code RecordShapes}, with the subclasses of {@link SchemeRecord}. */
    RECORD_SHAPES,
    /** {@code CallArities} and {@code EntryFields}, with a member for each count of arguments. */
    ARITIES
  }
}
