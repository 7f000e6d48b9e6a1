package org.tieline.area.plant;

import org.tieline.model.study.Series;

/** A thermal or renewable plant: any output between its limits, at a cost per MWh. */
public record Generator(String name, Series minMw, Series maxMw, Series cost) {}
