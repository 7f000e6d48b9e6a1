/** The memory that a study needs, and whether this process can have it. An area's share of it is private. */
package org.tieline.run.memory;
