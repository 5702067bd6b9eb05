package dev.tagalong.builtins.data;

import com.oracle.truffle.api.frame.VirtualFrame;
import dev.tagalong.nodes.Builtin;
import dev.tagalong.nodes.Expr;
import dev.tagalong.nodes.PrimitiveNode;
import dev.tagalong.nodes.Slots;
import dev.tagalong.runtime.ListSearch;
import dev.tagalong.runtime.Pair;
import dev.tagalong.runtime.SchemeError;
import dev.tagalong.runtime.WordPair;

/** The node of the list searches that call no procedure. It boxes no key. */
public final class SearchNode extends PrimitiveNode {
  /** Whether the list is an association list. */
  public final boolean inEntries;

  @Child private Expr key;
  @Child private Expr list;

  private SearchNode(Expr key, Expr list, boolean inEntries) {
    this.key = key;
    this.list = list;
    this.inEntries = inEntries;
  }

  @Builtin({"memq", "memv"})
  static Expr member(Expr key, Expr list) {
    return new SearchNode(key, list, false);
  }

  @Builtin({"assq", "assv"})
  static Expr entry(Expr key, Expr list) {
    return new SearchNode(key, list, true);
  }

  @Override
  public long execute(VirtualFrame frame) {
    long keyWord = key.execute(frame);
    Object keyRef = Slots.take(frame);
    long listWord = list.execute(frame);
    Object listRef = Slots.take(frame);
    if (!WordPair.isTail(layout, listWord, listRef)) {
      throw wrongType("a proper list", listWord, listRef);
    }
    try {
      Pair found = ListSearch.find(layout, keyWord, keyRef, listRef, inEntries);
      return Slots.give(frame, found == null ? layout.falseWord : layout.heapWord, found);
    } catch (SchemeError error) {
      throw blame(error);
    }
  }
}
