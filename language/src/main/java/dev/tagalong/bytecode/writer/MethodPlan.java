package dev.tagalong.bytecode.writer;

import dev.tagalong.bytecode.graph.Graph;
import dev.tagalong.bytecode.graph.Member;
import dev.tagalong.bytecode.graph.Op;

/**
 * A method to write, and how it reaches its slow paths.
 *
 * @param stash takes {@link #GROUP} references and as many longs, then {@code machine}
 * @param leave takes an exit's index and the graph's exit context, and gives the method's result
 * @param blame takes an error, a site and {@code slowPaths}, and gives the error to throw
 * @param expectsFewMisses whether a miss may cost an exception; see {@link ImplicitGuards}
 */
public record MethodPlan(
    Member method,
    Graph graph,
    Op machine,
    Op slowPaths,
    Member stash,
    Member leave,
    Member blame,
    boolean expectsFewMisses) {
  /** How many values of each sort an exit passes at a time, as {@code Stash.push} takes them. */
  public static final int GROUP = 4;
}
