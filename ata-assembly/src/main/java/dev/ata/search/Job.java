package dev.ata.search;

import dev.ata.solver.Options;
import java.util.function.Function;

/**
 * A task for the backend. It is limited by work, never by time, so its report is reproducible.
 *
 * @param work about how much local search takes as long
 * @param task runs on any thread, and touches nothing that the searches do
 */
record Job(long work, Function<Options, JobResult> task) {}
