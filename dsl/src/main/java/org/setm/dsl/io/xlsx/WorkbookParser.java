package org.setm.dsl.io.xlsx;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javax.xml.stream.XMLStreamException;
import org.setm.dsl.io.xlsx.Archive.Link;
import org.setm.dsl.source.Code;

/** Reads the list of a workbook's sheets, what they share, and then each of them. */
final class WorkbookParser {
  private record Tab(String name, boolean hidden, String part) {}

  private final Archive archive;
  private final Quota cells = Quota.ofCells();
  private final Quota characters = Quota.ofText();
  private Dates dates = Dates.FROM_1900;
  private boolean recalculates;

  WorkbookParser(Archive archive) {
    this.archive = archive;
  }

  List<Worksheet> read(Path file) throws IOException {
    if (archive.has("content.xml")) {
      throw Workbooks.otherFormat("an OpenDocument file");
    }
    String main = part(archive.links(""), "officeDocument").orElseThrow(Unreadable::damaged);
    if (main.endsWith(".bin")) {
      throw Workbooks.otherFormat("a binary workbook");
    }
    List<Link> links = archive.links(main);
    List<Tab> tabs = archive.read(main, xml -> tabs(xml, links));
    Optional<String> strings = part(links, "sharedStrings");
    Optional<String> styles = part(links, "styles");
    Quota bytes = Quota.ofUnpackedBytes();
    bytes.take(strings.isPresent() ? archive.size(strings.get()) : 0);
    for (Tab tab : tabs) {
      bytes.take(archive.size(tab.part));
    }
    SheetParser.Shared shared =
        new SheetParser.Shared(
            strings.isPresent() ? archive.read(strings.get(), WorkbookParser::strings) : List.of(),
            styles.isPresent() ? archive.read(styles.get(), WorkbookParser::styles) : List.of(),
            dates,
            recalculates);
    List<Worksheet> sheets = new ArrayList<>();
    for (Tab tab : tabs) {
      Grid grid =
          archive.read(tab.part, xml -> new SheetParser(shared, xml, new Grid(cells)).read());
      new Merges(grid, cells).resolve();
      sheets.add(new SheetText(grid, characters).write(file, tab.name, tab.hidden));
    }
    return sheets;
  }

  private Optional<String> part(List<Link> links, String kind) {
    return links.stream()
        .filter(link -> link.kind().equals(kind))
        .map(Link::part)
        .filter(archive::has)
        .findFirst();
  }

  private List<Tab> tabs(Xml xml, List<Link> links) throws XMLStreamException, Unreadable {
    if (!xml.nextWithin(0) || !xml.is("workbook")) {
      throw new Unreadable(Code.FILE, "is another kind of document, and no Excel workbook");
    }
    Map<String, Link> byId = new HashMap<>();
    links.forEach(link -> byId.put(link.id(), link));
    List<Tab> tabs = new ArrayList<>();
    while (xml.nextWithin(0)) {
      if (xml.is("extLst")) {
        // Excel 2013 has a second `workbookPr` in here, which says nothing of dates.
        xml.skip();
      } else if (xml.is("workbookPr") && xml.flag("date1904")) {
        dates = Dates.FROM_1904;
      } else if (xml.is("calcPr")) {
        recalculates = xml.flag("fullCalcOnLoad");
      } else if (xml.is("sheet")) {
        Link link = byId.get(xml.attribute("id"));
        boolean hidden = List.of("hidden", "veryHidden").contains(xml.attribute("state"));
        if (link == null && !hidden) {
          throw Unreadable.damaged();
        } else if (link != null && link.kind().equals("worksheet")) {
          tabs.add(new Tab(Xml.unescaped(xml.attribute("name")), hidden, link.part()));
        }
      }
    }
    return tabs;
  }

  private static List<String> strings(Xml xml) throws XMLStreamException, Unreadable {
    Quota count = Quota.ofCells();
    List<String> strings = new ArrayList<>();
    while (xml.nextWithin(0)) {
      if (xml.is("si")) {
        count.take(1);
        strings.add(xml.richText());
      }
    }
    return strings;
  }

  private static List<NumberStyle> styles(Xml xml) throws XMLStreamException {
    Map<Integer, NumberStyle> formats = new HashMap<>();
    List<Integer> used = new ArrayList<>();
    while (xml.nextWithin(0)) {
      if (xml.is("numFmt")) {
        formats.put(xml.integer("numFmtId", -1), NumberStyle.parse(xml.attribute("formatCode")));
      } else if (xml.is("xf")) {
        used.add(xml.integer("numFmtId", 0));
      } else if (xml.depth() == 2 && !xml.is("numFmts") && !xml.is("cellXfs")) {
        xml.skip();
      }
    }
    return used.stream().map(id -> formats.computeIfAbsent(id, NumberStyle::builtIn)).toList();
  }
}
