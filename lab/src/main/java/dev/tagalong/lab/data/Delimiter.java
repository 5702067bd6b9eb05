package dev.tagalong.lab.data;

import java.util.Locale;

/** What parts the cells of a row, from the least likely to occur by chance to the most. */
enum Delimiter {
  TAB("\t"),
  SEMICOLON(";"),
  PIPE("|"),
  COMMA(","),
  /** Each line is one cell. */
  NONE(""),
  /** Any run of spaces and tabs. */
  SPACE(" \t\f");

  final String symbols;

  Delimiter(String symbols) {
    this.symbols = symbols;
  }

  /** Whether a single mark ends each cell, so that cells can be empty. */
  boolean isPunctuation() {
    return symbols.length() == 1;
  }

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
