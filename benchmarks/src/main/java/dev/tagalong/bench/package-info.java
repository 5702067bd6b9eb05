/**
 * The {@code compare} and {@code bench} commands. Each package below may use only those before it:
 * {@code results}, {@code twins}, {@code worker}, {@code turns}, {@code run}, {@code analysis},
 * {@code report}.
 */
package dev.tagalong.bench;
