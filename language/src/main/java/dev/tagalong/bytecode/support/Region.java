package dev.tagalong.bytecode.support;

import dev.tagalong.nodes.SchemeRoot;
import dev.tagalong.nodes.call.ProcedureRoot;
import dev.tagalong.nodes.flow.Loop;
import dev.tagalong.nodes.flow.ResumeRoot;
import dev.tagalong.nodes.flow.Resumption;
import dev.tagalong.nodes.flow.Statement;
import java.util.List;

/**
 * The code that one class is made from: a procedure, or a part of one that a saved frame enters.
 *
 * @param root what the class stands in for
 * @param statement the procedure's body, or a loop; control that leaves a loop goes back to nodes
 * @param path for a resumption, the statements from where it starts outwards
 */
public record Region(SchemeRoot root, Statement statement, List<Statement> path) {
  public static Region of(SchemeRoot root) {
    if (!(root instanceof ResumeRoot resumed)) {
      return new Region(root, ((ProcedureRoot) root).body(), List.of());
    }
    List<Statement> path = resumed.path();
    if (path.getFirst() instanceof Loop loop && loop.isMine(resumed.point.outcome)) {
      return new Region(root, loop, path);
    }
    // What follows the loops of a procedure that is not itself hot may be a whole cold program.
    if (((SchemeRoot) path.getFirst().getRootNode()).entry == null) {
      for (Statement outer : path.subList(1, path.size()).reversed()) {
        if (outer instanceof Loop) {
          return new Region(root, outer, path);
        }
      }
    }
    return new Region(root, path.getLast(), path);
  }

  /** The procedure that the statement belongs to. */
  public ProcedureRoot owner() {
    return root instanceof ProcedureRoot whole ? whole : (ProcedureRoot) statement.getRootNode();
  }

  /** Where a region that is not a whole procedure starts. */
  public Resumption start() {
    return ((ResumeRoot) root).point;
  }

  public String describe() {
    String part = statement instanceof Loop ? "a loop of " : path.isEmpty() ? "" : "the rest of ";
    return part + root.getName();
  }
}
