package org.tieline.input.write;

import static org.tieline.input.write.XmlPart.append;
import static org.tieline.input.write.XmlPart.children;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.tieline.api.InputException;
import org.tieline.input.write.CellEdits.Entered;
import org.tieline.text.Problem;
import org.w3c.dom.Element;

/** Changes cells in the XML of a workbook's sheet (ECMA-376, 18.3). A cell keeps its format. */
final class SheetPatch {
    private final XmlPart xml;
    private final CellEdits edits;
    private final Element data;
    private final NavigableMap<Integer, Element> rows;

    /** The format of the last old cell that was changed in each column, for the new cells below it. */
    private final Map<Integer, String> styles = new HashMap<>();

    /** The ids of the shared formulas whose text was in a changed cell. */
    private final Set<String> lostFormulas = new HashSet<>();

    private SheetPatch(XmlPart xml, CellEdits edits) throws IOException {
        this.xml = xml;
        this.edits = edits;
        data = xml.section("sheetData");
        rows = numbered(children(data, "row"), 0, row -> Integer.parseInt(row.getAttribute("r")));
        rows.forEach((number, row) -> row.setAttribute("r", number.toString()));
    }

    static void apply(XmlPart xml, CellEdits edits) throws IOException {
        var patch = new SheetPatch(xml, edits);
        edits.rows().forEach(patch::changeRow);
        patch.requireFormulasWhole();
        patch.unmerge();
        // The used range is only a hint, and may now be too small.
        children(xml.root(), "dimension").forEach(XmlPart::remove);
    }

    /** Rows or cells by their numbers. One that gives none follows the one before it. */
    private static NavigableMap<Integer, Element> numbered(
            List<Element> elements, int beforeFirst, ToIntFunction<Element> numberOf) {
        var numbered = new TreeMap<Integer, Element>();
        int number = beforeFirst;
        for (Element element : elements) {
            number = element.hasAttribute("r") ? numberOf.applyAsInt(element) : number + 1;
            numbered.put(number, element);
        }
        return numbered;
    }

    /** The row or cell of a number, which is put in its place among the others if it is new. */
    private static Element at(int number, NavigableMap<Integer, Element> siblings, Element parent, String name) {
        Element element = siblings.get(number);
        if (element == null) {
            element = append(parent, name);
            Map.Entry<Integer, Element> next = siblings.higherEntry(number);
            if (next != null) {
                parent.insertBefore(element, next.getValue());
            }
            siblings.put(number, element);
        }
        return element;
    }

    private void changeRow(int number, Map<Integer, Entered> contents) {
        Element row = at(number, rows, data, "row");
        row.setAttribute("r", String.valueOf(number));
        row.removeAttribute("spans");
        NavigableMap<Integer, Element> cells =
                numbered(children(row, "c"), -1, cell -> new CellAddress(cell.getAttribute("r")).getColumn());
        contents.forEach((column, content) -> {
            boolean isOld = cells.containsKey(column);
            Element cell = at(column, cells, row, "c");
            if (isOld) {
                styles.put(column, cell.getAttribute("s"));
            } else if (!styles.getOrDefault(column, "").isEmpty()) {
                cell.setAttribute("s", styles.get(column));
            }
            enter(cell, content);
        });
        cells.forEach((column, cell) -> cell.setAttribute("r", new CellAddress(number - 1, column).toString()));
    }

    private void enter(Element cell, Entered content) {
        children(cell, "f").stream()
                .filter(formula -> formula.hasAttribute("si") && formula.hasAttribute("ref"))
                .forEach(formula -> lostFormulas.add(formula.getAttribute("si")));
        children(cell, "*").forEach(XmlPart::remove);
        List.of("t", "cm", "vm").forEach(cell::removeAttribute);
        if (content.numeric()) {
            append(cell, "v").setTextContent(content.text());
        } else if (!content.text().isEmpty()) {
            cell.setAttribute("t", "inlineStr");
            append(append(cell, "is"), "t").setTextContent(content.text());
        }
    }

    /** A formula that was filled down is stored only in its first cell, so the others cannot do without that one. */
    private void requireFormulasWhole() {
        for (Element row : lostFormulas.isEmpty() ? List.<Element>of() : rows.values()) {
            for (Element cell : children(row, "c")) {
                if (children(cell, "f").stream().anyMatch(f -> lostFormulas.contains(f.getAttribute("si")))) {
                    var address = new CellAddress(cell.getAttribute("r"));
                    throw new InputException(
                            edits.sheet().place().atCell(address.getRow() + 1, address.getColumn()),
                            Problem.of("writing.sharedFormula"));
                }
            }
        }
    }

    /** Splits the merged cells that hold a changed one, since they would hide it. */
    private void unmerge() {
        for (Element list : children(xml.root(), "mergeCells")) {
            children(list, "mergeCell").stream().filter(this::isChanged).forEach(XmlPart::remove);
            list.removeAttribute("count");
            if (children(list, "mergeCell").isEmpty()) {
                XmlPart.remove(list);
            }
        }
    }

    private boolean isChanged(Element merged) {
        CellRangeAddress range = CellRangeAddress.valueOf(merged.getAttribute("ref"));
        return edits.rows().subMap(range.getFirstRow() + 1, range.getLastRow() + 2).values().stream()
                .anyMatch(cells -> !cells.subMap(range.getFirstColumn(), range.getLastColumn() + 1)
                        .isEmpty());
    }
}
