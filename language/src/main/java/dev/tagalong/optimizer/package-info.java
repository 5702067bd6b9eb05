/**
 * Rewrites core forms into faster ones that mean the same, also to a program that re-enters a
 * continuation or catches an error. {@code Optimizer} runs the passes in this order:
 *
 * <ol>
 *   <li>{@code EscapeAnalysis} finds the continuations that need no capture.
 *   <li>{@code EarlyUses} checks the uses of a procedure that may come before its definition.
 *   <li>{@code Reentry} keeps one location for a variable whose initialiser may run twice.
 *   <li>{@code LetrecOrder} splits {@code letrec*} into {@code let}s and groups of lambdas.
 *   <li>{@code SelfCalls} gives a top-level procedure a local name for itself.
 *   <li>{@code Simplifier} inlines, also a {@code TreeRecursion} into itself, and makes primitives
 *       of the calls of builtins.
 *   <li>{@code Receivers} binds multiple values.
 *   <li>{@code ConsLoops} makes loops of recursion that builds a list.
 *   <li>{@code Operands} nests arithmetic, and puts the effects of operands first.
 *   <li>{@code Contifier} makes labels and jumps of local procedures.
 * </ol>
 *
 * <p>The second and third spell out what the order of definitions means, so that the later passes
 * may ignore it.
 *
 * <p>A new pass is a class with a static {@code rewrite}. It handles the forms that it knows,
 * leaves the rest to {@code Forms.map}, and never uses one {@code Variable} in two bindings. Call
 * it from {@code Optimizer}, unless that is debugging and the pass removes a call or a variable.
 * Show its output in a test like {@code ConsLoopsTest}, and add code of the shape that it rewrites
 * to the templates of {@code RandomExpressions}, whose programs an independent evaluator judges.
 */
package dev.tagalong.optimizer;
