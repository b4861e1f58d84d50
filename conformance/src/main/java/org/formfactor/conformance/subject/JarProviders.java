package org.formfactor.conformance.subject;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.module.InvalidModuleDescriptorException;
import java.lang.module.ModuleDescriptor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.zip.ZipFile;
import org.formfactor.api.Backend;
import org.formfactor.api.internal.Providers;

/**
 * The backends that one jar provides, as a module or through META-INF/services.
 *
 * @param subjects those that loaded
 * @param failures for each class that did not, the reason
 */
public record JarProviders(List<BackendSubject> subjects, Map<String, String> failures) {
  private static final String SERVICE = Backend.class.getName();

  /**
   * Loads every provider, waiting at most the timeout for each.
   *
   * @throws IllegalArgumentException if the file is no jar, declares no provider, or has two of one
   *     name
   */
  public static JarProviders load(Path jar, Duration timeout) {
    Set<String> classes;
    JarLoader loader;
    try {
      classes = declared(jar);
      loader = new JarLoader(jar.toUri().toURL());
    } catch (IOException | InvalidModuleDescriptorException e) {
      String reason = Files.exists(jar) ? e.getMessage() : "there is no such file";
      throw new IllegalArgumentException("cannot read " + jar + " as a jar: " + reason, e);
    }
    if (classes.isEmpty()) {
      throw new IllegalArgumentException(
          jar
              + " declares no backend: name the class in META-INF/services/"
              + SERVICE
              + ", or in a 'provides' clause of module-info.java");
    }
    List<Backend> backends = new ArrayList<>();
    Map<String, String> failures = new LinkedHashMap<>();
    for (String name : classes) {
      FutureTask<Backend> task = new FutureTask<>(() -> instantiate(loader, name));
      Thread thread = new Thread(task, Workers.THREAD_NAME);
      thread.setDaemon(true);
      thread.start();
      try {
        backends.add(task.get(timeout.toNanos(), TimeUnit.NANOSECONDS));
      } catch (ExecutionException e) {
        failures.put(name, describe(e));
      } catch (TimeoutException e) {
        task.cancel(true);
        failures.put(name, "it was not ready after " + Attempt.seconds(timeout));
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException("interrupted");
      }
    }
    return new JarProviders(subjects(jar, backends, timeout), failures);
  }

  private static List<BackendSubject> subjects(Path jar, List<Backend> backends, Duration timeout) {
    try {
      return Providers.load(backends).all().stream()
          .map(backend -> new BackendSubject(backend, timeout))
          .toList();
    } catch (IllegalStateException sameName) {
      throw new IllegalArgumentException(jar + ": " + sameName.getMessage(), sameName);
    }
  }

  private static Set<String> declared(Path path) throws IOException {
    Set<String> classes = new LinkedHashSet<>();
    try (JarFile jar = new JarFile(path.toFile(), true, ZipFile.OPEN_READ, Runtime.version())) {
      JarEntry module = jar.getJarEntry("module-info.class");
      if (module != null) {
        ModuleDescriptor.read(jar.getInputStream(module)).provides().stream()
            .filter(provides -> provides.service().equals(SERVICE))
            .forEach(provides -> classes.addAll(provides.providers()));
      }
      JarEntry services = jar.getJarEntry("META-INF/services/" + SERVICE);
      if (services != null) {
        new String(jar.getInputStream(services).readAllBytes(), UTF_8)
            .lines()
            .map(line -> line.replaceAll("#.*|\uFEFF", "").strip())
            .filter(line -> !line.isEmpty())
            .forEach(classes::add);
      }
    }
    return classes;
  }

  private static Backend instantiate(JarLoader loader, String name)
      throws ReflectiveOperationException {
    if (!loader.isInJar(name)) {
      throw new ClassNotFoundException(name + " is not in the jar");
    }
    Backend backend = (Backend) newProvider(loader.loadClass(name));
    List<String> failures = Providers.load(List.of(backend)).failures();
    if (!failures.isEmpty()) {
      throw new InstantiationException(failures.get(0));
    }
    return backend;
  }

  /** Follows ServiceLoader: a static provider() method, or else the public constructor. */
  private static Object newProvider(Class<?> type) throws ReflectiveOperationException {
    for (Method method : type.getMethods()) {
      if (method.getName().equals("provider")
          && method.getParameterCount() == 0
          && Modifier.isStatic(method.getModifiers())) {
        return method.invoke(null);
      }
    }
    return type.getConstructor().newInstance();
  }

  private static String describe(Throwable failure) {
    Throwable cause = failure.getCause();
    boolean wrapper =
        failure instanceof ExecutionException
            || failure instanceof InvocationTargetException
            || failure instanceof ExceptionInInitializerError;
    return wrapper && cause != null ? describe(cause) : failure.toString();
  }
}
