package org.tieline.area.hydro;

/** What a reservoir does in the first stage. Where the scenarios do not share that stage, these are means over them. */
public record Release(
        String reservoir,
        double startHm3,
        double turbinedHm3,
        double spilledHm3,
        double endHm3,
        double waterValuePerHm3) {}
