package dev.ata.bench.serving;

import java.io.IOException;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * One sitting of many examinees. All ask to start at the same moment. They then answer in turn, a
 * few at a time, so that none ends before all are under way.
 */
final class Load {
  final Queue<String> errors = new ConcurrentLinkedQueue<>();
  final Queue<Examinee> finished = new ConcurrentLinkedQueue<>();

  /** Of the requests that report answers, ascending. */
  final long[] nanos;

  final double seconds;

  Load(List<Examinee> examinees, int inFlight) throws IOException {
    Queue<Examinee> turns = new ConcurrentLinkedQueue<>();
    long start = System.nanoTime();
    for (Examinee examinee : examinees) {
      examinee.askToStart();
    }
    for (Examinee examinee : examinees) {
      try {
        examinee.start();
        turns.add(examinee);
      } catch (IOException e) {
        errors.add(e.toString());
      }
    }
    ExecutorService threads = Executors.newFixedThreadPool(inFlight);
    try {
      List<CompletableFuture<LongStream>> times =
          Stream.generate(() -> CompletableFuture.supplyAsync(() -> takeTurns(turns), threads))
              .limit(inFlight)
              .toList();
      nanos = times.stream().flatMapToLong(CompletableFuture::join).sorted().toArray();
      seconds = (System.nanoTime() - start) / 1e9;
    } finally {
      threads.shutdown();
      for (Examinee examinee : examinees) {
        examinee.connection.close();
      }
    }
  }

  private LongStream takeTurns(Queue<Examinee> turns) {
    LongStream.Builder times = LongStream.builder();
    for (Examinee examinee = turns.poll(); examinee != null; examinee = turns.poll()) {
      long start = System.nanoTime();
      try {
        examinee.answer();
        times.add(System.nanoTime() - start);
        (examinee.isOver() ? finished : turns).add(examinee);
      } catch (IOException e) {
        errors.add(e.toString());
      }
    }
    return times.build();
  }

  double millisAt(double share) {
    return nanos.length == 0 ? Double.NaN : nanos[(int) Math.ceil(share * nanos.length) - 1] / 1e6;
  }
}
