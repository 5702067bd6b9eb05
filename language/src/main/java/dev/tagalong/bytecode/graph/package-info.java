/**
 * The typed form: a graph of blocks of operations on ints, longs, doubles and references. It knows
 * nothing of Scheme. Each value is defined once, and a block takes as parameters those that differ
 * between the ways into it.
 *
 * <p>{@code GraphBuilder} leaves out whatever {@code Knowledge} shows to be redundant, {@code
 * DeadCode} removes what nothing uses, and {@code BlockOrder} lays out the rest. Objects and
 * members appear only by reference or by name, never by address.
 */
package dev.tagalong.bytecode.graph;
