package dev.ata.natives;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Constructor;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Loads a solver's Java wrapper with a native library that is off the library path. A wrapper calls
 * {@link System#loadLibrary} as it starts, and only its own class loader can redirect that call. So
 * the wrapper is defined here, and so is a second copy of the classes that use it.
 */
public final class LibraryLoader extends URLClassLoader {
  private final List<String> packages;
  private final List<File> places;

  /**
   * Makes a loader.
   *
   * @param packages those to define again from the parent's class files
   * @param places each a folder of libraries, or else the one library itself
   * @param jars those that the parent lacks
   */
  public LibraryLoader(ClassLoader parent, List<String> packages, List<File> places, URL... jars) {
    super(jars, parent);
    this.packages = packages;
    this.places = places;
  }

  /** Calls the constructor without parameters of a class as a loader defines it, public or not. */
  public static Object instantiate(String className, ClassLoader loader)
      throws ReflectiveOperationException {
    Constructor<?> constructor = Class.forName(className, true, loader).getDeclaredConstructor();
    constructor.setAccessible(true);
    return constructor.newInstance();
  }

  @Override
  protected @Nullable String findLibrary(String name) {
    for (File place : places) {
      File library = place.isDirectory() ? new File(place, System.mapLibraryName(name)) : place;
      if (library.isFile()) {
        return library.getAbsolutePath();
      }
    }
    return null;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!packages.contains(name.substring(0, Math.max(0, name.lastIndexOf('.'))))) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded != null ? loaded : copy(name);
    }
  }

  private Class<?> copy(String name) throws ClassNotFoundException {
    try (InputStream in = getParent().getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] code = in.readAllBytes();
      return defineClass(name, code, 0, code.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
