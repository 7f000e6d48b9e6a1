package org.tieline.input.table;

import java.util.Set;
import java.util.function.Supplier;
import org.tieline.text.Place;

/**
 * The file of an area's own model.
 *
 * @param name {@code model.mps} or {@code model.lp}, however the file itself is spelt
 * @param place what messages call it
 */
public record ModelFile(String name, Place place, Supplier<byte[]> bytes) {
    private static final String MPS = "model.mps";
    public static final Set<String> NAMES = Set.of(MPS, "model.lp");

    public boolean isMps() {
        return name.equals(MPS);
    }
}
