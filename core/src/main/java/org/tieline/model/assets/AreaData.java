package org.tieline.model.assets;

import java.util.List;
import org.tieline.model.study.Series;
import org.tieline.text.Text;

/**
 * Everything that an area keeps to itself.
 *
 * @param assets those of each kind, in the order of the kinds
 * @param warnings those about its own files and tables, which are as private as they are
 */
public record AreaData(String name, Series demandMw, Siting siting, List<Assets> assets, List<Text> warnings) {
    public AreaData withWarnings(List<Text> found) {
        return new AreaData(name, demandMw, siting, assets, found);
    }

    /** The assets of one kind. A kind that the area does not use is there too, and is empty. */
    public <A extends Assets> A get(Class<A> kind) {
        return all(kind).stream().findFirst().orElseThrow();
    }

    /** The assets of every kind that has this type. */
    public <A extends Assets> List<A> all(Class<A> type) {
        return assets.stream().filter(type::isInstance).map(type::cast).toList();
    }

    public int assetCount() {
        return assets.stream().mapToInt(Assets::count).sum();
    }
}
