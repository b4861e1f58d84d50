package org.formfactor.conformance.subject;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import org.formfactor.api.Backend;

/**
 * Loads a jar under test apart from the kit. The API is always the kit's, even if the jar bundles
 * one. For anything else the jar comes first, and the kit never looks into it.
 */
final class JarLoader extends URLClassLoader {
  private static final String API = Backend.class.getPackageName();
  private static final ClassLoader KIT = JarLoader.class.getClassLoader();

  static {
    registerAsParallelCapable();
  }

  JarLoader(URL jar) {
    super(new URL[] {jar}, ClassLoader.getPlatformClassLoader());
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (name.lastIndexOf('.') == API.length() && name.startsWith(API + ".")) {
      return KIT.loadClass(name);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      if (loaded != null) {
        return loaded;
      }
      // The platform loader would hand out the kit's classes too, when they are in modules.
      if (isInJar(name) && !name.startsWith("java.")) {
        return findClass(name);
      }
      return name.startsWith("org.formfactor.") ? privateCopy(name) : KIT.loadClass(name);
    }
  }

  boolean isInJar(String className) {
    return findResource(file(className)) != null;
  }

  /** A jar that builds on this project's backends shares no state with the kit's reference. */
  private Class<?> privateCopy(String name) throws ClassNotFoundException {
    try (InputStream in = KIT.getResourceAsStream(file(name))) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      byte[] bytes = in.readAllBytes();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }

  private static String file(String className) {
    return className.replace('.', '/') + ".class";
  }
}
