package org.setm.dsl.io.xlsx;

import com.google.common.io.ByteStreams;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;

/** The XML parts of a zip file, and the links between them (Open Packaging Conventions). */
final class Archive {
  /** {@code kind} is the last word of its type, which strict and transitional files share. */
  record Link(String id, String kind, String part) {}

  interface Reader<T> {
    T read(Xml xml) throws IOException, XMLStreamException;
  }

  private final ZipFile zip;
  private final Map<String, ZipEntry> entries = new HashMap<>();
  private final XMLInputFactory parsers = Xml.parsers();

  Archive(ZipFile zip) throws Unreadable {
    this.zip = zip;
    try {
      zip.stream().forEach(entry -> entries.put(key(entry.getName()), entry));
    } catch (IllegalArgumentException badName) {
      throw Unreadable.damaged();
    }
  }

  boolean has(String part) {
    return entries.containsKey(key(part));
  }

  /** Unpacked, as the archive declares it. No more than that is ever read. */
  long size(String part) throws Unreadable {
    return entry(part).getSize();
  }

  <T> T read(String part, Reader<T> reader) throws IOException {
    ZipEntry entry = entry(part);
    Quota.ofUnpackedBytes().take(entry.getSize());
    try (CheckedInputStream in =
        new CheckedInputStream(
            ByteStreams.limit(zip.getInputStream(entry), entry.getSize()), new CRC32())) {
      T result = reader.read(new Xml(parsers, in));
      ByteStreams.exhaust(in);
      // ZipFile does not check this, and a damaged digit would be another number.
      if (in.getChecksum().getValue() != entry.getCrc()) {
        throw Unreadable.damaged();
      }
      return result;
    } catch (XMLStreamException | NumberFormatException malformed) {
      throw Unreadable.damaged();
    }
  }

  /** The links of a part, or of the whole archive for "". */
  List<Link> links(String part) throws IOException {
    String folder = part.substring(0, part.lastIndexOf('/') + 1);
    return read(
        folder + "_rels/" + part.substring(folder.length()) + ".rels",
        xml -> {
          List<Link> links = new ArrayList<>();
          while (xml.nextWithin(0)) {
            if (xml.is("Relationship")) {
              String type = xml.attribute("Type");
              String target = xml.attribute("Target").replace('\\', '/');
              links.add(
                  new Link(
                      xml.attribute("Id"),
                      type.substring(type.lastIndexOf('/') + 1),
                      target.startsWith("/") ? target : folder + target));
            }
          }
          return links;
        });
  }

  private ZipEntry entry(String part) throws Unreadable {
    ZipEntry entry = entries.get(key(part));
    if (entry == null || entry.getSize() < 0) {
      throw Unreadable.damaged();
    }
    return entry;
  }

  private static String key(String part) {
    return com.google.common.io.Files.simplifyPath("/" + part.replace('\\', '/'))
        .toLowerCase(Locale.ROOT);
  }
}
