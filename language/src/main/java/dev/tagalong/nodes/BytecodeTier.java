package dev.tagalong.nodes;

import com.oracle.truffle.api.Assumption;
import dev.tagalong.context.Alarm;
import dev.tagalong.runtime.Entry;

/** What nodes need of the tier that compiles them to JVM bytecode. */
public interface BytecodeTier {
  /** The entry that finds a callee's call target and calls that. */
  Entry bridge();

  /** The alarms of all the bytecode. */
  Alarm.Group alarms();

  /** How many calls and loop iterations make a root hot. */
  int threshold();

  /** Gives a hot root bytecode, or leaves it to Truffle; see {@link SchemeRoot#install}. */
  void promote(SchemeRoot root);

  /** As {@link #promote}, unless another thread has done that meanwhile. */
  void promoteOnce(SchemeRoot root);

  /** Ends {@link Setting#oneThread}, and discards the bytecode that has its machine built in. */
  void giveUp(Assumption oneThread);

  /** Notes that the program has a float which its encoding has no word for. */
  void noteHeapFloat();
}
