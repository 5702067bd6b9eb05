/** Writes graphs as the methods of a class. It makes no choice that depends on Scheme. */
package dev.tagalong.bytecode.writer;
