/**
 * The state of one context: its globals, its threads, and each thread's {@code Machine} with its
 * registers and the part of the continuation that is on the heap. Only its own thread uses a
 * machine, so nothing in one is locked but the alarms, which other threads ring.
 */
package dev.tagalong.context;
