package org.formfactor.cli.shell;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.util.Collection;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutionException;
import org.formfactor.api.DeclinedException;
import org.formfactor.api.UnsupportedException;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.UnmatchedArgumentException;

/**
 * Turns whatever a command throws into one line and an exit code. {@link IllegalArgumentException}
 * and {@link IOException} mean bad input.
 */
public final class Failures {
  private static final int LONGEST_MESSAGE = 1000;

  private Failures() {}

  /** Tells whether the failure is only that nobody reads standard output any more. */
  public static boolean isClosedPipe(Throwable failure) {
    return unwrap(failure) instanceof StandardOutput.ClosedException;
  }

  /** Writes the line and returns the exit code. */
  public static int report(Throwable thrown, PrintWriter err) {
    Throwable failure = unwrap(thrown);
    err.println("formfactor: " + oneLine(describe(failure)));
    if (Boolean.getBoolean("formfactor.trace")) {
      failure.printStackTrace(err);
    }
    boolean badInput =
        failure instanceof ParameterException
            || failure instanceof IllegalArgumentException
            || failure instanceof IOException;
    return badInput ? Exit.BAD_INPUT : Exit.NO_RESULT;
  }

  /** Keeps a user's or a backend's text from breaking the line or driving the terminal. */
  public static String oneLine(String text) {
    String line = text.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]+", " ").strip();
    int half = LONGEST_MESSAGE / 2;
    return line.length() <= LONGEST_MESSAGE
        ? line
        : line.substring(0, half) + " ... " + line.substring(line.length() - half);
  }

  /** Says what is wrong with a file, which some exceptions leave to their class name. */
  public static String describe(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return failure.getMessage() + ": no such file or directory";
    }
    if (failure instanceof AccessDeniedException) {
      return failure.getMessage() + ": permission denied";
    }
    return String.valueOf(failure.getMessage());
  }

  private static String describe(Throwable failure) {
    if (failure instanceof UnmatchedArgumentException unmatched) {
      return unmatched(unmatched);
    }
    if (failure instanceof ParameterException usage) {
      String message = String.valueOf(usage.getMessage());
      // A message from Names is complete without picocli's preamble.
      int own = message.indexOf(": unknown ");
      return own >= 0
          ? message.substring(own + 2)
          : message + seeHelp(usage.getCommandLine().getCommandSpec());
    }
    if (failure instanceof IOException io) {
      return describe(io);
    }
    if (failure instanceof IllegalArgumentException || failure instanceof NoResultException) {
      return String.valueOf(failure.getMessage());
    }
    if (failure instanceof DeclinedException) {
      return "declined: " + failure.getMessage();
    }
    if (failure instanceof UnsupportedException) {
      return "unsupported: " + failure.getMessage();
    }
    if (failure instanceof OutOfMemoryError) {
      return "out of memory; allow more with, for example, JAVA_OPTS=-Xmx4g";
    }
    return "internal error: " + failure + " (JAVA_OPTS=-Dformfactor.trace=true shows where)";
  }

  private static String unmatched(UnmatchedArgumentException failure) {
    CommandSpec command = failure.getCommandLine().getCommandSpec();
    List<String> words = failure.getUnmatched();
    if (words.isEmpty()) {
      return failure.getMessage() + seeHelp(command);
    }
    String word = words.get(0);
    if (word.startsWith("-")) {
      String flag = word.replaceFirst("(?s)=.*", "");
      Collection<String> flags = command.optionsMap().keySet();
      return "unknown option '"
          + flag
          + "'"
          + Suggestions.nearest(flag, flags)
              .map(nearest -> "; did you mean '" + nearest + "'?")
              .orElse(seeHelp(command));
    }
    return command.subcommands().isEmpty()
        ? "unexpected argument '" + word + "'" + seeHelp(command)
        : Suggestions.unknown("command", word, command.subcommands().keySet());
  }

  private static String seeHelp(CommandSpec command) {
    return " (see '" + command.qualifiedName() + " --help')";
  }

  private static Throwable unwrap(Throwable failure) {
    Throwable cause = failure.getCause();
    boolean wrapper =
        failure instanceof CommandLine.ExecutionException
            || failure instanceof ExecutionException
            || failure instanceof CompletionException
            || failure instanceof UncheckedIOException;
    return wrapper && cause != null ? unwrap(cause) : failure;
  }
}
