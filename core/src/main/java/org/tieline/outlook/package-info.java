/** What an area's final plan means for it: what to do now, and how bad it can get. It is private to the area. */
package org.tieline.outlook;
