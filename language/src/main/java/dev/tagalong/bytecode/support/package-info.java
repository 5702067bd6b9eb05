/**
 * What generated code and the lowering agree on, and what that code calls when it cannot go on by
 * itself. Nothing here gives a result or an error of its own: an exit hands the procedure back to
 * its nodes.
 */
package dev.tagalong.bytecode.support;
