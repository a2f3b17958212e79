package dev.ata.backend.ortools;

import com.sun.jna.Native;
import com.sun.jna.NativeLibrary;

/**
 * Loads a library of Linux by name, for good. It asks the system directly, since JNA has a search
 * path of its own.
 */
final class SystemLibraries {
  private static final int RTLD_LAZY = 1;

  static {
    Native.register(SystemLibraries.class, NativeLibrary.getProcess());
  }

  private SystemLibraries() {}

  static void load(String name) {
    if (dlopen(name, RTLD_LAZY) == 0) {
      throw new UnsatisfiedLinkError("The system lacks " + name + ". Install it");
    }
  }

  private static native long dlopen(String name, int flags);
}
