package org.setm.dsl.source;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Collections;
import java.util.Set;
import java.util.UUID;

/** Replaces a file so that a crash or a full disk leaves either all the old or all the new. */
public final class AtomicFiles {
  private static final Set<PosixFilePermission> WRITING =
      Set.of(
          PosixFilePermission.OWNER_WRITE,
          PosixFilePermission.GROUP_WRITE,
          PosixFilePermission.OTHERS_WRITE);

  private AtomicFiles() {}

  /** Follows links, and keeps the file's permissions and, as far as allowed, its owner. */
  public static void replace(Path path, byte[] content) throws IOException {
    Path target = replaceable(path);
    Path draft = Files.createTempFile(target.resolveSibling("."), ".setm-", ".tmp");
    try {
      Files.copy(
          target, draft, StandardCopyOption.REPLACE_EXISTING, StandardCopyOption.COPY_ATTRIBUTES);
      keepAccess(target, draft);
      Files.write(
          draft,
          content,
          StandardOpenOption.WRITE,
          StandardOpenOption.TRUNCATE_EXISTING,
          StandardOpenOption.SYNC);
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** The file that a path leads to. Fails if it is read-only. */
  public static Path replaceable(Path path) throws IOException {
    Path target = path.toRealPath();
    // Renaming asks only the folder, and would get round a file's being read-only.
    if (isReadOnly(target)) {
      throw new AccessDeniedException(path.toString());
    }
    return target;
  }

  /** Makes a file that is whole or absent. Fails if there is one by that name. */
  public static void create(Path path, byte[] content) throws IOException {
    // A temporary file of the JDK's would be readable by its owner alone.
    Path draft = path.resolveSibling(".setm-" + UUID.randomUUID() + ".tmp");
    try {
      Files.write(
          draft,
          content,
          StandardOpenOption.CREATE_NEW,
          StandardOpenOption.WRITE,
          StandardOpenOption.SYNC);
      Files.move(draft, path);
    } finally {
      Files.deleteIfExists(draft);
    }
  }

  /** The superuser may write to anything, so the permissions are asked as well. */
  private static boolean isReadOnly(Path file) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    return !Files.isWritable(file)
        || (view != null && Collections.disjoint(view.readAttributes().permissions(), WRITING));
  }

  /** Gives a file the permissions and, as far as allowed, the group of the one it will replace. */
  public static void keepAccess(Path original, Path copy) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(copy, PosixFileAttributeView.class);
    if (view == null) {
      return;
    }
    PosixFileAttributes wanted = Files.readAttributes(original, PosixFileAttributes.class);
    PosixFileAttributes actual = view.readAttributes();
    if (!actual.permissions().equals(wanted.permissions())) {
      view.setPermissions(wanted.permissions());
    }
    if (!actual.group().equals(wanted.group())) {
      try {
        view.setGroup(wanted.group());
      } catch (FileSystemException notAMember) {
        // Only a member may give a file to a group. It stays in the user's own.
      }
    }
  }
}
