package org.tieline.model.study;

/** An area as the public knows it. A transit area is only a junction of links. */
public record Area(String name, boolean transit) {}
