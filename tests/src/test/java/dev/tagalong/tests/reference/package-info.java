/**
 * A second Scheme, to say what a program means. It shares no code with Tagalong, transforms nothing
 * and is as plain as it can be: a few core forms in Java, and the rest in {@code
 * src/test/scheme/reference/derived.scm}. It has only what random programs use. Where the report
 * leaves a choice, it makes the one that r7rs.md and numbers.md in docs/reference state.
 */
package dev.tagalong.tests.reference;
