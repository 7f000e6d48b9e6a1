/** The public part of a study: the settings, the periods and the network. Every party may read it. */
package org.tieline.model.study;
