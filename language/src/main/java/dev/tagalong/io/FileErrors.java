package dev.tagalong.io;

import dev.tagalong.runtime.ErrorObject;
import dev.tagalong.runtime.SchemeError;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryNotEmptyException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;

/** Turns Java's failures of input and output into errors that {@code file-error?} accepts. */
final class FileErrors {
  private FileErrors() {}

  /** As in "cannot open data.txt: no such file or directory". */
  static SchemeError of(String action, String name, Exception failure) {
    return of(action, name, cause(failure));
  }

  static SchemeError of(String action, String name, String cause) {
    return SchemeError.of(ErrorObject.Kind.FILE, "cannot " + action + " " + name + ": " + cause);
  }

  private static String cause(Exception failure) {
    String cause =
        switch (failure) {
          case NoSuchFileException _ -> "no such file or directory";
          case AccessDeniedException _ -> "permission denied";
          case DirectoryNotEmptyException _ -> "the directory is not empty";
          case NotDirectoryException _ -> "not a directory";
          case FileAlreadyExistsException _ -> "a file of that name exists";
          case FileSystemException e -> e.getReason();
          case InvalidPathException e -> "not a valid file name (" + e.getReason() + ")";
          case SecurityException _ -> "the host does not allow access to this file";
          default -> failure.getMessage();
        };
    return cause == null || cause.isEmpty()
        ? "the system gave no reason"
        : Character.toLowerCase(cause.charAt(0)) + cause.substring(1);
  }
}
