/**
 * Compiles hot code from its nodes to JVM bytecode, which HotSpot then optimises. {@code Tiering}
 * drives the steps: {@code lower} turns nodes into the typed form of {@code graph}, {@code writer}
 * makes a class of that, and {@code support} has what the class calls.
 */
package dev.tagalong.bytecode;
