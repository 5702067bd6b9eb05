package dev.tagalong.bench.turns;

import dev.tagalong.bench.worker.Batch;
import dev.tagalong.bench.worker.Reply;

/**
 * A process that calls its program when told to, and is idle otherwise. A failure of the program or
 * of the process is a {@link dev.tagalong.cli.UserError}.
 */
public interface Contestant extends AutoCloseable {
  /** Waits for loading and the first call. The reply has a run if there is no more to time. */
  Reply open();

  /** Has all further calls made on the same core as every other contestant's, if that can be. */
  void moveToCommonCore();

  /** Makes this many calls. */
  Batch call(long times);

  /** The last reply, with the run. A hardware counter would watch this many further calls. */
  Reply finish(long calls);

  /** Ends the process; any thread may, and more than once. */
  @Override
  void close();
}
