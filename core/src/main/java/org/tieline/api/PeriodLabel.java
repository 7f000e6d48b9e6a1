package org.tieline.api;

/** Names a period. The block and the scenario are empty in a study that has none. */
public record PeriodLabel(String stage, String block, String scenario) {}
