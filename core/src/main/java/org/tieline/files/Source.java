package org.tieline.files;

import java.util.Optional;

/** Where a study's tables come from. A table is named without its file ending. */
public interface Source {
    /** The study's name where study.csv gives none. */
    String name();

    Optional<Sheet> publicTable(String table);

    /** Whether the area's private part is here. */
    boolean hasArea(String area);

    Optional<Sheet> areaTable(String area, String table);
}
