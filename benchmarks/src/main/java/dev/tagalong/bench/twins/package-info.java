/**
 * Some of benchmarks/programs in plain Java, as the limit of what this JVM can do. A twin does its
 * program's arithmetic on the arrays and records that a Java programmer would choose, and must give
 * the same result.
 */
package dev.tagalong.bench.twins;
