package dev.tagalong.bytecode.graph;

import java.util.List;

/**
 * The typed form of one method.
 *
 * @param blocks in an order in which only the ways back to a loop's head go backwards. The
 *     parameters of the first are the method's, starting with {@code this}.
 * @param exitContext values that every exit needs besides its own
 * @param size more than any operation's id
 */
public record Graph(List<BasicBlock> blocks, List<Op> exitContext, int size) {}
