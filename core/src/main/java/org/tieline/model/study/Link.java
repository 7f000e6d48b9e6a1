package org.tieline.model.study;

/**
 * An interconnection. Its limits and its cost apply to what is sent, of which (1 − loss) arrives.
 *
 * @param from the index of the area where forward flow starts
 * @param to the index of the area where it ends
 */
public record Link(String name, int from, int to, Series maxMw, Series maxReverseMw, Series loss, Series cost) {}
