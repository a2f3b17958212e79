package dev.ata.report;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes one file in full under a hidden name, side by side with others. */
final class Staging implements Runnable {
  /** More than a run has files, while an export may have thousands. */
  private static final int MOST_THREADS = 16;

  private final OutputFile file;
  private final Path path;
  private @Nullable Throwable failure;

  Staging(OutputFile file, Path path) {
    this.file = file;
    this.path = path;
  }

  /** Runs each on a thread of its own, and returns only when none is writing any more. */
  static void runAll(List<Staging> stagings) {
    for (int from = 0; from < stagings.size(); from += MOST_THREADS) {
      runTogether(stagings.subList(from, Math.min(stagings.size(), from + MOST_THREADS)));
    }
  }

  private static void runTogether(List<Staging> stagings) {
    Thread[] threads = new Thread[stagings.size()];
    for (int index = 0; index < threads.length; index++) {
      threads[index] = new Thread(stagings.get(index), "ata-output");
      threads[index].start();
    }
    boolean interrupted = false;
    for (Thread thread : threads) {
      while (thread.isAlive()) {
        try {
          thread.join();
        } catch (InterruptedException e) {
          interrupted = true;
        }
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  String name() {
    return file.name();
  }

  @Override
  public void run() {
    try {
      write();
    } catch (IOException | RuntimeException | Error e) {
      failure = e;
    }
  }

  private void write() throws IOException {
    Files.deleteIfExists(path);
    try (var stream = new FileOutputStream(path.toFile())) {
      var buffered = new BufferedOutputStream(stream, 1 << 16);
      file.content().writeTo(buffered);
      buffered.flush();
      stream.getFD().sync();
    }
  }

  /** Returns whether the file was written. Throws its failure, unless a warning will do. */
  boolean succeeded(Consumer<String> warnings) throws IOException {
    if (failure instanceof IOException disk) {
      throw disk;
    } else if (failure != null && file.isDispensable()) {
      warnings.accept(name() + " could not be made, and is left out: " + failure);
    } else if (failure instanceof RuntimeException fault) {
      throw fault;
    } else if (failure instanceof Error error) {
      throw error;
    }
    return failure == null;
  }
}
