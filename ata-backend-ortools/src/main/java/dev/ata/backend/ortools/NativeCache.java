package dev.ata.backend.ortools;

import java.io.FileInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.nio.file.attribute.UserPrincipal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Unpacks libraries from a jar, once, into a folder that only this user can write. Safe across
 * processes.
 */
final class NativeCache {
  private NativeCache() {}

  /**
   * Returns {@code $XDG_CACHE_HOME/ata}, or else {@code ~/.cache/ata}. On Windows it is always in
   * {@code %LOCALAPPDATA%}, which the system keeps private.
   */
  static Path root(boolean windows, Map<String, String> environment, String home)
      throws IOException {
    String configured = environment.get(windows ? "LOCALAPPDATA" : "XDG_CACHE_HOME");
    Path base =
        configured != null && Path.of(configured).isAbsolute()
            ? Path.of(configured)
            : windows ? Path.of(home, "AppData", "Local") : Path.of(home, ".cache");
    if (!base.isAbsolute()) {
      throw new IOException("This user has no home folder");
    }
    return base.resolve("ata");
  }

  /**
   * Copies the entries whose paths start with a prefix into a folder, except those that are there
   * intact. A damaged library may load and then crash the process, so each is checked every time.
   */
  static void unpack(ZipFile jar, List<String> prefixes, Path folder) throws IOException {
    if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
      Files.createDirectories(
          folder,
          PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      UserPrincipal user =
          folder
              .getFileSystem()
              .getUserPrincipalLookupService()
              .lookupPrincipalByName(System.getProperty("user.name"));
      requirePrivate(folder, user);
      requirePrivate(folder.resolve(".."), user);
    } else {
      Files.createDirectories(folder);
    }
    for (ZipEntry entry : select(jar, prefixes)) {
      Path target = target(folder, entry);
      if (!isIntact(target, entry)) {
        copy(jar, entry, folder, target);
      }
    }
  }

  /** Copies the same entries into a folder of this process alone, to be deleted when it exits. */
  static void unpackUntilExit(ZipFile jar, List<String> prefixes, Path folder) throws IOException {
    for (ZipEntry entry : select(jar, prefixes)) {
      Path target = target(folder, entry);
      if (!isIntact(target, entry)) {
        target.toFile().deleteOnExit();
        try (InputStream in = jar.getInputStream(entry)) {
          Files.copy(in, target, StandardCopyOption.REPLACE_EXISTING);
        }
      }
    }
  }

  private static List<ZipEntry> select(ZipFile jar, List<String> prefixes) {
    List<ZipEntry> selected = new ArrayList<>();
    for (ZipEntry entry : Collections.list(jar.entries())) {
      for (String prefix : prefixes) {
        if (!entry.isDirectory() && entry.getName().startsWith(prefix)) {
          selected.add(entry);
        }
      }
    }
    return selected;
  }

  private static Path target(Path folder, ZipEntry entry) {
    return folder.resolve(entry.getName().substring(entry.getName().lastIndexOf('/') + 1));
  }

  private static boolean isIntact(Path file, ZipEntry entry) {
    if (!Files.isRegularFile(file) || file.toFile().length() != entry.getSize()) {
      return false;
    }
    var checksum = new CRC32();
    byte[] buffer = new byte[1 << 16];
    try (InputStream in = new FileInputStream(file.toFile())) {
      for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
        checksum.update(buffer, 0, count);
      }
    } catch (IOException unreadable) {
      return false;
    }
    return checksum.getValue() == entry.getCrc();
  }

  private static void requirePrivate(Path folder, UserPrincipal user) throws IOException {
    PosixFileAttributes attributes = Files.readAttributes(folder, PosixFileAttributes.class);
    if (!attributes.owner().equals(user)
        || attributes.permissions().contains(PosixFilePermission.GROUP_WRITE)
        || attributes.permissions().contains(PosixFilePermission.OTHERS_WRITE)) {
      throw new IOException("Other users can write to " + folder);
    }
  }

  private static void copy(ZipFile zip, ZipEntry entry, Path folder, Path target)
      throws IOException {
    Path partial = Files.createTempFile(folder, null, ".partial");
    try {
      partial.toFile().deleteOnExit();
      try (InputStream in = zip.getInputStream(entry);
          FileChannel out = FileChannel.open(partial, StandardOpenOption.WRITE)) {
        in.transferTo(Channels.newOutputStream(out));
        out.force(false);
      }
      Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (FileSystemException e) {
      // Windows replaces no library that another process has just unpacked and loaded.
      if (!isIntact(target, entry)) {
        throw e;
      }
    } finally {
      Files.deleteIfExists(partial);
    }
  }
}
