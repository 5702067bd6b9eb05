package dev.tagalong.expander;

import dev.tagalong.ir.Form;
import dev.tagalong.runtime.Symbol;
import java.util.List;
import java.util.Map;

/** An expanded library. It is immutable, so contexts can share it. */
final class Library {
  final LibraryName name;
  final Map<Symbol, Meaning> exports;
  final List<Library> imports;
  final List<Form> forms;
  final boolean sealed;

  Library(
      LibraryName name,
      Map<Symbol, Meaning> exports,
      List<Library> imports,
      List<Form> forms,
      boolean sealed) {
    this.name = name;
    this.exports = exports;
    this.imports = imports;
    this.forms = forms;
    this.sealed = sealed;
  }

  /** Whether it has no code to run and needs no other library, so that any context can use it. */
  boolean isStateless() {
    return forms.isEmpty() && imports.isEmpty();
  }
}
