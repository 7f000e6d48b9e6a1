package org.tieline.coordinator;

import java.util.List;

/**
 * A feasible plan: the links can deliver at least each point's imports, and the area dumps any more.
 *
 * @param points by operator
 * @param cost of the points, the links and the dumping: an upper bound, equation (31) of the paper
 */
public record Plan(List<Point> points, double cost) {}
