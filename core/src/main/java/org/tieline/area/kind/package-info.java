/**
 * What a kind of asset implements, {@link org.tieline.area.kind.AssetKind}, and the parts that it is built from.
 * Nothing here names a particular kind.
 */
package org.tieline.area.kind;
