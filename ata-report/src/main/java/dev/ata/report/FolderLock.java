package dev.ata.report;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One process's claim to a folder. The system releases it however the process ends.
 *
 * <p>The lock file is empty, and is deleted on release. Another process may have opened it just
 * before, so a byte is then written into it, which tells that process to start over.
 */
final class FolderLock implements Closeable {
  private final Path file;
  private final FileChannel channel;

  private FolderLock(Path file, FileChannel channel) {
    this.file = file;
    this.channel = channel;
  }

  /** Returns the lock, or nothing if another run has it. */
  static Optional<FolderLock> tryAcquire(Path folder, Consumer<String> warnings)
      throws IOException {
    Path file = folder.resolve(".ata-lock");
    for (int attempt = 0; attempt < 3; attempt++) {
      FileChannel channel =
          FileChannel.open(
              file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
      if (!tryLock(channel, folder, warnings)) {
        channel.close();
        break;
      }
      if (channel.size() == 0) {
        return Optional.of(new FolderLock(file, channel));
      }
      channel.close();
    }
    return Optional.empty();
  }

  private static boolean tryLock(FileChannel channel, Path folder, Consumer<String> warnings) {
    try {
      return channel.tryLock() != null;
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException e) {
      warnings.accept(
          folder + " is on a file system without locks. Run one ata into it at a time.");
      return true;
    }
  }

  @Override
  public void close() throws IOException {
    try (channel) {
      Files.deleteIfExists(file);
      markAsDeleted();
    }
  }

  private void markAsDeleted() {
    try {
      channel.write(ByteBuffer.allocate(1));
    } catch (IOException ignored) {
      // A disk without room for this byte has none for the other process's files either.
    }
  }
}
