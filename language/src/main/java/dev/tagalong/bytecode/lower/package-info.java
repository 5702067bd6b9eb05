/**
 * Turns profiled nodes into the typed form. Start at {@code MethodLowering}, then {@code Lowering}.
 *
 * <p>It writes the cases that the nodes have met, behind guards. A guard that fails is a
 * <em>miss</em>: the code leaves for good, and the nodes go on from the last checkpoint. Since no
 * slow path comes back, whatever a guard has shown holds from there on. This package defines no
 * result and no error, and it names members through the generated class {@code Members}.
 */
package dev.tagalong.bytecode.lower;
