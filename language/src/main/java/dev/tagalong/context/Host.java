package dev.tagalong.context;

import com.oracle.truffle.api.interop.InteropException;
import dev.tagalong.runtime.ErrorObject;
import dev.tagalong.runtime.Symbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What running code needs from the layer that speaks to the host and to other languages. */
public interface Host {
  /** Calls a boxed value that is not a closure; raises an error if it cannot be called. */
  Object call(Object callee, Object[] arguments);

  /** Whether {@link #call} can call this foreign object. */
  boolean isCallable(Object object);

  /** Reads a member or a Java record's component, and gives it unconverted. */
  Object member(Object object, String name) throws InteropException;

  /** The members that a foreign object has beyond those that Truffle lists. */
  List<String> furtherMembers(Object object);

  /** Whether a Java object has this member, be it accessible or not. */
  boolean declares(Object object, String member);

  /** Whether a foreign map has a key that {@link #exportKey} gave. */
  boolean hasKey(Object map, Object exportedKey);

  /** A boxed value as tools and the host see it. */
  Object export(Object value);

  /** Calls a method of a foreign object with boxed arguments, and gives its result unconverted. */
  Object invoke(Object receiver, String method, Object[] arguments) throws InteropException;

  /** As {@link #invoke}, for a constructor. */
  Object instantiate(Object type, Object[] arguments) throws InteropException;

  /** As {@link #export}, but with the Java type that the keys of this foreign map have. */
  Object exportKey(Object map, Object key) throws InteropException;

  /** A foreign object that stands for a number or a character of the named Java type. */
  Object cast(Symbol type, Object value);

  /** What the host could allow so that this error would not occur; null if nothing. */
  @Nullable String adviceOn(ErrorObject error);

  /** The boxed form of any interop value. */
  Object receive(Object value);

  /** Prepares for foreign code to run, so that its output follows what Scheme has written. */
  void leave();

  /** The variables as a scope that tools can read and write. */
  Object scope(Locals locals);
}
