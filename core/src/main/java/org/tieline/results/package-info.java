/** The results of a run, and their files. The top level is public; each area's folder is private to it. */
package org.tieline.results;
