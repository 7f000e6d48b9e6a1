package org.tieline.input.schema;

import java.util.List;

/**
 * The kinds of asset that a study may hold. The kinds read their tables with the classes of {@code input}, so
 * {@code input} cannot name them without a cycle. It finds their list as a service instead.
 */
public interface AssetCatalog {
    /** The kinds, in the order in which they are read. */
    List<? extends AssetSchema> kinds();
}
