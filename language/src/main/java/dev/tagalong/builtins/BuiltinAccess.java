package dev.tagalong.builtins;

import java.lang.invoke.MethodHandles;

/** Lets bytecode live in this package, where it can call the builtins' methods. */
public final class BuiltinAccess {
  private BuiltinAccess() {}

  public static MethodHandles.Lookup lookup() {
    return MethodHandles.lookup();
  }
}
