package org.setm.dsl.io.xlsx;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.setm.dsl.source.Code;
import org.setm.dsl.source.ProblemException;
import org.setm.dsl.source.Span;
import org.setm.dsl.source.TextFiles;

/** Opens the files of spreadsheets. Nothing else here is loaded until one is read. */
public final class Workbooks {
  /** Those that are read. */
  public static final List<String> SUFFIXES = List.of("xlsx", "xlsm");

  private static final List<String> OTHER_SUFFIXES =
      List.of("xls", "xlsb", "ods", "fods", "numbers");

  /** The start of a compound file, which holds an old workbook or a locked one. */
  private static final String COMPOUND = "\u00D0\u00CF\u0011\u00E0";

  private Workbooks() {}

  /** Whether its name is that of a spreadsheet's own file, in a format that is read or not. */
  public static boolean isSpreadsheet(Path file) {
    return SUFFIXES.contains(suffix(file)) || OTHER_SUFFIXES.contains(suffix(file));
  }

  /** Its sheets, in order. If it cannot be read, the error is at {@code mention}. */
  public static List<Worksheet> read(Path file, Span mention) {
    try {
      checkFormat(file);
      return sheets(file);
    } catch (Unreadable refusal) {
      throw new ProblemException(refusal.code, mention, "`" + file + "` " + refusal.getMessage());
    } catch (IOException failure) {
      throw new ProblemException(
          Code.FILE, mention, "cannot read `" + file + "`: " + TextFiles.cause(failure, file));
    }
  }

  private static List<Worksheet> sheets(Path file) throws IOException {
    try (ZipFile zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
      return new WorkbookParser(new Archive(zip)).read(file);
    } catch (ZipException | EOFException broken) {
      throw Unreadable.damaged();
    }
  }

  private static void checkFormat(Path file) throws IOException {
    String start;
    try (InputStream in = Files.newInputStream(file)) {
      start = new String(in.readNBytes(COMPOUND.length()), StandardCharsets.ISO_8859_1);
    }
    String suffix = suffix(file);
    if (suffix.equals("xls") && !start.startsWith("PK")) {
      throw otherFormat("in Excel's old format");
    } else if (suffix.endsWith("ods")) {
      throw otherFormat("an OpenDocument file");
    } else if (suffix.equals("numbers")) {
      throw otherFormat("a Numbers file");
    } else if (start.equals(COMPOUND)) {
      throw new Unreadable(
          Code.FILE,
          "is locked with a password, or is in Excel's old format; save a copy as an Excel"
              + " workbook (`.xlsx`) with no password");
    } else if (String.valueOf(file.getFileName()).startsWith("~$") && !start.startsWith("PK")) {
      throw new Unreadable(
          Code.FILE, "only marks a workbook as open; name the workbook itself, without `~$`");
    }
  }

  static Unreadable otherFormat(String what) {
    return new Unreadable(
        Code.FILE,
        "is " + what + "; save it as an Excel workbook (`.xlsx`), or each sheet as `.csv`");
  }

  private static String suffix(Path file) {
    String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
    return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1) : "";
  }
}
