/**
 * Reads floats from the files that people have, once through and in constant memory. {@code
 * DataFile} picks the reader. Each {@code Column}, of a table or under a key, is floats or labels
 * as a whole. No number is dropped or guessed in silence: whatever is not read is counted in the
 * {@code Reading}, and where it seems to hold floats, or a file can be read in two ways, the
 * reading stops with a {@code DataException} that names the remedy.
 */
package dev.tagalong.lab.data;
