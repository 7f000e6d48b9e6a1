/** What thermal and renewable plants share: output between two limits at a cost, and the checks on that cost. */
package org.tieline.area.plant;
