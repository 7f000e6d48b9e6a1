package org.tieline.files;

import java.util.List;

/**
 * A table as text, before anything is understood.
 *
 * @param place how messages name it, such as {@code areas/GU/thermal.csv}
 * @param lines the header, then the other rows that are not empty
 */
public record Sheet(String place, List<Line> lines) {
    /** A row, under the number that a spreadsheet shows for it. */
    public record Line(int number, List<String> cells) {
        String cell(int index) {
            return index < cells.size() ? cells.get(index) : "";
        }
    }
}
