package org.tieline.input.schema;

import java.util.List;

/** The part of the study format that one kind of asset declares. */
public interface AssetSchema {
    /** Its tables in an area's folder, in the order in which they are written. */
    List<TableSpec> tables();
}
