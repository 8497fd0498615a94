package org.setm.server.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.setm.dsl.ground.GroundModel;
import org.setm.dsl.report.Tiling;
import org.setm.dsl.source.AtomicFiles;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.TextFiles;

/**
 * A file of tilings. Each goes straight into a draft beside it, which takes the file's place once
 * it is whole. Every failure is a {@link ProblemException}.
 */
public final class Catalogue implements AutoCloseable {
  private final Path path;
  private final CataloguePage page;
  private final Path target;
  private final Path draft;
  private final RandomAccessFile file;
  private long count;

  public Catalogue(Path path, String title) {
    this.path = path;
    page = pageFor(path, title);
    try {
      target = writable(path);
      draft = target.resolveSibling(".setm-" + UUID.randomUUID() + ".tmp");
      file = new RandomAccessFile(draft.toFile(), "rw");
    } catch (FileNotFoundException refused) {
      throw unwritable(new IOException("no file can be made in its folder", refused));
    } catch (IOException failure) {
      throw unwritable(failure);
    }
  }

  /** Refuses a model whose solutions it could not draw. */
  public void expect(GroundModel ground) {
    if (ground.placements().isEmpty()) {
      throw refusal(
          Code.USAGE, path, "a catalogue draws the pieces of `placed`, and this model has none");
    }
    for (GroundModel.Placement placement : ground.placements()) {
      if (!TilingLayout.canDraw(placement.box())) {
        throw refusal(Code.TOO_LARGE, path, TilingLayout.tooLarge(placement.box()));
      }
    }
  }

  public void add(List<Tiling> tilings) {
    String caption = "Solution " + ++count;
    String entry = page.entry(caption, TilingPicture.of(caption, tilings));
    try {
      file.write((count == 1 ? page.head() + entry : entry).getBytes(UTF_8));
    } catch (IOException failure) {
      throw unwritable(failure);
    }
  }

  /** Needs at least one solution. */
  public void save(String summary) {
    try {
      file.write(page.foot(summary).getBytes(UTF_8));
      file.seek(0);
      file.write(page.head().getBytes(UTF_8));
      file.getFD().sync();
      file.close();
      if (Files.exists(target)) {
        AtomicFiles.keepAccess(target, draft);
      }
      Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
    } catch (IOException failure) {
      throw unwritable(failure);
    }
  }

  /** Throws away what has not been saved. */
  @Override
  public void close() {
    try {
      file.close();
      Files.deleteIfExists(draft);
    } catch (IOException failure) {
      throw unwritable(failure);
    }
  }

  private static CataloguePage pageFor(Path path, String title) {
    String name = path.toString().toLowerCase(Locale.ROOT);
    if (name.endsWith(".svg")) {
      return new SvgPage(title);
    } else if (name.endsWith(".html")) {
      return new HtmlPage(title);
    }
    throw refusal(Code.USAGE, path, "the name of a catalogue must end in `.svg` or `.html`");
  }

  /** The file itself, if the path is a link to it. */
  private static Path writable(Path path) throws IOException {
    boolean exists = Files.exists(path);
    Path target = exists ? AtomicFiles.replaceable(path) : path.toAbsolutePath();
    Path folder = target.resolveSibling(".");
    if (exists && !Files.isRegularFile(target)) {
      throw new IOException("it is not a regular file");
    } else if (!Files.isDirectory(folder)) {
      throw new IOException("its folder does not exist");
    } else if (!Files.isWritable(folder)) {
      throw new IOException("permission is denied");
    }
    return target;
  }

  private ProblemException unwritable(IOException failure) {
    return refusal(
        Code.FILE, path, "cannot write `" + path + "`: " + TextFiles.cause(failure, path));
  }

  private static ProblemException refusal(Code code, Path path, String message) {
    return new ProblemException(code, Span.ofText("--catalogue", path.toString()), message);
  }
}
