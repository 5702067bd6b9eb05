package dev.tagalong.bench.run;

import static java.util.Objects.requireNonNull;

import dev.tagalong.bench.turns.Contestant;
import dev.tagalong.bench.worker.Batch;
import dev.tagalong.bench.worker.Reply;
import dev.tagalong.cli.Child;
import dev.tagalong.cli.UserError;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** This end of the pipes to a Tagalong worker, which keeps its own clock. */
final class WorkerProcess implements Contestant {
  /** Also an array that is too large for the heap, and a recursion that fills it. */
  private static final Pattern OUT_OF_MEMORY =
      Pattern.compile("out of memory|OutOfMemoryError|the heap of \\d+");

  private final Child child;
  private final @Nullable Heap heap;

  /** A worker with a fixed heap, or with that of a plain run. */
  WorkerProcess(Child child, @Nullable Heap heap) {
    this.child = child;
    this.heap = heap;
  }

  @Override
  public Reply open() {
    return receive();
  }

  @Override
  public void moveToCommonCore() {
    CommonCore.move(child.pid());
  }

  @Override
  public Batch call(long times) {
    child.send(Long.toString(times));
    return requireNonNull(receive().batch());
  }

  @Override
  public Reply finish(long calls) {
    child.send(Reply.FINISH + calls);
    return receive();
  }

  private Reply receive() {
    boolean canGrow = heap != null && heap.larger().isPresent();
    try {
      Reply reply = Reply.parse(child.receive(Reply.PREFIX));
      if (canGrow && heap.isCrowdedBy(reply.retainedBytes())) {
        throw new Heap.Outgrown();
      }
      if (reply.run() != null && reply.run().error() != null) {
        throw new UserError(reply.run().error());
      }
      return reply;
    } catch (UserError e) {
      throw canGrow && OUT_OF_MEMORY.matcher(String.valueOf(e.getMessage())).find()
          ? new Heap.Outgrown()
          : e;
    }
  }

  @Override
  public void close() {
    child.close();
  }
}
