package org.tieline.input.container;

import static javax.xml.stream.XMLStreamConstants.START_ELEMENT;

import java.io.IOException;
import java.io.InputStream;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.dhatim.fastexcel.reader.CellAddress;
import org.tieline.input.schema.Limits;
import org.tieline.text.Place;
import org.tieline.text.Text;

/**
 * Finds, in a sheet's XML, two things that fastexcel would read as blank cells: cells merged over several rows, and
 * formulas that were saved with no value.
 */
final class SheetMarkup {
    /** A value that also stands in the rows below its own. */
    record Merged(int column, int lastRow, WorkbookCells.Value value) {}

    private record At(int row, int column) {
        static At of(String reference) {
            var address = new CellAddress(reference);
            return new At(address.getRow() + 1, address.getColumn());
        }
    }

    /** The most uncalculated formulas that are remembered. One is enough to refuse a table. */
    private static final int MOST_FORMULAS = 100_000;

    private final Map<At, Integer> lastRows = new HashMap<>();
    private final Set<At> uncalculated = new HashSet<>();

    private SheetMarkup() {}

    static SheetMarkup read(ZipArchive zip, String part, Place place) throws IOException, XMLStreamException {
        var markup = new SheetMarkup();
        try (InputStream in = zip.open(part).orElseThrow()) {
            XMLStreamReader xml = xml(in);
            String cell = null;
            boolean isText = false;
            At formula = null;
            while (xml.hasNext()) {
                String element = xml.next() == START_ELEMENT ? xml.getLocalName() : "";
                if (element.equals("c")) {
                    cell = xml.getAttributeValue(null, "r");
                    isText = Objects.equals(xml.getAttributeValue(null, "t"), "str");
                    formula = null;
                    if (cell != null && (cell.length() > 10 || At.of(cell).column() >= Limits.COLUMNS)) {
                        throw Limits.tooMany(place, Limits.COLUMNS, Text.of("limits.columns"));
                    }
                } else if (element.equals("f") && cell != null && markup.uncalculated.size() < MOST_FORMULAS) {
                    formula = At.of(cell);
                    markup.uncalculated.add(formula);
                    cell = null;
                } else if (formula != null
                        && (element.equals("is")
                                || (element.equals("v")
                                        && (isText || !xml.getElementText().isEmpty())))) {
                    markup.uncalculated.remove(formula);
                } else if (element.equals("mergeCell")) {
                    markup.merge(xml.getAttributeValue(null, "ref").split(":", -1), place);
                } else if (element.equals("extLst")) {
                    cell = null;
                }
            }
        }
        return markup;
    }

    private void merge(String[] corners, Place place) {
        At first = At.of(corners[0]);
        At last = At.of(corners[corners.length - 1]);
        if (last.row() > first.row()) {
            lastRows.put(first, last.row());
        }
        if (lastRows.size() > Limits.ROWS) {
            throw Limits.tooMany(place, Limits.ROWS, Text.of("limits.mergedCells"));
        }
    }

    /** The end of the path of each of the workbook's parts, by the id that a sheet knows it by. */
    static Map<String, String> partsById(ZipArchive zip) throws IOException, XMLStreamException {
        var parts = new HashMap<String, String>();
        try (InputStream in = zip.open("/workbook.xml.rels").orElseThrow()) {
            XMLStreamReader xml = xml(in);
            while (xml.hasNext()) {
                if (xml.next() == START_ELEMENT && xml.getLocalName().equals("Relationship")) {
                    parts.put(
                            xml.getAttributeValue(null, "Id"),
                            "/" + xml.getAttributeValue(null, "Target").replaceFirst("^/", ""));
                }
            }
        }
        return parts;
    }

    private static XMLStreamReader xml(InputStream in) throws XMLStreamException {
        XMLInputFactory factory = XMLInputFactory.newFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        return factory.createXMLStreamReader(in);
    }

    boolean isUncalculated(int row, int column) {
        return !uncalculated.isEmpty() && uncalculated.contains(new At(row, column));
    }

    Optional<Merged> mergedFrom(int row, int column, WorkbookCells.Value value) {
        return Optional.ofNullable(lastRows.isEmpty() ? null : lastRows.get(new At(row, column)))
                .map(lastRow -> new Merged(column, lastRow, value));
    }
}
