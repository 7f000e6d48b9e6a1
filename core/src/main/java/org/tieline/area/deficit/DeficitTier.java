package org.tieline.area.deficit;

/** A share of demand that may go unserved, at a cost per MWh. */
public record DeficitTier(double share, double cost) {}
