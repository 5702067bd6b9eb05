package dev.tagalong.bench.run;

import dev.tagalong.bench.results.Tier;
import dev.tagalong.bench.turns.Pace;
import dev.tagalong.bench.worker.Job;
import org.jspecify.annotations.Nullable;

/**
 * How a command has its matches run.
 *
 * @param stopsAtFailure whether a failed trial is an error at once, and not just a failed run
 * @param isUntuned whether workers have the JVM's own defaults; see {@link UntunedJvm}
 * @param dump where the compilers' logs are kept, if they are
 */
public record Procedure(
    Job.Settings settings,
    Tier tier,
    Tier firstRunTier,
    Pace pace,
    boolean stopsAtFailure,
    boolean isUntuned,
    @Nullable Dump dump) {}
