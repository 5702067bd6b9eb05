package dev.tagalong.lab.advice;

/**
 * The runtime that would adopt an encoding.
 *
 * @param pointerBits the bits of a pointer that must be kept, high tags included
 * @param integerBits the bits of the integers that must stay off the heap
 */
public record Adopter(int pointerBits, int integerBits, HeapKind heap) {}
